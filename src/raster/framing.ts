/** How large a picture is and what it shows, by the rules of Batik's rasterizer. */
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Box, Size } from '../geometry/box.js';
import { IDENTITY, invert, multiply, scaling, type Matrix } from '../geometry/matrix.js';
import { parseAspectRatio, viewBoxMatrix } from '../geometry/view-box.js';
import {
  intrinsicSize,
  PHYSICAL_UNIT,
  viewBoxOf,
  viewportBox,
  viewportMatrix,
} from '../svg/viewport.js';
import type { RasterizeOptions } from './options.js';

/** A size in pixels, not yet rounded, and the way there from the root's viewport. */
export interface Framing extends Size {
  readonly transform: Matrix;
}

export const CSS_DPI = 96;

const OPEN_SIDE = 400;
const CENTERED = parseAspectRatio(undefined);

/** The window for a root that leaves a side open, having neither a length nor a `viewBox`. */
export function windowForOpenSides(root: StyleNode, options: RasterizeOptions): Size | undefined {
  const { width, height } = intrinsicSize(root);
  if (width !== undefined && height !== undefined) return undefined;
  return {
    width: width ?? options.width ?? OPEN_SIDE,
    height: height ?? options.height ?? OPEN_SIDE,
  };
}

/** Only lengths such as inches and millimetres depend on the resolution. */
function sizeAtResolution(root: StyleNode, { width, height }: Size, dpi: number): Size {
  const factorOf = (side: keyof Size, other: keyof Size): number => {
    const length = root.getAttribute(side) ?? (viewBoxOf(root) && root.getAttribute(other));
    return PHYSICAL_UNIT.test(length ?? '') ? dpi / CSS_DPI : 1;
  };
  return {
    width: width * factorOf('width', 'height'),
    height: height * factorOf('height', 'width'),
  };
}

function pictureSize(natural: Size, options: RasterizeOptions): Size {
  const { width, height, maxWidth = Infinity, maxHeight = Infinity, scale = 1 } = options;
  const ofWidth = (side: number): Size => ({
    width: side,
    height: (side * natural.height) / natural.width,
  });
  const ofHeight = (side: number): Size => ({
    width: (side * natural.width) / natural.height,
    height: side,
  });
  let size = natural;
  if (width !== undefined) size = height === undefined ? ofWidth(width) : { width, height };
  else if (height !== undefined) size = ofHeight(height);
  size = { width: size.width * scale, height: size.height * scale };
  if (size.height > maxHeight) size = ofHeight(maxHeight);
  return size.width > maxWidth ? ofWidth(maxWidth) : size;
}

/** From the root's user space to the picture. */
function fit(root: StyleNode, viewport: Size, picture: Size, area?: Box): Matrix {
  if (area !== undefined) return viewBoxMatrix(area, CENTERED, picture);
  const viewBox = viewBoxOf(root);
  if (viewBox !== undefined) {
    const aspectRatio = parseAspectRatio(root.getAttribute('preserveAspectRatio') ?? undefined);
    return viewBoxMatrix(viewBox, aspectRatio, picture);
  }
  const factor = Math.min(picture.width / viewport.width, picture.height / viewport.height);
  return scaling(factor, factor);
}

export function wholePixels({ width, height }: Size): Size {
  return { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
}

/** A root with no width or no height has no framing. */
export function frame(root: StyleNode, options: RasterizeOptions): Framing | undefined {
  const viewport = viewportBox(root);
  if (!(viewport.width > 0 && viewport.height > 0)) return undefined;
  const size = pictureSize(sizeAtResolution(root, viewport, options.dpi ?? CSS_DPI), options);
  const toUserSpace = invert(viewportMatrix(root)) ?? IDENTITY;
  return {
    width: size.width,
    height: size.height,
    transform: multiply(fit(root, viewport, size, options.area), toUserSpace),
  };
}

/** From the sizes that a style asks for to pixels: https://drafts.csswg.org/css-sizing-3/ */

import { mapSides } from '../../geometry/sides.js';
import { DEFAULT_OBJECT_SIZE } from '../../svg/viewport.js';
import { resolveLengthPercentage, type LengthPercentage } from '../../values/length.js';
import { within } from './amounts.js';
import type { Edges, PercentBasis } from './frames.js';
import type { HtmlBox } from './tree/boxes.js';
import type { Dimensions, WantedSize } from './tree/dimensions.js';

/** Sizes of the border box along one axis. */
export interface SizeRange {
  readonly size: number | undefined;
  readonly min: number;
  readonly max: number;
}

/** Chromium lays out in whole 64ths of a pixel, which it keeps in 32 bits. */
const UNITS_PER_PIXEL = 64;
const LONGEST = 2 ** 25;
/** Keeps a product such as 1.2 × 15 from falling just short of a whole unit. */
const ROUNDING_ERROR = 1e-4;

export function toLayoutUnits(pixels: number): number {
  const units = within(pixels || 0, { min: -LONGEST, max: LONGEST }) * UNITS_PER_PIXEL;
  return Math.trunc(units + Math.sign(units) * ROUNDING_ERROR) / UNITS_PER_PIXEL;
}

export function ceilToLayoutUnits(pixels: number): number {
  return Math.ceil(pixels * UNITS_PER_PIXEL - ROUNDING_ERROR) / UNITS_PER_PIXEL + 0;
}

/** A keyword counts as 0. */
export function pixelsOf(length: LengthPercentage | string, basis = 0): number {
  return typeof length === 'string' ? 0 : toLayoutUnits(resolveLengthPercentage(length, basis));
}

/** Undefined for a keyword, and for a percentage of nothing known. */
export function definitePixels(
  length: LengthPercentage | string,
  basis: number | undefined,
): number | undefined {
  if (typeof length === 'string' || (typeof length === 'object' && basis === undefined))
    return undefined;
  return pixelsOf(length, basis);
}

export function edgesOf(dimensions: Dimensions, basis = 0): Edges {
  const { border } = dimensions;
  const margin = mapSides(dimensions.margin, (length) => pixelsOf(length, basis));
  const padding = mapSides(dimensions.padding, (length) => Math.max(0, pixelsOf(length, basis)));
  const inset = mapSides(padding, (length, side) => length + border[side]);
  return {
    margin,
    border,
    padding,
    inset,
    insets: { width: inset[1] + inset[3], height: inset[0] + inset[2] },
    margins: { width: margin[1] + margin[3], height: margin[0] + margin[2] },
  };
}

/** The size of the border box that a length asks for, given the borders and paddings along it. */
export function borderSizeOf(
  { dimensions }: HtmlBox,
  wanted: WantedSize,
  basis: number | undefined,
  insets: number,
): number | undefined {
  const pixels = definitePixels(wanted, basis);
  if (pixels === undefined) return undefined;
  return Math.max(insets, dimensions.sizesBorderBox ? pixels : pixels + insets);
}

export function heightRangeOf(
  box: HtmlBox,
  { insets, margins }: Edges,
  basis: PercentBasis,
): SizeRange {
  const resolve = (wanted: WantedSize): number | undefined =>
    wanted === 'stretch' && basis.height !== undefined
      ? Math.max(insets.height, basis.height - margins.height)
      : borderSizeOf(box, wanted, basis.height, insets.height);
  const { size, min, max } = box.dimensions.height;
  return { size: resolve(size), min: resolve(min) ?? insets.height, max: resolve(max) ?? Infinity };
}

function ratioOf({ dimensions, replaced, node }: HtmlBox): number | undefined {
  if (replaced?.ratio === undefined || dimensions.ratio === undefined)
    return dimensions.ratio ?? replaced?.ratio;
  return node.style.get('aspect-ratio').auto ? replaced.ratio : dimensions.ratio;
}

/** One side of the border box from the other, if the box has an aspect ratio. */
export function sizeByRatio(
  box: HtmlBox,
  { insets }: Edges,
  wanted: 'width' | 'height',
  other: number,
): number | undefined {
  const ratio = ratioOf(box);
  if (ratio === undefined) return undefined;
  const factor = wanted === 'width' ? ratio : 1 / ratio;
  if (box.dimensions.sizesBorderBox && ratio !== box.replaced?.ratio)
    return toLayoutUnits(other * factor);
  return (
    toLayoutUnits((other - insets[wanted === 'width' ? 'height' : 'width']) * factor) +
    insets[wanted]
  );
}

/**
 * The width that follows from a box's height or from its picture, if any does. A picture that has
 * only a ratio fills what is available: https://drafts.csswg.org/css2/#inline-replaced-width
 */
export function impliedWidthOf(
  box: HtmlBox,
  edges: Edges,
  heights: SizeRange,
  available: number,
): number | undefined {
  const widthAt = (height: number): number | undefined => sizeByRatio(box, edges, 'width', height);
  const fromHeight =
    heights.size === undefined ? undefined : widthAt(within(heights.size, heights));
  const { replaced } = box;
  if (fromHeight !== undefined || replaced === undefined) return fromHeight;
  const { insets } = edges;
  if (ratioOf(box) === undefined)
    return (replaced.width ?? DEFAULT_OBJECT_SIZE.width) + insets.width;
  const fromPicture =
    replaced.height === undefined ? undefined : widthAt(replaced.height + insets.height);
  const natural =
    replaced.width === undefined ? (fromPicture ?? available) : replaced.width + insets.width;
  return within(natural, { min: widthAt(heights.min) ?? 0, max: widthAt(heights.max) ?? Infinity });
}

/** The height of the content of a replaced box of some width. */
export function replacedHeightOf(box: HtmlBox, edges: Edges, width: number): number {
  const byRatio = sizeByRatio(box, edges, 'height', width + edges.insets.width);
  if (byRatio !== undefined) return byRatio - edges.insets.height;
  return box.replaced?.height ?? DEFAULT_OBJECT_SIZE.height;
}

/** The tiles of one layer of a background or a mask, as marks. */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { intersectBoxes, type Box } from '../../geometry/box.js';
import { translation } from '../../geometry/matrix.js';
import { boxOutline } from '../../geometry/outlines.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import type { Ink } from '../../values/color/ink.js';
import type { UrlReference } from '../../values/url.js';
import type { LabelContext } from '../html/label.js';
import { spendOnMarks } from '../html/mark-work.js';
import { solidInk, type Mark, type ShapeMark } from '../html/marks.js';
import { pictureMark, pictureSizeOf, type PictureContext } from '../pictures.js';
import { averageColor, rampOf, sliceRamp } from './color-ramp.js';
import { coneOf, type Wedge } from './conic.js';
import { gradientInk } from './gradient-ink.js';
import type { ImageLayer } from './layers.js';
import { tileAt, tilingOf, type Tiling } from './tiling.js';

export type LayerRegion = Pick<ShapeMark, 'outline' | 'fillRule'>;

/** Where a layer goes. */
export interface LayerSurface {
  readonly node: StyleNode;
  readonly style: ComputedStyle;
  /** The box that its image is sized and placed in. */
  readonly area: Box;
  /** The box that it is repeated over, and cut to. */
  readonly painted: Box;
  /** What it is cut to, if that is less than the whole of `painted`. */
  readonly region?: LayerRegion;
}

/** The shapes that the tiles of one layer may take. */
const MOST_TILE_SHAPES = 10_000;

export function layerMarks(
  layer: ImageLayer,
  surface: LayerSurface,
  context: LabelContext,
): Mark[] {
  return spendOnMarks(tilesOf(layer, surface, context), context.fonts.work);
}

function tilesOf(layer: ImageLayer, surface: LayerSurface, context: PictureContext): Mark[] {
  const { image } = layer;
  const { node, style, area, painted, region = { outline: boxOutline(painted) } } = surface;
  if (image.kind === 'none') return [];
  const lose = (what: string): Mark[] => {
    context.report({ code: 'unsupported-html', message: what, ...node.tree.locate(node) });
    return [];
  };
  if (image.kind === 'other') return lose('a background or mask from image-set() is not painted');
  const natural = image.kind === 'url' ? pictureSizeOf(image.url, node, context) : {};
  const tiling = natural && tilingOf(layer, natural, area, painted);
  if (tiling === undefined) return [];

  const first = tileAt(tiling, 0, 0);
  const count = tiling.x.count * tiling.y.count;
  if (image.kind === 'gradient') {
    const ink = holds(first, painted)
      ? gradientInk(image, first, style)
      : stripesOf(image, tiling, style);
    if (ink && holds(extentOf(tiling), painted)) return [{ kind: 'shape', ...region, ink }];
  }
  const tile =
    image.kind === 'url'
      ? { mark: pictureTile(image, first, node, context), shapes: 1 }
      : gradientTile(image, first, style);
  if (count > 1 && !(count * Math.max(1, tile.shapes) <= MOST_TILE_SHAPES)) {
    lose('a background or mask repeats too often for each of its tiles to be painted');
    return image.kind === 'url'
      ? []
      : [{ kind: 'shape', ...region, ink: blurOf(image, area, style) }];
  }
  const marks = repeated(tile.mark, tiling);
  const isInside = surface.region === undefined && holds(painted, extentOf(tiling));
  return isInside ? marks : [{ kind: 'group', marks, clip: region }];
}

function holds(outer: Box, inner: Box): boolean {
  const { width = 0, height = 0 } = intersectBoxes(outer, inner) ?? {};
  return width > inner.width - 1e-6 && height > inner.height - 1e-6;
}

function extentOf({ x, y }: Tiling): Box {
  const [width, height] = [x, y].map(({ step, count, length }) => step * (count - 1) + length);
  return { x: x.start, y: y.start, width, height };
}

function repeated(mark: Mark, { x, y }: Tiling): Mark[] {
  return Array.from({ length: x.count * y.count }, (_, index) => {
    const matrix = translation((index % x.count) * x.step, Math.floor(index / x.count) * y.step);
    return index === 0 ? mark : { kind: 'group', marks: [mark], matrix };
  });
}

function pictureTile(
  { href, url }: UrlReference,
  box: Box,
  node: StyleNode,
  context: PictureContext,
): Mark {
  const { resources } = context.source;
  const isRelativeToDocument = resources.resolve(href) === resources.resolve(url);
  return pictureMark(isRelativeToDocument ? href : url, box, node, context);
}

function gradientTile(
  gradient: ComputedGradient,
  box: Box,
  style: ComputedStyle,
): { mark: Mark; shapes: number } {
  const outline = boxOutline(box);
  const ink = gradientInk(gradient, box, style);
  if (ink !== undefined) return { mark: { kind: 'shape', outline, ink }, shapes: 1 };
  const { wedges, alpha } = coneOf(gradient, box, style);
  const fade = typeof alpha === 'number' ? { opacity: alpha } : { mask: alpha.map(wedgeMark) };
  const mark: Mark = { kind: 'group', marks: wedges.map(wedgeMark), clip: { outline }, ...fade };
  return { mark, shapes: wedges.length + (fade.mask?.length ?? 0) };
}

function wedgeMark({ outline, color }: Wedge): Mark {
  return { kind: 'shape', outline, ink: solidInk(color) };
}

/** Touching tiles of a level or upright gradient are one gradient that repeats. */
export function stripesOf(
  gradient: ComputedGradient,
  tiling: Tiling,
  style: ComputedStyle,
): Ink | undefined {
  if ([tiling.x, tiling.y].some(({ step, length }) => step !== length)) return undefined;
  const ink = gradientInk(gradient, tileAt(tiling, 0, 0), style);
  if (ink?.kind !== 'linear' || ink.spread !== 'pad') return undefined;
  const { matrix, start, end } = ink;
  if (Math.min(Math.abs(matrix.a), Math.abs(matrix.b)) > 1e-9) return undefined;
  const ramp = ink.stops.map(({ offset, color }) => ({
    offset: start.x + offset * (end.x - start.x),
    color,
  }));
  const line = { start: { x: 0, y: 0 }, end: { x: 1, y: 0 } };
  return { ...ink, ...line, stops: sliceRamp(ramp, 0, 1), spread: 'repeat' };
}

/** One colour that stands for a gradient. */
export function blurOf(gradient: ComputedGradient, box: Box, style: ComputedStyle): Ink {
  const length = gradient.form === 'conic' ? 360 : Math.max(box.width, 1);
  return solidInk(averageColor(sliceRamp(rampOf(gradient, length, style), 0, 1)));
}

/** https://drafts.csswg.org/css-backgrounds-3/#backgrounds */

import { Budget } from '../../../core/budget.js';
import { obtain } from '../../../core/maps.js';
import { hasArea, intersectBoxes, type Box } from '../../../geometry/box.js';
import { translation } from '../../../geometry/matrix.js';
import { mapSides } from '../../../geometry/sides.js';
import type { ComputedGradient } from '../../../values/color/gradient.js';
import type { Ink } from '../../../values/color/ink.js';
import type { UrlReference } from '../../../values/url.js';
import { averageColor, rampOf, sliceRamp } from '../../images/color-ramp.js';
import { coneOf, type Wedge } from '../../images/conic.js';
import { gradientInk } from '../../images/gradient-ink.js';
import { imageLayersOf, type ImageLayer } from '../../images/layers.js';
import { tileAt, tilingOf, type Tiling } from '../../images/tiling.js';
import { pictureMark, pictureSizeOf } from '../../pictures.js';
import { solidInk, type Mark, type ShapeMark } from '../marks.js';
import type { LabelContext } from '../label.js';
import { hasOpaqueBorder } from './borders.js';
import {
  edgeOf,
  insetBy,
  isRounded,
  outlineOfBox,
  ringBetween,
  type BoxEdge,
  type DecoratedBox,
} from './rounded-box.js';

type Region = Pick<ShapeMark, 'outline' | 'fillRule'>;

/** The shapes that the tiles of one layer may take. */
const MOST_TILE_SHAPES = 10_000;

const budgets = new WeakMap<LabelContext, Budget>();

/** The colour and the layers of a background, from the bottom up, but for those cut to its text. */
export function backgroundMarks(decorated: DecoratedBox, context: LabelContext): Mark[] {
  const { style } = decorated;
  const layers = imageLayersOf(style, 'background').toReversed();
  const color = style.get('background-color');
  const images = layers.flatMap((layer) => layerMarks(layer, decorated, context));
  const region = color.alpha > 0 ? regionOf(layers[0].clip, decorated) : undefined;
  return region ? [{ kind: 'shape', ...region, ink: solidInk(color) }, ...images] : images;
}

/** What shows through the text of a box with `background-clip: text`. */
export function textInkOf(decorated: DecoratedBox): Ink | undefined {
  const { style } = decorated;
  const layers = imageLayersOf(style, 'background');
  for (const layer of layers) {
    if (layer.clip !== 'text' || layer.image.kind !== 'gradient') continue;
    const tiling = tilingFor(layer, decorated);
    if (tiling === undefined) continue;
    const ink = stripesOf(layer.image, tiling, decorated);
    return (
      ink ?? gradientInk(layer.image, tileAt(tiling, 0, 0), style) ?? blurOf(layer.image, decorated)
    );
  }
  const color = style.get('background-color');
  return layers.at(-1)?.clip === 'text' && color.alpha > 0 ? solidInk(color) : undefined;
}

function edgeNamed(keyword: string): BoxEdge {
  return keyword === 'content-box' ? 'content' : keyword === 'padding-box' ? 'padding' : 'border';
}

function regionOf(clip: string, decorated: DecoratedBox): Region | undefined {
  const edge = edgeOf(decorated, edgeNamed(clip));
  if (clip === 'text' || !hasArea(edge)) return undefined;
  if (clip === 'border-area') return ringBetween(edge, edgeOf(decorated, 'padding'));
  const bleeds = edgeNamed(clip) === 'border' && isRounded(edge) && hasOpaqueBorder(decorated);
  const halves = mapSides(decorated.border, (width) => width / 2);
  // The smoothed edge of a curved border would let a fringe of the background through.
  return { outline: outlineOfBox(bleeds ? insetBy(edge, halves) : edge) };
}

function tilingFor(layer: ImageLayer, decorated: DecoratedBox, natural = {}): Tiling | undefined {
  const [area, painted] = [layer.origin, layer.clip].map((box) =>
    edgeOf(decorated, edgeNamed(box)),
  );
  return tilingOf(layer, natural, area, painted);
}

function layerMarks(layer: ImageLayer, decorated: DecoratedBox, context: LabelContext): Mark[] {
  const { image } = layer;
  if (image.kind === 'none') return [];
  const { node } = decorated;
  const lose = (what: string): Mark[] => {
    context.report({ code: 'unsupported-html', message: what, ...node.tree.locate(node) });
    return [];
  };
  if (image.kind === 'other') return lose('a background from image-set() is not painted');
  if (layer.clip === 'text' && (image.kind === 'url' || image.form === 'conic')) {
    return lose('a picture or a conic gradient cannot be cut to the shape of text');
  }
  const region = regionOf(layer.clip, decorated);
  const natural = image.kind === 'url' ? region && pictureSizeOf(image.url, node, context) : {};
  const tiling = natural && tilingFor(layer, decorated, natural);
  if (region === undefined || tiling === undefined) return [];

  const painted = edgeOf(decorated, edgeNamed(layer.clip));
  const first = tileAt(tiling, 0, 0);
  const count = tiling.x.count * tiling.y.count;
  if (image.kind === 'gradient') {
    const ink = holds(first, painted)
      ? gradientInk(image, first, decorated.style)
      : stripesOf(image, tiling, decorated);
    if (ink && holds(extentOf(tiling), painted)) return [{ kind: 'shape', ...region, ink }];
  }
  const tile =
    image.kind === 'url'
      ? { mark: pictureTile(image, first, decorated, context), shapes: 1 }
      : gradientTile(image, first, decorated);
  if (count > 1 && !(count * tile.shapes <= MOST_TILE_SHAPES)) {
    lose('a background repeats too often for each of its tiles to be painted');
    return image.kind === 'url'
      ? []
      : [{ kind: 'shape', ...region, ink: blurOf(image, decorated) }];
  }
  const budget = obtain(budgets, context, () => new Budget('paintOperations', node.tree.limits));
  budget.spend(count * tile.shapes, node.tree.locate(node));
  const marks = repeated(tile.mark, tiling);
  const isInside = holds(painted, extentOf(tiling)) && !isRounded(painted) && !region.fillRule;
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
  { node }: DecoratedBox,
  context: LabelContext,
): Mark {
  const { resources } = context.source;
  const isRelativeToDocument = resources.resolve(href) === resources.resolve(url);
  return pictureMark(isRelativeToDocument ? href : url, box, node, context);
}

function gradientTile(
  gradient: ComputedGradient,
  box: Box,
  { style }: DecoratedBox,
): { mark: Mark; shapes: number } {
  const outline = outlineOfBox(box);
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
function stripesOf(
  gradient: ComputedGradient,
  tiling: Tiling,
  { style }: DecoratedBox,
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
function blurOf(gradient: ComputedGradient, { style, box }: DecoratedBox): Ink {
  const length = gradient.form === 'conic' ? 360 : Math.max(box.width, 1);
  return solidInk(averageColor(sliceRamp(rampOf(gradient, length, style), 0, 1)));
}

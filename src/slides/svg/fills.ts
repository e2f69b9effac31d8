import { quote } from '../../core/diagnostics.js';
import { svgElement } from '../../flatten/draft.js';
import { boxAttributes, formatNumber } from '../../flatten/format.js';
import { gradientElement } from '../../flatten/gradient.js';
import { soleGradient } from '../../layout/images/layers.js';
import { unionBoxes, type Box } from '../../geometry/box.js';
import { toHex } from '../../values/color/color.js';
import type { Paint } from '../../values/paint.js';
import type { XmlElement } from '../../xml/element.js';
import type { DeckElement } from '../deck/element.js';
import type { BitmapFill, Gradient, Hatch, PixelPattern, TileLength } from '../deck/paints.js';
import type { DrawingContext } from './context.js';
import { defineGradient } from './gradients.js';
import { imageElement, inItsColors, ownSizeOf, partOfBox } from './pictures.js';

/** One coat of paint. A hatch takes several. */
export interface Coat {
  readonly paint: string;
  readonly alpha: number;
}

const HATCH_LINE_WIDTH = 0.75;
const CLOSEST_HATCH = 2;

function pattern(tile: Box, content: XmlElement, patternTransform?: string): XmlElement {
  return svgElement(
    'pattern',
    { patternUnits: 'userSpaceOnUse', ...boxAttributes(tile), patternTransform },
    [content],
  );
}

function hatchPaints(
  { color, background, spacing, angles }: Hatch,
  context: DrawingContext,
): string[] {
  const side = Math.max(spacing, CLOSEST_HATCH);
  const tile = { x: 0, y: 0, width: side, height: side };
  const lines = angles.map((angle) => {
    const line = svgElement('rect', {
      ...boxAttributes({ ...tile, y: side / 2, height: HATCH_LINE_WIDTH }),
      fill: color,
    });
    return context.define(pattern(tile, line, `rotate(${formatNumber(angle)})`));
  });
  return background === undefined ? lines : [background, ...lines];
}

function tileOf(fill: BitmapFill, box: Box): Box {
  if (fill.mode === 'stretch') return fill.picture?.area ? partOfBox(box, fill.picture.area) : box;
  const own = ownSizeOf(fill.file) ?? box;
  const resolve = (length: TileLength | undefined, side: 'width' | 'height'): number => {
    if (length === undefined) return own[side];
    if ('scale' in length) return length.scale * own[side];
    return 'pixels' in length ? length.pixels : length.share * box[side];
  };
  const [width, height] = [resolve(fill.width, 'width'), resolve(fill.height, 'height')];
  const offset = fill.mode === 'tile' ? fill.offset : { x: 0, y: 0 };
  return {
    x: box.x + (box.width - width) * fill.anchor.x + width * offset.x + (fill.shift?.x ?? 0),
    y: box.y + (box.height - height) * fill.anchor.y + height * offset.y + (fill.shift?.y ?? 0),
    width,
    height,
  };
}

function bitmapPattern(fill: BitmapFill, box: Box, context: DrawingContext): XmlElement {
  const tile = tileOf(fill, box);
  const cell = fill.mode === 'tile' ? tile : fill.mode === 'once' ? unionBoxes(tile, box) : box;
  const place = { ...tile, x: tile.x - cell.x, y: tile.y - cell.y };
  const image = imageElement(fill.file, place, context);
  return pattern(cell, fill.picture ? inItsColors(image, fill.picture, context) : image);
}

function pixelPattern({ color, background, rows }: PixelPattern): XmlElement {
  const tile = { x: 0, y: 0, width: rows.length, height: rows.length };
  const pixels = rows.flatMap((row, y) =>
    rows.flatMap((_, x) => (row & (0x80 >> x) ? `M${x} ${y}h1v1h-1z` : [])),
  );
  const content = svgElement('g', {}, [
    svgElement('rect', { ...boxAttributes(tile), fill: background }),
    svgElement('path', { d: pixels.join(''), fill: color }),
  ]);
  return pattern(tile, content);
}

function namedCoats(
  element: DeckElement,
  url: string,
  box: Box,
  context: DrawingContext,
): Coat[] | undefined {
  const named = url.startsWith('#') ? element.source.paintNamed(url.slice(1)) : undefined;
  if (named === undefined) {
    context.report(
      element,
      'missing-paint',
      `${quote(url)} is no gradient, hatch or bitmap of the deck that can be drawn`,
    );
    return undefined;
  }
  if (box.width <= 0 || box.height <= 0) return [];
  if (named.kind === 'hatch')
    return hatchPaints(named, context).map((paint) => ({ paint, alpha: 1 }));
  const paint =
    named.kind === 'gradient'
      ? defineGradient(named, box, context)
      : context.define(
          named.kind === 'pixels' ? pixelPattern(named) : bitmapPattern(named, box, context),
        );
  return [{ paint, alpha: 1 }];
}

/** The coats, from the bottom, that a fill or a stroke gives to a box. */
export function coatsOf(
  element: DeckElement,
  paint: Paint,
  box: Box,
  context: DrawingContext,
): Coat[] {
  if (paint.kind === 'color') return [{ paint: toHex(paint.color), alpha: paint.color.alpha }];
  if (paint.kind !== 'url') return [];
  return (
    namedCoats(element, paint.url, box, context) ??
    (paint.fallback ? coatsOf(element, paint.fallback, box, context) : [])
  );
}

function backgroundImageCoats(element: DeckElement, box: Box, context: DrawingContext): Coat[] {
  const style = context.slide.presentation.styleOf(element);
  const [image] = style.get('background-image');
  if (image.kind === 'none') return [];
  if (image.kind === 'url') return namedCoats(element, image.url, box, context) ?? [];
  const gradient = soleGradient(style, 'background');
  const server = gradient && gradientElement(gradient, { box, style });
  if (server !== undefined) return [{ paint: context.define(server), alpha: 1 }];
  context.report(
    element,
    'not-drawn',
    'a background image that is not one plain gradient is not drawn',
  );
  return [];
}

export function opacityText(opacity: number): string | undefined {
  return opacity < 1 ? formatNumber(opacity) : undefined;
}

/** The background of a slide, a master or a cell. */
export function drawBackground(
  element: DeckElement,
  box: Box,
  context: DrawingContext,
): XmlElement[] {
  const color = context.slide.presentation.styleOf(element).get('background-color');
  const coats = [
    { paint: toHex(color), alpha: color.alpha },
    ...backgroundImageCoats(element, box, context),
  ];
  return coats
    .filter(({ alpha }) => alpha > 0)
    .map(({ paint, alpha }) =>
      svgElement('rect', {
        ...boxAttributes(box),
        fill: paint,
        'fill-opacity': opacityText(alpha),
      }),
    );
}

/** Defines the mask of an opacity gradient. */
export function defineFade(fade: Gradient, box: Box, context: DrawingContext): string {
  const area = boxAttributes(box);
  const cover = svgElement('rect', { ...area, fill: defineGradient(fade, box, context) });
  return context.define(svgElement('mask', { maskUnits: 'userSpaceOnUse', ...area }, [cover]));
}

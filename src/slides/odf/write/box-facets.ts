import { toHex } from '../../../values/color/color.js';
import { faded, opacityOfPaint } from '../../restyle/fading.js';
import { isFilled, isStroked, type DeckNode } from '../../restyle/facet.js';
import { odfSourceOf } from '../source.js';
import type { OdfFacet } from './facet.js';
import { namedFill, percent, points, solidFill, strokeDash, type Settings } from './values.js';

const NO_FILL: Settings = { 'draw:fill': 'none' };

function encodeFill({ style, element }: DeckNode): Settings | undefined {
  const paint = style.get('fill');
  if (paint.kind === 'color') return solidFill(paint.color);
  if (paint.kind === 'url') return namedFill(paint.url, odfSourceOf(element));
  return paint.kind === 'none' ? NO_FILL : undefined;
}

/** A style without a fill may still have an opacity, which a new fill must not take on. */
function encodeFillOpacity(node: DeckNode): Settings {
  if (node.style.get('fill').kind === 'none') return {};
  return { 'draw:opacity': percent(opacityOfPaint(node, 'fill')), 'draw:opacity-name': null };
}

function encodeStroke({ style }: DeckNode): Settings | undefined {
  const paint = style.get('stroke');
  if (paint.kind === 'none' || style.get('stroke-width') === 0) return { 'draw:stroke': 'none' };
  if (paint.kind !== 'color') return undefined;
  return {
    'draw:stroke': style.get('stroke-dasharray').length > 0 ? 'dash' : 'solid',
    'svg:stroke-color': toHex(paint.color),
    'loext:stroke-complex-color': null,
  };
}

/** The deck's dashes may be relative to the width, so they are written again when that changes. */
function encodeDash({ style }: DeckNode): Settings | undefined {
  const array = style.get('stroke-dasharray');
  if (array.length === 0 || style.get('stroke').kind === 'none') return {};
  const dash = strokeDash(array);
  return (
    dash && { 'draw:stroke-dash': dash, 'svg:stroke-width': points(style.get('stroke-width')) }
  );
}

function encodeBackground({ style, element }: DeckNode): Settings | undefined {
  const [image, ...others] = style.get('background-image');
  if (others.length > 0) return undefined;
  if (image.kind === 'url') return namedFill(image.url, odfSourceOf(element));
  if (image.kind !== 'none') return undefined;
  const color = style.get('background-color');
  if (color.alpha === 0) return NO_FILL;
  return { ...solidFill(color), 'draw:opacity': percent(color.alpha), 'draw:opacity-name': null };
}

function stroke(properties: OdfFacet['properties'], encode: OdfFacet['encode']): OdfFacet {
  return { properties, group: 'graphic', isHeldBy: isStroked, encode };
}

function background(group: OdfFacet['group'], names: readonly string[]): OdfFacet {
  return {
    properties: ['background-color', 'background-image'],
    group,
    isHeldBy: ({ localName }) => names.includes(localName),
    encode: encodeBackground,
  };
}

export const BOX_FACETS: readonly OdfFacet[] = [
  { properties: ['fill'], group: 'graphic', isHeldBy: isFilled, encode: encodeFill },
  {
    properties: ['fill-opacity'],
    group: 'graphic',
    isHeldBy: isFilled,
    encode: encodeFillOpacity,
  },
  stroke(['stroke'], encodeStroke),
  stroke(['stroke-width'], ({ style }) => ({
    'svg:stroke-width': points(style.get('stroke-width')),
  })),
  stroke(['stroke-opacity'], (node) => ({
    'svg:stroke-opacity': percent(opacityOfPaint(node, 'stroke')),
  })),
  stroke(['stroke-dasharray'], encodeDash),
  stroke(['stroke-linecap'], ({ style }) => ({
    'svg:stroke-linecap': style.get('stroke-linecap'),
  })),
  stroke(['stroke-linejoin'], ({ style }) => ({
    'draw:stroke-linejoin': style.get('stroke-linejoin'),
  })),
  {
    properties: ['opacity'],
    group: 'graphic',
    isHeldBy: ({ localName }) => localName === 'image',
    encode: (node) => ({
      'draw:image-opacity': percent(faded(node, 'opacity', node.style.get('opacity'))),
    }),
  },
  background('drawing-page', ['master', 'slide']),
  background('graphic', ['cell']),
];

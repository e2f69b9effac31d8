/**
 * The attributes that Chromium maps to properties on elements in the SVG namespace.
 *
 * The caller handles what depends on more than two names:
 * - `width` and `height` of `<svg>` are mapped on the outermost one only, and there they are 100%
 *   when missing or invalid. On `<use>` they are never mapped.
 * - Geometry attributes take `var()` and `calc()`, but no CSS-wide keyword, and one that is invalid
 *   still sets its property: see {@link invalidAttributeValue}. `transform` and `d` have syntaxes
 *   of their own (`parseAttribute`), with neither keywords nor `var()`.
 * - `xml:space` on `<text>`, `<tspan>` and `<textPath>` sets `white-space`: to `pre` if it is
 *   `preserve`, and otherwise to `nowrap`. On other elements it sets nothing.
 * - `lang` and `xml:lang` set only `-webkit-locale`, which is not computed here.
 */

import type { Longhand, Shorthand } from './property.js';
import { findShorthand } from './shorthands.js';
import { findLonghand, PROPERTIES, type PropertyName } from './table.js';

// prettier-ignore
const ON_EVERY_ELEMENT = [
  'alignment-baseline', 'baseline-shift', 'buffered-rendering', 'clip', 'clip-path', 'clip-rule',
  'color', 'color-interpolation', 'color-interpolation-filters', 'color-rendering', 'cursor',
  'direction', 'display', 'dominant-baseline', 'fill', 'fill-opacity', 'fill-rule', 'filter',
  'flood-color', 'flood-opacity', 'font-family', 'font-size', 'font-stretch', 'font-style',
  'font-variant', 'font-weight', 'image-rendering', 'letter-spacing', 'lighting-color',
  'marker-end', 'marker-mid', 'marker-start', 'mask', 'mask-type', 'opacity', 'overflow',
  'paint-order', 'pointer-events', 'shape-rendering', 'stop-color', 'stop-opacity', 'stroke',
  'stroke-dasharray', 'stroke-dashoffset', 'stroke-linecap', 'stroke-linejoin',
  'stroke-miterlimit', 'stroke-opacity', 'stroke-width', 'text-anchor', 'text-decoration',
  'text-rendering', 'transform-origin', 'unicode-bidi', 'vector-effect', 'visibility',
  'word-spacing', 'writing-mode',
];

const BOXES = ['rect', 'image', 'foreignObject', 'svg', 'symbol', 'mask'];

// prettier-ignore
const TRANSFORMABLE = [
  'g', 'path', 'rect', 'circle', 'ellipse', 'line', 'polygon', 'polyline', 'text', 'tspan',
  'textPath', 'use', 'image', 'foreignObject', 'svg', 'symbol', 'a', 'switch', 'defs', 'clipPath',
];

interface Mapping {
  readonly property: Longhand | Shorthand | undefined;
  /** Every element, if this is missing. */
  readonly elements?: readonly string[];
}

function only(
  name: PropertyName,
  elements: readonly string[],
  attribute: string = name,
): [string, Mapping] {
  return [attribute, { property: PROPERTIES[name], elements }];
}

export const PRESENTATION_ATTRIBUTES: ReadonlyMap<string, Mapping> = new Map([
  ...ON_EVERY_ELEMENT.map((name): [string, Mapping] => [
    name,
    { property: findLonghand(name) ?? findShorthand(name) },
  ]),
  only('x', [...BOXES, 'use']),
  only('y', [...BOXES, 'use']),
  only('width', BOXES),
  only('height', BOXES),
  only('cx', ['circle', 'ellipse']),
  only('cy', ['circle', 'ellipse']),
  only('r', ['circle']),
  only('rx', ['rect', 'ellipse']),
  only('ry', ['rect', 'ellipse']),
  only('d', ['path']),
  only('transform', TRANSFORMABLE),
  only('transform', ['linearGradient', 'radialGradient'], 'gradientTransform'),
  only('transform', ['pattern'], 'patternTransform'),
]);

/** The property that an attribute in no namespace sets. Both names are case-sensitive. */
export function presentationAttribute(
  attributeName: string,
  elementLocalName: string,
): Longhand | Shorthand | undefined {
  const mapping = PRESENTATION_ATTRIBUTES.get(attributeName);
  return mapping?.elements?.includes(elementLocalName) === false ? undefined : mapping?.property;
}

/**
 * The text to parse instead of a presentation attribute that is invalid, `inherit` and `auto`
 * included, if it is a geometry length. Any other invalid attribute sets nothing.
 */
export function invalidAttributeValue(
  attributeName: string,
  elementLocalName: string,
): string | undefined {
  switch (attributeName) {
    case 'x':
    case 'y':
      return elementLocalName === 'mask' ? '-10%' : '0';
    case 'width':
    case 'height':
      if (elementLocalName === 'mask') return '120%';
      return elementLocalName === 'svg' || elementLocalName === 'symbol' ? '100%' : '0';
    case 'cx':
    case 'cy':
    case 'r':
    case 'rx':
    case 'ry':
      return '0';
    default:
      return undefined;
  }
}

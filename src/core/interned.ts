import { SVG_NAMESPACE, XHTML_NAMESPACE, XLINK_NAMESPACE } from './namespaces.js';

/** Literals are interned already, which spares most names the slow way. */
// prettier-ignore
const COMMON_TEXTS = new Map([
  SVG_NAMESPACE, XLINK_NAMESPACE, 'xmlns', 'xmlns:xlink', 'xlink:href', 'xml:space', 'version', 'id',
  'class', 'style', 'type', 'svg', 'g', 'defs', 'title', 'use', 'path', 'rect', 'circle', 'line',
  'polygon', 'text', 'tspan', 'clipPath', 'linearGradient', 'stop', 'viewBox', 'x', 'y', 'width',
  'height', 'd', 'cx', 'cy', 'r', 'rx', 'ry', 'x1', 'y1', 'x2', 'y2', 'points', 'offset', 'transform',
  'fill', 'fill-rule', 'stroke', 'stroke-width', 'opacity', 'stop-color', 'clip-path', 'font-family',
  'font-size', 'font-weight', 'text-anchor', XHTML_NAMESPACE, 'foreignObject', 'div', 'span', 'p',
  'a', 'desc', 'marker', 'mask', 'filter', 'image', 'symbol', 'ellipse', 'polyline', 'href', 'role',
  'aria-label', 'aria-hidden', 'dx', 'dy', 'textLength', 'fill-opacity', 'stop-opacity', 'clip-rule',
  'stroke-opacity', 'stroke-linecap', 'stroke-linejoin', 'stroke-dasharray', 'stroke-miterlimit',
  'text-rendering', 'dominant-baseline', 'marker-end', 'preserveAspectRatio', 'gradientUnits',
].map((text) => [text, text]));

/**
 * The engine's one copy of a string, which it keeps for property keys and literals. Two such copies are
 * compared by their addresses, where a piece of a document is compared character by character.
 */
export function interned(text: string): string {
  return COMMON_TEXTS.get(text) ?? Object.keys({ __proto__: null, [text]: null })[0];
}

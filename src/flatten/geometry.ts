/** Geometry properties as attributes, and every length attribute in user units. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { normalizedDiagonal } from '../geometry/box.js';
import { computeLengths } from '../svg/length-attributes.js';
import { radiiOf } from '../svg/shapes.js';
import { viewBoxOf, viewportOf } from '../svg/viewport.js';
import { resolveLengthPercentage, type LengthPercentage } from '../values/length.js';
import type { Draft } from './draft.js';
import { formatLength, formatNumber } from './format.js';
import type { Job, SvgNode } from './job.js';
import { isPlainLength, isPlainLengthList } from './plain.js';

type GeometryName = 'x' | 'y' | 'width' | 'height' | 'cx' | 'cy' | 'r' | 'rx' | 'ry';

const BOX = ['x', 'y', 'width', 'height'] as const;

/** The lengths that Chromium takes from the style. */
const GEOMETRY_PROPERTIES = new Map<string, readonly GeometryName[]>([
  ['rect', [...BOX, 'rx', 'ry']],
  ['circle', ['cx', 'cy', 'r']],
  ['ellipse', ['cx', 'cy', 'rx', 'ry']],
  ['image', BOX],
  ['foreignObject', BOX],
  ['use', ['x', 'y']],
]);

/** The lengths that it takes from attributes alone. Filter primitives have those of a box. */
const LENGTH_ATTRIBUTES = new Map<string, readonly string[]>([
  ['line', ['x1', 'y1', 'x2', 'y2']],
  ['text', ['x', 'y', 'dx', 'dy', 'textLength']],
  ['tspan', ['x', 'y', 'dx', 'dy', 'textLength']],
  ['textPath', ['startOffset', 'textLength']],
  ['use', ['width', 'height']],
  ['svg', BOX],
  ['symbol', BOX],
  ['pattern', BOX],
  ['filter', BOX],
  ['mask', BOX],
  ['marker', ['refX', 'refY', 'markerWidth', 'markerHeight']],
  ['linearGradient', ['x1', 'y1', 'x2', 'y2']],
  ['radialGradient', ['cx', 'cy', 'r', 'fx', 'fy', 'fr']],
]);

const SIZES = new Set<GeometryName>(['width', 'height', 'r', 'rx', 'ry']);

/** Batik refuses a whole file for one shape without these, and mermaid writes one for each label. */
const REQUIRED_SIZES = new Map([
  ['rect', ['width', 'height']],
  ['circle', ['r']],
  ['ellipse', ['rx', 'ry']],
]);

/** `hasCss` tells whether a declaration has beaten any of the geometry attributes. */
export function lowerGeometry(node: SvgNode, hasCss: boolean, draft: Draft): void {
  const { localName } = node;
  if (localName === 'path' && hasCss && node.style.isOverridden(PROPERTIES.d)) {
    draft.set('d', node.style.computed(PROPERTIES.d));
  }
  const properties = GEOMETRY_PROPERTIES.get(localName);
  if (properties !== undefined) lowerProperties(node, properties, hasCss, draft);
  const isPrimitive = node.parent?.localName === 'filter';
  const attributes = isPrimitive ? BOX : LENGTH_ATTRIBUTES.get(localName);
  if (attributes === undefined || node.isRoot) return;
  for (const name of attributes) {
    const text = node.getAttribute(name);
    if (text !== null && !isPlainLengthList(text)) lowerLengths(node, name, text, draft);
  }
}

function lowerProperties(
  node: SvgNode,
  names: readonly GeometryName[],
  hasCss: boolean,
  draft: Draft,
): void {
  const { localName } = node;
  for (const name of names) {
    const text = node.getAttribute(name);
    const isOverridden = hasCss && node.style.isOverridden(PROPERTIES[name]);
    const isComputed = isOverridden || (text !== null && !isPlainLength(text));
    if (isComputed) lowerProperty(node, name, draft);
    if ((isComputed || text?.[0] === '-') && SIZES.has(name)) dropNegative(name, draft);
  }
  if (localName === 'ellipse') completeRadii(node, draft);
  for (const name of REQUIRED_SIZES.get(localName) ?? []) {
    draft.setIfMissing(name, '0');
  }
}

function lowerProperty({ style }: SvgNode, name: GeometryName, draft: Draft): void {
  const computed = style.computed(PROPERTIES[name]);
  const used = style.get(name);
  if (typeof computed !== 'string' && typeof used !== 'string') {
    draft.set(name, formatLength(computed, used));
  } else draft.remove(name);
}

/** A browser takes a negative size for a missing one, and Batik for an error. */
function dropNegative(name: GeometryName, draft: Draft): void {
  if (parseFloat(draft.get(name) ?? '') < 0) draft.remove(name);
}

/** SVG 1.1 draws no ellipse that lacks a radius. */
function completeRadii(node: SvgNode, draft: Draft): void {
  const hasX = draft.get('rx') !== undefined;
  if (hasX === (draft.get('ry') !== undefined)) return;
  draft.set(hasX ? 'ry' : 'rx', formatNumber(radiiOf(node.style).x));
}

function lowerLengths(node: SvgNode, name: string, text: string, draft: Draft): void {
  const lengths = computeLengths(text, node);
  if (lengths === undefined) {
    draft.remove(name);
    return;
  }
  const basis = percentageBasis(node, name);
  const texts = lengths.map((each) => formatLength(each, resolveLengthPercentage(each, basis)));
  draft.set(name, texts.join(' '));
}

/** Several renderers misread a percentage in a stroke. Under the root's `viewBox` it cannot change. */
export function strokeLengthText(computed: LengthPercentage, used: number, job: Job): string {
  const isFixed = typeof computed === 'number' || viewBoxOf(job.doc.rootNode) !== undefined;
  return isFixed ? formatNumber(used) : formatLength(computed, used);
}

function percentageBasis(node: SvgNode, attribute: string): number {
  const viewport = viewportOf(node);
  if (attribute === 'r' || attribute === 'fr') return normalizedDiagonal(viewport);
  return /y|height/i.test(attribute) ? viewport.height : viewport.width;
}

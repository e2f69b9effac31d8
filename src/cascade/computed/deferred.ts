/**
 * Geometry and transform attributes differ from element to element. Were they part of a style, no
 * two shapes could share one. So their longhands are deferred: a style says only whether CSS beats
 * the attribute, which is parsed when someone asks for the value.
 */

import type { Longhand } from '../properties/property.js';
import { LONGHANDS, PROPERTIES } from '../properties/table.js';
import { isRollback, type Property } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { resolverOf } from '../variables/resolver.js';
import { resolveDeclaration, type Resolved } from './specified.js';
import type { StyleData } from './style-data.js';

const NAMES = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd', 'transform'] as const;

export const DEFERRED: ReadonlySet<Longhand> = new Set(NAMES.map((name) => PROPERTIES[name]));

const BITS = new Int32Array(LONGHANDS.length);
NAMES.forEach((name, index) => (BITS[PROPERTIES[name].id] = 1 << index));

/** The bit of a deferred longhand in a style's masks; 0 for any other. */
export function deferredBit({ id }: Longhand): number {
  return BITS[id];
}

export function isDeferred(property: Property): boolean {
  return 'id' in property && deferredBit(property) !== 0;
}

const PLAIN_NUMBER = /^-?\d{1,9}(?:\.\d+)?$/;
const COORDINATES: readonly Property[] = [PROPERTIES.x, PROPERTIES.y, PROPERTIES.cx, PROPERTIES.cy];

/** Nearly all geometry is written as bare numbers, which are valid and need no CSS parser. */
export function plainLength(property: Property, text: string): number | undefined {
  const isLength =
    isDeferred(property) && property !== PROPERTIES.d && property !== PROPERTIES.transform;
  if (!isLength || !PLAIN_NUMBER.test(text)) return undefined;
  const pixels = Number(text);
  return text[0] !== '-' || (pixels < 0 && COORDINATES.includes(property)) ? pixels : undefined;
}

/** The computed value of any longhand. */
export function computedValue<Computed>(
  start: StyleNode,
  longhand: Longhand<unknown, Computed>,
): Computed {
  if (deferredBit(longhand) === 0) return start.data.get(longhand);
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    const own = ownValue(node, longhand, node.data);
    if (own !== undefined) return own;
  }
  return longhand.initial;
}

/** A deferred value of a node that has or had the style `data`; undefined if it is the parent's. */
export function ownValue<Computed>(
  node: StyleNode,
  longhand: Longhand<unknown, Computed>,
  data: StyleData,
): Computed | undefined {
  const bit = deferredBit(longhand);
  const resolved = data.overridden & bit ? undefined : resolveAttribute(node, longhand, data);
  if (resolved === undefined || isRollback(resolved.keyword)) {
    return data.inheritsDeferred & bit ? undefined : data.get(longhand);
  }
  const { keyword, specified } = resolved;
  if (keyword === 'inherit') return undefined;
  return specified === undefined
    ? longhand.initial
    : longhand.type.compute(specified, data, longhand.initial);
}

function resolveAttribute(
  node: StyleNode,
  longhand: Longhand,
  data: StyleData,
): Resolved | undefined {
  const { dialect, blocks } = node.tree;
  const index = blocks.indexOfAttribute(node, longhand);
  if (index < 0) return undefined;
  const text = node.attributeValues[index];
  const specified = plainLength(longhand, text) ?? longhand.type.parseAttribute?.(text);
  if (specified !== undefined) return { keyword: null, specified };
  // The root's size is asked for by every percentage. Other elements' geometry is not worth keeping.
  let placed = node.isRoot
    ? blocks.attributes.presentation(longhand, text)
    : blocks.attributes.parsePresentation(longhand, text);
  if (placed.problems.length > 0) {
    const fallback = dialect.fallbackOf(node, node.attributeNames[index]);
    if (fallback === undefined) return undefined;
    placed = blocks.attributes.presentation(longhand, fallback);
  }
  const declaration = placed.block.declarations[0];
  if (declaration.template === null) return declaration;
  return resolveDeclaration({ declaration, placed }, resolverOf(node, data));
}

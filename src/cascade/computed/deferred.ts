/**
 * Geometry and transform attributes differ from element to element. Were they part of a style, no
 * two shapes could share one. So their longhands are deferred: a style says only whether CSS beats
 * the attribute, which is parsed when someone asks for the value.
 */

import type { Longhand } from '../properties/property.js';
import { LONGHANDS, PROPERTIES } from '../properties/table.js';
import type { Property } from '../sheets/declaration.js';
import type { StyleNode } from '../tree/style-node.js';
import { resolveDeclaration } from './specified.js';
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

/** The computed value of any longhand, for a node that has or had the style `data`. */
export function computedValue<Computed>(
  start: StyleNode,
  longhand: Longhand<unknown, Computed>,
  startData: StyleData = start.data,
): Computed {
  const bit = deferredBit(longhand);
  if (bit === 0) return startData.get(longhand);
  let data = startData;
  for (let node: StyleNode | null = start; node !== null; node = node.styleParent) {
    if (node !== start) data = node.data;
    const own = data.overridden & bit ? undefined : attributeValue(node, longhand, data);
    if (own !== undefined) return own;
    if ((data.inheritsDeferred & bit) === 0) return data.get(longhand);
  }
  return longhand.initial;
}

function attributeValue<Computed>(
  node: StyleNode,
  longhand: Longhand<unknown, Computed>,
  data: StyleData,
): Computed | undefined {
  const { dialect, blocks } = node.tree;
  const index = node.attributeNames.findIndex(
    (name) => dialect.propertyOf(node, name) === longhand,
  );
  if (index < 0) return undefined;
  let placed = blocks.attributes.parsePresentation(longhand, node.attributeValues[index]);
  if (placed.problems.length > 0) {
    const fallback = dialect.fallbackOf(node, node.attributeNames[index]);
    if (fallback === undefined) return undefined;
    placed = blocks.attributes.presentation(longhand, fallback);
  }
  const [declaration] = placed.block.declarations;
  const { limits } = data.environment;
  const { specified } = resolveDeclaration({ declaration, placed }, limits, (name) =>
    data.variable(name),
  );
  return specified === undefined
    ? longhand.initial
    : longhand.type.compute(specified, data, longhand.initial);
}

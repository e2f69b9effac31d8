/** Where `getComputedStyle` gives something other than the computed value, without any layout. */

import type { Longhand } from '../properties/property.js';
import { FIRST_OWN_BOX_ID, PROPERTIES } from '../properties/table.js';
import type { StyleNode } from '../tree/style-node.js';
import { laysOutBlocks } from './adjust.js';
import { computedValue } from './deferred.js';

const BORDER_STYLES = new Map<Longhand, Longhand>(
  (['top', 'right', 'bottom', 'left'] as const).map((side) => [
    PROPERTIES[`border-${side}-width`],
    PROPERTIES[`border-${side}-style`],
  ]),
);

/** A border that is not drawn has no width, though a child can inherit the one it was given. */
export function resolvedValue(node: StyleNode, longhand: Longhand): unknown {
  const lineStyle = longhand.id < FIRST_OWN_BOX_ID ? undefined : BORDER_STYLES.get(longhand);
  const line = lineStyle && node.data.get(lineStyle);
  return line === 'none' || line === 'hidden' ? 0 : computedValue(node, longhand);
}

/** A minimum size of `auto` is printed as zero, but for an item of a flex box or the like. */
export function printedValue(node: StyleNode, longhand: Longhand): unknown {
  const value = resolvedValue(node, longhand);
  const isMinimum = longhand === PROPERTIES['min-width'] || longhand === PROPERTIES['min-height'];
  if (!isMinimum || value !== 'auto') return value;
  const { data } = node;
  const isItem = data.parent !== null && laysOutBlocks(data.parent);
  const hasBox = !['none', 'contents'].includes(data.get(PROPERTIES.display));
  return hasBox && isItem ? value : 0;
}

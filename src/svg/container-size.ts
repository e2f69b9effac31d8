import { computedValue } from '../cascade/computed/deferred.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../core/namespaces.js';
import type { Size } from '../geometry/box.js';
import { resolveLengthPercentage } from '../values/length.js';
import { isOutermost } from './viewport.js';

/** https://drafts.csswg.org/css-contain-2/#containment-size */
const WITHOUT_CONTAINMENT = /^(?:none|contents|ruby.*|(?:inline-)?table(?!-caption).*)$/;

/** Of SVG's elements only an outermost `<svg>` has a box that `@container` can measure. */
export function containerSizeOf(node: StyleNode): Size | 'unknown' | undefined {
  const display = node.data.get(PROPERTIES.display);
  if (WITHOUT_CONTAINMENT.test(display)) return undefined;
  if (node.namespaceURI !== SVG_NAMESPACE) return display === 'inline' ? undefined : 'unknown';
  if (!node.isRoot) return isOutermost(node) ? 'unknown' : undefined;
  const measure = (side: keyof Size): number => {
    const [length, whole] = [computedValue(node, PROPERTIES[side]), node.data.window[side]];
    return typeof length === 'string' ? whole : resolveLengthPercentage(length, whole);
  };
  return { width: measure('width'), height: measure('height') };
}

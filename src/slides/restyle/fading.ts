/** A slide format has one opacity where CSS multiplies several. */
import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { explain } from '../../cascade/explain.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';

function alphaOfPaint(style: ComputedStyle, property: 'fill' | 'stroke'): number {
  const paint = style.get(property);
  return paint.kind === 'color' ? paint.color.alpha : 1;
}

/** The `opacity` of a node and those around it, but for that of a picture, which has its own. */
function fadingOf(start: StyleNode | null): number {
  let fading = 1;
  for (let node = start; node !== null; node = node.parent) {
    if (node.localName !== 'image') fading *= node.style.get('opacity');
  }
  return fading;
}

/**
 * The opacity that `property` gives, with all that fades the node. The deck's own may be the product
 * of an earlier save, so it only sets a ceiling: otherwise each restyling would fade the deck further.
 */
export function faded(node: StyleNode, property: string, opacity: number, alpha = 1): number {
  const factor = alpha * fadingOf(node);
  const isFromRule = factor < 1 && explain(node, property).winner?.source === 'rule';
  return isFromRule ? opacity * factor : Math.min(opacity, factor);
}

export function opacityOfPaint(node: StyleNode, paint: 'fill' | 'stroke'): number {
  const property = `${paint}-opacity` as const;
  return faded(node, property, node.style.get(property), alphaOfPaint(node.style, paint));
}

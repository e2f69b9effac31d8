import { outlineOf } from '../svg/shapes.js';
import { pathLength } from '../geometry/stroke-bounds.js';
import type { Draft } from './draft.js';
import { formatNumber, formatNumbers } from './format.js';
import type { SvgNode } from './job.js';

/** Dashes in user units, since few renderers scale them by `pathLength`. */
export function lowerPathLength(node: SvgNode, draft: Draft): void {
  const claimed = Number(node.getAttribute('pathLength'));
  if (!(claimed > 0)) return;
  const { style } = node;
  const dashes = style.get('stroke-dasharray');
  const outline = dashes.length > 0 ? outlineOf(node) : undefined;
  if (outline === undefined) return;
  const scale = pathLength(outline) / claimed;
  const offset = style.get('stroke-dashoffset');
  draft.remove('pathLength');
  draft.set('stroke-dasharray', formatNumbers(dashes.map((dash) => dash * scale)));
  if (offset !== 0) draft.set('stroke-dashoffset', formatNumber(offset * scale));
}

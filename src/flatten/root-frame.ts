/** Only browsers draw the border and shadow of the root, and no group inside it can reach those. */

import { viewportBox } from '../svg/viewport.js';
import type { Draft } from './draft.js';
import { formatNumber } from './format.js';
import type { Job, SvgNode } from './job.js';

/** Whether the root's effects would look different on a group round its content alone. */
export function hasEffectsOnFrame(root: SvgNode, draft: Draft, job: Job): boolean {
  const { style } = root;
  const has = (name: string): boolean => (draft.get(name) ?? 'none') !== 'none';
  const measuresBox = ['transform', 'clip-path', 'mask'].some(has);
  if (!measuresBox && !has('filter') && style.get('opacity') === 1) return false;
  const { dimensionsOf, edgesOf } = job.layoutSteps();
  const { margin, border, padding } = edgesOf(dimensionsOf(style, false), viewportBox(root).width);
  const isPainted = border.some(Boolean) || style.get('box-shadow').length > 0;
  return isPainted || (measuresBox && [...margin, ...padding].some(Boolean));
}

/** A browser would apply a `transform` attribute there from the middle of the box. */
export function keepEffectsOnRoot(root: SvgNode, draft: Draft, job: Job): void {
  if (draft.remove('transform') === undefined) return;
  const { a, b, c, d, e, f } = root.style.matrix;
  draft.declare('transform', `matrix(${[a, b, c, d, e, f].map(formatNumber).join()})`);
  draft.declare('transform-origin', '0 0');
  job.reportNotLowered(root, 'transform', 'moves the border and padding of the root too');
}

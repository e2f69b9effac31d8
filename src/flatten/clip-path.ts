/** Basic shapes as `<clipPath>` elements. */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import { printPath } from '../geometry/path.js';
import { shapeOutline, type Outline } from '../values/shape/basic-shape.js';
import { isClipShape } from '../values/shape/clip-path.js';
import { svgElement, type Draft } from './draft.js';
import { formatNumber } from './format.js';
import type { Job, SvgNode } from './job.js';
import type { Subject } from './outputs.js';
import { lowerReference, urlOfId } from './references.js';

export function hasClipShape(style: ComputedStyle): boolean {
  return isClipShape(style.computed(PROPERTIES['clip-path']));
}

export function lowerClipReference({ node, style, job }: Subject): string {
  const clip = style.get('clip-path');
  if (clip === 'none' || isClipShape(clip)) return 'none';
  return lowerReference(clip, ['clipPath'], node.tree, job) ?? 'none';
}

export function lowerClipShape(node: SvgNode, draft: Draft, job: Job): void {
  const clip = node.style.get('clip-path');
  if (!isClipShape(clip)) return;
  // The box of a `<clipPath>` is that of whichever element it clips.
  const box =
    node.localName === 'clipPath' ? undefined : job.lettering.ruler.referenceBox(node, clip.box);
  if (box !== undefined)
    return draft.set('clip-path', defineClip(shapeOutline(clip.shape, box), job));
  draft.declare('clip-path', node.style.getPropertyValue('clip-path'));
  job.reportNotLowered(node, 'clip-path', 'needs the size of text or of an image');
}

/** Gives the `url()` of a clipping path with this outline. */
export function defineClip({ segments, fillRule }: Outline, job: Job): string {
  const path = svgElement('path', {
    d: printPath(segments, formatNumber),
    ...job.overRoot({ 'clip-rule': fillRule, visibility: 'visible' }),
  });
  return urlOfId(job.definitions.add(svgElement('clipPath', {}, [path]), 'clip'));
}

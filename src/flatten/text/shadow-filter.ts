/** `text-shadow` as a filter, where the shadow of the painted text is that of its glyphs. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { walk } from '../../cascade/tree/style-node.js';
import { svgElement, type Draft } from '../draft.js';
import { defineFilter, shadowLayer } from '../filter.js';
import type { Job, SvgNode } from '../job.js';
import { filteredBox } from '../painted-box.js';

const TEXT_SHADOW = PROPERTIES['text-shadow'];
const MARKUP_OF_A_SHADOW = 200;

export function lowerTextShadow(node: SvgNode, draft: Draft, job: Job): void {
  const { style, parent } = node;
  if (node.localName !== 'text') {
    const isInherited = style.computed(TEXT_SHADOW) === parent?.style.computed(TEXT_SHADOW);
    if (!isInherited) keepAsStyle(node, draft, job);
    return;
  }
  if (style.computed(TEXT_SHADOW).length === 0) return;
  if (!castsOneShadow(node)) return keepAsStyle(node, draft, job);
  // The blur of a text shadow is twice the standard deviation, and the first shadow is on top.
  const shadows = style.get('text-shadow').map((shadow) => ({ ...shadow, blur: shadow.blur / 2 }));
  job.output.spend(shadows.length * MARKUP_OF_A_SHADOW);
  const names = shadows.map((_, index) => `shadow${index + 1}`);
  const layers = shadows.flatMap((shadow, index) =>
    shadowLayer(shadow, 'SourceAlpha', names[index]),
  );
  const order = [...names.toReversed(), 'SourceGraphic'];
  const merge = svgElement(
    'feMerge',
    {},
    order.map((name) => svgElement('feMergeNode', { in: name })),
  );
  const region = filteredBox(node);
  if (region !== undefined)
    draft.set('filter', defineFilter([...layers, merge], region, 'sRGB', job));
}

function castsOneShadow(text: SvgNode): boolean {
  const shadows = text.style.computed(TEXT_SHADOW);
  let isUniform = text.style.get('filter').length === 0;
  walk(text, ({ style }) => {
    const fill = style.get('fill');
    isUniform &&=
      style.computed(TEXT_SHADOW) === shadows &&
      fill.kind === 'color' &&
      fill.color.alpha * style.get('fill-opacity') === 1 &&
      style.get('stroke').kind === 'none';
  });
  return isUniform;
}

function keepAsStyle(node: SvgNode, draft: Draft, job: Job): void {
  draft.declare('text-shadow', node.style.getPropertyValue('text-shadow'));
  job.reportNotLowered(node, 'text-shadow', 'falls from text that is not one opaque fill');
}

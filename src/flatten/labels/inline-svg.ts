/** An `<svg>` inside HTML, as a nested `<svg>` of the twin. */

import type { InlineSvgMark } from '../../layout/html/marks.js';
import type { XmlElement } from '../../xml/tree.js';
import { svgElement } from '../draft.js';
import { lowerChildren } from '../elements.js';
import { boxAttributes } from '../format.js';
import type { Job } from '../job.js';
import { planOf } from '../plan.js';
import type { Scope } from '../scope.js';
import { wrap } from '../wrappers.js';

/** It is a copy, without ids, and says all that it inherits from the HTML around it. */
export function inlineSvgOf(mark: InlineSvgMark, outer: Scope, job: Job): XmlElement {
  const { node } = mark;
  const plan = planOf(node, outer, job);
  const own: Record<string, string | undefined> = {
    ...boxAttributes(mark.box),
    viewBox: node.getAttribute('viewBox') ?? undefined,
    preserveAspectRatio: node.getAttribute('preserveAspectRatio') ?? undefined,
  };
  const effects: Record<string, string> = {};
  for (const { output, value } of plan.writes) {
    if (output.form !== 'attribute') continue;
    (output.inherited || output.name === 'overflow' ? own : effects)[output.name] = value;
  }
  job.enter(node);
  const children = lowerChildren(node, plan.inner, 'twin', job);
  job.leave();
  return wrap(svgElement('svg', own, children), [effects]);
}

import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { outputOf, type Plan } from './plan.js';

/** These place a picture in a web page, or act on the pointer: no renderer misses them. */
const ONLY_FOR_PAGES =
  /^(?:max-|min-|margin|position$|z-index$|vertical-align$|(?:-webkit-)?user-)/;

/** Copies the element's attributes, with those that are styles replaced by what the plan says. */
export function writePresentation(node: SvgNode, plan: Plan, draft: Draft, job: Job): void {
  const { attributeNames, attributeValues } = node;
  for (let index = 0; index < attributeNames.length; index++) {
    const name = attributeNames[index];
    const text = attributeValues[index];
    const output = name.namespaceURI === null ? outputOf(name.localName) : undefined;
    if (output === undefined) draft.add(name, text);
    else if (output !== 'dropped') {
      const value = plan.valueOf(output);
      if (text === value || output.spells?.(text, value)) draft.add(name, text);
      else if (plan.writes.some((write) => write.output === output)) draft.add(name, value);
    }
  }
  const isBox = node.localName === 'foreignObject';
  for (const { output, value } of plan.writes) {
    const { name, form } = output;
    if (form !== 'attribute') draft.declare(name, value);
    else if (draft.get(name) === undefined) draft.set(name, value);
    if (form === 'style' && !isBox) job.reportNotLowered(node, name);
    if (name === 'mix-blend-mode') job.hasBlending = true;
  }
  for (const { name, text } of plan.carried) {
    draft.declare(name, text);
    if (!isBox && !ONLY_FOR_PAGES.test(name)) job.reportNotLowered(node, name);
  }
}

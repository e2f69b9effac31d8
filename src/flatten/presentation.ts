import type { Draft } from './draft.js';
import type { Job, SvgNode } from './job.js';
import { outputOf, type Plan } from './plan.js';

/** These place a picture in a web page, serve its rules, or act on the pointer: no renderer misses them. */
// prettier-ignore
const ONLY_FOR_PAGES = [
  'max-*', 'min-*', 'margin*', 'position', 'z-index', 'vertical-align', 'user-*', '-webkit-user-*',
  'container*',
];

/** These change nothing but characters, and so have done their work once those are outlines. */
// prettier-ignore
const ONLY_FOR_TEXT = [
  'font*', 'text-*', 'white-space*', 'tab-size', 'line-height', 'letter-spacing', 'word-spacing',
  'writing-mode', 'direction', 'unicode-bidi', 'dominant-baseline', 'alignment-baseline',
  'baseline-*', '-webkit-font-*', '-webkit-text-*', '-moz-osx-font-*',
];

/** A star at the end of an entry stands for any rest of the name. */
function isAmong(name: string, entries: readonly string[]): boolean {
  return entries.some((entry) =>
    entry.endsWith('*') ? name.startsWith(entry.slice(0, -1)) : name === entry,
  );
}

/** Copies the element's attributes, with those that are styles replaced by what the plan says. */
export function writePresentation(
  node: SvgNode,
  plan: Plan,
  draft: Draft,
  job: Job,
  isOutlined: boolean,
): void {
  const { attributeNames, attributeValues } = node;
  for (let index = 0; index < attributeNames.length; index++) {
    const name = attributeNames[index];
    const text = attributeValues[index];
    const output = name.namespaceURI === null ? outputOf(name.localName) : undefined;
    if (output === undefined) draft.add(name, text);
    else if (output !== 'dropped' && !(isOutlined && isOnlyForText(output.name))) {
      const value = plan.valueOf(output);
      if (text === value || output.spells?.(text, value)) draft.add(name, text);
      else if (plan.writtenValue(output) !== undefined) draft.add(name, value);
    }
  }
  for (const { output, value } of plan.writes) {
    const { name, form } = output;
    if (isOutlined && isOnlyForText(name)) continue;
    if (form !== 'attribute') draft.declare(name, value);
    else draft.setIfMissing(name, value);
    if (form === 'style') reportIfMissed(node, name, job);
    if (name === 'mix-blend-mode') job.hasBlending = true;
  }
  for (const { name, text } of plan.carried) {
    if (isOutlined && isOnlyForText(name)) continue;
    draft.declare(name, text);
    reportIfMissed(node, name, job);
  }
}

function isOnlyForText(name: string): boolean {
  return isAmong(name, ONLY_FOR_TEXT);
}

function reportIfMissed(node: SvgNode, name: string, job: Job): void {
  if (!job.isHeard || node.localName === 'foreignObject' || isAmong(name, ONLY_FOR_PAGES)) return;
  if (!(job.lettering.writesOutlines && isOnlyForText(name))) job.reportNotLowered(node, name);
}

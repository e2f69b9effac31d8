/** What an element of the result has if nothing is written on it, and whether that will do. */

import { PROPERTIES } from '../cascade/properties/table.js';
import { isShorthand } from '../cascade/sheets/declaration.js';
import { hrefOf } from '../svg/href.js';
import type { SvgNode } from './job.js';
import type { Output, Subject } from './outputs.js';
import { CURRENT_COLOR } from './paint.js';
import { isTextContent } from './text/characters.js';

const CLIPPING = new Set(['svg', 'symbol', 'marker', 'pattern', 'image', 'foreignObject']);
const INHERITING_KEYWORD = /^\s*(?:inherit|unset|revert)\s*$/i;

export function isLink(node: SvgNode): boolean {
  return node.localName === 'a' && hrefOf(node) !== null;
}

export function unwrittenValue(output: Output, { node, scope }: Subject): string {
  if (output.name === 'cursor' && isLink(node)) return 'pointer';
  if (output.inherited) return scope.values[output.index];
  const isClipped = output.name === 'overflow' && !node.isRoot && CLIPPING.has(node.localName);
  return isClipped ? 'hidden' : output.initial;
}

export function mustWrite(output: Output, value: string, subject: Subject): boolean {
  const { node, style, scope, job } = subject;
  const unwritten = unwrittenValue(output, subject);
  if (unwritten === '') {
    // Other renderers have other default fonts. A keyword is the browser's own default.
    if (node.isRoot && job.survey.hasText && output.name.startsWith('font-')) return true;
    if (output.name === 'color') {
      if (node.isRoot && node.tree.isColorGiven) return true;
      const isDark = job.doc.rootNode.style.units.colorScheme === 'dark';
      return value !== (isDark ? '#ffffff' : output.assumed) || setsOwnValue(output, subject);
    }
    return (value !== output.assumed && value !== 'medium') || setsOwnValue(output, subject);
  }
  if (value !== unwritten) return true;
  if (!output.inherited) return false;
  // Some renderers resolve the keyword where it is written, and do not inherit the baseline.
  if (value === CURRENT_COLOR && style.declared.includes(PROPERTIES.color)) return true;
  if (output.name === 'dominant-baseline' && value !== 'auto' && isTextContent(node)) return true;
  if (!scope.isShared || !setsOwnValue(output, subject)) return false;
  if (output.form === 'attribute') return true;
  // What a shorthand merely resets is not worth CSS: a `<use>` that it matters to gets a copy.
  if (!isDeclaredByName(output, subject)) return false;
  job.hasStyleForUses = true;
  return true;
}

function isDeclaredByName({ sources }: Output, { style }: Subject): boolean {
  return style.authoredDeclarations().some(({ property }) => property === sources[0]);
}

/** Whether an author gave the element a value that does not come from its parent. */
function setsOwnValue({ name, sources: [longhand] }: Output, { node, style }: Subject): boolean {
  if (!style.declared.includes(longhand)) return false;
  const winner = style.authoredDeclarations().findLast(({ property }) => {
    if (property === null) return false;
    return isShorthand(property) ? property.longhands.includes(longhand) : property === longhand;
  });
  return !INHERITING_KEYWORD.test(winner?.text ?? node.getAttribute(name) ?? 'inherit');
}

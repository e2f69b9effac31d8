/**
 * `sibling-index()` and `sibling-count()`: https://drafts.csswg.org/css-values-5/#tree-counting
 *
 * They are replaced in the text of a value after its references, so that no value type has to know
 * them. An unregistered custom property keeps them, and they count where it is used.
 */

import { TokenType } from '../../../grammar/token-type.js';
import type { Limits } from '../../core/limits.js';
import { tokenize } from '../../syntax/token-list.js';
import { mayHaveReferences } from '../variables/template.js';
import type { StyleNode } from './style-node.js';

/** A name may also be written with escapes. */
const SUSPECT = /sibling-|\\/i;

/** Chromium takes only constants in these. */
const CONSTANT_FUNCTIONS = /^(?:cubic-bezier|linear)$/;

/** The text as it reads on a node, or on an only child. It is the same if it counts no siblings. */
export function countSiblings(text: string, node: StyleNode | null, limits: Limits): string {
  if (!SUSPECT.test(text)) return text;
  const element = node?.isPseudoElement ? node.parent : node;
  const tokens = tokenize(text, limits);
  let counted = '';
  let end = 0;
  for (let index = 0; index < tokens.length; index++) {
    if (tokens.type(index) !== TokenType.FUNCTION) continue;
    const name = tokens.lowerCaseValue(index);
    if (CONSTANT_FUNCTIONS.test(name)) index = tokens.closer(index);
    const number = numberFor(name, element);
    if (number === undefined || tokens.closer(index) !== index + 1) continue;
    // As a calculation it is clamped to the range of its property, where a literal would be invalid.
    counted += `${text.slice(end, tokens.start(index))}calc(${number})`;
    end = tokens.end(++index);
  }
  return counted + text.slice(end);
}

function numberFor(name: string, element: StyleNode | null): number | undefined {
  if (name === 'sibling-index') return (element?.index ?? 0) + 1;
  return name === 'sibling-count' ? (element?.parent?.children.length ?? 1) : undefined;
}

/** A quick test that errs on the side of yes. */
export function mayCountSiblings(text: string): boolean {
  return SUSPECT.test(text);
}

/** The same for an attribute, which may also get the function through a reference. */
export function mayCountInAttribute(text: string): boolean {
  return mayCountSiblings(text) || mayHaveReferences(text);
}

/** The text of a construct that a filter changed, in which all that it left alone is as it was. */

import { serializeIdent } from '../../syntax/serialize.js';
import { tokenizeAgain } from '../../syntax/token-list.js';
import type { LexicalUnit } from '../lexical-unit.js';
import { valueEnd } from '../read-declaration.js';
import { SelectorList } from '../selectors.js';
import { serializeValue } from '../serialize-value.js';
import { type Excerpt, snapshotOf } from './excerpts.js';

export type DeclarationParts = readonly [name: string, value: LexicalUnit, important: boolean];

/** Whether the value or selectors of an event are as the parser made them. */
export function isIntact(excerpt: Excerpt): boolean {
  return excerpt.snapshot === undefined || excerpt.snapshot === snapshotOf(excerpt);
}

export function amendDeclaration(excerpt: Excerpt, parts: DeclarationParts): string {
  const [name, value, important] = parts;
  const [oldName, oldValue, wasImportant] = excerpt.values as DeclarationParts;
  const semicolon = excerpt.terminator === '' ? ';' : '';
  const text = (excerpt.text + excerpt.unclosed).slice(0, semicolon ? -1 : undefined);
  const tokens = tokenizeAgain(text);
  const end = valueEnd(tokens, 2, tokens.length);
  const from = end > 2 ? tokens.start(2) : tokens.end(1);
  const to = tokens.end(end - 1);
  const last = tokens.end(tokens.length - 1);

  const css = serializeValue(name, value);
  const isSameValue =
    isIntact(excerpt) && (value === oldValue || css === serializeValue(oldName, oldValue));
  const colon = text.slice(tokens.end(0), from);
  const priority = wasImportant ? text.slice(to, last) : `${colon === ':' ? '' : ' '}!important`;
  return [
    name === oldName ? tokens.source(0, 1) : serializeIdent(name),
    colon,
    isSameValue ? text.slice(from, to) : css,
    important ? priority : '',
    name === oldName || isSameValue ? text.slice(last) : '',
    semicolon,
  ].join('');
}

/** `prelude` is how a plain writer would write the first of `values`. */
export function amendOpening(
  excerpt: Excerpt,
  values: readonly unknown[],
  prelude: string,
): string {
  const text = excerpt.text.slice(0, -1);
  const tokens = tokenizeAgain(text);
  const brace = `${text.slice(tokens.end(tokens.length - 1))}{`;
  const [list] = values;
  const old = excerpt.values?.[0];
  if (excerpt.type !== 'startSelector' || !(old instanceof SelectorList)) return prelude + brace;
  if (!isIntact(excerpt)) return prelude + brace;
  if (prelude === old.toString()) return excerpt.text;
  if (!(list instanceof SelectorList)) return prelude + brace;

  const ranges = tokens.splitAtCommas(0, tokens.length);
  const sources = new Map(old.selectors.map((selector, at) => [selector, ranges[at]]));
  const comma =
    ranges.length > 1 ? text.slice(tokens.end(ranges[0][1]), tokens.start(ranges[1][0])) : ' ';
  const selectors = list.selectors.map((selector) => {
    const range = sources.get(selector);
    return range ? tokens.source(...range) : selector.toString();
  });
  return selectors.join(`,${comma.includes('/*') ? ' ' : comma}`) + brace;
}

import { quote } from '../../core/diagnostics.js';
import type { SaccadeError } from '../../core/errors.js';
import { AMPERSAND, LESS_THAN, RIGHT_BRACKET, runWithout } from './characters.js';
import { END_OF_TEXT, type Markup, type MarkupCursor } from './cursor.js';
import type { ReferenceReader } from './reference-reader.js';

const IN_CONTENT = runWithout('<&\\]\r');
const OUTSIDE_ROOT = runWithout('<&');

/**
 * Takes text up to the next markup. If it refers to entities with markup, it comes in parts with
 * those between them. Only an entity has text that is not in an element of its own.
 */
export function takeContent(
  cursor: MarkupCursor,
  references: ReferenceReader,
  isInElement: boolean,
): string | (string | Markup)[] {
  let parts: (string | Markup)[] | undefined;
  let data = '';
  for (;;) {
    const start = cursor.index;
    const delimiter = cursor.skipRun(IN_CONTENT);
    data += cursor.text.slice(start, cursor.index);
    if (delimiter === LESS_THAN || (delimiter === END_OF_TEXT && !isInElement)) break;
    const code = cursor.take();
    if (code === RIGHT_BRACKET && isInElement && cursor.text.startsWith(']>', cursor.index)) {
      cursor.index += ']>'.length;
      throw cursor.fault('"]]>" in text must be written "]]&gt;"');
    }
    const part = code === AMPERSAND ? references.inContent(cursor) : String.fromCharCode(code);
    if (typeof part === 'string') data += part;
    else {
      (parts ??= []).push(data, part);
      data = '';
    }
  }
  return parts === undefined ? data : [...parts, data];
}

/** Takes the white space before or after the root, where no other text may stand. */
export function takeOuterSpaces(cursor: MarkupCursor): string {
  const start = cursor.index;
  cursor.skipSpaces();
  const next = cursor.peek();
  if (next === LESS_THAN || next === END_OF_TEXT) return cursor.normalized(start, cursor.index);
  if (cursor.skipRun(OUTSIDE_ROOT) !== END_OF_TEXT) cursor.take();
  throw strayText(cursor);
}

/** The error for what has been taken since the last markup, if that lies outside the root. */
export function strayText(cursor: MarkupCursor): SaccadeError {
  const unread = cursor.text.slice(cursor.understood, cursor.index);
  const start = Math.max(unread.search(/\S/), 0);
  const found = quote(unread.slice(start).replace(/<$/, '').trimEnd());
  const message = `expected XML markup, but found the text ${found}`;
  return cursor.faultAt(cursor.understood + start, message);
}

import { quote } from '../../src/core/diagnostics.js';
import type { SaccadeError } from '../../src/core/errors.js';
import { BARE_AMPERSAND } from '../../src/xml/entities.js';
import type { Problems } from '../../src/xml/problems.js';

/** What the reader knew when saxes gave up. */
export interface SyntaxFailure {
  /** In saxes' words. */
  readonly message: string;
  /** The text from the end of the last markup that was understood, up to the fault. */
  readonly unread: string;
  /** The offset in the document of an index into `unread`. */
  readonly offsetOf: (index: number) => number;
  /** The innermost open element, as `<g> of line 3`. */
  readonly open: string;
}

const PLAIN_MESSAGES: ReadonlyMap<string, string> = new Map([
  ['attribute without value', 'an attribute needs a value, as in name="value"'],
  ['document must contain a root element', 'the document has no root element'],
  ['documents may contain only one root', 'a second root element follows the first'],
  ['incorrect syntax', '"<!" must start a comment, a CDATA section or the DOCTYPE'],
  ['malformed character entity', 'the character reference names no character that XML allows'],
  ['malformed comment', '"--" is not allowed inside a comment'],
  ['no whitespace between attributes', 'attributes need a space between them'],
  ['unexpected end', 'the document ends in the middle of markup'],
  ['unquoted attribute value', 'an attribute value needs quotes'],
  ['weird empty close tag', 'the end tag has no name'],
]);

/** Says what is wrong in a person's words, at the place where they would mend it. */
export function explainSyntaxError(failure: SyntaxFailure, problems: Problems): SaccadeError {
  const { unread, offsetOf } = failure;
  const message = failure.message.replace(/\.$/, '');
  if (message === 'text data outside of root node') {
    const start = Math.max(unread.search(/\S/), 0);
    const text = quote(unread.slice(start).replace(/<$/, '').trimEnd());
    return problems.malformed(`expected XML markup, but found the text ${text}`, offsetOf(start));
  }
  // saxes reads on from a lone "&" to the next ";", however far away that is.
  const suspect = /<[!?]|&(?!#?[^\s&;<>"'=]+;)/.exec(unread);
  if (suspect?.[0] === '&') return problems.malformed(BARE_AMPERSAND, offsetOf(suspect.index));
  if (/^(?:unexpected close|unmatched closing) tag/.test(message)) {
    const start = unread.lastIndexOf('</');
    const fault = failure.open === '' ? 'closes nothing' : `does not close ${failure.open}`;
    return problems.malformed(`${quote(unread.slice(start))} ${fault}`, offsetOf(start));
  }
  const last = Math.max(unread.length - 1, 0);
  return problems.malformed(reword(message, unread.slice(last), failure.open), offsetOf(last));
}

function reword(message: string, character: string, open: string): string {
  if (message.startsWith('unclosed tag')) return `the text ends before ${open} is closed`;
  const duplicate = /^duplicate attribute: (.*)/.exec(message);
  if (duplicate !== null) return `the attribute ${quote(duplicate[1])} is given twice`;
  if (!message.startsWith('disallowed character')) return PLAIN_MESSAGES.get(message) ?? message;
  const place = message.slice('disallowed character'.length).replace(' in ', ' in the ');
  if (character === '<' && place === '') return '"<" in an attribute value must be written "&lt;"';
  if (place === ' in the tag name' && /[ \d=]/.test(character)) {
    return '"<" must start a tag; write "&lt;" for the sign';
  }
  return `${nameCharacter(character)} is not allowed${place || ' in XML'}`;
}

function nameCharacter(character: string): string {
  if (/[!-~]/.test(character)) return `"${character}"`;
  return `the character U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

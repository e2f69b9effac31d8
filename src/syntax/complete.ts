import { TokenType } from '../../grammar/token-type.js';
import { closerOf, closerText } from './token-list.js';
import { TokenFlag } from './token-values.js';
import { Tokenizer } from './tokenizer.js';

/**
 * Ends the token that the end of the input cut short, so that the text means the same when more is
 * written after it: https://drafts.csswg.org/css-syntax/#error-handling
 */
export function completeLastToken(text: string): string {
  const tokenizer = new Tokenizer();
  tokenizer.reset(text, 0);
  let type = tokenizer.next();
  while (type !== TokenType.EOF && tokenizer.end < text.length) type = tokenizer.next();
  if ((tokenizer.flags & TokenFlag.UNCLOSED) === 0) return completeEscape(text, '\uFFFD');
  if (type === TokenType.COMMENT) return `${text}*/`;
  if (type === TokenType.STRING) return completeEscape(text, '') + text[tokenizer.start];
  return `${completeEscape(text, '\uFFFD')})`;
}

/** What to write after the text, which stays as it is, to end its last token and close its blocks. */
export function closersOf(text: string, withBlocks = true): string {
  const tokenizer = new Tokenizer();
  tokenizer.reset(text, 0);
  const awaited: TokenType[] = [];
  let type = TokenType.EOF;
  while (tokenizer.end < text.length) {
    type = tokenizer.next();
    if (type === awaited.at(-1)) awaited.pop();
    else if (closerOf(type) !== TokenType.EOF) awaited.push(closerOf(type));
  }
  const closers = withBlocks ? awaited.reverse().map(closerText).join('') : '';
  const isUnclosed = (tokenizer.flags & TokenFlag.UNCLOSED) !== 0;
  if (type === TokenType.COMMENT) return isUnclosed ? `*/${closers}` : closers;
  const isEscaping = completeEscape(text, '') !== text;
  if (type === TokenType.STRING && isUnclosed)
    return (isEscaping ? '\n' : '') + text[tokenizer.start] + closers;
  return (isEscaping ? 'fffd ' : '') + (isUnclosed ? ')' : '') + closers;
}

/** Replaces a last backslash, which would escape what follows, with what it stands for. */
function completeEscape(text: string, meaning: string): string {
  let start = text.length;
  while (text[start - 1] === '\\') start--;
  return (text.length - start) % 2 === 0 ? text : text.slice(0, -1) + meaning;
}

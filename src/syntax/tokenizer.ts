import { TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import {
  Char,
  CharClass,
  CLASSES,
  type Codes,
  isAt,
  skipAll,
  skipEscape,
  startsDigits,
  startsEscape,
  startsIdent,
} from './characters.js';
import { codesOf, NO_CODES } from './code-buffer.js';
import { decode, TokenFlag, tokenValue } from './token-values.js';

/** The type of each character that is a token by itself, and `EOF` for the others. */
const PUNCTUATION = new Uint8Array(Char.END + 1);
PUNCTUATION[Char.COLON] = TokenType.COLON;
PUNCTUATION[Char.SEMICOLON] = TokenType.SEMICOLON;
PUNCTUATION[Char.COMMA] = TokenType.COMMA;
PUNCTUATION[Char.LEFT_BRACE] = TokenType.LEFT_BRACE;
PUNCTUATION[Char.RIGHT_BRACE] = TokenType.RIGHT_BRACE;
PUNCTUATION[Char.LEFT_PAREN] = TokenType.LEFT_PAREN;
PUNCTUATION[Char.RIGHT_PAREN] = TokenType.RIGHT_PAREN;
PUNCTUATION[Char.LEFT_BRACKET] = TokenType.LEFT_BRACKET;
PUNCTUATION[Char.RIGHT_BRACKET] = TokenType.RIGHT_BRACKET;

/**
 * Finds the tokens of one string: https://www.w3.org/TR/css-syntax-3/#consume-token
 *
 * A token is only this object's fields, overwritten by the next one. The text is not preprocessed,
 * so offsets are those of the source; values are normalized when they are asked for.
 */
export class Tokenizer {
  text = '';
  start = 0;
  /** The end of the token, and so where the next one starts. */
  end = 0;
  /** Where the unit of a number starts, or where the value of a URL ends. */
  mark = 0;
  flags = 0;
  codes: Codes & Uint8Array = NO_CODES;

  reset(text: string, position: number): void {
    this.text = text;
    this.codes = codesOf(text, this.codes);
    this.start = position;
    this.end = position;
  }

  value(type: TokenType): string {
    return tokenValue(this.text, type, this.start, this.end, this.mark, this.flags);
  }

  next(): TokenType {
    const { codes, end: start } = this;
    if (!isAt(codes, start, CharClass.WHITESPACE)) return this.nextAfterSpace();
    this.start = start;
    this.flags = 0;
    return this.until(skipAll(codes, start + 1, CharClass.WHITESPACE), TokenType.WHITESPACE);
  }

  /** The first token from `index` on that is not white space. */
  tokenAt(index: number): TokenType {
    this.end = index;
    return this.nextAfterSpace();
  }

  /** The next token that is neither white space nor a comment. */
  nextSignificant(): TokenType {
    const type = this.nextAfterSpace();
    return type === TokenType.COMMENT ? this.passComments() : type;
  }

  /** The same, when the token just found is a comment. */
  passComments(): TokenType {
    let type = TokenType.COMMENT;
    let kept = 0;
    while (type === TokenType.COMMENT) {
      kept |= this.flags & (TokenFlag.SPACE_BEFORE | TokenFlag.UNCLOSED);
      type = this.nextAfterSpace();
    }
    this.flags |= kept;
    return type;
  }

  /**
   * The next token that is not white space, with a flag if any was passed over. In smaller parts, it
   * would be copied into each caller, and all would be compiled again at each new kind of token.
   */
  nextAfterSpace(): TokenType {
    const { codes, end: from } = this;
    const table = CLASSES;
    let start = from;
    let code = codes[start];
    let classes = table[code];
    while (classes & CharClass.WHITESPACE) classes = table[(code = codes[++start])];
    this.start = start;
    this.flags = start > from ? TokenFlag.SPACE_BEFORE : 0;
    if (classes & CharClass.NAME_START) return this.identLike(start);
    const end = (this.end = start + 1);
    const punctuation: TokenType = PUNCTUATION[code];
    if (punctuation !== TokenType.EOF) return punctuation;
    if (classes & CharClass.DIGIT) return this.numeric(start);
    switch (code) {
      case Char.END:
        return this.until(start, TokenType.EOF);
      case Char.DOT:
        return isAt(codes, end, CharClass.DIGIT) ? this.numeric(start) : TokenType.DELIM;
      case Char.MINUS:
        if (codes[end] === Char.MINUS) {
          const isCdc = codes[end + 1] === Char.GREATER;
          return isCdc ? this.until(end + 2, TokenType.CDC) : this.identLike(end + 1);
        }
        if (startsDigits(codes, end)) return this.numeric(end);
        return startsIdent(codes, start) ? this.identLike(end) : TokenType.DELIM;
      case Char.PLUS:
        return startsDigits(codes, end) ? this.numeric(end) : TokenType.DELIM;
      case Char.QUOTE:
      case Char.APOSTROPHE:
        return this.string(code);
      case Char.HASH:
        return this.hash();
      case Char.SLASH:
        return codes[end] === Char.ASTERISK ? this.comment() : TokenType.DELIM;
      case Char.AT:
        return startsIdent(codes, end)
          ? this.until(this.skipName(end), TokenType.AT_KEYWORD)
          : TokenType.DELIM;
      case Char.LESS:
        return this.text.startsWith('!--', end)
          ? this.until(end + 3, TokenType.CDO)
          : TokenType.DELIM;
      case Char.BACKSLASH:
        return startsEscape(codes, start) ? this.identLike(start) : TokenType.DELIM;
      default:
        return TokenType.DELIM;
    }
  }

  private until(end: number, type: TokenType): TokenType {
    this.end = end;
    return type;
  }

  private cutShort(type: TokenType): TokenType {
    this.flags |= TokenFlag.UNCLOSED;
    return this.until(this.text.length, type);
  }

  private skipName(index: number): number {
    const { codes } = this;
    const table = CLASSES;
    let seen = 0;
    // Two at a time, which halves the loop's own checks. `END` is not in a name, so both exist.
    for (; ; index += 2) {
      const first = table[codes[index]];
      if ((first & CharClass.NAME) === 0) break;
      const second = table[codes[index + 1]];
      if ((second & CharClass.NAME) === 0) {
        seen |= first;
        index++;
        break;
      }
      seen |= first | second;
    }
    this.flags |= seen & (TokenFlag.ENCODED | TokenFlag.UPPER_CASE);
    return codes[index] === Char.BACKSLASH ? this.skipEscapedName(index) : index;
  }

  /** The rest of a name from a backslash. It is apart so that the loop for plain names is small. */
  private skipEscapedName(index: number): number {
    const { codes } = this;
    while (startsEscape(codes, index)) {
      this.flags |= TokenFlag.ENCODED | TokenFlag.UPPER_CASE;
      index = skipAll(codes, skipEscape(codes, index), CharClass.NAME);
    }
    return index;
  }

  private comment(): TokenType {
    const close = this.text.indexOf('*/', this.start + 2);
    return close < 0 ? this.cutShort(TokenType.COMMENT) : this.until(close + 2, TokenType.COMMENT);
  }

  private hash(): TokenType {
    const end = this.skipName(this.end);
    if (end === this.end) return TokenType.DELIM;
    if (startsIdent(this.codes, this.end)) this.flags |= TokenFlag.ID;
    return this.until(end, TokenType.HASH);
  }

  /** `index` is past any sign. */
  private numeric(index: number): TokenType {
    const { codes } = this;
    const integerEnd = skipAll(codes, index, CharClass.DIGIT);
    let end = integerEnd;
    if (codes[end] === Char.DOT && isAt(codes, end + 1, CharClass.DIGIT)) {
      end = skipAll(codes, end + 2, CharClass.DIGIT);
    }
    const code = codes[end];
    if (code === Char.LOWER_E || code === Char.UPPER_E) {
      const sign = codes[end + 1];
      const digits = sign === Char.PLUS || sign === Char.MINUS ? end + 2 : end + 1;
      if (isAt(codes, digits, CharClass.DIGIT)) end = skipAll(codes, digits, CharClass.DIGIT);
    }
    if (end === integerEnd) this.flags |= TokenFlag.INTEGER;
    this.mark = end;
    if (startsIdent(codes, end)) return this.until(this.skipName(end), TokenType.DIMENSION);
    if (codes[end] === Char.PERCENT) return this.until(end + 1, TokenType.PERCENTAGE);
    return this.until(end, TokenType.NUMBER);
  }

  /** What comes before `index` is hyphens, if anything. */
  private identLike(index: number): TokenType {
    const { codes } = this;
    const end = this.skipName(index);
    this.end = end;
    if (codes[end] !== Char.LEFT_PAREN) return TokenType.IDENT;
    if (this.isUrlName(end)) {
      const content = skipAll(codes, end + 1, CharClass.WHITESPACE);
      const code = codes[content];
      if (code !== Char.QUOTE && code !== Char.APOSTROPHE) return this.url(content);
    }
    return this.until(end + 1, TokenType.FUNCTION);
  }

  private isUrlName(end: number): boolean {
    const { text, codes, start, flags } = this;
    if ((flags & TokenFlag.UPPER_CASE) === 0) {
      return end - start === 3 && codes[start] === Char.LOWER_U && text.startsWith('url', start);
    }
    return asciiLowerCase(decode(text.slice(start, end), false)) === 'url';
  }

  private string(quote: Char): TokenType {
    const { codes } = this;
    for (let index = this.end; codes[index] !== Char.END;) {
      const code = codes[index];
      if (code === quote) return this.until(index + 1, TokenType.STRING);
      if (code === Char.BACKSLASH) {
        this.flags |= TokenFlag.ENCODED;
        index = skipEscape(codes, index);
        continue;
      }
      if (CLASSES[code] & CharClass.NEWLINE) return this.until(index, TokenType.BAD_STRING);
      this.flags |= CLASSES[code] & CharClass.REPLACEABLE;
      index++;
    }
    return this.cutShort(TokenType.STRING);
  }

  private url(index: number): TokenType {
    const { codes } = this;
    for (;;) {
      const code = codes[index];
      if (isUrlCharacter(code)) {
        this.flags |= CLASSES[code] & CharClass.REPLACEABLE;
        index++;
      } else if (startsEscape(codes, index)) {
        this.flags |= TokenFlag.ENCODED;
        index = skipEscape(codes, index);
      } else {
        break;
      }
    }
    this.mark = index;
    index = skipAll(codes, index, CharClass.WHITESPACE);
    if (codes[index] === Char.END) return this.cutShort(TokenType.URL);
    if (codes[index] === Char.RIGHT_PAREN) return this.until(index + 1, TokenType.URL);
    return this.badUrl(index);
  }

  private badUrl(index: number): TokenType {
    const { codes } = this;
    while (codes[index] !== Char.END) {
      if (codes[index] === Char.RIGHT_PAREN) return this.until(index + 1, TokenType.BAD_URL);
      index = startsEscape(codes, index) ? skipEscape(codes, index) : index + 1;
    }
    return this.cutShort(TokenType.BAD_URL);
  }
}

function isUrlCharacter(code: Char): boolean {
  if (code > Char.RIGHT_PAREN) {
    return code !== Char.BACKSLASH && code !== Char.DELETE && code !== Char.END;
  }
  return code === Char.NUL || (code > Char.SPACE && code <= Char.AMPERSAND && code !== Char.QUOTE);
}

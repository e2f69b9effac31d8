import { TokenType } from '../../grammar/token-type.js';
import { asciiLowerCase } from '../core/text.js';
import {
  Char,
  CharClass,
  CLASSES,
  codeAt,
  isAt,
  skipAll,
  skipEscape,
  startsDigits,
  startsEscape,
  startsIdent,
} from './characters.js';
import { decode, TokenFlag, tokenValue } from './token-values.js';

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

  reset(text: string, position: number): void {
    this.text = text;
    this.start = position;
    this.end = position;
  }

  value(type: TokenType): string {
    return tokenValue(this.text, type, this.start, this.end, this.mark, this.flags);
  }

  next(): TokenType {
    const { text, end: start } = this;
    if (!isAt(text, start, CharClass.WHITESPACE)) return this.nextAfterSpace();
    this.start = start;
    this.flags = 0;
    return this.until(skipAll(text, start + 1, CharClass.WHITESPACE), TokenType.WHITESPACE);
  }

  /** The next token that is neither white space nor a comment. */
  nextSignificant(): TokenType {
    const type = this.nextAfterSpace();
    return type === TokenType.COMMENT ? this.passComments() : type;
  }

  private passComments(): TokenType {
    let type = TokenType.COMMENT;
    let kept = 0;
    while (type === TokenType.COMMENT) {
      kept |= this.flags & (TokenFlag.SPACE_BEFORE | TokenFlag.UNCLOSED);
      type = this.nextAfterSpace();
    }
    this.flags |= kept;
    return type;
  }

  /** The next token that is not white space, with a flag if any was passed over. */
  nextAfterSpace(): TokenType {
    const { text, end } = this;
    let start = end;
    let code = codeAt(text, start);
    while (CLASSES[code] & CharClass.WHITESPACE) code = codeAt(text, ++start);
    this.start = start;
    this.flags = start > end ? TokenFlag.SPACE_BEFORE : 0;
    const classes = CLASSES[code];
    if (classes & CharClass.NAME_START) return this.identLike(start);
    if (classes & CharClass.DIGIT) return this.numeric(start);
    if (code === Char.END) return this.until(start, TokenType.EOF);
    this.end = start + 1;
    switch (code) {
      case Char.COLON:
        return TokenType.COLON;
      case Char.SEMICOLON:
        return TokenType.SEMICOLON;
      case Char.COMMA:
        return TokenType.COMMA;
      case Char.LEFT_BRACE:
        return TokenType.LEFT_BRACE;
      case Char.RIGHT_BRACE:
        return TokenType.RIGHT_BRACE;
      case Char.LEFT_PAREN:
        return TokenType.LEFT_PAREN;
      case Char.RIGHT_PAREN:
        return TokenType.RIGHT_PAREN;
      case Char.LEFT_BRACKET:
        return TokenType.LEFT_BRACKET;
      case Char.RIGHT_BRACKET:
        return TokenType.RIGHT_BRACKET;
      case Char.DOT:
        return isAt(text, start + 1, CharClass.DIGIT) ? this.numeric(start) : TokenType.DELIM;
      case Char.MINUS:
        return this.minus();
      default:
        return this.delimiterOrLonger(code);
    }
  }

  private minus(): TokenType {
    const { text, start, end } = this;
    if (codeAt(text, end) === Char.MINUS) {
      const isCdc = codeAt(text, end + 1) === Char.GREATER;
      return isCdc ? this.until(end + 2, TokenType.CDC) : this.identLike(end + 1);
    }
    if (startsDigits(text, end)) return this.numeric(end);
    return startsIdent(text, start) ? this.identLike(end) : TokenType.DELIM;
  }

  private delimiterOrLonger(code: Char): TokenType {
    const { text, start, end } = this;
    switch (code) {
      case Char.PLUS:
        return startsDigits(text, end) ? this.numeric(end) : TokenType.DELIM;
      case Char.QUOTE:
      case Char.APOSTROPHE:
        return this.string(code);
      case Char.HASH:
        return this.hash();
      case Char.SLASH:
        return codeAt(text, end) === Char.ASTERISK ? this.comment() : TokenType.DELIM;
      case Char.AT:
        return startsIdent(text, end)
          ? this.until(this.skipName(end), TokenType.AT_KEYWORD)
          : TokenType.DELIM;
      case Char.LESS:
        return text.startsWith('!--', end) ? this.until(end + 3, TokenType.CDO) : TokenType.DELIM;
      case Char.BACKSLASH:
        return startsEscape(text, start) ? this.identLike(start) : TokenType.DELIM;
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
    const { text } = this;
    const { length } = text;
    const table = CLASSES;
    let seen = 0;
    for (; index < length; index++) {
      const code: Char = text.charCodeAt(index);
      const classes = table[code];
      if ((classes & CharClass.NAME) === 0) {
        if (code === Char.BACKSLASH) index = this.skipEscapedName(index);
        break;
      }
      seen |= classes;
    }
    this.flags |= seen & (TokenFlag.ENCODED | TokenFlag.UPPER_CASE);
    return index;
  }

  /** The rest of a name from a backslash. It is apart so that the loop for plain names is small. */
  private skipEscapedName(index: number): number {
    const { text } = this;
    while (startsEscape(text, index)) {
      this.flags |= TokenFlag.ENCODED | TokenFlag.UPPER_CASE;
      index = skipAll(text, skipEscape(text, index), CharClass.NAME);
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
    if (startsIdent(this.text, this.end)) this.flags |= TokenFlag.ID;
    return this.until(end, TokenType.HASH);
  }

  /** `index` is past any sign. */
  private numeric(index: number): TokenType {
    const { text } = this;
    const integerEnd = skipAll(text, index, CharClass.DIGIT);
    let end = integerEnd;
    if (codeAt(text, end) === Char.DOT && isAt(text, end + 1, CharClass.DIGIT)) {
      end = skipAll(text, end + 2, CharClass.DIGIT);
    }
    const code = codeAt(text, end);
    if (code === Char.LOWER_E || code === Char.UPPER_E) {
      const sign = codeAt(text, end + 1);
      const digits = sign === Char.PLUS || sign === Char.MINUS ? end + 2 : end + 1;
      if (isAt(text, digits, CharClass.DIGIT)) end = skipAll(text, digits, CharClass.DIGIT);
    }
    if (end === integerEnd) this.flags |= TokenFlag.INTEGER;
    this.mark = end;
    if (startsIdent(text, end)) return this.until(this.skipName(end), TokenType.DIMENSION);
    if (codeAt(text, end) === Char.PERCENT) return this.until(end + 1, TokenType.PERCENTAGE);
    return this.until(end, TokenType.NUMBER);
  }

  /** What comes before `index` is hyphens, if anything. */
  private identLike(index: number): TokenType {
    const { text } = this;
    const end = this.skipName(index);
    if (codeAt(text, end) !== Char.LEFT_PAREN) return this.until(end, TokenType.IDENT);
    if (this.isUrlName(end)) {
      const content = skipAll(text, end + 1, CharClass.WHITESPACE);
      const code = codeAt(text, content);
      if (code !== Char.QUOTE && code !== Char.APOSTROPHE) return this.url(content);
    }
    return this.until(end + 1, TokenType.FUNCTION);
  }

  private isUrlName(end: number): boolean {
    const { text, start, flags } = this;
    if ((flags & TokenFlag.UPPER_CASE) === 0) {
      return (
        end - start === 3 && codeAt(text, start) === Char.LOWER_U && text.startsWith('url', start)
      );
    }
    return asciiLowerCase(decode(text.slice(start, end), false)) === 'url';
  }

  private string(quote: Char): TokenType {
    const { text } = this;
    for (let index = this.end; index < text.length;) {
      const code = codeAt(text, index);
      if (code === quote) return this.until(index + 1, TokenType.STRING);
      if (code === Char.BACKSLASH) {
        this.flags |= TokenFlag.ENCODED;
        index = skipEscape(text, index);
        continue;
      }
      if (CLASSES[code] & CharClass.NEWLINE) return this.until(index, TokenType.BAD_STRING);
      this.flags |= CLASSES[code] & CharClass.REPLACEABLE;
      index++;
    }
    return this.cutShort(TokenType.STRING);
  }

  private url(index: number): TokenType {
    const { text } = this;
    for (;;) {
      const code = codeAt(text, index);
      if (isUrlCharacter(code)) {
        this.flags |= CLASSES[code] & CharClass.REPLACEABLE;
        index++;
      } else if (startsEscape(text, index)) {
        this.flags |= TokenFlag.ENCODED;
        index = skipEscape(text, index);
      } else {
        break;
      }
    }
    this.mark = index;
    index = skipAll(text, index, CharClass.WHITESPACE);
    if (index === text.length) return this.cutShort(TokenType.URL);
    if (codeAt(text, index) === Char.RIGHT_PAREN) return this.until(index + 1, TokenType.URL);
    return this.badUrl(index);
  }

  private badUrl(index: number): TokenType {
    const { text } = this;
    while (index < text.length) {
      if (codeAt(text, index) === Char.RIGHT_PAREN) return this.until(index + 1, TokenType.BAD_URL);
      index = startsEscape(text, index) ? skipEscape(text, index) : index + 1;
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

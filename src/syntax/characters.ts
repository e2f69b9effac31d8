/** Character codes that CSS gives a meaning to. */
export enum Char {
  NUL = 0,
  TAB = 0x09,
  LINE_FEED = 0x0a,
  FORM_FEED = 0x0c,
  CARRIAGE_RETURN = 0x0d,
  SPACE = 0x20,
  EXCLAMATION = 0x21,
  QUOTE = 0x22,
  HASH = 0x23,
  PERCENT = 0x25,
  AMPERSAND = 0x26,
  APOSTROPHE = 0x27,
  LEFT_PAREN = 0x28,
  RIGHT_PAREN = 0x29,
  ASTERISK = 0x2a,
  PLUS = 0x2b,
  COMMA = 0x2c,
  MINUS = 0x2d,
  DOT = 0x2e,
  SLASH = 0x2f,
  ZERO = 0x30,
  COLON = 0x3a,
  SEMICOLON = 0x3b,
  LESS = 0x3c,
  EQUALS = 0x3d,
  GREATER = 0x3e,
  AT = 0x40,
  UPPER_E = 0x45,
  LEFT_BRACKET = 0x5b,
  BACKSLASH = 0x5c,
  RIGHT_BRACKET = 0x5d,
  LOWER_E = 0x65,
  LOWER_U = 0x75,
  LEFT_BRACE = 0x7b,
  BAR = 0x7c,
  RIGHT_BRACE = 0x7d,
  TILDE = 0x7e,
  DELETE = 0x7f,
  /** Stands for any character outside ASCII. */
  NON_ASCII = 0x80,
  /** Past the end of the text. */
  END = 0x81,
}

/** A text as one code for each character, and then `END`. */
export type Codes = Readonly<Record<number, Char>>;

/** The first two have the values of the token flags that they cause. */
export enum CharClass {
  /** NUL, which also stands for surrogates: these may have to become U+FFFD. */
  REPLACEABLE = 1,
  UPPER_CASE = 2,
  NAME = 4,
  NAME_START = 8,
  DIGIT = 16,
  HEX_DIGIT = 32,
  WHITESPACE = 64,
  NEWLINE = 128,
  /** A character of a name that stands for itself. */
  LITERAL = 256,
  /** The same, without the capitals. */
  LOWER_CASE = 512,
  /** What may come after a value, or after the arguments of a function. */
  ENDS_VALUE = 1024,
}

function classify(): Uint16Array {
  const nameStart = CharClass.NAME | CharClass.NAME_START;
  const lower = CharClass.NAME | CharClass.LITERAL | CharClass.LOWER_CASE;
  const letter = nameStart | lower;
  const capital = nameStart | CharClass.LITERAL | CharClass.UPPER_CASE;
  const classes = new Uint16Array(Char.END + 1);
  const mark = (first: string, last: string, bits: number): void => {
    classes.fill(bits, first.charCodeAt(0), last.charCodeAt(0) + 1);
  };
  mark('\0', '\0', nameStart | CharClass.REPLACEABLE);
  mark('\x80', '\x80', letter);
  mark('a', 'f', letter | CharClass.HEX_DIGIT);
  mark('g', 'z', letter);
  mark('A', 'F', capital | CharClass.HEX_DIGIT);
  mark('G', 'Z', capital);
  mark('_', '_', letter);
  mark('-', '-', lower);
  mark('0', '9', lower | CharClass.DIGIT | CharClass.HEX_DIGIT);
  for (const space of ' \t') mark(space, space, CharClass.WHITESPACE);
  for (const newline of '\n\r\f') mark(newline, newline, CharClass.WHITESPACE | CharClass.NEWLINE);
  for (const end of ';})!\x81') mark(end, end, CharClass.ENDS_VALUE);
  return classes;
}

export const CLASSES = /* @__PURE__ */ classify();

export function isAt(codes: Codes, index: number, bits: CharClass): boolean {
  return (CLASSES[codes[index]] & bits) !== 0;
}

/** The end of the run of characters of a class that starts at `index`. */
export function skipAll(codes: Codes, index: number, bits: CharClass): number {
  while (CLASSES[codes[index]] & bits) index++;
  return index;
}

/** The same for long runs. Two at a time halves the loop's own checks, and `END` ends every run. */
export function skipLong(codes: Codes, index: number, bits: CharClass): number {
  const table = CLASSES;
  for (; table[codes[index]] & bits; index += 2) {
    if ((table[codes[index + 1]] & bits) === 0) return index + 1;
  }
  return index;
}

/** https://www.w3.org/TR/css-syntax-3/#starts-with-a-valid-escape */
export function startsEscape(codes: Codes, index: number): boolean {
  return codes[index] === Char.BACKSLASH && !isAt(codes, index + 1, CharClass.NEWLINE);
}

/** https://www.w3.org/TR/css-syntax-3/#would-start-an-identifier */
export function startsIdent(codes: Codes, index: number): boolean {
  if (codes[index] === Char.MINUS && codes[++index] === Char.MINUS) return true;
  return isAt(codes, index, CharClass.NAME_START) || startsEscape(codes, index);
}

/** Whether a number without a sign starts at `index`. */
export function startsDigits(codes: Codes, index: number): boolean {
  return isAt(codes, codes[index] === Char.DOT ? index + 1 : index, CharClass.DIGIT);
}

/** The end of the escape, or escaped newline, whose backslash is at `index`. */
export function skipEscape(codes: Codes, index: number): number {
  const first = index + 1;
  let end = first;
  while (end < first + 6 && isAt(codes, end, CharClass.HEX_DIGIT)) end++;
  if (end > first && !isAt(codes, end, CharClass.WHITESPACE)) return end;
  const isPair = codes[end] === Char.CARRIAGE_RETURN && codes[end + 1] === Char.LINE_FEED;
  if (isPair) return end + 2;
  return codes[end] === Char.END ? end : end + 1;
}

/** The value of a hexadecimal digit in a string, or -1 for any other character. */
export function hexDigitAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1;
}

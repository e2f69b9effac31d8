export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const EXCLAMATION_MARK = 0x21;
export const QUOTATION_MARK = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const HYPHEN = 0x2d;
export const SLASH = 0x2f;
export const LESS_THAN = 0x3c;
export const EQUALS = 0x3d;
export const GREATER_THAN = 0x3e;
export const QUESTION_MARK = 0x3f;
export const LEFT_BRACKET = 0x5b;
export const RIGHT_BRACKET = 0x5d;

const WIDE_NAME_START =
  /[\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}]/u;

/** https://www.w3.org/TR/xml/#NT-S */
export function isXmlSpace(code: number): boolean {
  return code === 0x20 || code === LINE_FEED || code === 0x09 || code === CARRIAGE_RETURN;
}

export function isSmallLetter(code: number): boolean {
  return code >= 0x61 && code <= 0x7a;
}

export function isQuoteMark(code: number): boolean {
  return code === QUOTATION_MARK || code === APOSTROPHE;
}

/** https://www.w3.org/TR/xml/#NT-NameStartChar */
export function startsXmlName(code: number): boolean {
  if (code >= 0x80) return WIDE_NAME_START.test(String.fromCodePoint(code));
  const lowerCase = code | 0x20;
  return (lowerCase >= 0x61 && lowerCase <= 0x7a) || code === 0x3a || code === 0x5f;
}

/** https://www.w3.org/TR/xml/#NT-NameChar */
export function continuesXmlName(code: number): boolean {
  if (startsXmlName(code)) return true;
  if (code < 0x80) return (code >= 0x30 && code <= 0x39) || code === HYPHEN || code === 0x2e;
  return code === 0xb7 || (code >= 0x300 && code <= 0x36f) || code === 0x203f || code === 0x2040;
}

/**
 * A sticky pattern for text without some delimiters, given as the inside of a character class.
 * It also stops at surrogates and at what XML forbids, which the cursor then looks at.
 */
export function runWithout(delimiters: string): RegExp {
  return new RegExp(`[^${delimiters}\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]*`, 'y');
}

export function describeCharacter(code: number): string {
  if (code > 0x20 && code < 0x7f) return `"${String.fromCharCode(code)}"`;
  return `the character U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** For a few characters, this is quicker than `startsWith`. */
export function standsAt(text: string, start: number, part: string): boolean {
  if (start + part.length > text.length) return false;
  for (let index = 0; index < part.length; index++) {
    if (text.charCodeAt(start + index) !== part.charCodeAt(index)) return false;
  }
  return true;
}

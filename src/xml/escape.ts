/** https://www.w3.org/TR/xml/#NT-Char. Not even a character reference can stand for the others. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Up to this length, a loop is done before a pattern has started. */
const SHORT = 8;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

function escapeCharacter(character: string): string {
  return ESCAPES[character];
}

/** Puts U+FFFD in place of each character that XML cannot hold. */
export function replaceForbidden(text: string): string {
  return text.replace(FORBIDDEN, '\uFFFD');
}

export function escapeText(text: string): string {
  if (!/[^\t\n -%'-;=?-\uD7FF]/.test(text)) return text;
  return replaceForbidden(text).replace(/[&<>\r]/g, escapeCharacter);
}

/** For a value in double quotes. A reader would turn a literal tab or line end into a space. */
export function escapeAttribute(value: string): string {
  if (value.length <= SHORT && isSafeInAttribute(value)) return value;
  if (!/[^ !#-%'-;=?-\uD7FF]/.test(value)) return value;
  return replaceForbidden(value).replace(/[&<>"\t\n\r]/g, escapeCharacter);
}

function isSafeInAttribute(value: string): boolean {
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    const isMarkup = code === 0x22 || code === 0x26 || code === 0x3c || code === 0x3e;
    if (isMarkup || code < 0x20 || code >= 0xd800) return false;
  }
  return true;
}

/** CDATA has no escapes, so the section is interrupted for what it cannot hold. */
export function cdataSection(text: string): string {
  const content = replaceForbidden(text)
    .replaceAll(']]>', ']]]]><![CDATA[>')
    .replaceAll('\r', ']]>&#13;<![CDATA[');
  return `<![CDATA[${content}]]>`;
}

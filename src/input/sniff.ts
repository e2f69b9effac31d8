/** What the first bytes of an input say about its encoding. They come as a byte string. */

export type InputKind = 'css' | 'xml';

/** A declaration counts only within this many bytes. */
export const HEAD_BYTES = 1024;

const BYTE_ORDER_MARKS = [
  { mark: '\xef\xbb\xbf', encoding: 'utf-8' },
  { mark: '\xfe\xff', encoding: 'utf-16be' },
  { mark: '\xff\xfe', encoding: 'utf-16le' },
] as const;

const CHARSET_START = '@charset "';
const CHARSET = /^@charset "([^";\x80-\xff]*)";/;
const XML_ENCODING = /^[ \t\r\n]*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)["']/;

export function findByteOrderMark(head: string): { mark: string; encoding: string } | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => head.startsWith(mark));
}

/** Whether further bytes cannot change the answer, so that a slow stream need not be held up. */
export function isHeadComplete(head: string, kind: InputKind): boolean {
  if (head.length >= HEAD_BYTES) return true;
  if (kind === 'xml') return head.includes('>');
  if (head.startsWith(CHARSET_START)) return head.includes(';');
  return (
    !CHARSET_START.startsWith(head) && !BYTE_ORDER_MARKS.some((bom) => bom.mark.startsWith(head))
  );
}

/** https://www.w3.org/TR/xml/#sec-guessing-no-ext-info: in UTF-16, ASCII has a zero byte. */
export function unmarkedUtf16(head: string): string | undefined {
  const [first, second] = head;
  if (first === '\0') return /^[<\s]$/.test(second ?? '') ? 'utf-16be' : undefined;
  return second === '\0' && /[<\s]/.test(first) ? 'utf-16le' : undefined;
}

/** The label in `@charset` or in the XML declaration. */
export function declaredLabel(head: string, kind: InputKind): string | undefined {
  return (kind === 'css' ? CHARSET : XML_ENCODING).exec(head)?.[1];
}

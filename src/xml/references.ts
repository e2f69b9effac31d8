export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

/** https://www.w3.org/TR/xml/#NT-Char */
function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return code === 0x9 || code === 0xa || code === 0xd;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code > 0xffff && code <= 0x10ffff);
}

/** The character that a reference such as `#x20` stands for, if XML allows it. */
export function referencedCharacter(reference: string): string | undefined {
  if (!/^#(?:\d+|x[\da-fA-F]+)$/.test(reference)) return undefined;
  const code = Number(`0${reference.slice(1)}`);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

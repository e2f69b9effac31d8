/** Writing tokens so that they scan back the same: https://drafts.csswg.org/cssom/#common-serializing-idioms */

const PLAIN_IDENT = /^(?:--|-?[a-zA-Z_\x80-\uffff])[\w\x80-\uffff-]*$/;

function escapeByCode(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

function escapeCharacter(character: string): string {
  return character < ' ' || character === '\x7f' ? escapeByCode(character) : `\\${character}`;
}

/** A run of name characters, such as follows the `#` of a hash. */
export function serializeName(name: string): string {
  return name.replace(/[^\w\x80-\uffff-]/g, escapeCharacter);
}

export function serializeIdent(name: string): string {
  if (PLAIN_IDENT.test(name)) return name;
  if (name === '-') return '\\-';
  return serializeName(name).replace(/(?<=^-?)\d/, escapeByCode);
}

/** The unit of a dimension, which must not read as the exponent of its number. */
export function serializeUnit(unit: string): string {
  return serializeIdent(unit).replace(/^e(?=-?\d)/i, escapeByCode);
}

/** The `<` of `</` is escaped too, so that a string cannot end the `<style>` element around it. */
export function serializeString(text: string): string {
  return `"${text.replace(/["\\]|<(?=\/)|[^ -~\x80-\uffff]/g, (character) =>
    character === '<' ? escapeByCode(character) : escapeCharacter(character),
  )}"`;
}

export function serializeUnquotedUrl(url: string): string {
  return `url(${url.replace(/["'()\\]|[^!-~\x80-\uffff]/g, escapeCharacter)})`;
}

/** A number that scans back with the same value and the same type flag. */
export function serializeNumber(value: number, isInteger: boolean): string {
  const digits = Object.is(value, -0) ? '-0' : String(value);
  if (isInteger) return digits.includes('e') ? BigInt(value).toString() : digits;
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

import type { XmlElement } from '../../../xml/tree.js';
import { attributeOf } from '../names.js';

const MOST_DIGITS = 20;
/** The short code of each part of a date, and the long one. */
const DATE_CODES = new Map<string, readonly string[]>([
  ['year', ['yy', 'yyyy']],
  ['month', ['m', 'mm']],
  ['day', ['d', 'dd']],
  ['day-of-week', ['ddd', 'dddd']],
  ['hours', ['h', 'hh']],
  ['minutes', ['m', 'mm']],
  ['seconds', ['s', 'ss']],
  ['am-pm', ['AM/PM', 'AM/PM']],
]);

function digitsCodeOf(part: XmlElement): string {
  const get = (name: string): string | undefined => attributeOf(part, `number:${name}`);
  const count = (name: string): number => Math.min(MOST_DIGITS, Math.abs(Number(get(name))) || 0);
  const isGrouped = get('grouping') === 'true';
  if (get('decimal-places') === undefined && !isGrouped) return 'General';
  const places = count('decimal-places');
  const zeros = get('min-decimal-places') === undefined ? places : count('min-decimal-places');
  return [
    isGrouped ? '#,##' : '#',
    '0'.repeat(count('min-integer-digits')),
    places > 0 ? `.${'0'.repeat(zeros).padEnd(places, '#')}` : '',
    ','.repeat(Math.min(5, Math.log10(Math.max(1, Number(get('display-factor')) || 1)) / 3)),
    part.localName === 'scientific-number' ? 'E+00' : '',
  ].join('');
}

function codeOfPart(part: XmlElement, style: XmlElement): string {
  const { localName, textContent } = part;
  if (localName.endsWith('number')) return digitsCodeOf(part);
  if (localName === 'text' || localName === 'currency-symbol') {
    const quoted = `"${textContent.replaceAll('"', '')}"`;
    return style.localName === 'percentage-style' ? quoted.replace('%', '"%"') : quoted;
  }
  const code = DATE_CODES.get(localName)?.[Number(attributeOf(part, 'number:style') === 'long')];
  return (attributeOf(part, 'number:textual') === 'true' ? 'mm' : '') + (code ?? '');
}

/** A style such as `number:number-style` as a spreadsheet's format code. Those that it maps to come first. */
export function formatCodeOfStyle(
  style: XmlElement,
  styleNamed: (name: string | undefined) => XmlElement | undefined,
): string {
  const mapped = style.children
    .filter(({ localName }) => localName === 'map')
    .slice(0, 2)
    .flatMap((map) => styleNamed(attributeOf(map, 'style:apply-style-name')) ?? []);
  const codeOf = (each: XmlElement): string =>
    each.children.map((part) => codeOfPart(part, each)).join('');
  return [...mapped, style].map(codeOf).join(';') || 'General';
}

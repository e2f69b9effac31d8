/** https://drafts.csswg.org/css-counter-styles-3/#predefined-counters */

const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const GREEK = 'αβγδεζηθικλμνξοπρστυφχψω';
// prettier-ignore
const ROMAN = Object.entries({
  m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1,
});
const LARGEST_ROMAN = 3999;

/** The styles that give every item the same sign, with the character that stands for it in text. */
export const BULLETS: ReadonlyMap<string, string> = new Map([
  ['disc', '•'],
  ['circle', '◦'],
  ['square', '■'],
  ['disclosure-open', '▾'],
  ['disclosure-closed', '▸'],
]);

const NUMERALS = new Map<string, (value: number) => string>([
  ['none', () => ''],
  ['decimal', String],
  ['decimal-leading-zero', (value) => String(value).padStart(2, '0')],
  ['lower-roman', roman],
  ['lower-alpha', (value) => alphabetic(value, LATIN)],
  ['lower-latin', (value) => alphabetic(value, LATIN)],
  ['lower-greek', (value) => alphabetic(value, GREEK)],
]);

/** Undefined for a style that is not known here. */
export function counterText(value: number, style: string): string | undefined {
  const text = BULLETS.get(style) ?? NUMERALS.get(style.replace(/^upper-/, 'lower-'))?.(value);
  return style.startsWith('upper-') ? text?.toUpperCase() : text;
}

function alphabetic(value: number, letters: string): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor((rest - 1) / letters.length)) {
    text = letters[(rest - 1) % letters.length] + text;
  }
  return text || String(value);
}

function roman(value: number): string {
  if (value < 1 || value > LARGEST_ROMAN) return String(value);
  let [text, rest] = ['', value];
  for (const [letters, worth] of ROMAN) {
    text += letters.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return text;
}

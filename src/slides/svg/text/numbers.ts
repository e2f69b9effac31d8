const ROMAN: readonly (readonly [number, string])[] = [
  [1000, 'm'],
  [900, 'cm'],
  [500, 'd'],
  [400, 'cd'],
  [100, 'c'],
  [90, 'xc'],
  [50, 'l'],
  [40, 'xl'],
  [10, 'x'],
  [9, 'ix'],
  [5, 'v'],
  [4, 'iv'],
  [1, 'i'],
];
const LARGEST_ROMAN = 3999;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** Writes a number as `format` writes one. Formats of other scripts get plain digits. */
export function formatOrdinal(value: number, format: string): string {
  if (format === '') return '';
  if (value < 1 || value > LARGEST_ROMAN || !/^[ai]$/i.test(format)) return String(value);
  const text = format.toLowerCase() === 'a' ? letters(value) : roman(value);
  return format === format.toLowerCase() ? text : text.toUpperCase();
}

function letters(value: number): string {
  const carried = Math.floor((value - 1) / LETTERS.length);
  return (carried > 0 ? letters(carried) : '') + LETTERS[(value - 1) % LETTERS.length];
}

function roman(value: number): string {
  let [text, rest] = ['', value];
  for (const [worth, digits] of ROMAN) {
    text += digits.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return text;
}

/** Symbol fonts put their own pictures at the codes of letters. These are the usual bullets. */

import { asciiLowerCase } from '../../../core/text.js';

/** Each string holds the characters for consecutive codes. */
type Stretches = readonly (readonly [first: number, characters: string])[];

const SYMBOL: Stretches = [
  [0x2a, '∗+,−'],
  [0x41, 'ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ'],
  [0x61, 'αβχδεφγηιϕκλμνοπθρστυϖωξψζ'],
  [0xa3, '≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…'],
  [0xd2, '®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊'],
];

const WINGDINGS: Stretches = [
  [0x21, '✏✂✁'],
  [0x28, '☎✆✉✉'],
  [0x45, '☜☞☝☟'],
  [0x4a, '☺😐☹'],
  [0x6c, '●❍■□◻❑❒⬧⧫◆❖⬥'],
  [0x81, '①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿'],
  [0x9e, '·•▪○○◯◉◎○▪◻'],
  [0xaa, '✦★✶✴✹✵'],
  [0xd5, '⌫⌦⮘➢'],
  [0xdf, '←→↑↓↖↗↙↘←➔↑↓'],
  [0xef, '⇦⇨⇧⇩⬄⇳'],
  [0xfb, '✗✓☒☑'],
];

const FONTS = new Map([
  ['symbol', SYMBOL],
  ['wingdings', WINGDINGS],
  ['wingdings 2', [[0x4f, '✗✓☒☑'] as const, [0x96, '•●●●○'] as const, [0xa1, '■■□'] as const]],
  ['wingdings 3', [[0x70, '▲▼△▽◀▶◁▷'] as const, [0x7c, '◂▸'] as const, [0x83, '◀▶'] as const]],
  ['webdings', [[0x33, '◂▸▴▾'] as const, [0x61, '✓'] as const]],
]);

/** Such fonts are addressed both at the codes of Latin-1 and from U+F000. */
const SYMBOL_CODES = /[!-\xff\uf020-\uf0ff]/g;

/** The Unicode for text in a font. A private character that is not known becomes a bullet. */
export function fromSymbolFont(text: string, family: string): string {
  const stretches = FONTS.get(asciiLowerCase(family));
  if (stretches === undefined) return text;
  return text.replace(SYMBOL_CODES, (character) => {
    const code = character.charCodeAt(0) & 0xff;
    const [first, characters] = stretches.findLast(([start]) => start <= code) ?? [0, ''];
    const plain = stretches === SYMBOL || code === 0x20 ? String.fromCharCode(code) : '•';
    return Array.from(characters).at(code - first) ?? plain;
  });
}

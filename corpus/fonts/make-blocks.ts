/**
 * Writes Blocks, a font of rectangles whose every measure is round, as TrueType, WOFF and WOFF 2.
 * Run it with `node --import tsx corpus/fonts/make-blocks.ts`.
 */

import { writeFileSync } from 'node:fs';
import { padded, trueType, woff, woff2, words, zeros, type Table } from '../opentype/font-writer.js';

/** In an em of 1000. Each glyph fills its advance from the baseline up to its height. */
const GLYPHS = [
  { character: '\0', advance: 500, height: 100 },
  { character: ' ', advance: 500, height: 0 },
  { character: 'A', advance: 1000, height: 800 },
  { character: 'V', advance: 1000, height: 800 },
  { character: 'x', advance: 500, height: 500 },
  { character: '\u05d0', advance: 1000, height: 800 },
  { character: '\u05d1', advance: 500, height: 500 },
  { character: '\u4e00', advance: 1000, height: 800 },
];
const KERNING = { left: 2, right: 3, amount: -200 };

function outline({ advance, height }: (typeof GLYPHS)[number]): Buffer {
  if (height === 0) return Buffer.alloc(0);
  const [header, onCurve] = [[1, 0, 0, advance, height, 3, 0], 0x0101];
  return padded(words(...header, onCurve, onCurve, 0, 0, advance, 0, 0, height, 0, -height));
}

function characterMap(): Buffer {
  const codes = [...GLYPHS.slice(1).map(({ character }) => character.charCodeAt(0)), 0xffff];
  const deltas = codes.map((code, index) => (code === 0xffff ? 1 : index + 1 - code));
  const body = [2 * codes.length, 16, 3, 0, ...codes, 0, ...codes, ...deltas, ...zeros(codes.length)];
  return words(0, 1, 3, 1, 0, 12, 4, 6 + 2 * body.length, 0, ...body);
}

function names(): Buffer {
  const entries = [[1, 'Blocks'], [2, 'Regular'], [4, 'Blocks'], [6, 'Blocks']] as const; // prettier-ignore
  const strings = entries.map(([, text]) => Buffer.from(text, 'utf16le').swap16());
  const records = entries.flatMap(([id], index) => {
    const offset = Buffer.concat(strings.slice(0, index)).length;
    return [3, 1, 0x409, id, strings[index].length, offset];
  });
  return Buffer.concat([words(0, entries.length, 6 + 12 * entries.length, ...records), ...strings]);
}

// prettier-ignore
function tables(): Table[] {
  const outlines = GLYPHS.map(outline);
  const ends = outlines.map((_, index) => Buffer.concat(outlines.slice(0, index + 1)).length / 2);
  const [scripts, strikeout, panose] = [[600, 600, 0, 200, 600, 600, 0, 400], [100, 300], 0x020b];
  return [
    ['OS/2', words(2, 750, 400, 5, 0, ...scripts, ...strikeout, 0, panose, ...zeros(14), 0x40, 32,
      0x4e00, 800, -200, 100, 800, 200, 0, 1, 0, 0, 500, 800, 0, 32, 2)],
    ['cmap', characterMap()],
    ['glyf', Buffer.concat(outlines)],
    ['head', words(1, 0, 1, 0, 0, 0, 0x5f0f, 0x3cf5, 3, 1000, ...zeros(10), 1000, 800, 0, 8, 2, 0, 0)],
    ['hhea', words(1, 0, 800, -200, 100, 1000, 0, 0, 1000, 1, ...zeros(7), GLYPHS.length)],
    ['hmtx', words(...GLYPHS.flatMap(({ advance }) => [advance, 0]))],
    ['kern', words(0, 1, 0, 20, 1, 1, 6, 0, 0, KERNING.left, KERNING.right, KERNING.amount)],
    ['loca', words(0, ...ends)],
    ['maxp', words(1, 0, GLYPHS.length, 4, 1, 0, 0, 2, ...zeros(8))],
    ['name', names()],
    ['post', words(3, 0, 0, 0, -150, 100, ...zeros(10))],
  ];
}

for (const [extension, write] of Object.entries({ ttf: trueType, woff, woff2 })) {
  writeFileSync(new URL(`blocks.${extension}`, import.meta.url), write(tables()));
}

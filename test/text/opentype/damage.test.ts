import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { trueType, words, zeros } from '../../../corpus/opentype/font-writer.js';
import { FontSet } from '../../../src/text/font-set.js';
import { gatherFonts } from '../../../src/text/load-fonts.js';
import { calls, cffWith, composedOf } from './tables.js';
import {
  A,
  bytes,
  coverage,
  layoutTable,
  lookup,
  open,
  outlinesFromA,
  record,
  tablesWith,
  X,
} from './variants.js';

test('composite glyphs and subroutines are drawn', () => {
  assert.is(open(outlinesFromA(composedOf(0, 2))).glyph('A').outline.length, 10);
  const font = open(cffWith(bytes(139, 22, calls(0, 2), 14), bytes(149, 6, 11)));
  assert.equal(font.glyph('A').outline.slice(1), [['L', 10, 0], ['L', 20, 0], ['Z']]);
});

for (const [name, tables] of Object.entries({
  'contains itself': outlinesFromA(composedOf(A, 1)),
  'has billions of components': outlinesFromA(
    ...[3, 4, 5, 6, 7, 1].map((next) => composedOf(next, 100)),
  ),
  'has too many contours': outlinesFromA(words(30_000, ...zeros(30_100))),
  'calls itself': cffWith(calls(0, 1), calls(0, 1)),
  'makes billions of calls': cffWith(
    calls(0, 1),
    ...[1, 2, 3, 4, 5, 6, 7].map((next) => calls(next, 100)),
  ),
  'lacks operands': cffWith(bytes(21, 14), bytes(11)),
})) {
  test(`a glyph that ${name} is shown as the missing glyph`, () => {
    const font = open(tables);
    assert.is(font.glyph('A').outline, font.glyph('?').outline);
    assert.ok(font.glyph('?').outline.length > 0);
    assert.ok(font.isDamaged());
  });
}

const SHARED_COVERAGE = words(1, 20_000, ...zeros(20_000).fill(A));
const POINTER_BOMB = bytes(
  words(1, 0, 5000, ...zeros(5000).fill(10_006), 1, 6, 0),
  SHARED_COVERAGE,
);

for (const [name, GSUB] of Object.entries({
  'have an unknown version': words(7, 7, 7, 7, 7),
  'are of an unknown kind': layoutTable({ liga: [0] }, lookup(99, record(1, coverage(A)))),
  'point to the same data over and over': layoutTable({ liga: [0] }, POINTER_BOMB),
})) {
  test(`text is still set if the lookups ${name}`, () => {
    const font = open({ GSUB });
    assert.equal(font.summary('Ax'), ['A 1000 1', 'x 500 1']);
    assert.ok(font.isDamaged());
  });
}

test('lookups cannot make a crowd of glyphs from one character', () => {
  const tenfold = lookup(2, record(1, coverage(X), 1, words(10, ...zeros(10).fill(X))));
  const GSUB = layoutTable({ ccmp: [0, 1, 2, 3] }, tenfold, tenfold, tenfold, tenfold);
  assert.is(open({ GSUB }).shape('x')[0].glyphs.length, 28);
});

test('without readable advances, characters are missing glyphs', () => {
  assert.equal(open({ hmtx: words(500, 0) }).summary('AV'), ['A 500 1', 'V 500 1']);
});

test('damage is reported once for a font', () => {
  const messages: string[] = [];
  const loaded = gatherFonts([trueType(tablesWith({ GSUB: words(7, 7) }))], { system: false });
  const fonts = new FontSet(loaded, ({ code, message }) => messages.push(`${code}: ${message}`));
  for (const weight of [400, 700])
    fonts.resolve({ families: ['Blocks'], size: 10, weight }).measure('A x');
  assert.is(messages.length, 1);
  assert.match(messages[0], 'invalid-font: the font "Blocks" is damaged');
});

test.run();

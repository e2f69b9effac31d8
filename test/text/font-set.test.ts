import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { SaccadeError } from '../../src/core/errors.js';
import { FontSet } from '../../src/text/font-set.js';
import { gatherFonts, type FontSource } from '../../src/text/load-fonts.js';
import { bestFaces } from '../../src/text/matching.js';

const FOLDER = fileURLToPath(new URL('../../corpus/fonts', import.meta.url));
const BLOCKS = readFileSync(`${FOLDER}/blocks.ttf`);

function setOf(...sources: FontSource[]): FontSet {
  return new FontSet(gatherFonts(sources, { system: false }));
}

function widthIn(fonts: FontSet, family: string, text = 'Ax', size = 100): number {
  const font = fonts.resolve({ families: [family], size });
  return Number(font.measure(text).toPrecision(5));
}

for (const format of ['ttf', 'woff', 'woff2']) {
  test(`a ${format} file is used by its own name, and by no other set`, () => {
    const fonts = setOf(`${FOLDER}/blocks.${format}`);
    assert.is(widthIn(fonts, 'BLOCKS'), 150);
    assert.equal(fonts.loaded?.faces(), [
      { family: 'Blocks', weight: 400, style: 'normal', stretch: 100 },
    ]);
    assert.not.ok(setOf().has('Blocks'));
  });
}

test('a folder is read, and stands in for a generic family', () => {
  assert.is(widthIn(setOf(FOLDER), 'sans-serif'), 150);
});

test('widths are exact at any size', () => {
  for (const size of [0.0002, 0.3, 12.34, 50_000]) {
    assert.is(widthIn(setOf(BLOCKS), 'Blocks', 'A', size), size);
  }
  assert.is(widthIn(setOf(BLOCKS), 'Blocks', 'A', 0), 0);
});

test('metrics come from the tables', () => {
  const { metrics } = setOf(BLOCKS).resolve({ families: ['Blocks'], size: 100 });
  assert.equal(Object.values(metrics).map(Math.round), [80, 20, 10, 50, 15, 10, 30, 20, 40]);
});

test('bad fonts are refused', () => {
  const hasCode = (code: string) => (error: SaccadeError) => error.code === code;
  for (const bytes of [new Uint8Array(), BLOCKS.subarray(0, 40), Buffer.from('wOF2 and so on')]) {
    assert.throws(() => setOf(bytes), hasCode('invalid-argument'));
  }
  const codes: string[] = [];
  gatherFonts([`${FOLDER}/make-blocks.ts`], { onDiagnostic: ({ code }) => codes.push(code) });
  assert.equal(codes, ['invalid-font']);
  assert.throws(() => setOf(`${FOLDER}/missing`), hasCode('font-not-found'));
});

test('without system fonts a given one is the default, and with none there is a diagnostic', () => {
  assert.is(widthIn(setOf(BLOCKS), 'Arial'), 150);
  const codes: string[] = [];
  const bare = new FontSet(gatherFonts([], { system: false }), ({ code }) => codes.push(code));
  assert.not.ok(bare.resolve({ families: ['Arial'], size: 10 }).face.hasGlyphs);
  assert.equal(codes, ['no-fonts']);
});

test('weights are matched in the order of CSS', () => {
  const cases = [
    [400, [300, 500], 500],
    [400, [300, 600], 300],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [600, [500, 900], 900],
    [900, [100, 400], 400],
  ] as const;
  for (const [weight, weights, expected] of cases) {
    const faces = weights.map(
      (w) => ({ weight: [w, w], style: 'normal', stretch: [100, 100] }) as const,
    );
    assert.is(bestFaces(faces, { weight })[0].weight[0], expected);
  }
});

test.run();

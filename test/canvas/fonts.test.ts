import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FontSet, type FontBackend } from '../../src/canvas/fonts.js';
import { bestFaces } from '../../src/canvas/fonts/matching.js';
import { skiaBackend } from '../../src/canvas/skia-backend.js';
import type { SaccadeError } from '../../src/core/errors.js';

const FOLDER = fileURLToPath(new URL('../../corpus/fonts', import.meta.url));
const BLOCKS = readFileSync(`${FOLDER}/blocks.ttf`);
const { fonts: backend } = skiaBackend();

function widthIn(fonts: FontSet, family: string, text = 'Ax', size = 100): number {
  return Number(
    fonts
      .resolve({ families: [family], size })
      .measure(text)
      .toPrecision(5),
  );
}

function withBlocks(on: FontBackend = backend): FontSet {
  const fonts = new FontSet(on);
  fonts.addBytes(BLOCKS);
  return fonts;
}

for (const format of ['ttf', 'woff', 'woff2']) {
  test(`a ${format} file is used by its own name, and by no other set`, () => {
    const fonts = new FontSet(backend);
    fonts.addPath(`${FOLDER}/blocks.${format}`);
    assert.is(widthIn(fonts, 'BLOCKS'), 150);
    assert.equal(fonts.faces()[0], {
      family: 'Blocks',
      weight: 400,
      style: 'normal',
      stretch: 100,
    });
    const other = new FontSet(backend);
    assert.is(widthIn(other, 'Blocks'), widthIn(other, 'No such family'));
    assert.not.ok(other.has('Blocks'));
  });
}

test('a folder is read, and stands in for a generic family', () => {
  const fonts = new FontSet(backend);
  fonts.addPath(FOLDER);
  assert.is(widthIn(fonts, 'sans-serif'), 150);
});

test('a file is registered once for any number of sets', () => {
  let registrations = 0;
  const counting: FontBackend = {
    ...backend,
    register: (...given) => ++registrations > 0 && backend.register(...given),
  };
  for (let count = 0; count < 3; count++) assert.is(widthIn(withBlocks(counting), 'Blocks'), 150);
  assert.is(registrations, 1);
});

test('widths are exact at any size', () => {
  for (const size of [0.0002, 0.3, 12.34, 50_000]) {
    assert.is(widthIn(withBlocks(), 'Blocks', 'A', size), size);
  }
  assert.is(widthIn(withBlocks(), 'Blocks', 'A', 0), 0);
});

test('metrics come from the tables', () => {
  const { metrics } = withBlocks().resolve({ families: ['Blocks'], size: 100 });
  assert.equal(Object.values(metrics).map(Math.round), [80, 20, 10, 50, 15, 10, 30, 20, 40]);
});

test('bad fonts are refused', () => {
  const codes: string[] = [];
  const fonts = new FontSet(backend, ({ code }) => codes.push(code));
  for (const bytes of [new Uint8Array(), BLOCKS.subarray(0, 40), Buffer.from('wOF2 and so on')]) {
    assert.not.ok(fonts.addBytes(bytes));
    assert.not.ok(fonts.addBytes(bytes, { family: 'Bad' }));
  }
  fonts.addPath(`${FOLDER}/make-blocks.ts`);
  assert.equal(codes, ['invalid-font']);
  assert.throws(
    () => fonts.addPath(`${FOLDER}/missing`),
    (error: SaccadeError) => error.code === 'font-not-found',
  );
});

test('without system fonts a given one is the default, and with none there is a diagnostic', () => {
  const bare = { ...backend, hasSystemFonts: false };
  assert.is(widthIn(withBlocks(bare), 'Arial'), 150);
  const codes: string[] = [];
  assert.is(widthIn(new FontSet(bare, ({ code }) => codes.push(code)), 'Arial'), 0);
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

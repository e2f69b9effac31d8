import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Canvas } from '../../../src/render.js';
import type { TransitionStyle } from '../../../src/slides/show/script.js';
import { isKnownTransition, transitionFrame } from '../../../src/slides/show/transitions/index.js';

const SIZE = { width: 120, height: 60 };

function styleOf(words: string): TransitionStyle {
  const [type, subtype, reverse] = words.split(' ');
  return { type, subtype, direction: reverse ? 'reverse' : 'forward' };
}

/** Which cells of a grid show the entering picture, row by row. */
function uncovered(words: string, progress: number, columns = 4, rows = 4): string {
  const canvas = new Canvas(SIZE);
  canvas.fillPolyPolygon(transitionFrame(styleOf(words), progress, SIZE).entering.clip ?? []);
  const { data } = canvas.getPixels();
  const cell = (column: number, row: number): string => {
    const x = Math.floor(((column + 0.5) * SIZE.width) / columns);
    const y = Math.floor(((row + 0.5) * SIZE.height) / rows);
    return data[(y * SIZE.width + x) * 4 + 3] > 127 ? '#' : '.';
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => cell(column, row)).join(''),
  ).join(' ');
}

const HALF_WAY = [
  ['barWipe', '##.. ##.. ##.. ##..'],
  ['barWipe leftToRight reverse', '..## ..## ..## ..##'],
  ['barWipe topToBottom', '#### #### .... ....'],
  ['boxWipe', '##.. ##.. .... ....'],
  ['boxWipe topLeft reverse', '..## ..## #### ####'],
  ['boxWipe topCenter', '.##. .##. .... ....'],
  ['boxWipe topRight', '..## ..## .... ....'],
  ['boxWipe rightCenter', '.... ..## ..## ....'],
  ['boxWipe bottomRight', '.... .... ..## ..##'],
  ['boxWipe bottomCenter', '.... .... .##. .##.'],
  ['boxWipe bottomLeft', '.... .... ##.. ##..'],
  ['boxWipe leftCenter', '.... ##.. ##.. ....'],
  ['irisWipe', '.... .##. .##. ....'],
  ['irisWipe rectangle reverse', '#### #..# #..# ####'],
];

for (const [words, expected] of HALF_WAY) {
  test(`${words} goes from nothing to everything`, () => {
    assert.is(uncovered(words, 0), '.... .... .... ....');
    assert.is(uncovered(words, 0.5), expected);
    assert.is(uncovered(words, 1), '#### #### #### ####');
  });
}

test('a diamond reaches the corners last', () => {
  assert.is(uncovered('irisWipe diamond', 0.6), '.##. #### #### .##.');
});

test('blinds have six slats', () => {
  assert.is(uncovered('blindsWipe', 0.5, 12, 1), '#.#.#.#.#.#.');
  assert.is(uncovered('blindsWipe horizontal reverse', 0.5, 1, 12), '. # . # . # . # . # . #');
});

for (const [words, entering, leaving] of [
  ['pushWipe', '-90,0', '30,0'],
  ['pushWipe fromRight', '90,0', '-30,0'],
  ['pushWipe fromTop', '0,-45', '0,15'],
  ['pushWipe fromTop reverse', '0,45', '0,-15'],
  ['pushWipe fromBottom', '0,45', '0,-15'],
]) {
  test(`${words} keeps the pictures side by side`, () => {
    const frame = transitionFrame(styleOf(words), 0.25, SIZE);
    const offsets = [frame.entering.offset, frame.leaving?.offset];
    assert.equal(
      offsets.map((at) => `${at?.x},${at?.y}`),
      [entering, leaving],
    );
  });
}

for (const [subtype, progress, leaving, entering] of [
  ['fadeOverColor', 0.25, 0.5, 0],
  ['fadeOverColor', 0.75, 0, 0.5],
  ['fadeToColor', 0.75, 0.25, 0],
  ['fadeToColor', 1, 0, 1],
  ['fadeFromColor', 0.25, 0, 0.25],
] as const) {
  test(`${subtype} at ${progress}`, () => {
    assert.equal(transitionFrame({ type: 'fade', subtype, fadeColor: 'red' }, progress, SIZE), {
      entering: { alpha: entering },
      leaving: { alpha: leaving },
      backdrop: 'red',
    });
  });
}

test('any other transition is a cross-fade', () => {
  const fade = transitionFrame({ type: 'fade' }, 0.3, SIZE);
  assert.equal(fade, { entering: { alpha: 0.3 }, leaving: {} });
  for (const words of ['spiralWipe', 'pushWipe combVertical', 'barWipe constructor']) {
    assert.not(isKnownTransition(styleOf(words)));
    assert.equal(transitionFrame(styleOf(words), 0.3, SIZE), fade);
  }
});

test.run();

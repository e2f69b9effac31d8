import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { layOutParagraph, withLeading } from '../../src/text/paragraph.js';

/** A style is a size, and every character is a square of that size. */
const layOut = (runs, width, options = {}) =>
  layOutParagraph<number>(
    [runs].flat().map((run) => ({ style: 1, ...(typeof run === 'string' ? { text: run } : run) })),
    {
      width,
      measure: (text, size) => [...text].length * size,
      extentOf: (size) => ({ above: size * 0.75, below: size * 0.25 }),
      ...options,
    },
  );

const linesOf = ({ lines }) =>
  lines.map(({ fragments }) => fragments.map(({ text }) => text).join('')).join('|');
const placesOf = ({ lines }) => lines.map(({ fragments }) => fragments.map(({ x }) => x));

for (const [runs, width, expected] of [
  ['one two three', 7, 'one two|three'],
  ['one   two', 3, 'one|two'],
  ['one\n\ntwo\n', Infinity, 'one||two'],
  ['well-known', 7, 'well-|known'],
  ['a -5 1-2', 1, 'a|-5|1-|2'],
  ['a\u00a0b c', 1, 'a\u00a0b|c'],
  ['日本語。「です」', 3, '日本|語。|「で|す」'],
  ['a\ufffc\ufffcb', 1, 'a|\ufffc|\ufffc|b'],
  ['a unbreakable b', 4, 'a|unbreakable|b'],
  [{ text: 'a unbreakable b', breaksWords: true }, 5, 'a|unbre|akabl|e b'],
  [{ text: 'e\u0301e\u0301', breaksWords: true }, 1, 'e\u0301|e\u0301'],
  [{ text: 'one two\nthree', noWrap: true }, 3, 'one two|three'],
  [['a bo', 'ld c'], 4, 'a|bold|c'],
  [{ text: 'a b c', keepsSpaces: true }, 3, 'a |b c'],
  [[], 4, ''],
] as const) {
  test(`breaks ${JSON.stringify(runs)} at ${width}`, () => {
    assert.is(linesOf(layOut(runs, width)), expected);
  });
}

for (const [options, expected] of [
  [{}, [[0], [0]]],
  [{ align: 'center' }, [[1], [2]]],
  [{ align: 'right' }, [[2], [4]]],
  [{ align: 'justify' }, [[0, 3, 6], [0]]],
  [{ indent: 2 }, [[2], [0]]],
  [{ direction: 'rtl' }, [[2], [4]]],
  [{ direction: 'rtl', align: 'left' }, [[0], [0]]],
] as const) {
  test(`aligns with ${JSON.stringify(options)}`, () => {
    assert.equal(placesOf(layOut('a b c ddd', 7, options)), expected);
  });
}

test('without a width, lines align to the widest', () => {
  const paragraph = layOut('a\nbbb', Infinity, { align: 'center' });
  assert.equal([paragraph.width, placesOf(paragraph)], [3, [[1], [0]]]);
});

test('a line is as high as its tallest run, or its strut', () => {
  const strut = withLeading(1, 0, 2);
  const { lines, height } = layOut(['a ', { text: 'B\n', style: 4 }, 'c'], 20, { strut });
  assert.equal([...lines.map(({ baseline }) => baseline), height], [3, 5.5, 6]);
});

test('fragments know their place in the whole text', () => {
  const { lines } = layOut(['ab ', 'cd ef'], 5);
  assert.equal(
    lines.flatMap(({ fragments }) => fragments.map(({ offset }) => offset)),
    [0, 3, 6],
  );
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FontSet } from '../../src/text/font-set.js';
import type { FontRequest } from '../../src/text/request.js';

const fontOf = (families: string, traits: Partial<FontRequest> = {}) =>
  new FontSet().resolve({ families: families.split(', '), size: 1000, ...traits });

test('widths are those that the fonts publish', () => {
  const cases: [string, Partial<FontRequest>, string, number][] = [
    ['Helvetica', {}, 'Out', 778 + 556 + 278],
    ['Arial', { weight: 600, style: 'italic' }, 'Out', 778 + 611 + 333],
    ['Times', {}, 'ma', 778 + 444],
    ['Times', { style: 'italic' }, 'ma', 722 + 500],
    ['Courier', { weight: 700 }, 'iWЖ', 1800],
    ['Verdana', {}, 'A —', 684 + 352 + 1000],
    ['trebuchet ms', {}, 'A —', 590 + 301 + 734],
    ['Arial', {}, 'AV', 667 + 667 - 74],
    ['Arial', { kerning: false }, 'AV', 667 + 667],
    ['Arial', {}, 'Še\u0301\u00a0\u200b', 667 + 556 + 278],
    ['Arial', {}, '漢あ한😀', 4250],
    ['Arial', {}, 'НΟё', 722 + 778 + 556],
  ];
  for (const [family, traits, text, expected] of cases) {
    const width = fontOf(family, traits).measure(text);
    assert.ok(Math.abs(width - expected) < 1.5, `${text} in ${family} is ${width}`);
  }
});

test('the first known family is used, or else a guess from the first name', () => {
  const expected = {
    'Brand, Trebuchet MS, Arial': 'Trebuchet MS',
    'Brand Mono, serif': 'Times New Roman',
    'sans-serif': 'Arial',
    Brand: 'Arial',
    'Fira Code, Brand': 'Noto Sans Mono',
    'EB Garamond': 'Times New Roman',
  };
  for (const [list, family] of Object.entries(expected))
    assert.is(fontOf(list).face.family, family);
});

test('each family has its own heights', () => {
  const { ascent, descent } = fontOf('Verdana').metrics;
  assert.equal([ascent, descent].map(Math.round), [1005, 210]);
});

test.run();

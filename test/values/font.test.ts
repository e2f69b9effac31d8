import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { FONT_WEIGHT } from '../../src/values/font/axes.js';
import { FONT_FAMILY, type FontFamily } from '../../src/values/font/family.js';
import { fontUnits } from '../../src/values/font/metrics.js';
import {
  adjustFontSizeForFamily,
  FONT_SIZE,
  MEDIUM_FONT_SIZE,
} from '../../src/values/font/size.js';
import { printNumber } from '../../src/values/print.js';
import { computeContext, readerOf, useContext } from '../cascade/properties/declare.js';

function familyOf(text: string): readonly FontFamily[] | undefined {
  return readerOf(text).parseAll(FONT_FAMILY);
}

/** The size at the end of a line of descent, in which each element has `size;family`. */
function nestedSize(descent: string): string {
  let size = MEDIUM_FONT_SIZE;
  let parentFamily = familyOf('serif') ?? [];
  for (const element of descent.split(' > ')) {
    const [sizeText, familyText = ''] = element.split(';');
    const specified = readerOf(sizeText).parseAll(FONT_SIZE);
    const family = familyOf(familyText) ?? parentFamily;
    if (specified !== undefined)
      size = FONT_SIZE.compute(specified, computeContext(size.pixels), size);
    size = adjustFontSizeForFamily(size, family, parentFamily);
    parentFamily = family;
  }
  return FONT_SIZE.print(size, useContext());
}

test('sizes that come from a keyword are smaller in monospace', () => {
  const cases = [
    [';monospace', '13px'],
    [';monospace,monospace', '16px'],
    [';"monospace"', '16px'],
    ['large;monospace', '16px'],
    ['larger;monospace', '15.6px'],
    ['2em;monospace', '26px'],
    ['1rem;monospace', '16px'],
    ['calc(2em);monospace', '32px'],
    ['calc(200%) > ;monospace', '26px'],
    ['2ex > ;monospace', '11.9336px'],
    ['2em > ;monospace > ;serif', '32px'],
    ['large > 2em > ;monospace', '29.25px'],
    ['20px > 2em > ;monospace', '40px'],
    [';monospace > 2em', '26px'],
    [';monospace > 2em;serif', '32px'],
    ['xx-small > 50%', '6px'],
    ['10px > smaller', '8.33333px'],
  ];
  assert.equal(
    cases.map(([descent]) => [descent, nestedSize(descent)]),
    cases,
  );
});

test('bolder and lighter start from the inherited weight', () => {
  const cases = [
    [50, 400, 50],
    [349, 400, 100],
    [350, 700, 100],
    [550, 900, 400],
    [750, 900, 700],
    [950, 950, 700],
  ];
  for (const [inherited, bolder, lighter] of cases) {
    assert.is(FONT_WEIGHT.compute('bolder', computeContext(), inherited), bolder);
    assert.is(FONT_WEIGHT.compute('lighter', computeContext(), inherited), lighter);
  }
});

test('ex, ch, cap, ic and lh measure the first known family', () => {
  const cases = [
    ['serif', 20, 400, '9.17969 10 13.0957 20 23'],
    ['Unknown', 16, 400, '7.34375 8 10.4766 16 18'],
    ['Unknown, ARIAL', 20, 400, '10.5664 11.123 13.7598 20 23'],
    ['Courier', 16, 400, '8.45313 9.60156 10.5391 16 18'],
    ['monospace', 20, 400, '10.72 12 14.28 20 27'],
    ['DejaVu Sans', 1000, 700, '546.875 695.801 729.004 1000 1164'],
  ] as const;
  for (const [family, size, weight, expected] of cases) {
    const { ex, ch, cap, ic, lh } = fontUnits(size, familyOf(family) ?? [], weight, 'normal');
    assert.is([ex, ch, cap, ic, lh].map(printNumber).join(' '), expected);
  }
});

test('lh is the line height where there is one', () => {
  assert.is(fontUnits(20, [], 400, { factor: 2 }).lh, 40);
  assert.is(fontUnits(20, [], 400, 30).lh, 30);
});

test.run();

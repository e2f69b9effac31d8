import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ease, EASING } from '../../src/values/easing.js';
import { readerOf } from '../cascade/properties/declare.js';

const EASED: [easing: string, progress: number, eased: number, isBefore?: boolean][] = [
  ['linear', 1.5, 1.5],
  ['ease', 0, 0],
  ['ease', 0.5, 0.802403],
  ['ease', 1, 1],
  ['ease', -0.5, -0.2],
  ['ease-in', 0.5, 0.315357],
  ['ease-in', 1.58, 2],
  ['ease-out', -0.58, -1],
  ['ease-in-out', 0.5, 0.5],
  ['cubic-bezier(1, 0, 0, 1)', 0.5, 0.5],
  ['cubic-bezier(0, 2, 1, 2)', 0.5, 1.625],
  ['cubic-bezier(0, 2, 1, 2)', -1, 0],
  ['cubic-bezier(0, 0, 0, 0)', -1, -1],
  ['step-start', 0, 1],
  ['step-start', 0, 0, true],
  ['step-end', 0.99, 0],
  ['step-end', 1, 1],
  ['steps(4)', 0.5, 0.5],
  ['steps(4)', 0.5, 0.25, true],
  ['steps(4)', -0.1, -0.25],
  ['steps(4, jump-start)', 1, 1],
  ['steps(3, jump-both)', 0, 0.25],
  ['steps(3, jump-none)', 0.5, 0.5],
  ['steps(3, jump-none)', 1, 1],
  ['linear(0, 0.2, 1)', 0.75, 0.6],
  ['linear(0, 0.2, 1)', -0.5, -0.2],
  ['linear(0, 0.2, 1)', 1.5, 1.8],
  ['linear(0, 0.2 50%, 0.8 10%, 1)', 0.5, 0.8],
];

test('easing functions', () => {
  for (const [text, progress, eased, isBefore] of EASED) {
    const easing = readerOf(text).parseAll(EASING);
    assert.ok(easing, text);
    const actual = ease(easing, progress, isBefore);
    assert.ok(Math.abs(actual - eased) < 1e-6, `${text} at ${progress} gives ${actual}`);
  }
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { declare, propertyNamed } from './declare.js';

/** What Chromium 156 computes, or null where the declaration is invalid. */
const DECLARATIONS: [name: string, text: string, computed: string | null][] = [
  ['animation', 'a 1s', '1s a'],
  ['animation', 'none', 'none'],
  [
    'animation',
    '1s 2s ease-in infinite alternate both paused a, b 3s',
    '1s ease-in 2s infinite alternate both paused a, 3s b',
  ],
  ['animation', '0s 1s a', '0s 1s a'],
  ['animation', 'ease ease', 'ease ease'],
  ['animation', 'none none', 'none'],
  ['animation', '1s none a', '1s a'],
  ['animation', '"a b" 1s', '1s a\\ b'],
  ['animation', 'auto a', 'a'],
  ['animation', '-1s a', '0s -1s a'],
  ['animation', '1s,', null],
  ['animation', '3 3', null],
  ['animation', 'a 0', '0 a'],
  ['animation-name', '"none"', '"none"'],
  ['animation-name', '""', null],
  ['animation-name', '"initial", a', '"initial", a'],
  ['animation-name', 'default', null],
  ['animation-duration', 'auto, 10ms', 'auto, 0.01s'],
  [
    'animation-timing-function',
    'step-start, step-end, steps(2,jump-end), steps(3,jump-start), steps(2,jump-none)',
    'steps(1, start), steps(1), steps(2), steps(3, jump-start), steps(2, jump-none)',
  ],
  ['animation-timing-function', 'steps(1,jump-none)', null],
  ['animation-timing-function', 'steps(calc(0))', 'steps(1)'],
  [
    'animation-timing-function',
    'linear(0, .2 10% 30%, .5, 20% .7, 1)',
    'linear(0 0%, 0.2 10%, 0.2 30%, 0.5 30%, 0.7 30%, 1 100%)',
  ],
  ['animation-timing-function', 'linear(0 0% 100%)', null],
  ['animation-timing-function', 'linear(0, 1 120%, 2)', 'linear(0 0%, 1 120%, 2 120%)'],
  ['animation-timing-function', 'cubic-bezier(2,0,0,1)', null],
  ['animation-timing-function', 'cubic-bezier(calc(2),0,0,1)', null],
  ['animation-timing-function', 'cubic-bezier(.25,.1,.25,1)', 'cubic-bezier(0.25, 0.1, 0.25, 1)'],
  ['animation-iteration-count', 'infinite, 1.5', 'infinite, 1.5'],
  ['animation-timeline', 'scroll(), --a, none, view()', 'scroll(), --a, none, view()'],
  ['animation-timeline', 'a', null],
];

test('the animation properties', () => {
  for (const [name, text, computed] of DECLARATIONS) {
    assert.is(
      declare(name, text)?.print(propertyNamed(name)) ?? null,
      computed,
      `${name}: ${text}`,
    );
  }
});

test.run();

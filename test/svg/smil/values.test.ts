import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/index.js';
import { svg } from '../support.js';

/**
 * Each case of values.txt is an element, and then what Chromium 156 gives at these times for a
 * property, for `ctm` or for an `@attribute`. An attribute is in our spelling, and `-` if missing.
 */
const TIMES = [0, 1, 2, 3.3, 5];
const CASES = readFileSync(new URL('values.txt', import.meta.url), 'utf8').split('\n\n');
const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g;

const documentWith = (element) =>
  parseSvg(
    svg(
      `<style>.k { fill: teal }</style>
      <linearGradient id="g"/><path id="p" d="M0 0V80" transform="scale(2)"/><circle id="c" r="9"/>
      <g color="blue" opacity=".4" font-size="20" fill="yellow"
        style="--a: 12px; --c: pink; --v: hidden">${element}</g>`,
      'width="400" height="200"',
    ),
  );

function read(doc, probe) {
  const element = doc.querySelector('#t');
  const style = doc.styleOf(element);
  if (probe === 'ctm') return [...'abcdef'].map((key) => style.matrix[key].toFixed(3)).join(' ');
  if (!probe.startsWith('@')) return style.getPropertyValue(probe);
  const name = probe.slice(1);
  return (
    doc.getAnimatedAttribute(element, name) ??
    doc.getAnimatedAttribute(element, `xlink:${name}`) ??
    '-'
  );
}

function agrees(actual, expected) {
  if (actual.replace(NUMBER, '#') !== expected.replace(NUMBER, '#')) return false;
  const numbers = actual.match(NUMBER);
  const tolerance = (index) =>
    actual.startsWith('rgb') && index < 3 ? 1 : 0.015 + Math.abs(numbers[index]) / 1000;
  return (expected.match(NUMBER) ?? []).every(
    (number, index) => Math.abs(number - numbers[index]) <= tolerance(index),
  );
}

for (const text of CASES) {
  const [, element, probe, answers] = /^(.*)\n(.*?): (.*)/.exec(text);
  test(`${probe} of ${element}`, () => {
    const doc = documentWith(element);
    for (const index of [3, 0, 4, 2, 1]) {
      doc.setTime(TIMES[index]);
      const [actual, expected] = [read(doc, probe), answers.split(' | ')[index]];
      assert.ok(agrees(actual, expected), `at ${TIMES[index]} s: ${actual}, not ${expected}`);
    }
  });
}

test.run();

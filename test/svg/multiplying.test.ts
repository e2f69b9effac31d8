import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { errorOf, svg } from './support.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const sheet = (css) => `<style>${css}</style>`;
const DOUBLING = `:root { --a0: x; ${repeat(12, (n) => `--a${n + 1}: var(--a${n}) var(--a${n});`)} }`;

/** A name, the limit that it passes, the limits to change, and the content. */
const CASES = [
  [
    'uses of uses',
    'elements',
    {},
    `<g id="u0"/>${repeat(40, (n) => `<g id="u${n + 1}"><use href="#u${n}"/><use href="#u${n}"/></g>`)}`,
  ],
  [
    'a chain of uses',
    'elementDepth',
    {},
    repeat(1100, (n) => `<use id="u${n}" href="#u${n + 1}"/>`),
  ],
  [
    'rules times elements',
    'styleSteps',
    { styleSteps: 1e5 },
    sheet('*{fill:red}'.repeat(400)) + '<g/>'.repeat(400),
  ],
  [
    'one selector times elements',
    'styleSteps',
    { styleSteps: 1e5 },
    sheet(`:not(${'a,'.repeat(400)}a){fill:red}`) + '<g/>'.repeat(400),
  ],
  [
    'variables times elements',
    'styleSteps',
    { styleSteps: 1e6 },
    sheet(`${DOUBLING} g { --q: var(--a12) var(--n) }`) +
      repeat(100, (n) => `<g style="--n:${n}"/>`),
  ],
  [
    'a long value on many elements',
    'documentBytes',
    { documentBytes: 1e5 },
    sheet(`${DOUBLING} g { font-family: var(--a12) }`) + '<g/>'.repeat(100),
  ],
];

for (const [name, limit, limits, content] of CASES) {
  test(`${name} pass limits.${limit}`, async () => {
    assert.is((await errorOf(() => flatten(parseSvg(svg(content), { limits })))).limit, limit);
  });
}

test.run();

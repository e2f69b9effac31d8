import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/index.js';
import { chooseExcerpt } from '../../../src/raster/animated/excerpt.js';
import { svg } from '../pictures.js';

const css = (...animations: string[]): string =>
  '<style>@keyframes k { to { opacity: 0 } }</style>' +
  animations.map((each) => `<g style="animation: k ${each}"/>`).join('');
const smil = (...timings: string[]): string =>
  timings.map((each) => `<g><animate attributeName="opacity" to="0" ${each}/></g>`).join('');
const FOR_EVER = 'repeatCount="indefinite"';

const CASES: [name: string, body: string, expected: string, time?: number | 'end'][] = [
  ['a still', '', '0 once'],
  ['finite animations', css('1s 2', '1s .5s') + smil('dur="3s"'), '3 once'],
  ['a paused animation', css('1s infinite paused'), '0 once'],
  ['there and back', css('1s infinite alternate'), '2 loops'],
  ['several periods', css('2s infinite') + smil(`dur="3s" ${FOR_EVER}`), '6 loops'],
  ['rounded periods', css('1.333s infinite', '4s infinite'), '4 loops'],
  ['delays', css('1s infinite', '1s 1.2s infinite'), '1 loops from 2'],
  [
    'negative delays',
    css('1s -.3s infinite') + smil(`begin="-1s" dur="2s" ${FOR_EVER}`),
    '2 loops',
  ],
  [
    'an animation that waits for a click',
    css('1s infinite') + smil('begin="click" dur="9s"'),
    '1 loops',
  ],
  ['an opening', css('2.5s', '1s infinite'), '4 loops opening-repeats'],
  ['no common period', css('13.857s infinite', '1s infinite'), '13.857 loops animation-cut'],
  ['a clock', css('3600s infinite', '60s infinite'), '300 loops animation-cut'],
  ['a long story', css('400s'), '300 once animation-cut'],
  ['a given time', css('3600s infinite'), '400 loops', 400],
  ['the end', css('1s infinite alternate'), '1 loops', 'end'],
];

function excerptOf(body: string, time?: number | 'end') {
  const codes: string[] = [];
  const doc = parseSvg(svg('', body));
  return { ...chooseExcerpt(doc, time, ({ code }) => codes.push(code)), codes };
}

for (const [name, body, expected, time] of CASES) {
  test(`the excerpt of ${name}`, () => {
    const { from, length, loops, codes } = excerptOf(body, time);
    const words = [length, loops ? 'loops' : 'once', ...(from ? ['from', from] : []), ...codes];
    assert.is(words.join(' '), expected);
  });
}

test('animations that start each other loop with their pauses', () => {
  const chain = smil('id="a" begin="0; b.end + .5s" dur="1s"', 'id="b" begin="a.end" dur="2s"');
  const { from, length, loops, codes } = excerptOf(chain);
  assert.equal([from % 3.5, length, loops, codes], [0, 3.5, true, []]);
});

test.run();

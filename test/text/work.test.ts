import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TEXT_BOMBS } from '../../conformance/hostile-text.js';
import { DEFAULT_LIMITS } from '../../src/core/limits.js';
import { Stopwatch } from '../../src/core/stopwatch.js';
import { drawingOf } from '../../src/drawing.js';
import { flatten, parseSvg } from '../../src/index.js';
import { bidiRunsOf } from '../../src/text/bidi.js';
import { blocks as fonts } from '../layout/html/support.js';
import { open } from './opentype/variants.js';

const limits = { paintOperations: 4000 };
const isPast = (limit: string) => (error) => error.limit === limit;
const draw = (svg: string, options = { limits }) => drawingOf(parseSvg(svg, options), { fonts });

for (const [name, { make, sizes, uses }] of Object.entries(TEXT_BOMBS)) {
  test(`${name}: the work is counted`, () => {
    const large = make(sizes[0]);
    assert.throws(() => draw(large), isPast('paintOperations'));
    if (uses?.includes('outlines')) {
      const outline = () => flatten(parseSvg(large, { limits }), { fonts, text: 'outlines' });
      assert.throws(outline, isPast('paintOperations'));
    }
    if (!name.includes('never end')) assert.not.throws(() => draw(make(2)));
  });
}

test('SVG images share the count of the document that shows them', () => {
  const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`;
  const image = (words: string) =>
    `<image width="9" height="9" href="data:image/svg+xml,${encodeURIComponent(svg(`<text>${words.repeat(9000)}</text>`))}"/>`;
  assert.not.throws(() => draw(svg(image('A'))));
  assert.throws(() => draw(svg([...'AVxy'].map(image).join(''))), isPast('paintOperations'));
});

test('a font is not taken for damaged when the time is up, and serves the next call', () => {
  const font = open({});
  const late = () => {
    const start = performance.now();
    while (performance.now() <= start + 0.01);
    font.shape('AV');
  };
  assert.throws(() => new Stopwatch({ ...DEFAULT_LIMITS, time: 0.001 }).time(late), isPast('time'));
  assert.equal([font.summary('AV'), font.isDamaged()], [['A 800 1', 'V 1000 1'], false]);
});

test('a very long line keeps its directions', () => {
  const [digits, letters] = ['1'.repeat(5000), '\u05d0'.repeat(5000)];
  const runs = bidiRunsOf(digits + letters, 'ltr').map(({ text, direction }) => [text, direction]);
  assert.equal(runs, [
    [digits, 'ltr'],
    [letters, 'rtl'],
  ]);
});

test('a long list of families counts for each line that repeats it', () => {
  const families = Array.from({ length: 999 }, (_, index) => `f${index}`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg"><text y="9" rotate="9" font-family="${families}">AAAAAAAAAA</text></svg>`;
  const doc = parseSvg(svg, { limits: { documentBytes: 20_000 } });
  assert.throws(() => flatten(doc, { portable: true }), isPast('documentBytes'));
});

test.run();

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { drawingOf } from '../../src/drawing.js';
import { flatten, LimitError, parseSvg, UPLOAD_LIMITS, type SvgDocument } from '../../src/index.js';
import { rasterize } from '../../src/render.js';
import { loadPresentation } from '../../src/slides.js';
import { saccade, stdin } from '../cli/harness.js';
import { svg, times } from './support.js';

const SHAPES = svg(times(200, (x) => `<rect x="${x}" width="1" height="1"/>`));
const DECK = readFileSync(new URL('../../corpus/slides/shapes.fodp', import.meta.url));
const LIMITS = { time: 1000 };

/** The clock stands still, but for the milliseconds that each reading of it takes. */
let millisecondsPerReading = 0;
let now = 0;

test.before.each(() => {
  millisecondsPerReading = 0;
  performance.now = () => (now += millisecondsPerReading);
});

test.after.each(() => void Reflect.deleteProperty(performance, 'now'));

async function limitOf(work: () => unknown): Promise<string | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof LimitError) return error.limit;
    throw error;
  }
}

const CALLS: Record<string, (doc: SvgDocument) => unknown> = {
  flatten: (doc) => flatten(doc),
  'portable flatten': (doc) => flatten(doc, { portable: true }),
  drawingOf: (doc) => drawingOf(doc),
  rasterize: (doc) => rasterize(doc),
  'a PDF': (doc) => rasterize(doc, { format: 'pdf' }),
  setOptions: (doc) => doc.setOptions({ css: ['rect { fill: red }'] }),
  querySelectorAll: (doc) => doc.querySelectorAll('rect + rect'),
};

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} ends when its time is up, and the next call has its own`, async () => {
    const doc = parseSvg(SHAPES, { limits: LIMITS });
    doc.styleOf(doc.root);
    millisecondsPerReading = 600;
    assert.is(await limitOf(() => call(doc)), 'time');
    millisecondsPerReading = 0;
    assert.is(await limitOf(() => call(doc)), undefined);
  });
}

test('reading is timed', async () => {
  millisecondsPerReading = 600;
  assert.is(await limitOf(() => parseSvg(SHAPES, { limits: LIMITS })), 'time');
  assert.is(await limitOf(() => loadPresentation(DECK, { limits: LIMITS })), 'time');
});

test('drawing a slide and saving a deck are timed', async () => {
  const deck = await loadPresentation(DECK, { limits: LIMITS, css: ['shape { fill: red }'] });
  deck.styleOf(deck.root);
  millisecondsPerReading = 600;
  assert.is(await limitOf(() => deck.slides[0].toSvg()), 'time');
  assert.is(await limitOf(() => deck.save()), 'time');
});

test('the time between calls does not count', async () => {
  const doc = parseSvg(SHAPES, { limits: LIMITS });
  now += 5000;
  assert.is(await limitOf(() => flatten(doc)), undefined);
});

test('--upload-limits gives the tighter limits, which --limit changes', async () => {
  const depth = UPLOAD_LIMITS.elementDepth + 1;
  const input = (): object => stdin(svg('<g>'.repeat(depth) + '</g>'.repeat(depth)));
  assert.is((await saccade('flatten -', input())).code, 0);
  assert.match((await saccade('flatten - --upload-limits', input())).stderr, 'limits.elementDepth');
  assert.is((await saccade('flatten - --upload-limits --limit elementDepth=999', input())).code, 0);
});

test.run();

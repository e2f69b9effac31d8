import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { defaultBackend } from '../../src/canvas/default-backend.js';
import { drawingOf } from '../../src/drawing.js';
import { parseSvg, type Limits } from '../../src/index.js';
import { rasterize } from '../../src/render.js';
import { failureOf } from '../input/support.js';
import { svg, times } from './support.js';

function images(count: number, content: string | Buffer): string {
  const data = Buffer.from(content).toString('base64');
  return svg(times(count, (index) => `<image href="data:image/x;n=${index};base64,${data}"/>`));
}

const BITMAP = PNG.sync.write(new PNG({ width: 10, height: 10 }));
const GRADIENTS = times(9, (index) => `<linearGradient id="g${index}" href="#g${index + 1}"/>`);
const CLIPS = times(30, (index) => {
  const shape = `<rect width="8" height="8" clip-path="url(#c${index + 1})"/>`;
  return `<clipPath id="c${index}">${shape}${shape}</clipPath>`;
});
const SQUARE = 'width="8" height="8"';
const ZIGZAG = `M0 0${'L8 8L0 0'.repeat(2000)}`;
const OFFSET = '<filter id="f"><feOffset dx="1"/></filter>';
const SKEWED = `<radialGradient id="g" gradientTransform="skewX(30)"><stop stop-color="red"/><stop offset="1" stop-color="red"/></radialGradient>`;

function patterned(index: number): string {
  const pattern = `<pattern id="p${index}" width="1" height="1"><rect ${SQUARE}/></pattern>`;
  return `${pattern}<rect ${SQUARE} fill="url(#p${index})"/>`;
}

const CASES: Record<string, [source: string, limit: keyof Limits, value: number]> = {
  'SVG images that multiply': [images(3, images(3, images(3, svg('')))), 'resources', 20],
  'the bytes of nested images': [images(1, images(1, svg(' '.repeat(999)))), 'documentBytes', 2400],
  'bitmaps that are too large together': [images(3, BITMAP), 'pixels', 250],
  'bitmaps in SVG images': [images(3, images(1, BITMAP)), 'pixels', 250],
  'a chain of templates': [
    svg(`${GRADIENTS}<rect width="8" height="8" fill="url(#g0)"/>`),
    'elementDepth',
    32,
  ],
  'countless dashes': [
    svg('<path d="M0 0L8 8" stroke="red" stroke-dasharray=".0001"/>'),
    'paintOperations',
    999,
  ],
  'a long path in many uses': [
    svg(`<path id="p" d="${ZIGZAG}"/>${'<use href="#p"/>'.repeat(9)}`),
    'paintOperations',
    999,
  ],
  'a long path in many clips': [
    svg(
      `<clipPath id="c"><path d="${ZIGZAG}"/></clipPath>${`<rect ${SQUARE} clip-path="url(#c)"/>`.repeat(9)}`,
    ),
    'paintOperations',
    999,
  ],
  'the stops of a repeating gradient': [
    svg(
      `<linearGradient id="g" x2=".001" spreadMethod="repeat"><stop/><stop offset="1"/></linearGradient><rect ${SQUARE} fill="url(#g)"/>`,
    ),
    'paintOperations',
    99,
  ],
  'the pixels that filters read': [
    svg(OFFSET + `<rect ${SQUARE} filter="url(#f)"/>`.repeat(40)),
    'pixels',
    999,
  ],
  'the tiles of patterns': [svg(times(40, patterned)), 'pixels', 999],
  'clips that multiply': [
    svg(`${CLIPS}<rect width="8" height="8" clip-path="url(#c0)"/>`),
    'paintOperations',
    999,
  ],
};

for (const [name, [source, limit, value]] of Object.entries(CASES)) {
  test(`${limit} bounds ${name}`, async () => {
    const doc = parseSvg(source, { limits: { [limit]: value } });
    assert.is((await failureOf(() => rasterize(doc))).limit, limit);
  });
}

test('a shape keeps its pattern when the tile is replaced', async () => {
  const pattern =
    '<pattern id="p" width="1" height="1"><path d="M0 0h8v8H0" fill="red"/></pattern>';
  const shapes = '<path d="M0 0h3v8H0"/><path d="M3 0h5v8H3"/>';
  const png = await rasterize(parseSvg(svg(`${pattern}<g fill="url(#p)">${shapes}</g>`)));
  assert.equal(PNG.sync.read(Buffer.from(png)).data, Buffer.from('ff0000ff'.repeat(64), 'hex'));
});

test('dashes count by the width of their pen', async () => {
  const draw = (width: number) => {
    const line = `<path d="M0 4H8" stroke="red" stroke-dasharray=".01" stroke-width="${width}"/>`;
    return rasterize(parseSvg(svg(line), { limits: { paintOperations: 300 } }), { width: 200 });
  };
  await draw(0.1);
  assert.is((await failureOf(() => draw(8))).limit, 'paintOperations');
});

test('round dashes count for more in a PDF, which holds their outlines', async () => {
  const draw = (cap: string) => {
    const line = `<path d="M0 4H8" stroke="red" stroke-dasharray=".04" stroke-width="99" stroke-linecap="${cap}"/>`;
    return rasterize(parseSvg(svg(line), { limits: { paintOperations: 99 } }), { format: 'pdf' });
  };
  await draw('butt');
  assert.is((await failureOf(() => draw('round'))).limit, 'paintOperations');
});

test('the segments of a path are bounded before anything is painted', async () => {
  const source = svg(`<path d="${ZIGZAG}"/>`);
  for (const limit of ['constructLength', 'paintOperations']) {
    const draw = async () => drawingOf(parseSvg(source, { limits: { [limit]: 99 } }));
    assert.is((await failureOf(draw)).limit, limit);
  }
});

test('shapes that share a pattern share its tile', async () => {
  const shapes = patterned(0) + `<rect ${SQUARE} fill="url(#p0)"/>`.repeat(40);
  assert.ok(await rasterize(parseSvg(svg(shapes), { limits: { pixels: 999 } })));
});

test('a call that could not be stopped in time is not begun', async () => {
  const spikes = svg(`<path d="M0 0${'L8 8L0 0'.repeat(50_000)}"/>`);
  const limits = { time: 60_000, paintOperations: Infinity };
  const failure = await failureOf(() => rasterize(parseSvg(spikes, { limits }), { width: 2000 }));
  assert.is(failure.limit, 'time');
});

test('every surface is freed by the time that a picture is done', async () => {
  const backend = defaultBackend();
  const original = { ...backend };
  const surfaces: { width: number }[] = [];
  backend.createContext = (width, height) => {
    const context = original.createContext(width, height);
    surfaces.push(context.canvas);
    return context;
  };
  const mask = `<mask id="m"><rect ${SQUARE} fill="red"/></mask>`;
  const shape = `<rect ${SQUARE} filter="url(#f)" mask="url(#m)" stroke="url(#g)"/>`;
  try {
    await rasterize(parseSvg(svg(OFFSET + SKEWED + mask + shape + patterned(0))));
  } finally {
    Object.assign(backend, original);
  }
  assert.is(surfaces.length, 7);
  assert.equal(new Set(surfaces.map(({ width }) => width)), new Set([1]));
});

test('the event loop turns for each picture, which lets Skia free the rest', async () => {
  await rasterize(parseSvg(svg('')));
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await rasterize(parseSvg(svg('')));
  assert.ok(hasTurned);
});

test('a filter result is whole across the blocks in which it is written', async () => {
  const flood = '<filter id="f"><feFlood flood-color="red"/></filter>';
  const doc = parseSvg(svg(`${flood}<rect ${SQUARE} filter="url(#f)"/>`));
  const { data } = PNG.sync.read(Buffer.from(await rasterize(doc, { width: 150 })));
  assert.ok(data.equals(Buffer.from('ff0000ff'.repeat(150 * 150), 'hex')));
});

test('a stroke with a skewed gradient covers only the stroke, at its opacity', async () => {
  const frame = `<rect ${SQUARE} fill="none" stroke="url(#g)" stroke-width="2" stroke-opacity=".6"/>`;
  const { data } = PNG.sync.read(Buffer.from(await rasterize(parseSvg(svg(SKEWED + frame)))));
  assert.is(data.toString('hex', 32, 40), 'ff00009900000000');
});

test('a font that one document embeds is out of reach of the next', async () => {
  const font = readFileSync(new URL('../../corpus/fonts/blocks.ttf', import.meta.url), 'base64');
  const face = `@font-face { font-family: Blocks; src: url(data:font/ttf;base64,${font}) }`;
  const text = '<text y="8" font-size="10" font-family="Blocks">A</text>';
  const before = await rasterize(parseSvg(svg(text)));
  assert.not.equal(await rasterize(parseSvg(svg(text, face))), before);
  await rasterize(parseSvg(svg(text, face)), { format: 'pdf' });
  assert.equal(await rasterize(parseSvg(svg(text))), before);
});

test.run();

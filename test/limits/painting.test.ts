import { PNG } from 'pngjs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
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

test.run();

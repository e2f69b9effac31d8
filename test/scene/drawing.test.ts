import { gzipSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSvg } from '../../src/index.js';
import { bitmapSize } from '../../src/layout/images/bitmap-size.js';
import { BridgeContext } from '../../src/scene/bridge-context.js';
import { verticesOf } from '../../src/geometry/vertices.js';
import { parsePath } from '../../src/geometry/path.js';
import { withFiles } from '../svg/support.js';
import { cellsOf, draw, pixelOf, sceneOf, svg } from './pixels.js';

const all = (attributes = '') => `<rect width="40" height="10" ${attributes}/>`;
const cell = (index, attributes = '') =>
  `<rect x="${index * 10}" width="10" height="10" ${attributes}/>`;
const line = (attributes) => `<path d="M0 5H40" stroke="red" stroke-width="10" ${attributes}/>`;
const STOPS = '<stop offset="50%" stop-color="red"/><stop offset=".5" stop-color="blue"/>';
const SERVED = all('fill="url(#p)"');
const CLIPPED = all('clip-path="url(#c)"');
const MASKED = all('mask="url(#m)"');
const DOT = '<rect x="-4" y="-4" width="8" height="8" fill="context-stroke"/>';
const marker = (attributes, content = DOT) =>
  `<marker id="m" overflow="visible" ${attributes}>${content}</marker>`;

function picture(type) {
  const canvas = createCanvas(2, 1);
  const context = canvas.getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 1, 1);
  context.fillStyle = 'blue';
  context.fillRect(1, 0, 1, 1);
  return canvas.toBuffer(type);
}

const dataUrl = (bytes) => `data:;base64,${Buffer.from(bytes).toString('base64')}`;
const png = (attributes) =>
  `<image href="${dataUrl(picture('image/png'))}" style="image-rendering:pixelated" ${attributes}/>`;

// prettier-ignore
const DRAWINGS = {
  'shapes': ['krgb', `${cell(0)}<circle cx="15" cy="5" r="4" fill="red"/><ellipse cx="25" cy="5" rx="4" fill="lime"/><polygon points="30,0 40,0 40,10 30,10" fill="blue"/>`],
  'hidden shapes': ['...k', cell(0, 'display="none"') + cell(1, 'visibility="hidden"') + cell(2, 'transform="scale(0)"') + cell(3)],
  'caps of no length': ['rr..', '<g stroke="red" stroke-width="8"><path d="M5 5Z" stroke-linecap="round"/><path d="M15 5h0" stroke-linecap="square"/><path d="M25 5h0"/></g>'],
  'dashes': ['.r.r', line('stroke-dasharray="10" stroke-dashoffset="10"')],
  'pathLength': ['r.r.', line('stroke-dasharray="1" pathLength="4"')],
  'a stroke that does not scale': ['.r..', '<path d="M1.5 0V1" transform="scale(10)" stroke="red" stroke-width="6" vector-effect="non-scaling-stroke"/>'],
  'crisp edges': ['kr..', '<g shape-rendering="crispEdges"><rect x="5.4" width="2" height="10"/><path d="M15.2 0V10" stroke="red" stroke-width="1.2"/></g>'],
  'paint order': ['kkkk', all('stroke="red" stroke-width="20" paint-order="stroke"')],
  'markers with context paint': ['rr.r', `${marker('')}<path d="M5 5H15H35" stroke="red" stroke-opacity="0" style="marker:url(#m)"/>`],
  'a reversed marker': ['k..k', `${marker('orient="auto-start-reverse" markerUnits="userSpaceOnUse"', '<rect x="6" y="-4" width="8" height="8"/>')}<path d="M15 5H25" style="marker:url(#m)"/>`],
  'a turned marker': ['k...', `${marker('orient=".5turn"', '<rect x="6" y="-4" width="8" height="8"/>')}<path d="M15 5H25" marker-start="url(#m)"/>`],
  'a gradient as context paint': ['r..b', `<linearGradient id="p">${STOPS}</linearGradient><defs><g id="a" fill="context-fill">${cell(0)}${cell(0, 'transform="translate(30)"')}</g></defs><use href="#a" fill="url(#p)"/>`],
  'a gradient from a template': ['rbrb', `<linearGradient id="t" spreadMethod="repeat" href="#p">${STOPS}</linearGradient><linearGradient id="p" href="#t" gradientTransform="scale(.5)"/>${SERVED}`],
  'a reflected gradient': ['rbbr', `<linearGradient id="p" spreadMethod="reflect" gradientUnits="userSpaceOnUse" x2="20">${STOPS}</linearGradient>${SERVED}`],
  'a radial gradient': ['brrb', `<radialGradient id="p">${STOPS}</radialGradient>${SERVED}`],
  'a gradient of no length': ['bbbb', `<linearGradient id="p" x2="0">${STOPS}</linearGradient>${SERVED}`],
  'fallback colours': ['g.g.', `<linearGradient id="p"/><pattern id="q"/>${cell(0, 'fill="url(#x) lime"')}${cell(1, 'fill="url(#p) lime"')}${cell(2, 'fill="url(#q) lime"')}`],
  'a pattern': ['r.r.', `<pattern id="p" width="20" height="10" patternUnits="userSpaceOnUse">${cell(0, 'fill="red"')}</pattern>${SERVED}`],
  'a pattern with a viewBox': ['.k.k', `<pattern id="p" width=".5" height="1" viewBox="0 0 2 1"><rect x="1" width="1" height="1"/></pattern>${SERVED}`],
  'a pattern that names itself': ['gggg', `<pattern id="p" width="1" height="1">${all('fill="url(#p) lime"')}</pattern>${SERVED}`],
  'a clip of several shapes': ['k.k.', `<clipPath id="c">${cell(0, 'fill="none" opacity="0"')}${cell(2)}<g>${cell(3)}</g></clipPath>${CLIPPED}`],
  'a clip in box units': ['kk..', `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1"/></clipPath>${CLIPPED}`],
  'a clipped clip': ['..k.', `<clipPath id="c" style="clip-path:inset(0 0 0 15px) view-box">${cell(0)}${cell(2)}</clipPath>${CLIPPED}`],
  'an empty clip': ['....', `<clipPath id="c"/>${CLIPPED}`],
  'a basic shape': ['.kk.', all('style="clip-path:inset(0 25%)"')],
  'a luminance mask': ['k.~.', `<mask id="m">${cell(0, 'fill="white"')}${cell(1)}${cell(2, 'fill="gray"')}</mask>${MASKED}`],
  'an alpha mask': ['kk..', `<mask id="m" mask-type="alpha" maskContentUnits="objectBoundingBox"><rect width=".5" height="1"/></mask>${MASKED}`],
  'a mask that names itself': ['k...', `<mask id="m">${cell(0, 'fill="white" mask="url(#m)"')}</mask>${MASKED}`],
  'layers of gradient masks': ['.k..', all('style="mask-image:linear-gradient(to right,#000 50%,#0000 50%),linear-gradient(to right,#0000 25%,#000 25%);mask-composite:intersect"')],
  'blending and isolation': ['ygrr', `${all('fill="red"')}${cell(0, 'fill="lime" style="mix-blend-mode:screen"')}<g style="isolation:isolate">${cell(1, 'fill="lime" style="mix-blend-mode:screen"')}</g>`],
  'a symbol': ['.rr.', '<symbol id="s" viewBox="0 0 2 1"><rect width="9" height="9"/></symbol><use href="#s" x="10" width="20" fill="red"/>'],
  'nested svg': ['k.kk', `<svg width="10">${all()}</svg><svg x="20" width="10" overflow="visible">${all()}</svg>`],
  'a switch': ['.k..', `<switch><title/>${cell(0, 'systemLanguage="xx"')}<a>${cell(1)}</a>${cell(2)}</switch>`],
  'a bitmap of automatic width': ['rb..', png('height="10"')],
  'a sliced bitmap': ['.b..', png('x="10" width="10" height="10" preserveAspectRatio="xMaxYMid slice"')],
  'an SVG image without a viewBox': ['gg..', `<image width="20" height="10" href="${dataUrl('<svg xmlns="http://www.w3.org/2000/svg" width="1" height="9"><rect width="1" height="9" fill="lime"/></svg>')}"/>`],
  'a compressed SVG image': ['..g.', `<image x="10" href="${dataUrl(gzipSync(svg(cell(1, 'fill="lime"'))))}"/>`],
};

for (const [name, [expected, body]] of Object.entries(DRAWINGS)) {
  test(`draws ${name}`, async () => assert.is(cellsOf(draw(await sceneOf(body))), expected));
}

test('opacity applies to a group as a whole', async () => {
  const context = draw(await sceneOf(`<g opacity=".5">${cell(0)}${cell(0)}</g>`));
  assert.ok(Math.abs(pixelOf(context, 5, 5)[3] - 128) <= 1);
});

test('the root has a background and a transform', async () => {
  const style = 'style="background:linear-gradient(90deg,red 50%,#0000 50%) blue;translate:10px"';
  assert.is(cellsOf(draw(await sceneOf(cell(0), {}, style))), 'rkbb');
});

test('a use shows another document, with its own paint servers and images', () => {
  const other = `<linearGradient id="p">${STOPS}</linearGradient><g id="a">${SERVED}<image href="dot.svg"/></g>`;
  const files = {
    'main.svg': svg('<use href="other.svg#a"/>'),
    'other.svg': svg(other),
    'dot.svg': svg(cell(0)),
  };
  return withFiles(files, async (at) => {
    const scene = await BridgeContext.create(await loadSvg(at('main.svg')));
    assert.is(cellsOf(draw(scene)), 'krbb');
  });
});

test('broken references and images are reported', async () => {
  const scene = await sceneOf(`${SERVED}<image href="data:,junk"/>`);
  assert.is(cellsOf(draw(scene)), '....');
  const codes = scene.document.diagnostics.map(({ code }) => code);
  assert.equal(codes, ['invalid-image', 'broken-reference']);
});

test('the size of a bitmap is read from its header', () => {
  for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
    assert.equal(bitmapSize(picture(type)), { width: 2, height: 1 });
  }
});

test('a JPEG may have fill bytes, stray bytes and markers without a length', () => {
  const jpeg = picture('image/jpeg');
  for (const extra of [
    [0xff, 0xff],
    [0xff, 0x01],
    [0xff, 0xd0],
    [0xff, 0],
    [0, 0xc0, 7],
  ]) {
    const bytes = Uint8Array.from([...jpeg.subarray(0, 2), ...extra, ...jpeg.subarray(2)]);
    assert.equal(bitmapSize(bytes), { width: 2, height: 1 }, extra.join());
  }
});

test('a BMP declares its size in either kind of header', () => {
  const bmp = (info) => Buffer.from(`424d${'00'.repeat(12)}${info}`.padEnd(80, '0'), 'hex');
  assert.equal(bitmapSize(bmp('2800000000000100fdffffff')), { width: 65_536, height: 3 });
  assert.equal(bitmapSize(bmp('0c00000002000300')), { width: 2, height: 3 });
});

test('markers bisect the directions at a vertex', () => {
  const angles = (data) =>
    verticesOf(parsePath(data).segments).map(({ angle }) => Math.round(angle));
  assert.equal(angles('M0 0H9V9'), [0, 45, 90]);
  assert.equal(angles('M0 0h0V9'), [90, 90, 90]);
  assert.equal(angles('M0 0A5 5 0 0 1 10 0'), [-90, 90]);
});

test('the size of an AVIF, an icon and a very short GIF is known before decoding', () => {
  const sizeOf = (hex: string) => bitmapSize(Buffer.from(hex.replaceAll(' ', ''), 'hex'));
  const ispe = (sides: string) => `00000014 69737065 00000000 ${sides}`;
  const avif = `0000000c 66747970 61766966 ${ispe('00000002 00000003')} ${ispe('00010000 00000004')}`;
  assert.equal(sizeOf(avif), { width: 65_536, height: 4 });
  assert.equal(sizeOf('00000100 0100 49484452 00000500 00000200'), { width: 1280, height: 512 });
  assert.equal(sizeOf('00000100 0100'), { width: 256, height: 256 });
  assert.equal(sizeOf('474946383961 ffff 0200'), { width: 65_535, height: 2 });
});

test('a crisp curve has hard edges, and a crisp hairline is smooth', async () => {
  const crisp = async (shape) =>
    draw(await sceneOf(`<g shape-rendering="crispEdges">${shape}</g>`));
  const circle = await crisp('<circle cx="5" cy="5" r="4.3"/>');
  const alphas = Array.from(
    { length: 100 },
    (_, at) => pixelOf(circle, at % 10, Math.floor(at / 10))[3],
  );
  assert.equal([...new Set(alphas)], [0, 255]);
  const hairline = await crisp('<path d="M0 5.5H40" stroke="red" stroke-width=".2"/>');
  assert.ok(Math.abs(pixelOf(hairline, 9, 5)[3] - 0.2 * 255) <= 2);
});

test.run();

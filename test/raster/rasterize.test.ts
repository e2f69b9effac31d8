import { loadImage, createCanvas } from '@napi-rs/canvas';
import utif from 'utif2';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg, type SaccadeError, type SvgDocument } from '../../src/index.js';
import { writePdf } from '../../src/raster/pdf.js';
import { rasterize, type RasterizeOptions } from '../../src/render.js';
import { decode, inkOf, pixelAt, svg } from './pictures.js';

const HALF_RED = svg('width="32" height="16"', '<rect width="16" height="16" fill="red"/>');
const GROWING = svg(
  'width="10" height="1"',
  '<rect height="1"><animate attributeName="width" from="0" to="10" dur="1s" fill="freeze"/></rect>',
);

const draw = async (text: string, options?: RasterizeOptions) =>
  decode(await rasterize(parseSvg(text), options));
const failure = (work: Promise<unknown>): Promise<SaccadeError> =>
  work.then(
    () => assert.unreachable('it succeeded') as never,
    (error) => error,
  );
const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

const SIZES: [root: string, options: RasterizeOptions, size: number[]][] = [
  ['viewBox="0 0 100 50"', {}, [100, 50]],
  ['viewBox="0 0 100 50"', { width: 200 }, [200, 100]],
  ['width="100%" viewBox="0 0 100 50"', { height: 10 }, [20, 10]],
  ['width="1in" viewBox="0 0 100 50"', { dpi: 200 }, [200, 100]],
  ['width="10" height="20"', { scale: 2.5 }, [25, 50]],
  ['width="10" height="20"', { width: 20, scale: 2 }, [40, 80]],
  ['width="10" height="20"', { scale: 10, maxHeight: 40 }, [20, 40]],
  ['width="1000" height="1"', { width: 10 }, [10, 1]],
];

for (const [root, options, size] of SIZES) {
  test(`<svg ${root}> with ${JSON.stringify(options)} is ${size.join(' x ')}`, async () => {
    const { width, height } = await draw(svg(root), options);
    assert.equal([width, height], size);
  });
}

const COLORS: [RasterizeOptions, right: number[]][] = [
  [{}, [0, 0, 0, 0]],
  [{ background: 'oklab(1 0 0 / 0.5)' }, [255, 255, 255, 128]],
  [{ format: 'webp', quality: 1 }, [0, 0, 0, 0]],
  [{ format: 'jpeg' }, [255, 255, 255, 255]],
  [{ format: 'jpeg', background: 'blue' }, [0, 0, 255, 255]],
  [{ format: 'jpeg', background: '#0008' }, [119, 119, 119, 255]],
];

for (const [options, right] of COLORS) {
  test(`the colours of ${JSON.stringify(options)}`, async () => {
    const context = createCanvas(32, 16).getContext('2d');
    context.drawImage(await loadImage(await rasterize(parseSvg(HALF_RED), options)), 0, 0);
    const actual = [4, 28].flatMap((x) => [...context.getImageData(x, 8, 1, 1).data]);
    const expected = [255, 0, 0, 255, ...right];
    assert.ok(
      actual.every((value, at) => Math.abs(value - expected[at]) <= 3),
      actual.join(),
    );
  });
}

test('a TIFF has straight alpha and its resolution', async () => {
  const options = { format: 'tiff', background: '#0f08', dpi: 300 } as const;
  const bytes = Buffer.from(await rasterize(parseSvg(HALF_RED), options));
  const [page] = utif.decode(bytes);
  utif.decodeImage(bytes, page);
  assert.equal([page.width, page.height, page.t282], [32, 16, [[30_000, 100]]]);
  assert.equal([...utif.toRGBA8(page).subarray(-4)], [0, 255, 0, 136]);
});

test('a JPEG records the nearest whole density', async () => {
  const bytes = Buffer.from(await rasterize(parseSvg(HALF_RED), { format: 'jpeg', dpi: 299.99 }));
  assert.is(bytes.readUInt16BE(bytes.indexOf('JFIF') + 8), 300);
});

test('a PDF has a page of the right size for each document, and no bitmap for a layer', async () => {
  const layered = svg(
    'width="2in" height="1in"',
    '<g opacity=".5"><circle r="9"/><circle r="5"/></g>',
  );
  const pdf = latin1(await writePdf([parseSvg(HALF_RED), parseSvg(layered)]));
  assert.equal(pdf.match(/(?<=MediaBox \[0 0 )[^\]]+/g), ['24 12', '144 72']);
  assert.not.match(pdf, '/Subtype /Image');
  assert.is((await failure(writePdf([]))).code, 'empty-picture');
});

test('edges are smooth unless that is turned off, in layers too', async () => {
  const disc = svg(
    'width="20" height="20"',
    '<g style="isolation: isolate"><circle cx="10" cy="10" r="8"/></g>',
  );
  const shades = async (antialias?: boolean) =>
    new Set((await draw(disc, { antialias })).data).size;
  assert.ok((await shades()) > 2);
  assert.is(await shades(false), 2);
});

test('pictures of one document at several times leave it as it was', async () => {
  const doc = parseSvg(GROWING);
  doc.setTime(0.1);
  const times = [0.5, 'end', undefined] as const;
  const pictures = await Promise.all(times.map((time) => rasterize(doc, { time })));
  assert.equal(
    pictures.map((bytes) => inkOf(decode(bytes))[2]),
    [5, 10, 1],
  );
  assert.is(doc.time, 0.1);
});

test('a root with no size fills the picture', async () => {
  const picture = await draw(svg('', '<rect width="100%" height="100%"/>'), {
    width: 30,
    height: 7,
  });
  assert.equal(pixelAt(picture, 29, 6), [0, 0, 0, 255]);
});

test('onDiagnostic hears of what drawing missed', async () => {
  const codes: string[] = [];
  const text = svg('width="1" height="1"', '<rect width="1" height="1" fill="url(#none)"/>');
  await draw(text, { onDiagnostic: ({ code }) => codes.push(code) });
  assert.equal(codes, ['broken-reference']);
});

const BAD_OPTIONS = [
  { format: 'bmp' },
  { frames: 0 },
  { signal: true },
  { width: 0 },
  { height: '10' },
  { maxWidth: NaN },
  { scale: Infinity },
  { area: null },
  { area: { x: 0, y: 0, width: -1, height: 1 } },
  { background: 'reddish' },
  { quality: 90 },
  { dpi: -1, format: 'pdf' },
  { fonts: 'a.ttf' },
  { time: -1 },
  { antialias: 'no' },
  { onDiagnostic: true },
];

test('a bad option is named', async () => {
  for (const options of BAD_OPTIONS) {
    const { code, message } = await failure(draw(HALF_RED, options as RasterizeOptions));
    assert.is(code, 'invalid-option');
    assert.match(message, `the option ${Object.keys(options)[0]} must be`);
  }
});

const REFUSALS: [SvgDocument, RasterizeOptions, code: string][] = [
  [parseSvg(HALF_RED, { limits: { pixels: 511 } }), {}, 'limit-exceeded'],
  [parseSvg(HALF_RED), { scale: 1e308 }, 'limit-exceeded'],
  [parseSvg(HALF_RED), { format: 'webp', width: 20_000, height: 1 }, 'picture-too-large'],
  [parseSvg(HALF_RED), { format: 'tiff', width: 65_536, height: 1 }, 'picture-too-large'],
  [parseSvg(HALF_RED), { format: 'pdf', width: 1e9 }, 'picture-too-large'],
  [parseSvg(svg('width="0" height="5"')), {}, 'empty-picture'],
  [HALF_RED as never, {}, 'invalid-argument'],
];

test('what cannot be drawn is refused', async () => {
  for (const [doc, options, code] of REFUSALS) {
    assert.is((await failure(rasterize(doc, options))).code, code);
  }
});

test('only the bitmaps that show are decoded, wherever they show', async () => {
  const url = (bytes: Uint8Array) =>
    `data:image/png;base64,${Buffer.from(bytes).toString('base64')}`;
  const png = await rasterize(parseSvg(HALF_RED));
  const image = (bytes: Uint8Array) => `<image width="32" height="16" href="${url(bytes)}"/>`;
  const size = 'width="32" height="16"';
  for (const text of [
    svg(
      size,
      `<pattern id="p" width="1" height="1">${image(png)}</pattern><rect ${size} fill="url(#p)"/>`,
    ),
    svg(size, `<image ${size} href="data:image/svg+xml;base64,${btoa(svg(size, image(png)))}"/>`),
    svg(`${size} style="background: url(${url(png)})"`),
  ]) {
    assert.equal(pixelAt(await draw(text), 8, 8), [255, 0, 0, 255]);
  }
  const codesOf = async (body: string) => {
    const doc = parseSvg(svg(size, body));
    await rasterize(doc);
    return doc.diagnostics.length;
  };
  const damaged = image(png.subarray(0, 33));
  assert.is(await codesOf(damaged), 1);
  assert.is(await codesOf(`<switch><g/>${damaged}</switch>`), 0);
});

test('shapes blend with each other, and not with the background', async () => {
  const text = svg(
    'width="2" height="1"',
    '<rect width="1" height="1" fill="lime"/>' +
      '<rect width="2" height="1" fill="yellow" style="mix-blend-mode: difference"/>',
  );
  for (const background of [undefined, 'white']) {
    const picture = await draw(text, { background });
    assert.equal([...picture.data], [255, 0, 0, 255, 255, 255, 0, 255]);
  }
});

test.run();

import { readFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../../src/index.js';
import { GifWriter } from '../../../src/raster/animated/gif.js';
import { rasterize, rasterizeFiles, type RasterizeOptions } from '../../../src/render.js';
import { commandSuite, listFiles, saccade, writeFiles } from '../../cli/harness.js';
import { decode, svg } from '../pictures.js';
import { chunksOf, playApng, playGif } from './players.js';

const test = commandSuite();

const picture = (body: string): string => svg('width="16" height="8"', body);
const steps = (name: string, values: string, dur = '1s'): string =>
  `<animate attributeName="${name}" values="${values}" dur="${dur}" calcMode="discrete" repeatCount="indefinite"/>`;
const HOPPING = picture(
  `<rect x="6" width="3" height="8" fill="#123456"/><rect y="2" width="4" height="4" fill="#fe0102">${steps('x', '0;5;99;12;12')}</rect>`,
);
const SLIDING = picture(
  '<rect width="4" height="8"><animate attributeName="x" to="12" dur="1s" repeatCount="indefinite"/></rect>',
);
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const failure = (work: Promise<unknown>) =>
  work.then(
    () => assert.unreachable('it did not fail'),
    (error) => error,
  );

for (const format of ['gif', 'apng'] as const) {
  const play = async (text: string, options: RasterizeOptions = {}) => {
    const codes: string[] = [];
    const onDiagnostic = ({ code }) => codes.push(code);
    const bytes = await rasterize(parseSvg(text), { format, onDiagnostic, ...options });
    return { ...(await (format === 'gif' ? playGif : playApng)(bytes)), codes };
  };
  const still = async (text: string, options: RasterizeOptions) =>
    decode(await rasterize(parseSvg(text), options)).data;

  for (const background of [undefined, 'white']) {
    test(`${format} on ${background} has the exact stills, with equal ones merged`, async () => {
      const { frames, delays, loops, codes } = await play(HOPPING, { background });
      assert.equal([delays, loops, codes], [[200, 200, 200, 400], true, []]);
      for (const [index, frame] of frames.entries()) {
        const expected = await still(HOPPING, { background, time: 0.1 + index / 5 });
        assert.ok(frame.equals(expected), `frame ${index}`);
      }
    });
  }

  test(`${format} delays add up to the period at any rate`, async () => {
    const { delays } = await play(SLIDING, { frames: 30, background: 'white' });
    assert.equal([delays.length, sum(delays)], [30, 1000]);
    const odd = await play(SLIDING, { time: 0.404, background: 'white' });
    assert.equal([odd.delays.length, sum(odd.delays)], [10, format === 'gif' ? 400 : 404]);
  });

  test(`${format} has no delay that browsers would lengthen`, async () => {
    const { delays, codes } = await play(SLIDING, { frames: 200, background: 'white' });
    assert.equal(
      [Math.min(...delays) > 10, sum(delays), codes],
      [true, 1000, ['frame-rate-lowered']],
    );
  });

  test(`${format} splits a delay that is too long to write`, async () => {
    const slow = picture(`<rect width="4" height="4">${steps('x', '0;8', '1400s')}</rect>`);
    const { delays, frames } = await play(slow, { time: 'end', frames: 0.01 });
    assert.is(sum(delays), 1_400_000);
    assert.ok(frames[1].equals(frames[0]));
  });

  test(`${format} of a finite animation plays once, and ends in its last state`, async () => {
    const growing = picture(
      '<rect height="8"><animate attributeName="width" from="0" to="16" dur="0.21s" fill="freeze"/></rect>',
    );
    for (const time of [undefined, 0.21, 'end'] as const) {
      const { frames, loops } = await play(growing, { time });
      assert.is(loops, false);
      assert.ok(frames.at(-1)?.equals(await still(growing, { time: 'end' })));
    }
  });

  test(`${format} of a still file has one frame`, async () => {
    assert.is((await play(picture('<rect width="4" height="4"/>'), { time: 9 })).frames.length, 1);
  });

  test(`${format} keeps the size of the first frame`, async () => {
    const { frames } = await play(
      picture(`${steps('width', '16;32')}<rect width="50%" height="8"/>`),
    );
    assert.equal([frames.length, frames[1].length], [2, 16 * 8 * 4]);
  });

  test(`${format} is written by the command and by rasterizeFiles`, async () => {
    writeFiles({ 'a.svg': HOPPING });
    const { stderr } = await saccade(`rasterize a.svg -o b.${format} --frames 5`);
    assert.is(stderr, `wrote b.${format} from a.svg\n`);
    await saccade(`rasterize a.svg -m image/${format}`);
    await rasterizeFiles('a.svg', { format, frames: 5, outputFolder: 'out' });
    const expected = await rasterize(parseSvg(HOPPING), { format });
    const outputs = [`a.${format}`, `b.${format}`, `out/a.${format}`];
    assert.equal(listFiles('.').sort(), [...outputs, 'a.svg'].sort());
    for (const file of outputs) assert.ok(readFileSync(file).equals(expected), file);
  });
}

test('an APNG stores only the box that changes, and numbers its chunks', async () => {
  const chunks = chunksOf(await rasterize(parseSvg(HOPPING), { format: 'apng' }));
  const numbered = chunks.filter(([type]) => type === 'fcTL' || type === 'fdAT');
  assert.equal(
    numbered.map(([, data]) => data.readUInt32BE(0)),
    [0, 1, 2, 3, 4, 5, 6],
  );
  assert.equal(
    [4, 8, 12, 16].map((at) => numbered[1][1].readUInt32BE(at)),
    [9, 4, 0, 2],
  );
});

test('an APNG keeps translucent and smooth pixels exact', async () => {
  const text = picture(
    `<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="#00f8"/></linearGradient><rect width="16" height="8" fill="url(#g)">${steps('opacity', '1;.5')}</rect>`,
  );
  const doc = parseSvg(text);
  const { frames } = playApng(await rasterize(doc, { format: 'apng' }));
  assert.ok(frames[1].equals(decode(await rasterize(doc, { time: 0.5 })).data));
});

test('a GIF dithers translucent areas and says so, and cuts edges at a half', async () => {
  const codes: string[] = [];
  const alphasOf = async (body: string) => {
    const onDiagnostic = ({ code }) => codes.push(code);
    const { frames } = await playGif(
      await rasterize(parseSvg(picture(body)), { format: 'gif', onDiagnostic }),
    );
    return [...frames[0].filter((_, index) => index % 4 === 3)].map((alpha) => alpha / 255);
  };
  assert.is(sum(await alphasOf('<rect x="1.7" width="4" height="8"/>')), 4 * 8);
  assert.equal(codes, []);
  assert.is(sum(await alphasOf('<rect width="16" height="8" opacity=".25"/>')), 32);
  assert.equal(codes, ['translucency-dithered']);
});

test('noise survives the compression of a GIF, at every width of code', async () => {
  let seed = 1;
  const random = (below: number) => (seed = (seed * 48271) % 0x7fffffff) % below;
  for (const [colors, width, height] of [
    [2, 300, 300],
    [255, 200, 100],
    ...Array.from({ length: 40 }, (_, n) => [3, n + 1, 1]),
    ...Array.from({ length: 12 }, (_, n) => [200, 220 + 4 * n, 1]),
  ]) {
    const pixels = new Int32Array(width * height).map(() => (0xff << 24) | random(colors));
    const writer = new GifWriter({ width, height }, () => {});
    writer.write(pixels, 4, undefined);
    const { frames } = await playGif(writer.finish(false));
    assert.ok(frames[0].equals(Buffer.from(pixels.buffer)), `${colors} colours in ${width}`);
  }
});

test('a signal stops the work between frames, and the document gets its time back', async () => {
  const doc = parseSvg(SLIDING);
  doc.setTime(0.5);
  const controller = new AbortController();
  const heard: number[][] = [];
  const onFrame = (...counts: number[]) => heard.push(counts) === 2 && controller.abort();
  const error = await failure(
    rasterize(doc, { format: 'gif', signal: controller.signal, onFrame }),
  );
  assert.equal(
    [error.name, heard, doc.time],
    [
      'AbortError',
      [
        [1, 25],
        [2, 25],
      ],
      0.5,
    ],
  );
});

test('the limits hold for all frames together', async () => {
  const draw = (limits, options = {}) =>
    failure(rasterize(parseSvg(SLIDING, { limits }), { format: 'gif', ...options }));
  assert.is((await draw({ pixels: 200 })).limit, 'pixels');
  assert.is((await draw({ time: 100 }, { time: 3000 })).limit, 'time');
  assert.is((await draw({}, { time: 1e6 })).code, 'too-many-frames');
  assert.is((await draw({}, { width: 70_000, height: 1 })).code, 'picture-too-large');
});

test('a terminal sees a bar of the frames', async () => {
  writeFiles({ 'a.svg': HOPPING });
  let shown = '';
  const write = (chunk, _encoding, done) => done(void (shown += chunk));
  const stderr = Object.assign(new Writable({ write }), { isTTY: true });
  await saccade('rasterize a.svg --format gif', { stderr });
  assert.match(shown, '] 1/25');
  assert.ok(shown.includes('] 25/25\r\x1b[Kwrote a.gif'));
});

test.run();

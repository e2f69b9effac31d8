import utif from 'utif2';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inflateSync } from 'node:zlib';
import { resolveLimits } from '../../../src/core/limits.js';
import { conversionOf, convertPicture } from '../../../src/slides/pictures/conversions.js';
import { frame, openDeck } from '../support.js';

/** A placeable WMF with one red rectangle. */
const WMF = Buffer.from(
  Uint16Array.from([
    0xcdd7, 0x9ac6, 0, 0, 0, 96, 48, 96, 0, 0, 0x5721, 1, 9, 0x300, 30, 0, 1, 7, 0, 0,
    7, 0, 0x2fc, 0, 0xff, 0, 0, 4, 0, 0x12d, 0, 7, 0, 0x41b, 40, 90, 4, 4, 3, 0, 0,
  ]).buffer,
); // prettier-ignore

const tiff = (fields = {}) =>
  Buffer.from(utif.encodeImage(Uint8Array.of(255, 0, 0, 255, 0, 255, 0, 0), 2, 1, fields as never));

async function shown(bytes: Buffer) {
  const data = `<office:binary-data>${bytes.toString('base64')}</office:binary-data>`;
  const deck = await openDeck({ shapes: frame(`<draw:image>${data}</draw:image>`) });
  const markup = (await deck.slides[0].toSvg()).toString();
  const [, type, content = ''] = /data:([^;]*);base64,([^"]*)/.exec(markup) ?? [];
  const messages = deck.diagnostics.map(({ message }) => message);
  return { markup, type, content: Buffer.from(content, 'base64'), messages };
}

async function pixelsOf(bytes: Buffer) {
  const { content } = await shown(bytes);
  return [...inflateSync(content.subarray(content.indexOf('IDAT') + 4))].slice(1);
}

test('a TIFF becomes a PNG, also from inks', async () => {
  assert.equal(await pixelsOf(tiff()), [255, 0, 0, 255, 0, 255, 0, 0]);
  assert.equal(await pixelsOf(tiff({ t262: [5] })), [0, 0, 0, 255, 255, 0, 255, 255]);
});

test('a metafile becomes an SVG image', async () => {
  const { type, content, messages } = await shown(WMF);
  assert.equal([type, messages], ['image/svg+xml', []]);
  assert.match(content.toString(), /#ff0000|#f00/);
});

test('a damaged picture is a placeholder, and is reported', async () => {
  for (const bytes of [tiff().subarray(0, 30), tiff({ t259: [99] }), WMF.subarray(0, 24)]) {
    const { markup, messages } = await shown(bytes);
    assert.match(markup, 'data-placeholder');
    assert.match(
      messages.join(),
      /^a (TIFF|WMF) picture that cannot be read is drawn as a placeholder$/,
    );
  }
});

test('a TIFF counts against the limit on pixels', async () => {
  const huge = tiff({ t256: [60_000], t257: [60_000] });
  assert.is(await shown(huge).catch((error) => error.name), 'LimitError');
});

test('without the converter, the reason says what to install', async () => {
  const file = { bytes: WMF, mediaType: 'image/wmf' };
  await convertPicture(file, resolveLimits(undefined), () => undefined);
  assert.match(conversionOf(file) as string, 'npm install emf-converter');
});

test.run();

import { brotliCompressSync, deflateSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  longs,
  trueType,
  woff,
  woff2,
  words,
  zeros,
} from '../../../corpus/opentype/font-writer.js';
import { readFontFile } from '../../../src/text/opentype/font-file.js';
import {
  inflateExactly,
  inflateInScript,
  unbrotliExactly,
  unbrotliInScript,
} from '../../../src/text/opentype/unpack.js';
import { BLOCKS, bytes, open, tablesWith } from './variants.js';

for (const [unpack, pack] of [
  [inflateExactly, deflateSync],
  [inflateInScript, deflateSync],
  [unbrotliExactly, brotliCompressSync],
  [unbrotliInScript, brotliCompressSync],
] as const) {
  test(`${unpack.name} takes only data of the declared length`, () => {
    const packed = pack(BLOCKS);
    assert.ok(BLOCKS.equals(unpack(packed, BLOCKS.length)));
    assert.throws(
      () => unpack(packed, BLOCKS.length - 1),
      (error: unknown) => error instanceof RangeError,
    );
    assert.throws(() => unpack(packed, BLOCKS.length + 1), /size that it declares/);
  });
}

test('a WOFF file whose total size is wrong is refused', () => {
  const file = woff(tablesWith());
  assert.is(readFontFile(file).length, 1);
  file.writeUInt32BE(file.readUInt32BE(16) + 4, 16);
  assert.equal(readFontFile(file), []);
});

test('a WOFF file that is packed more tightly than any font is refused', () => {
  const withFiller = (size: number) => woff(tablesWith({ fill: Buffer.alloc(size) }));
  assert.is(readFontFile(withFiller(2 ** 16)).length, 1);
  assert.equal(readFontFile(withFiller(2 ** 21)), []);
});

test('each font of a collection is read, but not of one that claims too many', () => {
  const collectionOf = (count: number) => {
    const header = bytes('ttcf', longs(0x10000, count, ...zeros(count).fill(12 + 4 * count)));
    const font = Buffer.from(BLOCKS);
    for (let at = 20; at < 12 + 16 * font.readUInt16BE(4); at += 16) {
      font.writeUInt32BE(font.readUInt32BE(at) + header.length, at);
    }
    return bytes(header, font);
  };
  assert.equal(
    readFontFile(collectionOf(2)).map(({ family }) => family),
    ['Blocks', 'Blocks'],
  );
  assert.equal(readFontFile(collectionOf(300)), []);
});

test('a WOFF 2 file can hold a collection', () => {
  const tables = tablesWith();
  const file = woff2(tables);
  const end = tables.reduce((sum, [, { length }]) => sum + (length < 128 ? 6 : 7), 48);
  const font = bytes(253, words(tables.length), longs(0x10000), ...tables.keys());
  const collection = bytes(
    file.subarray(0, end),
    longs(0x10000),
    2,
    font,
    font,
    file.subarray(end),
  );
  collection.write('ttcf', 4);
  assert.is(readFontFile(collection).length, 2);
  assert.equal(open(collection).summary('AV'), ['A 800 1', 'V 1000 1']);
});

test('a subset needs no names, no OS/2 and no post, but it needs glyphs', () => {
  const font = open({ name: undefined, 'OS/2': undefined, post: undefined });
  assert.equal(font.summary('x'), ['x 500 1']);
  assert.is(font.face.metrics.xHeight, 0.5);
  assert.not.ok(font.isDamaged());
  assert.equal(readFontFile(trueType(tablesWith({ glyf: undefined, loca: undefined }))), []);
});

test('a symbol font is reached by Latin characters', () => {
  const segments = [0xf041, 0xffff, 0, 0xf041, 0xffff, 4 - 0xf041, 1, 0, 0];
  const cmap = words(0, 1, 3, 0, 0, 12, 4, 32, 0, 4, 4, 1, 0, ...segments);
  assert.is(open({ cmap }).glyph('A').outline[1][2], -500);
});

test.run();

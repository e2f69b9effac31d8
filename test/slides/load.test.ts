import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { InputSource, SaccadeError } from '../../src/index.js';
import { loadPresentation } from '../../src/slides.js';
import { readEntry } from '../../src/slides/odf/package.js';
import { odfSourceOf } from '../../src/slides/odf/source.js';
import { errorOf, withFiles } from '../svg/support.js';
import { flatDeck, textBox, zipOf, zippedDeck } from './support.js';

const PARTS = { shapes: textBox('<text:p>café</text:p>') };
const FLAT = flatDeck(PARTS);
const ZIPPED = zippedDeck(PARTS);
const DIRECTORY = Buffer.from(ZIPPED).indexOf('PK\x01\x02');
const CONTENT_HEADER = Buffer.from(ZIPPED).indexOf('PK\x01\x02', DIRECTORY + 1);

function patched(edit: (bytes: Buffer) => unknown): Buffer {
  const bytes = Buffer.from(ZIPPED);
  edit(bytes);
  return bytes;
}

/** The same archive, with the place of its directory and the size of one entry in zip64 records. */
function asZip64(): Buffer {
  const bytes = Buffer.from(ZIPPED);
  const extraStart = CONTENT_HEADER + 46 + 'content.xml'.length;
  const field = Buffer.from([1, 0, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  field.writeUInt32LE(bytes.readUInt32LE(CONTENT_HEADER + 24), 4);
  bytes.writeUInt32LE(0xffffffff, CONTENT_HEADER + 24);
  bytes.writeUInt16LE(field.length, CONTENT_HEADER + 30);
  const body = Buffer.concat([
    bytes.subarray(0, extraStart),
    field,
    bytes.subarray(extraStart, -22),
  ]);
  const records = Buffer.alloc(56 + 20);
  records.write('PK\x06\x06');
  records.writeUInt32LE(3, 32);
  records.writeUInt32LE(DIRECTORY, 48);
  records.write('PK\x06\x07', 56);
  records.writeUInt32LE(body.length, 64);
  return Buffer.concat([body, records, bytes.subarray(-22).fill(0xff, 8, 20)]);
}

const READABLE = {
  'an archive': ZIPPED,
  'a zip64 archive': asZip64(),
  'an ArrayBuffer': Uint8Array.from(ZIPPED).buffer,
  'flat text': InputSource.fromText(FLAT),
  'flat UTF-16': Buffer.from(`\uFEFF${FLAT}`, 'utf16le'),
  'flat Latin-1': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${FLAT}`, 'latin1'),
  'flat and gzipped': gzipSync(FLAT),
  'foreign prefixes': Buffer.from(
    FLAT.replace(/(<\/?| |xmlns:)(draw|text|office)(?==|:[a-z])/g, '$1x$2'),
  ),
};

for (const [name, source] of Object.entries(READABLE)) {
  test(`reads ${name}`, async () => {
    assert.is((await loadPresentation(source)).root.textContent, 'café');
  });
}

test('reads a path and a URL', () =>
  withFiles({ 'a.odp': ZIPPED }, async (at) => {
    const url = pathToFileURL(at('a.odp'));
    assert.is((await loadPresentation(at('a.odp'))).uri, url.href);
    assert.is((await loadPresentation(url)).slides.length, 1);
  }));

const bodyOf = (name: string): Uint8Array =>
  zipOf({ 'content.xml': FLAT.replaceAll('office:presentation', name) });

const REFUSED: [source: unknown, code: string, message: string][] = [
  [new Uint8Array(), 'not-presentation', 'an empty file'],
  [Buffer.from('%PDF-1.7'), 'not-presentation', 'a PDF file'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'not-presentation', 'such as .ppt'],
  [Buffer.from('hello'), 'not-presentation', 'neither a zip archive nor XML'],
  [Buffer.from('<svg/>'), 'not-presentation', 'an SVG picture'],
  [Buffer.from('<html/>'), 'not-presentation', '<html>'],
  [zipOf({ 'a.txt': 'a' }), 'not-presentation', 'a zip archive of other files'],
  [bodyOf('office:text'), 'not-presentation', '.odt'],
  [bodyOf('office:spreadsheet'), 'not-presentation', '.ods'],
  [
    zipOf({ mimetype: 'application/vnd.oasis.opendocument.presentation' }),
    'damaged-file',
    'content.xml',
  ],
  [ZIPPED.subarray(0, 300), 'damaged-file', 'the end of its zip archive'],
  [patched((bytes) => bytes[CONTENT_HEADER + 16]++), 'damaged-file', 'checksum'],
  [patched((bytes) => bytes[CONTENT_HEADER]++), 'damaged-file', 'list of entries'],
  [patched((bytes) => bytes[CONTENT_HEADER + 42]++), 'damaged-file', 'is not where'],
  [patched((bytes) => bytes.writeUInt32LE(9, CONTENT_HEADER + 24)), 'damaged-file', 'larger than'],
  [patched((bytes) => bytes.fill(0xff, 130, 200)), 'damaged-file', 'content.xml'],
  [patched((bytes) => (bytes[CONTENT_HEADER + 10] = 14)), 'unsupported-compression', 'method 14'],
  [patched((bytes) => (bytes[CONTENT_HEADER + 8] |= 1)), 'encrypted-file', 'password'],
  [
    zippedDeck({}, { 'META-INF/manifest.xml': '<m:encryption-data/>' }),
    'encrypted-file',
    'password',
  ],
  [zippedDeck({ shapes: '<draw:g>' }), 'malformed-xml', 'draw:g'],
  [
    zippedDeck({ shapes: textBox('<text:p><text:s text:c="999999999"/></text:p>') }),
    'limit-exceeded',
    'too much text',
  ],
  [FLAT, 'invalid-argument', 'expected a path'],
];

for (const [source, code, message] of REFUSED) {
  test(`refuses with ${code}: ${message}`, async () => {
    const error = await errorOf(() => loadPresentation(source as Uint8Array));
    assert.instance(error, SaccadeError);
    assert.is(error.code, code);
    assert.match(error.message, message);
  });
}

test('only the entries that are read count against documentBytes', async () => {
  const bytes = zippedDeck(PARTS, { 'Pictures/a b.png': 'a', big: new Uint8Array(1e6) });
  const deck = await loadPresentation(bytes, { limits: { documentBytes: 50_000 } });
  const { odf } = odfSourceOf(deck.root);
  assert.is(readEntry(odf, './Pictures/a%20b.png')?.length, 1);
  assert.is(readEntry(odf, '../secret.png'), undefined);
  assert.throws(() => readEntry(odf, 'big'), /limits.documentBytes/);
});

test('the file and its elements are bounded', async () => {
  for (const limits of [{ documentBytes: 100 }, { elements: 3 }]) {
    const error = await errorOf(() => loadPresentation(ZIPPED, { limits }));
    assert.is(error.limit, Object.keys(limits)[0]);
  }
});

test.run();

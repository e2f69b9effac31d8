import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { deflateSync, gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { resolveLimits } from '../../src/core/limits.js';
import { InputSource } from '../../src/input/input-source.js';
import { readText, readTextSync, streamText, streamTextSync } from '../../src/input/read-text.js';
import { bytesOf, chunksOf, failureOf, redirect, send, withFolder, withServer } from './support.js';

const CSS = { kind: 'css' } as const;
const SHEET = Array.from({ length: 40 }, (_, index) => `.é${index}{top:${index ** 3}px}`).join('');
const GZIP = gzipSync(SHEET);
const CPX = Buffer.concat([bytesOf('CPX\0'), deflateSync(SHEET)]);

async function textOf(source: InputSource): Promise<string> {
  return (await readText(source, CSS)).text;
}

test('a character stream comes before a byte stream, and that before the URI', async () => {
  const source = new InputSource('data:,uri');
  assert.is(await textOf(source), 'uri');
  source.setByteStream(bytesOf('bytes'));
  assert.is(await textOf(source), 'bytes');
  source.setCharacterStream('\uFEFFtext');
  assert.is(await textOf(source), 'text');
});

test('a source keeps its description, and its encoding is used', () => {
  const options = { uri: new URL('app:/a'), encoding: 'cyrillic', title: 'T', media: 'print' };
  const source = InputSource.fromBytes(Uint8Array.of(0xe9).buffer, options);
  assert.equal(readTextSync(source, CSS), { text: 'щ', uri: 'app:/a', encoding: 'iso-8859-5' });
  assert.equal(
    [source.getEncoding(), source.getTitle(), source.getMedia()],
    ['cyrillic', 'T', 'print'],
  );
});

const STREAMS = {
  'a Node stream': () => Readable.from(['a', 'b', 'c']),
  'a web stream': () => Readable.toWeb(Readable.from(['a', 'b', 'c'])) as ReadableStream<string>,
  'a generator': async function* () {
    yield* ['a', 'b', 'c'];
  },
};

for (const [name, create] of Object.entries(STREAMS)) {
  test(`${name} is read on demand, and left open`, async () => {
    const source = new InputSource(create());
    for await (const chunk of streamText(source, CSS)) if (chunk === 'a') break;
    assert.is(await textOf(source), 'bc');
  });
}

test('a synchronous generator is left open too', () => {
  const source = InputSource.fromBytes(chunksOf(bytesOf('abc'), 1));
  const [first] = streamTextSync(source, CSS);
  assert.equal([first, readTextSync(source, CSS).text], ['a', 'bc']);
});

test('a signal ends the wait for a stream', async () => {
  const controller = new AbortController();
  const source = new InputSource(new ReadableStream<string>());
  setImmediate(() => controller.abort());
  const error = await failureOf(() => readText(source, { ...CSS, signal: controller.signal }));
  assert.is(error.name, 'AbortError');
});

const WRAPPED: [string, Uint8Array, string][] = [
  ['gzip', GZIP, SHEET],
  ['empty gzip', gzipSync(''), ''],
  ['two gzip members', Buffer.concat([GZIP, gzipSync('!')]), `${SHEET}!`],
  ['gzip with a line end after it', Buffer.concat([GZIP, bytesOf('\n')]), SHEET],
  ['padded gzip', Buffer.concat([GZIP, Buffer.alloc(100)]), SHEET],
  ['CPX', CPX, SHEET],
  ['text that starts like CPX', bytesOf('CPX{}'), 'CPX{}'],
  ['text shorter than the magic', bytesOf('CP'), 'CP'],
];

for (const [name, bytes, text] of WRAPPED) {
  test(`reads ${name} in chunks of any size`, () => {
    for (const size of [1, 7, 10_000]) {
      assert.is(readTextSync(InputSource.fromBytes(chunksOf(bytes, size)), CSS).text, text);
    }
  });
}

test('compressed data that is cut short or changed is refused', async () => {
  for (const whole of [GZIP, CPX]) {
    const cut = [5, 11, 60, -8, -3, -1].map((end) => whole.subarray(0, end));
    const changed = [50, -6, -2].map((index) => whole.with(index, 0x55));
    for (const bytes of [...cut, ...changed]) {
      const error = await failureOf(() => textOf(InputSource.fromBytes(bytes)));
      assert.is(error.code, 'damaged-compression');
    }
  }
});

test('gzip that expands streams in small chunks, and is limited as a whole', async () => {
  const source = InputSource.fromBytes(gzipSync(Buffer.alloc(2_000_000, 'a')));
  const options = { ...CSS, limits: resolveLimits({ documentBytes: 1000 }) };
  const lengths = Array.from(streamTextSync(source, options), (chunk) => chunk.length);
  assert.is(
    lengths.reduce((sum, length) => sum + length),
    2_000_000,
  );
  assert.ok(Math.max(...lengths) <= 65_536);
  assert.is((await failureOf(() => readText(source, options))).limit, 'documentBytes');
});

test('reads data: URLs', async () => {
  assert.is(await textOf(new InputSource('data:text/css,a%20é%2#fragment')), 'a é%2');
  assert.is(await textOf(new InputSource('data:;charset="cyrillic";BASE64,6 Q')), 'щ');
});

test('reads files with awkward names, by path, URL or stream', () =>
  withFolder({ 'a b#1%20é?.css': GZIP }, async (folder) => {
    const path = join(folder, 'a b#1%20é?.css');
    const uri = pathToFileURL(path);
    for (const source of [
      new InputSource(path),
      new InputSource(uri),
      InputSource.fromFile(path),
    ]) {
      assert.equal(await readText(source, CSS), { text: SHEET, uri: uri.href, encoding: 'utf-8' });
      assert.is(readTextSync(source, CSS).text, SHEET);
    }
    assert.is(await textOf(new InputSource(createReadStream(path))), SHEET);
  }));

if (process.platform === 'linux') {
  test('reads a file whose name is not UTF-8', () =>
    withFolder({}, async (folder) => {
      writeFileSync(Buffer.concat([Buffer.from(folder), bytesOf('/\xe9.css')]), 'a');
      assert.is(await textOf(new InputSource(`${pathToFileURL(folder).href}/%E9.css`)), 'a');
    }));
}

test('each failure has its code, read either way', () =>
  withFolder({}, async (folder) => {
    const failures: [InputSource, string][] = [
      [new InputSource(join(folder, 'missing.css')), 'file-not-found'],
      [new InputSource(folder), 'is-a-directory'],
      [new InputSource(join(folder, 'a'.repeat(300))), 'unreadable-file'],
      [new InputSource('data:text/css'), 'invalid-url'],
      [new InputSource('data:;base64,a'), 'invalid-url'],
      [new InputSource('http://'), 'invalid-url'],
      [new InputSource(), 'invalid-source'],
      [new InputSource({} as never), 'invalid-source'],
      [new InputSource([1] as never), 'invalid-source'],
    ];
    for (const [source, code] of failures) {
      assert.is((await failureOf(() => readText(source, CSS))).code, code);
      assert.is((await failureOf(() => readTextSync(source, CSS))).code, code);
    }
  }));

test('a synchronous read refuses what it would have to wait for', async () => {
  for (const source of [new InputSource('app:/a'), new InputSource(Readable.from([]))]) {
    assert.is((await failureOf(() => readTextSync(source, CSS))).code, 'needs-async');
  }
});

const ROUTES: Parameters<typeof withServer>[0] = {
  '/old': redirect('new/a.css'),
  '/new/a.css': send(bytesOf('\xe9'), 'text/css; charset=ISO-8859-5'),
  '/loop': redirect('/loop'),
  '/to-data': redirect('data:,a'),
  '/silent': () => undefined,
  '/stalled': (_, response) => response.write('a{}'),
  '/broken': (request) => request.socket.destroy(),
};

test('HTTP follows redirects and takes the charset of the response', () =>
  withServer(ROUTES, async (origin) => {
    const expected = { text: 'щ', uri: `${origin}/new/a.css`, encoding: 'iso-8859-5' };
    assert.equal(await readText(new InputSource(`${origin}/old`), CSS), expected);
  }));

test('HTTP failures have their codes', () =>
  withServer(ROUTES, async (origin) => {
    const fail = (path: string, options = {}) =>
      failureOf(() => readText(new InputSource(origin + path), { ...CSS, ...options }));
    assert.is((await fail('/missing')).message, 'the server answered 404 Not Found');
    assert.is((await fail('/loop')).code, 'bad-redirect');
    assert.is((await fail('/to-data')).code, 'bad-redirect');
    assert.is((await fail('/broken')).code, 'network-error');
    const limits = resolveLimits({ requestTime: 50 });
    assert.is((await fail('/silent', { limits })).limit, 'requestTime');
    assert.is((await fail('/stalled', { limits })).limit, 'requestTime');
    assert.is((await fail('/stalled', { signal: AbortSignal.timeout(30) })).name, 'TimeoutError');
  }));

test('a loader serves any scheme, and its body is cancelled when reading stops', async () => {
  const source = new InputSource('app:/a.css');
  assert.is((await failureOf(() => textOf(source))).code, 'unsupported-url');
  let isCancelled = false;
  const body = new ReadableStream({
    pull: (controller) => controller.enqueue(bytesOf('a{}')),
    cancel: () => void (isCancelled = true),
  });
  for await (const chunk of streamText(source, {
    ...CSS,
    loader: async () => new Response(body),
  })) {
    assert.is(chunk, 'a{}');
    break;
  }
  assert.ok(isCancelled);
});

test.run();

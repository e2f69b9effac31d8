import { symlinkSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Diagnostic } from '../../src/core/diagnostics.js';
import { resolveLimits } from '../../src/core/limits.js';
import { Resources, type ResourcesOptions } from '../../src/input/resources.js';
import { failureOf, redirect, send, withFolder, withServer } from './support.js';

const CSS = { kind: 'css' } as const;
const REFUSED = 'reference-not-allowed';

/** The text of a reference, or the code of its diagnostic. */
async function outcome(reference: string, options: ResourcesOptions): Promise<string> {
  let code = '';
  const resources = new Resources({ ...options, report: (found) => (code = found.code) });
  return (await resources.load(reference, CSS))?.text ?? code;
}

const FILES = {
  'site/a.css': 'a',
  'site/deep/b.css': gzipSync('b'),
  'site-two/c.css': 'c',
  'outside.css': 'outside',
};

test('a file reaches its own folder and those that allow names', () =>
  withFolder(FILES, async (folder) => {
    symlinkSync(join(folder, 'outside.css'), join(folder, 'site/link.css'));
    symlinkSync(folder, join(folder, 'site/up'));
    symlinkSync(join(folder, 'site'), join(folder, 'alias'));
    const uri = pathToFileURL(join(folder, 'site/doc.svg')).href;
    const cases: [string, ResourcesOptions, string][] = [
      ['a.css?v=1#x', { uri }, 'a'],
      ['deep/../deep/b.css', { uri }, 'b'],
      ['a.css', { uri: uri.replace('/site/', '/alias/') }, 'a'],
      ['gone/missing.css', { uri }, 'file-not-found'],
      ['deep', { uri }, 'is-a-directory'],
      ['../outside.css', { uri }, REFUSED],
      ['%2e%2e/outside.css', { uri }, REFUSED],
      ['..%2Foutside.css', { uri }, REFUSED],
      ['../missing.css', { uri }, REFUSED],
      ['../site-two/c.css', { uri }, REFUSED],
      ['link.css', { uri }, REFUSED],
      ['up/outside.css', { uri }, REFUSED],
      ['up/missing.css', { uri }, REFUSED],
      ['../site-two/c.css', { uri, allow: [join(folder, 'site-two')] }, 'c'],
      ['link.css', { uri, allow: [pathToFileURL(folder)] }, 'outside'],
      ['a.css', { uri, allow: false }, REFUSED],
      ['data:,d', { uri, allow: false }, 'd'],
      ['http://', { uri }, 'invalid-url'],
      ['a.css', {}, REFUSED],
      [new URL('a.css', uri).href, {}, REFUSED],
      [new URL('a.css', uri).href, { allow: [folder] }, 'a'],
      [new URL('a.css', uri).href, { uri: 'https://example.test/doc.svg' }, REFUSED],
    ];
    for (const [reference, options, expected] of cases) {
      assert.is(await outcome(reference, options), expected, reference);
    }
  }));

const ROUTES = {
  '/css/a.css': send('a'),
  '/css/in': redirect('a.css'),
  '/css/out': redirect('/css2/b.css'),
  '/css2/b.css': send('b'),
};

test('a URL prefix ends at a segment, and no redirect is followed out of it', () =>
  withServer(ROUTES, async (origin, requested) => {
    const options = { allow: [`${origin}/css`] };
    assert.is(await outcome(`${origin}/css/in`, options), 'a');
    for (const path of ['/css2/b.css', '/css/../css2/b.css', '/css/..%2fcss2/b.css', '/css/out']) {
      assert.is(await outcome(origin + path, options), REFUSED, path);
    }
    assert.equal(requested, ['/css/in', '/css/a.css', '/css/out']);
  }));

test('a remote document reaches its origin and no other', () =>
  withServer(ROUTES, (other, requested) =>
    withServer({ ...ROUTES, '/away': redirect(`${other}/css/a.css`) }, async (origin) => {
      const options = { uri: `${origin}/css/doc.svg` };
      assert.is(await outcome('out', options), 'b');
      assert.is(await outcome('/missing', options), 'http-status');
      assert.is(await outcome('/away', options), REFUSED);
      assert.is(await outcome(`${other}/css/a.css`, options), REFUSED);
      assert.equal(requested, []);
    }),
  ));

test('a Content-Type that is sent twice counts once, with its charset', () => {
  const twice = (...types: string[]): RequestListener => {
    return (_, response) => response.setHeader('content-type', types).end(Buffer.of(0xe6));
  };
  const routes = {
    '/same': twice('text/css; charset=koi8-r', 'text/css'),
    '/last': twice('text/css', 'text/html'),
  };
  return withServer(routes, async (origin) => {
    const resources = new Resources({ uri: origin });
    const same = await resources.load('/same', CSS);
    assert.equal([same?.contentType, same?.text], ['text/css; charset=koi8-r', 'Ф']);
    assert.is((await resources.load('/last', CSS))?.contentType, 'text/html');
  });
});

test('a Location in raw UTF-8 is encoded once', () => {
  const location = Buffer.from('/é.css').toString('latin1');
  return withServer({ '/in': redirect(location), '/%C3%A9.css': send('a') }, async (origin) => {
    assert.is(await outcome('/in', { uri: origin }), 'a');
  });
});

test('each URL is fetched once', () =>
  withServer(ROUTES, async (origin, requested) => {
    const resources = new Resources({ uri: origin, limits: resolveLimits({ resources: 1 }) });
    const [first, second] = await Promise.all([
      resources.load('/css/a.css#x', CSS),
      resources.load('a.css', { ...CSS, base: `${origin}/css/` }),
    ]);
    assert.is(first?.uri, `${origin}/css/a.css`);
    assert.is(first, second);
    assert.equal(requested, ['/css/a.css']);
    assert.is((await failureOf(() => resources.load('data:,a', CSS))).limit, 'resources');
  }));

test('resources share one limit on their bytes', async () => {
  const resources = new Resources({ limits: resolveLimits({ documentBytes: 5 }) });
  assert.is(resources.loadSync('data:,abc', CSS)?.text, 'abc');
  assert.is(resources.loadSync('data:,abc', CSS)?.text, 'abc');
  assert.is((await failureOf(() => resources.loadSync('data:,def', CSS))).limit, 'documentBytes');
});

test('a synchronous load says why and where it follows nothing', () => {
  const diagnostics: Diagnostic[] = [];
  const resources = new Resources({
    uri: 'app:/a/doc',
    report: (found) => diagnostics.push(found),
  });
  assert.is(resources.loadSync('b.css', CSS), undefined);
  resources.loadSync('../b.css', { ...CSS, position: { line: 2, column: 3 } });
  assert.is(diagnostics[0].code, 'needs-async');
  const message = '"../b.css" is not loaded: it is outside what the allow option permits';
  assert.equal(diagnostics[1], { code: REFUSED, message, uri: 'app:/a/doc', line: 2, column: 3 });
});

test('a wrong option and an abort are thrown', async () => {
  assert.is((await failureOf(() => new Resources({ allow: 'a' as never }))).code, 'invalid-option');
  const signal = AbortSignal.abort();
  assert.is((await failureOf(() => outcome('data:,a', { signal }))).name, 'AbortError');
});

test.run();

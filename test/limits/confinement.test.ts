import { symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as assert from 'uvu/assert';
import { loadSvg, type Diagnostic } from '../../src/index.js';
import { rasterize, rasterizeFiles } from '../../src/render.js';
import { commandSuite, writeFiles } from '../cli/harness.js';
import { redirect, withServer } from '../input/support.js';
import { svg } from './support.js';

const test = commandSuite();

const REFERENCES: Record<string, (url: string) => string> = {
  instruction: (url) => `<?xml-stylesheet type="text/css" href="${url}"?>${svg('')}`,
  link: (url) => svg(`<link xmlns="http://www.w3.org/1999/xhtml" rel="stylesheet" href="${url}"/>`),
  import: (url) => svg('', `@import "${url}";`),
  use: (url) => svg(`<use href="${url}#a"/>`),
  image: (url) => svg(`<image href="${url}"/>`),
  feImage: (url) => svg(`<filter id="f"><feImage href="${url}"/></filter><g filter="url(#f)"/>`),
  font: (url) => svg('<text font-family="a">a</text>', `@font-face{font-family:a;src:url(${url})}`),
};

function isRefused(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ code }) => code === 'reference-not-allowed');
}

for (const [kind, refer] of Object.entries(REFERENCES)) {
  test(`${kind}: no path leads out of the folder`, async () => {
    writeFiles({ 'in/other': '', 'inner/secret': svg('') });
    symlinkSync('../inner', 'in/folder');
    symlinkSync('../inner/secret', 'in/link');
    const absolute = pathToFileURL(path.resolve('inner/secret')).href;
    const urls = ['../inner/secret', '%2e%2E/inner/secret', 'folder/secret', 'link', absolute];
    urls.forEach((url, index) => writeFileSync(`in/${index}.svg`, refer(url)));
    const results = await rasterizeFiles(['in'], { outputFolder: 'out', threads: 1 });
    assert.equal(
      results.map(({ diagnostics }) => isRefused(diagnostics)),
      urls.map(() => true),
    );
  });

  test(`${kind}: no redirect leads out of a prefix`, () =>
    withServer({ '/open/a': redirect('/secret') }, async (origin, requested) => {
      writeFileSync('a.svg', refer(`${origin}/open/a`));
      const doc = await loadSvg('a.svg', { allow: [`${origin}/open/`] });
      await rasterize(doc);
      assert.ok(isRefused(doc.diagnostics));
      assert.equal(requested, ['/open/a']);
    }));
}

test.run();

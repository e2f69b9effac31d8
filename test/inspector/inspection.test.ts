import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import * as assert from 'uvu/assert';
import { flatten } from '../../src/flatten/flatten.js';
import { InputSource } from '../../src/input/input-source.js';
import { parcelWithFile } from '../../src/inspector/inspection.js';
import { packParcel } from '../../src/inspector/pack.js';
import { stockOf } from '../../src/inspector/parcel.js';
import { loadSvg } from '../../src/svg/load.js';
import { gatherFonts } from '../../src/text/load-fonts.js';
import { commandSuite, writeFiles } from '../cli/harness.js';
import { inspectText, openParcel, wrapped } from './support.js';

const test = commandSuite();
const PICTURE = readFileSync('corpus/use/symbols.png');
const FONT = readFileSync('corpus/fonts/blocks.woff2');

const FILES = {
  'site/a.svg': `<?xml-stylesheet href="css/a.css"?>${wrapped(
    `<rect width="9" height="9"/><image href="p.png" width="9" height="9"/><use href="parts.svg#dot"/>
    <text y="9">AB</text><image href="gone.png"/><image href="../secret.png"/>`,
  )}`,
  'site/css/a.css': `@import "b.css"; @font-face { font-family: B; src: url(../b.woff2) } text { font-family: B }
    @media (prefers-color-scheme: dark) { svg { background: url(../night.png) } }`,
  'site/css/b.css': Buffer.from(
    '@charset "latin1"; @import "a.css"; rect { fill: teal } /* é */',
    'latin1',
  ),
  'site/parts.svg': wrapped('<circle id="dot" r="3"/>'),
  'site/p.png': PICTURE,
  'site/night.png': PICTURE,
  'site/b.woff2': FONT,
  'secret.png': 'the secret',
  'theme/t.css': '@import "u.css";',
  'theme/u.css': 'rect { stroke: plum }',
};

test('the page gives what the command would, once the files are gone', async () => {
  writeFiles(FILES);
  const options = { css: [InputSource.fromFile('theme/t.css')], limits: { elements: Infinity } };
  const fonts = gatherFonts([], { system: false });
  const expected = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    const doc = await loadSvg('site/a.svg', { ...options, colorScheme });
    const messages: string[] = [];
    const portable = flatten(doc, {
      portable: true,
      fonts,
      onDiagnostic: ({ message }) => messages.push(message),
    });
    expected.push({ flat: flatten(doc), portable, messages });
  }
  const { parcel } = await packParcel(InputSource.fromFile('site/a.svg'), options);
  for (const folder of ['site', 'theme']) rmSync(folder, { recursive: true });
  const { inspection } = await openParcel(parcel);
  for (const [index, wanted] of expected.entries()) {
    inspection.restyle(index === 1, '');
    const { svg: portable, diagnostics } = inspection.result('portable');
    const messages = diagnostics.map(({ message }) => message);
    assert.equal({ flat: inspection.result('flattened').svg, portable, messages }, wanted);
  }
  assert.match(expected[0].flat, 'stroke="#dda0dd"');
  assert.match(expected[0].messages.join(), /no such file.*outside what the allow option permits/);
  assert.match(inspection.sources.find(({ name }) => name === 'b.css')?.text ?? '', 'é');
  assert.not.match(JSON.stringify(parcel), btoa('the secret'));
  assert.not.match(JSON.stringify(parcel), path.basename(process.cwd()));
});

test('previews get their files without a request', async () => {
  writeFiles(FILES);
  const { parcel } = await packParcel(InputSource.fromFile('site/a.svg'));
  const { inspection, published } = await openParcel(parcel);
  const preview = inspection.previewOfOriginal();
  const served = (pattern: RegExp) => published[Number(pattern.exec(preview)?.[1])];
  assert.equal(served(/<image href="blob:(\d+)"/), new Uint8Array(PICTURE));
  assert.match(String(served(/<use href="blob:(\d+)#dot"/)), '<circle');
  assert.match(String(served(/@import "blob:(\d+)"/)), /@import "blob:.*url\("blob:/);
  assert.equal(preview.match(/href="data:,"/g)?.length, 2);
  assert.match(inspection.previewOf(inspection.result('flattened')), /<image [^>]*href="blob:/);
});

test('nothing travels under allow: false', async () => {
  writeFiles(FILES);
  const { parcel } = await packParcel(InputSource.fromFile('site/a.svg'), { allow: false });
  const codes = Object.values(parcel.files).map((file) => 'code' in file && file.code);
  assert.equal([...new Set(codes)], ['reference-not-allowed']);
});

test('an absolute reference finds its file, though the upper folders are left out', () => {
  const file = (uri: string) => ({ [uri]: { uri, contentType: 'text/css', text: '' } });
  const stock = stockOf({ files: { ...file('file:///a.css'), ...file('file:///css/a.css') } });
  assert.equal(stock('file:///home/me/css/a.css').uri, 'file:///css/a.css');
  assert.throws(() => stock('https://example.com/a.css'), /did not travel/);
});

test('extra CSS restyles, and is a source with problems of its own', async () => {
  const { inspection } = await inspectText(wrapped('<rect width="1" height="1"/>'));
  inspection.restyle(false, 'rect { fill: red;\nstrok: blue }');
  assert.match(inspection.result('flattened').svg, 'fill="#ff0000"');
  const [{ uri, line }] = inspection.diagnostics;
  assert.equal([inspection.sources.find((each) => each.uri === uri)?.name, line], ['extra CSS', 2]);
  assert.equal(inspection.size, { width: 40, height: 20 });
});

test('a dropped file may be gzipped, and a bad one says what is wrong', async () => {
  const { parcel } = await inspectText(wrapped(''));
  const drop = async (bytes: Uint8Array) => openParcel(parcelWithFile(parcel, 'a #1.svgz', bytes));
  const { inspection } = await drop(gzipSync(wrapped('<g/>')));
  assert.equal([inspection.name, inspection.doc.elements.length], ['a #1.svgz', 2]);
  for (const [content, message] of [
    ['', /empty/],
    [PICTURE, /not an SVG file/],
    ['<html/>', /root element is <html>/],
  ] as const) {
    assert.match(await drop(Buffer.from(content)).then(String, String), message);
  }
});

test.run();

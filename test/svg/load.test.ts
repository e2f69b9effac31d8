import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { InputSource, loadSvg, parseSvg } from '../../src/index.js';
import { codesOf, errorOf, svg, valueOf, withFiles } from './support.js';

const [RED, GREEN, BLUE, BLACK] = ['255, 0, 0', '0, 128, 0', '0, 0, 255', '0, 0, 0'].map(
  (channels) => `rgb(${channels})`,
);
const GREEN_RECT = svg('<style>rect { fill: green }</style><rect/>');
const fillOf = (doc) => valueOf(doc, 'rect', 'fill');

test('parses text, bytes, UTF-16 and gzip', () => {
  const contents = [
    GREEN_RECT,
    Buffer.from(GREEN_RECT),
    new TextEncoder().encode(GREEN_RECT).buffer,
    Buffer.from(`\uFEFF${GREEN_RECT}`, 'utf16le'),
    gzipSync(GREEN_RECT),
  ];
  for (const content of contents) assert.is(fillOf(parseSvg(content)), GREEN);
});

test('loads a path, a URL and a stream', () =>
  withFiles({ 'a #1.svgz': gzipSync(GREEN_RECT) }, async (at) => {
    const stream = InputSource.fromBytes(Readable.from([Buffer.from(GREEN_RECT)]));
    for (const source of [at('a #1.svgz'), pathToFileURL(at('a #1.svgz')), stream]) {
      assert.is(fillOf(await loadSvg(source)), GREEN);
    }
  }));

test('names what is wrong with an input', async () => {
  const cases = [
    [() => parseSvg('<svg xmlns="http://www.w3.org/2000/svg">\n<g></svg>'), 'malformed-xml', 2],
    [() => parseSvg('\n\n<html/>'), 'not-svg', 3],
    [() => parseSvg('<svg xmlns="urn:other"/>'), 'not-svg', 1],
    [() => parseSvg(42), 'invalid-argument'],
    [() => loadSvg(GREEN_RECT), 'invalid-argument'],
    [() => parseSvg(GREEN_RECT, { css: 'a{}' }), 'invalid-option'],
    [() => parseSvg(GREEN_RECT, { color: 'red; fill: blue' }), 'invalid-option'],
    [() => parseSvg(GREEN_RECT, { viewport: { width: 0, height: 1 } }), 'invalid-option'],
    [() => parseSvg(GREEN_RECT, { limits: { depth: 1 } }), 'invalid-option'],
    [() => parseSvg(GREEN_RECT).querySelectorAll('a:nope'), 'invalid-selector'],
    [() => parseSvg(GREEN_RECT).styleOf(parseSvg(GREEN_RECT).root), 'invalid-argument'],
  ];
  for (const [work, code, line] of cases) {
    const error = await errorOf(work);
    assert.equal([error.code, error.line], [code, line], error.message);
  }
});

test('places a CSS fault in the file, through CDATA and in attributes', () => {
  const doc = parseSvg(
    svg(
      '\n<style>a{x:}<![CDATA[ b{fill:7}\n c{colour:red}]]></style>\n<g fill="no" style="opacity:1;\n  stroke:2"/>',
    ),
  );
  assert.equal(
    doc.diagnostics.map(({ code, line, column }) => [code, line, column]),
    [
      ['invalid-css', 2, 10],
      ['invalid-value', 2, 25],
      ['unknown-property', 3, 4],
      ['invalid-value', 4, 10],
      ['invalid-value', 5, 3],
    ],
  );
});

const link = (attributes) => `<link xmlns="http://www.w3.org/1999/xhtml" ${attributes}/><rect/>`;

const LINKED = {
  'css/green.css': '@import "../base.css"; rect { fill: green }',
  'base.css': 'rect { stroke: blue }',
  'red.css': 'rect { fill: red }',
  'instruction.svg': `<?xml-stylesheet href="css/green.css" type="text/css"?>${svg('<rect/>')}`,
  'link.svg': svg(link('rel="Stylesheet" href="css/green.css"')),
  'icon.svg': svg(link('rel="icon" href="red.css"')),
  'print.svg': svg(link('rel="stylesheet" media="print" href="red.css"')),
  'titled.svg':
    '<?xml-stylesheet href="red.css" title="Warm" alternate="yes"?>' +
    svg(
      '<style title="Cool">rect{fill:blue}</style><style title="Leaf">rect{fill:green}</style><rect/>',
    ),
  'inner/outside.svg': svg('<style>@import "../red.css";</style><rect/>'),
};

test('applies linked, imported and alternate sheets', () =>
  withFiles(LINKED, async (at) => {
    const cases = [
      ['instruction.svg', {}, GREEN],
      ['link.svg', {}, GREEN],
      ['icon.svg', {}, BLACK],
      ['print.svg', {}, BLACK],
      ['print.svg', { media: 'print' }, RED],
      ['titled.svg', {}, BLUE],
      ['titled.svg', { alternate: 'Warm' }, RED],
      ['titled.svg', { alternate: 'Leaf' }, GREEN],
    ];
    for (const [name, options, fill] of cases) {
      const doc = await loadSvg(at(name), options);
      assert.equal([fillOf(doc), codesOf(doc)], [fill, []], name);
    }
    assert.is(valueOf(await loadSvg(at('link.svg')), 'rect', 'stroke'), BLUE);
  }));

test('reads only what is allowed', () =>
  withFiles(LINKED, async (at) => {
    const refused = await loadSvg(at('inner/outside.svg'));
    assert.equal([fillOf(refused), codesOf(refused)], [BLACK, ['reference-not-allowed']]);
    assert.is(fillOf(await loadSvg(at('inner/outside.svg'), { allow: [at('.')] })), RED);
    assert.is(fillOf(await loadSvg(at('link.svg'), { allow: false })), BLACK);
  }));

test('lets a given sheet import from its own folder, and reads a stream for many documents', () =>
  withFiles({ 'a.css': '@import "b.css";', 'b.css': 'rect { fill: red }' }, async (at) => {
    const plain = () => InputSource.fromText(svg('<rect/>'));
    assert.is(fillOf(await loadSvg(plain(), { css: [InputSource.fromFile(at('a.css'))] })), RED);
    const userCss = [InputSource.fromText(Readable.from(['rect { fill:', ' blue }']))];
    assert.is(fillOf(await loadSvg(plain(), { userCss })), BLUE);
    assert.is(fillOf(await loadSvg(plain(), { userCss })), BLUE);
  }));

test('gives the root what an embedding page would', () => {
  const text = svg(
    '<rect fill="var(--brand)" stroke="currentColor" stroke-width="10vw"/>',
    'viewBox="0 0 40 20"',
  );
  const doc = parseSvg(text, { variables: { brand: 'green' }, color: 'blue' });
  const values = ['fill', 'stroke', 'stroke-width'].map((name) => valueOf(doc, 'rect', name));
  assert.equal(values, [GREEN, BLUE, '4px']);
});

test.run();

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CSSWriter, InputSource, Parser, sendEvent } from '../../src/sac.js';
import { chunksOf, parse, tangledCss, verbatimWriter } from './support.js';

function copy(css: string | Iterable<string>): string {
  const writer = verbatimWriter();
  parse(css, writer);
  return writer.toString();
}

async function copyEvents(source: InputSource): Promise<string> {
  const writer = verbatimWriter();
  for await (const event of new Parser().events(source)) sendEvent(event, writer);
  return writer.toString();
}

const SHEETS = [
  '',
  '\uFEFF@charset "utf-8";\r\n<!-- a\f{ b\0 : c\\9 ;; } -->\r\n',
  '.a { *zoom: 1; _b: 1px; c: 0 !ie; d: 1px\\0/; filter: progid:D.M(e=#80445566) }\n@media \\0screen {}',
  'a/* b */,c>d{E : +.50em 1E3px/* f */;--g:{h:i};j:URL( k )}@l m;.n { @o p:q; r:{s} t: u }',
  '@import url(a) b; a..b { c { "}" } } @import "d"; @keyframes e { entry 0% { f: g !important } }',
  'a { b: "c\n; d: url(e f) } } @media print { g',
  '@x { /* 😀',
];

for (const css of SHEETS) {
  test(`copies ${JSON.stringify(css)}`, async () => {
    for (const size of [1, 2, 3, 7, Infinity]) {
      assert.is(copy(chunksOf(css, size)), css);
      assert.is(await copyEvents(InputSource.fromText(chunksOf(css, size))), css);
    }
    const bytes = [...Buffer.from(css)].map((byte) => Uint8Array.of(byte));
    assert.is(await copyEvents(InputSource.fromBytes(bytes)), css);
  });
}

const FRAMEWORKS = [
  ['bootstrap/dist/css/bootstrap.css', 1],
  ['bootstrap/dist/css/bootstrap.min.css', 13],
  ['bulma/css/bulma.css', 4096],
  ['bulma/css/bulma.min.css', 257],
  ['@primer/css/dist/primer.css', 65536],
] as const;

for (const [file, size] of FRAMEWORKS) {
  test(`copies ${file} in chunks of ${size}`, () => {
    const css = readFileSync(new URL(`../../node_modules/${file}`, import.meta.url), 'utf8');
    assert.ok(copy(chunksOf(css, size)) === css);
  });
}

test('copies any text in chunks of any size', () => {
  const text = fc.oneof(tangledCss, tangledCss, fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 40 }), (css, size) => {
      assert.is(copy(chunksOf(css, size)), css);
    }),
    { numRuns: 1000 },
  );
});

test('copies a style attribute and a single rule', () => {
  const writer = verbatimWriter();
  const parser = new Parser();
  parser.setDocumentHandler(writer);
  parser.parseStyleDeclarationSync(' *a:b; C : d ');
  assert.is(writer.toString(), ' *a:b; C : d ');
  parser.parseRuleSync('e{ }');
  assert.is(writer.toString(), ' *a:b; C : d ;e{ }');
});

const LONG = '*😀\r\n'.repeat(2_000_000);
const LIMITS = { limits: { constructLength: 9_000_000 } };

test('passes on comments and white space that are too long to hold', () => {
  for (const css of [`a{}/*${LONG}*/b{}`, `!{/*${LONG}*/}/*${LONG}`, `${' '.repeat(1e7)}a{}`]) {
    const pieces: Buffer[] = [];
    const writer = new CSSWriter((piece) => pieces.push(Buffer.from(piece)), { verbatim: true });
    parse(chunksOf(css, 50_000), writer, LIMITS);
    assert.ok(Buffer.concat(pieces).toString() === css);
  }
});

test('a long comment is dropped whole, and what is added after it waits for its end', () => {
  const css = `a{}/*${LONG}*/b{}`;
  class Dropping extends CSSWriter {
    override comment() {}
  }
  class Adding extends CSSWriter {
    override comment(text: string) {
      super.comment(text);
      super.comment('c');
    }
  }
  const writers = [Dropping, Adding].map((Writer) => new Writer(undefined, { verbatim: true }));
  for (const writer of writers) parse(chunksOf(css, 50_000), writer, LIMITS);
  assert.is(writers[0].toString(), 'a{}b{}');
  assert.ok(writers[1].toString() === `a{}/*${LONG}*/\n/*c*/b{}`);
});

test('says so when a rule was held back over too much invalid CSS', () => {
  const writer = verbatimWriter();
  const handler = {
    startSelector() {},
    endSelector(selectors: Parameters<CSSWriter['startSelector']>[0]) {
      writer.startSelector(selectors);
      writer.endSelector();
    },
  };
  const css = `a{${`*b:"${'c'.repeat(1e6)}";`.repeat(5)}}`;
  assert.throws(() => parse(css, handler), /held back/);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  CSSException,
  CSSParseException,
  CSSWriter,
  type DocumentHandler,
  InputSource,
  LimitError,
  type Locator,
  Parser,
  ParserFactory,
} from '../../src/sac.js';
import { chunksOf, oneLine, parse, rewrite } from './support.js';

const UNCHANGED = [
  '/* a */ a { b: c !important; --D: {e}; --f: ; }',
  '@layer a, b.c; @import "a"; @import "b" layer(c.d) supports(e: f) print; @import "c" layer; @namespace "u"; @namespace n "v";',
  'a { b: c; &:hover { d: e; } f:hover { } > g { } @media print { h: i; } j: k; }',
  '@supports (a: b) { @layer { @layer a.b { @container c (width > 1px) { @starting-style { d { } } } } } }',
  '@scope (a) to (> b) { c: d; e { } } @scope { }',
  '@font-face { unicode-range: U+0-7F, u+4??; } @property --a { inherits: false; }',
  '@keyframes a { 0%, 7% { b: c; } } @-webkit-keyframes "none" { }',
  '@page { } @page a:first, :left { b: c; @top-left { d: e; } }',
  '@unknown a; @unknown {a;[}]}',
];

for (const css of UNCHANGED) {
  test(`keeps ${css}`, () => {
    assert.is(oneLine(rewrite(css)), css);
    assert.equal(parse(css, new CSSWriter()), []);
  });
}

const RECOVERY: [css: string, kept: string, ...problems: string[]][] = [
  ['@charset "utf-8"; <!-- A { FILL: red } -->', 'A { fill: red; }'],
  [
    'a { b; c:; d: e !f; g: h }',
    'a { g: h; }',
    'invalid-declaration 1:5',
    'invalid-declaration 1:8',
    'invalid-declaration 1:12',
  ],
  [
    'a { b: "c\n; d: url(e f); g: ); h: i }',
    'a { h: i; }',
    'invalid-declaration 1:5',
    'invalid-declaration 2:3',
    'invalid-declaration 2:16',
  ],
  ['a..b { c { } }\r\nd { }', 'd { }', 'invalid-selector 1:1'],
  ['a { } ; b { } } c { } d { }', 'a { } d { }', 'invalid-selector 1:7', 'invalid-selector 1:15'],
  ['--a: b { } c { }', 'c { }', 'invalid-selector 1:1'],
  ['a { f(b) { } c: d; e: f }', 'a { e: f; }', 'invalid-declaration 1:5'],
  [
    '@media a b { c } d { }',
    '@media not all { } d { }',
    'invalid-media-query 1:1',
    'invalid-rule 1:14',
  ],
  [
    'a { } @import "b"; @namespace "c";',
    'a { }',
    'misplaced-at-rule 1:7',
    'misplaced-at-rule 1:20',
  ],
  ['a { b:{c}; d:{e} f: g; h:{i}}', 'a { b: {c}; f: g; h: {i}; }', 'invalid-declaration 1:12'],
  [
    'a { @scope { @layer b; c { @layer d; } } }',
    'a { @scope { @layer b; c { } } }',
    'misplaced-at-rule 1:28',
  ],
  ['! { } @x; @import "a";', '@x; @import "a";', 'invalid-selector 1:1'],
  ['@import "a"; @layer b; @import "c";', '@import "a"; @layer b;', 'misplaced-at-rule 1:24'],
  [
    'a { @font-face { } @layer b; @top-left { } }',
    'a { }',
    'misplaced-at-rule 1:5',
    'misplaced-at-rule 1:20',
    'misplaced-at-rule 1:30',
  ],
  [
    '@keyframes a { 101% { } to { b: c !important } }',
    '@keyframes a { 100% { } }',
    'invalid-selector 1:16',
    'invalid-declaration 1:30',
  ],
  ['a { b: c(d', 'a { b: c(d); }', 'unexpected-end 1:11'],
  ['@x [a(', '@x [a()];', 'unexpected-end 1:7'],
  ['@x { a(', '@x { a()}', 'unexpected-end 1:8'],
  ['@x ("a\\', '@x ("a");', 'unexpected-end 1:8'],
  ['@x { url(a', '@x { url(a)}', 'unexpected-end 1:11'],
  ['@x /*', '@x /**/;', 'unexpected-end 1:6'],
  ['@x a\\', '@x a\uFFFD;'],
  ['@import "a" supports(b: "c', '@import "a" supports(b: "c");', 'unexpected-end 1:27'],
];

for (const [css, kept, ...problems] of RECOVERY) {
  test(`recovers from ${JSON.stringify(css)}`, () => {
    assert.is(oneLine(rewrite(css)), kept);
    assert.equal(parse(css, new CSSWriter()), problems);
  });
}

const MALFORMED = [
  '@import;',
  '@import "a" {}',
  '@import "a" supports(b);',
  '@namespace a;',
  '@media print;',
  '@layer;',
  '@layer a, b {}',
  '@layer a. b;',
  '@supports a {}',
  '@container none {}',
  '@container {}',
  '@scope () {}',
  '@scope (a::after) {}',
  '@scope a {}',
  '@font-face a {}',
  '@property a {}',
  '@keyframes none {}',
  '@keyframes "" {}',
  '@page :other {}',
  '@page a :first {}',
];

for (const css of MALFORMED) {
  test(`drops ${css}`, () =>
    assert.equal([rewrite(css), parse(css, {})], ['', ['invalid-at-rule 1:1']]));
}

test('a newer at-rule goes whole to ignorableAtRule, or else its contents are sent', () => {
  const css = '@layer l; @layer { a { b: 1 } } @media print { a { c: 1 } } @x { 0% { d: 1 } e: 1 }';
  const seen = (handler: (log: (text: string) => void) => DocumentHandler): string[] => {
    const texts: string[] = [];
    parse(
      css,
      handler((text) => texts.push(text)),
    );
    return texts;
  };
  assert.equal(
    seen((log) => ({ property: log })),
    ['b', 'c', 'd', 'e'],
  );
  assert.equal(
    seen((log) => ({ property: log, ignorableAtRule: log })),
    ['@layer l;', '@layer { a { b: 1 } }', 'c', '@x { 0% { d: 1 } e: 1 }'],
  );
});

test('the locator gives the start of each construct and the text of a value', () => {
  const seen: string[] = [];
  let locator: Locator;
  const note = (): void => {
    seen.push(
      `${locator.getURI()} ${locator.getLineNumber()}:${locator.getColumnNumber()} ${locator.getValueText()}`,
    );
  };
  const parser = new Parser();
  parser.setDocumentHandler({
    setDocumentLocator: (given) => (locator = given),
    startSelector: note,
    property: note,
    ignorableAtRule: note,
  });
  parser.parseStyleSheetSync(
    InputSource.fromText(chunksOf(' a {\n  b: 1.0 /**/ c ! important }\n@x {\n}', 3), {
      uri: 'test:a',
    }),
  );
  assert.equal(seen, ['test:a 1:2 ', 'test:a 2:3 1.0 /**/ c', 'test:a 3:1 ']);
});

test('parses declarations, a rule, selectors, a value and a priority', async () => {
  const parser = new ParserFactory().makeParser();
  const writer = new CSSWriter();
  const errors: string[] = [];
  parser.setDocumentHandler(writer);
  parser.setErrorHandler({ error: (exception) => errors.push(exception.getMessage()) });
  await parser.parseStyleDeclaration('a: b; c { } d: e; f: g');
  parser.parseStyleDeclarationSync('h: i');
  await parser.parseRule('j { } k { }');
  parser.parseRuleSync('');
  assert.is(oneLine(writer.toString()), 'a: b; f: g; h: i; j { }');
  assert.equal(errors.slice(1), ['expected only one rule', 'expected a rule']);
  assert.is(String(await parser.parseSelectors(InputSource.fromText(chunksOf('a>b', 1)))), 'a > b');
  assert.is(String(await parser.parsePropertyValue(' 1px  a ')), '1px a');
  assert.equal(
    [await parser.parsePriority('! IMPORTANT'), parser.parsePrioritySync('')],
    [true, false],
  );
});

test('an invalid fragment throws', () => {
  const parser = new Parser();
  const isSyntaxError = (error: unknown): boolean =>
    error instanceof CSSParseException &&
    error.getCode() === CSSException.SAC_SYNTAX_ERR &&
    error.getLineNumber() === 1 &&
    error.getColumnNumber() === 1 &&
    error.getURI() === null;
  assert.throws(() => parser.parseSelectorsSync('a >'), isSyntaxError);
  assert.throws(() => parser.parsePropertyValueSync('a; b'), isSyntaxError);
  assert.throws(() => parser.parsePrioritySync('important'), isSyntaxError);
});

test('refuses other languages, and what is not a source', () => {
  const parser = new Parser();
  parser.setLocale('en-GB');
  assert.throws(
    () => parser.setLocale('fr'),
    (error: CSSException) => error.getCode() === CSSException.SAC_NOT_SUPPORTED_ERR,
  );
  assert.throws(
    () => parser.parseStyleSheetSync(new Uint8Array(1) as never),
    /expected an InputSource/,
  );
});

test('a source that cannot be read is a fatal error', async () => {
  const parser = new Parser();
  let reported: unknown;
  parser.setErrorHandler({ fatalError: (exception) => (reported = exception.getException()) });
  const thrown = await parser
    .parseStyleSheet(new URL('missing.css', import.meta.url))
    .catch((error: unknown) => error);
  assert.instance(thrown, Error);
  assert.is(reported, thrown);
});

const EXCESSES = {
  cssDepth: ['a{'.repeat(9), `a{b:${'('.repeat(8)}`, `!${'{'.repeat(9)}`],
  constructLength: [`a{b:${'c '.repeat(60)}}`, `/*${'c'.repeat(100)}*/`, `@x{${'a{}'.repeat(40)}}`],
};

for (const [limit, sheets] of Object.entries(EXCESSES)) {
  test(`limits.${limit} holds, whole and in chunks`, () => {
    const options = { limits: { cssDepth: 8, constructLength: 100 } };
    for (const input of sheets.flatMap((css) => [css, chunksOf(css, 7)])) {
      assert.throws(
        () => parse(input, new CSSWriter(), options),
        (error: unknown) =>
          error instanceof LimitError && error.limit === limit && error.line === 1,
      );
    }
    assert.equal(parse(`@media all{${'a{b:c}'.repeat(100)}}`, {}, options), []);
  });
}

test('nesting beyond the call stack is past limits.cssDepth', () => {
  const options = { limits: { cssDepth: Infinity } };
  assert.throws(
    () => parse(`${':not('.repeat(9000)}a${')'.repeat(9000)}{}`, {}, options),
    (error: unknown) =>
      error instanceof LimitError && error.limit === 'cssDepth' && /call stack/.test(error.message),
  );
});

test.run();

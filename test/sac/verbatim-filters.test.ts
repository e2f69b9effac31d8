import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  CSSWriter,
  type DocumentHandler,
  InputSource,
  type LexicalUnit,
  Parser,
  type SACEvent,
  Scanner,
  SelectorList,
  sendEvent,
  TokenType,
} from '../../src/sac.js';
import { eventHandler } from '../../src/sac/events.js';
import { parse, rewrite, tangledCss, verbatimWriter } from './support.js';

const value = (css: string) => new Parser().parsePropertyValueSync(css);
const selectors = (css: string) => new Parser().parseSelectorsSync(css);

type Filter = (writer: CSSWriter) => DocumentHandler;

/** Passes every call on with its arguments alone, but for the methods that `change` gives. */
function forwarding(change: Filter): Filter {
  return (writer) => ({ ...eventHandler((event) => sendEvent(event, writer)), ...change(writer) });
}

const dropX = forwarding((writer) => ({
  property: (name, ...rest) => name !== 'x' && writer.property(name, ...rest),
}));

const dropComments = forwarding(() => ({ comment() {} }));

const dropRuleX: Filter = (writer) => {
  let depth = 0;
  return eventHandler((event) => {
    const isX = event.type === 'startSelector' && event.selectors.toString() === 'x';
    if (depth === 0 && !isX) sendEvent(event, writer);
    else if (event.type.startsWith('start')) depth++;
    else if (event.type.startsWith('end')) depth--;
  });
};

const changeDeclarations = forwarding((writer) => ({
  property(name, old, important) {
    if (name === 'n') writer.property('m', old, important);
    else if (name === 'v') writer.property(name, value('new'), important);
    else if (name === 'same') writer.property(name, value(old.toString()), important);
    else writer.property(name, old, name === 'p' ? !important : important);
  },
}));

const changeSelectors = forwarding((writer) => ({
  startSelector(list) {
    const kept = list.selectors.filter((selector) => selector.toString() !== 'x');
    writer.startSelector(kept.length > 0 ? new SelectorList(kept) : selectors('y>z'));
  },
}));

const changeInPlace = forwarding((writer) => ({
  startSelector(list) {
    (list.selectors as unknown[]).splice(1);
    writer.startSelector(list);
  },
  property(name, units, important) {
    for (const unit of units) if (unit.text === 'old') Object.assign(unit, { text: 'new' });
    writer.property(name, units, important);
  },
}));

const prefix = forwarding((writer) => ({
  property(name, ...rest) {
    if (name === 'x') writer.property('-o-x', ...rest);
    writer.property(name, ...rest);
  },
}));

const append = forwarding((writer) => ({
  endSelector() {
    writer.property('y', value('z'), false);
    writer.endSelector();
  },
}));

const addRule = forwarding((writer) => ({
  endDocument(source) {
    writer.startSelector(selectors('y'));
    writer.property('z', value('0'), false);
    writer.endSelector();
    writer.endDocument(source);
  },
}));

/** Holds each rule to its end, to sort it, and to drop it if nothing but `x` is in it. */
const sortAndPrune: Filter = (writer) => {
  let held: [string, LexicalUnit, boolean][] = [];
  return {
    startSelector: () => (held = []),
    property: (...declaration) => declaration[0] !== 'x' && held.push(declaration),
    endSelector(list) {
      if (held.length === 0) return;
      writer.startSelector(list);
      for (const declaration of held.sort(([a], [b]) => a.localeCompare(b)))
        writer.property(...declaration);
      writer.endSelector();
    },
  };
};

const replaceRules: Filter = (writer) => ({
  startSelector() {},
  property() {},
  endSelector() {
    writer.startSelector(selectors('y'));
    writer.endSelector();
  },
});

const onlySac: Filter = (writer) => ({
  startSelector: (list) => writer.startSelector(list),
  endSelector: () => writer.endSelector(),
  property: (name, ...rest) => name !== 'x' && writer.property(name, ...rest),
});

const unwrap = forwarding(() => ({ startMedia() {}, endMedia() {} }));

const CASES: [Filter, string, string][] = [
  [dropX, 'a {\n  x: 1;\n  *b: 2;\n  x: 3;\n  c : 4;\n  x: 5\n}\n', 'a {\n  *b: 2;\n  c : 4;\n}\n'],
  [dropX, 'a{x:1;b:2;x:3/* c */}d { x: 1 }', 'a{b:2;}d { }'],
  [dropX, 'a {\r\n  b: 1;\r\n  x: 2; c: 3;\r\n}', 'a {\r\n  b: 1;\r\n  c: 3;\r\n}'],
  [dropX, 'a { b: 1; x: f("', 'a { b: 1;'],
  [dropComments, '/* a */\n\nb { /* c */\n  d: e; /* f */\n}\n/* g */\n', 'b {\n  d: e;\n}\n'],
  [dropRuleX, 'x { *a: b; /* c */ d { !{} } }\n\ne{}\nx{}\n!{}\n', 'e{}\n!{}\n'],
  [dropRuleX, '@charset "a";\nx{}\n@import "b";\nc{}', '@charset "a";\nc{}'],
  [dropRuleX, 'x{}\n', ''],
  [
    changeDeclarations,
    'a{ N : .50 /* b */; V :/**/1 ! important;same:.5 }',
    'a{ m : .50 /* b */; V :/**/new ! important;same:.5 }',
  ],
  [changeDeclarations, 'a{p:.5;P : .5 !IMPORTANT ;n:f("', 'a{p:.5!important;P : .5 ;m:f("")'],
  [
    changeSelectors,
    "A:HOVER,\nx,\nb>[c='d']{*e:f}\nx\n{ g:h }",
    "A:HOVER,\nb>[c='d']{*e:f}\ny > z\n{ g:h }",
  ],
  [prefix, 'a {\n\tx:.5\n}b{x:1}', 'a {\n\t-o-x:.5;\n\tx:.5\n}b{-o-x:1;x:1}'],
  [
    append,
    'a {\n\tb: c\n}\nd { e: f; *g: h }',
    'a {\n\tb: c;\n\ty: z;\n}\nd { e: f; y: z; *g: h }',
  ],
  [append, 'a { b: url(c', 'a { b: url(c); y: z;'],
  [addRule, 'a {}\n\nb {}\n', 'a {}\n\nb {}\n\ny {\n  z: 0;\n}\n'],
  [addRule, '@media print { a { b: "c', '@media print { a { b: "c"}}\ny { z: 0; }'],
  [
    sortAndPrune,
    '@charset "a";\nb { x: 1; *c: 2 }\nd { *e: 1; g: 2; f: .3 }\n',
    '@charset "a";\nd { *e: 1; f: .3; g: 2; }\n',
  ],
  [
    onlySac,
    '@import "a";/* b */@media print{c{x:1}@supports (d:e){f{g:h}}} @i{j:k;x:1}\n',
    '@import "a";/* b */@media print{c{}@supports (d:e){f{g:h}}} @i{j:k;}\n',
  ],
  [replaceRules, 'a{*b:c;d:e} f{}', 'y{} y{}'],
  [changeInPlace, 'a,b{C : url(old);--d:old 1.50;e:.5}', 'a{C : url(new);--d:new 1.5;e:.5}'],
  [unwrap, 'a{}\n@media print {\n  b{*c:d}\n  e\n}\nf{}', 'a{}\n  b{*c:d}\nf{}'],
];

for (const [filter, css, expected] of CASES) {
  test(`filters ${JSON.stringify(css)} in a handler`, () => {
    const writer = verbatimWriter();
    parse(css, filter(writer));
    assert.is(writer.toString(), expected);
  });

  // Iteration shows every event, so there a missing method drops it.
  if ([onlySac, sortAndPrune, replaceRules].includes(filter)) continue;
  test(`filters ${JSON.stringify(css)} as events`, async () => {
    const writer = verbatimWriter();
    const handler = filter(writer);
    for await (const event of new Parser().events(InputSource.fromText(css)))
      sendEvent(event, handler);
    assert.is(writer.toString(), expected);
  });
}

const MIXED = '@charset "a";\n/* b */ @font-face { *c: d; E:f }\n!{} @page :first{} g{ x:1 } h\n';

test('a subclass filters', () => {
  class Filtering extends CSSWriter {
    override property(name: string, units: LexicalUnit, important: boolean) {
      if (name !== 'x') super.property(name, units, important);
    }
  }
  const writer = new Filtering(undefined, { verbatim: true });
  parse(MIXED, writer);
  assert.is(writer.toString(), MIXED.replace(' x:1', ''));
});

test('events may be kept until after the parse, and copied, for a writer that is made then', async () => {
  const events: SACEvent[] = [];
  for await (const event of new Parser().events(InputSource.fromText(MIXED))) events.push(event);
  const writer = verbatimWriter();
  for (const event of events) sendEvent(event, writer);
  assert.is(writer.toString(), MIXED);

  const second = verbatimWriter();
  const copies: SACEvent[] = [];
  for await (const event of new Parser().events(InputSource.fromText(MIXED)))
    copies.push(
      event.type === 'property' && event.name === 'x' ? { ...event, name: 'y' } : { ...event },
    );
  for (const event of copies) sendEvent(event, second);
  assert.is(second.toString(), MIXED.replace('x:1', 'y:1'));
});

test('parses that run at once do not mix', async () => {
  const sheets = ['/* a */ !{} b{ c:d }', '\n/* a */\nb {*e:f;c: d}'];
  const copies = sheets.map(async (css) => {
    const writer = verbatimWriter();
    for await (const event of new Parser().events(InputSource.fromText(css))) {
      await Promise.resolve();
      sendEvent({ ...event }, writer);
    }
    return writer.toString();
  });
  assert.equal(await Promise.all(copies), sheets);
});

test('a sheet may be written in the place of its import', () => {
  const writer = verbatimWriter();
  const inline = forwarding(() => ({ importStyle: () => parse('\uFEFF!{} b{ c:d', writer) }));
  parse('/* a */@import "b";\n!{} e{}', inline(writer));
  assert.is(writer.toString(), '/* a */!{} b{ c:d}\n!{} e{}');
});

/** The tokens of what is valid in a sheet, but for white space. */
function meaningOf(css: string): string[] {
  const scanner = new Scanner(rewrite(css));
  const tokens = [];
  while (scanner.next() !== TokenType.EOF) {
    if (scanner.getType() !== TokenType.WHITESPACE)
      tokens.push(`${scanner.getType()} ${scanner.getStringValue()}`);
  }
  return tokens;
}

test('what a filter writes verbatim means what it does when written plainly', () => {
  const filters = fc.constantFrom(dropComments, append, addRule, changeSelectors, unwrap);
  fc.assert(
    fc.property(tangledCss, filters, (css, filter) => {
      const writers = [verbatimWriter(), new CSSWriter()];
      for (const writer of writers) parse(css, filter(writer));
      assert.equal(meaningOf(writers[0].toString()), meaningOf(writers[1].toString()));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test.run();

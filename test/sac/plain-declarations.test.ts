import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DEFAULT_LIMITS } from '../../src/core/limits.js';
import type { LexicalUnit } from '../../src/sac/lexical-unit.js';
import { PlainDeclarationReader } from '../../src/sac/plain-declarations.js';
import { SheetReader } from '../../src/sac/sheet-reader.js';
import { Tokenizer } from '../../src/syntax/tokenizer.js';

function describe(value: LexicalUnit | null): unknown[] {
  return [...(value ?? [])].map((unit) => [
    [unit.type, unit.token, unit.text, unit.number, unit.spaceBefore, unit.spelling, unit.source],
    describe(unit.parameters),
  ]);
}

function eventsOf(css: string, takesShortCuts: boolean): unknown[] {
  const events: unknown[] = [];
  const note = (...values: unknown[]) => {
    const { locator } = reader;
    events.push(values, locator.getValueText(), locator.getLineNumber(), locator.getColumnNumber());
  };
  const reader = new SheetReader('sheet', {
    handler: {
      startSelector: (selectors) => note(selectors.toString()),
      endSelector: () => note('end'),
      property: (name, value, important) => note(name, describe(value), important),
    },
    errorHandler: {
      error: ({ message }) => note(message),
      warning: ({ message }) => note(message),
    },
    limits: DEFAULT_LIMITS,
    present: (selectors) => selectors,
  });
  if (!takesShortCuts) Object.assign(reader, { shortCuts: undefined });
  reader.structure.write(css);
  reader.structure.end();
  while (reader.structure.step());
  return events;
}

function isPlain(declaration: string): boolean {
  const tokenizer = new Tokenizer();
  tokenizer.reset(declaration, 0);
  const plain = new PlainDeclarationReader(tokenizer);
  return plain.read(0, Infinity) !== null && plain.index === declaration.length;
}

const PLAIN = [
  ...['a', '--x', 'Inherit', 'é', '1', '-0', '-1.5', '.5em', '2px', '3%', '#fff', '#a1', '"s"'],
  ...['rgb(1, 2)', 'calc((1 + 2) * 3)', 'url(a)', 'url( "a" )', '1/2'],
];
const FRAGMENTS = [
  ...'   \n,-+.#%eE():;{}[]!<=>"\\\0😀',
  ...['f(', 'RGB(', 'url(', 'uRL(', '\\41 ', '/**/', '-->', '!important', '! important', 'u+1'],
];

test('the commonest declarations need no list of tokens', () => {
  for (const value of PLAIN) assert.ok(isPlain(`a: b ${value} !important`), value);
});

test('the short cut gives what the tokens give', () => {
  const opening = fc.constantFrom('a{', 'a{\n', '@font-face{');
  const name = fc.constantFrom('b:', 'b: ', '--C:', '-d:', 'E:', 'f :', '1:', 'unicode-range:');
  const parts = fc.array(fc.constantFrom(...PLAIN, ...PLAIN, ...FRAGMENTS), { maxLength: 4 });
  const closing = fc.constantFrom('', '}', ' ;g:h}');
  let taken = 0;
  fc.assert(
    fc.property(opening, name, parts, closing, (opening, name, parts, closing) => {
      const declaration = name + parts.join('');
      if (isPlain(declaration)) taken++;
      const css = opening + declaration + closing;
      assert.equal(eventsOf(css, true), eventsOf(css, false), css);
    }),
    { numRuns: 4000, seed: 1 },
  );
  assert.ok(taken > 400);
});

test.run();

import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SelectorGrammar } from '../../grammar/selectors.js';
import { PlainSelectorReader } from '../../src/sac/plain-selectors.js';
import { DefaultSelectorBuilder } from '../../src/sac/selector-builder.js';
import { type Anchor, SelectorTokens } from '../../src/sac/selector-tokens.js';
import { tokenizeAgain } from '../../src/syntax/token-list.js';
import { Tokenizer } from '../../src/syntax/tokenizer.js';

const builder = new DefaultSelectorBuilder();
const tokenizer = new Tokenizer();
const plain = new PlainSelectorReader(tokenizer);
const grammar = new SelectorGrammar(builder);
const converter = new SelectorTokens(grammar.terminals);

/** Whether the short cut took the whole text. If so, it must agree with the grammar. */
function isPlain(text: string, anchor: Anchor = 'none', hasNamespace = false): boolean {
  const tokens = (builder.tokens = tokenizeAgain(text));
  const namespaces = (builder.namespaces = new Map(hasNamespace ? [['', 'u']] : []));
  builder.hasForgiven = false;
  tokenizer.reset(text, 0);
  const selectors = plain.read(0, text.length + 1, namespaces, anchor);
  if (selectors === undefined || plain.index < text.length) return false;
  const byGrammar = tokens.splitAtCommas(0, tokens.length).map(([from, to]) => {
    const input = converter.convert(tokens, from, to, namespaces, anchor);
    assert.ok(input, text);
    grammar.input = input;
    return grammar.selector();
  });
  assert.equal(selectors, byGrammar, text);
  assert.not(builder.hasForgiven, text);
  return true;
}

const PLAIN = [
  'a',
  '*',
  '.b',
  '#c',
  '&',
  ':hover',
  '[d]',
  '[d=e]',
  '[d|="e"]',
  ':nth-child(2n + 1)',
];
const ENDINGS = ['::after', ':BEFORE', '::thumb:not(:active)'];
const RARE = ['n|a', ':has(a)', ':lang(en)', '[d=e i]', ':nth-child(1 of a)', '::part(a)', ':is()'];
const FRAGMENTS = [
  ...' >+~,.:|=[])1',
  ' ',
  ' ',
  ')',
  '/**/',
  '#1',
  '--',
  '\\41 ',
  'é😀',
  ':scope',
  '"s"',
  ':not(',
  ':is(',
  ':where(',
];

test('the commonest selectors do not need the grammar', () => {
  for (const text of [...PLAIN, ...ENDINGS]) assert.ok(isPlain(`a > b ${text}`), text);
  for (const text of PLAIN)
    assert.ok(isPlain(`:is(${text} a, :not(${text}))`, 'parent', true), text);
});

test('rare and malformed selectors are left to the grammar', () => {
  for (const text of [...RARE, '', 'a >', 'a..b', '::after a', ':not(::after)', ':is(a,)'])
    assert.not(isPlain(text), text);
});

test('the short cut gives what the grammar gives', () => {
  const part = fc.constantFrom(...PLAIN, ...PLAIN, ...ENDINGS, ...RARE, ...FRAGMENTS);
  const anchor = fc.constantFrom<Anchor>('none', 'parent', 'scope');
  let taken = 0;
  fc.assert(
    fc.property(fc.array(part, { maxLength: 6 }), anchor, fc.boolean(), (parts, ...context) => {
      if (isPlain(parts.join(''), ...context)) taken++;
    }),
    { numRuns: 5000, seed: 1 },
  );
  assert.ok(taken > 500);
});

test.run();

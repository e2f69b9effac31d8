import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SelectorGrammar } from '../../grammar/selectors.js';
import { PlainSelectorReader } from '../../src/sac/plain-selectors.js';
import { DefaultSelectorBuilder } from '../../src/sac/selector-builder.js';
import { type Anchor, SelectorTokens } from '../../src/sac/selector-tokens.js';
import { tokenizeAgain } from '../../src/syntax/token-list.js';

const builder = new DefaultSelectorBuilder();
const plain = new PlainSelectorReader(builder);
const grammar = new SelectorGrammar(builder);
const converter = new SelectorTokens(grammar.terminals);

/** Whether the short cut took the first selector of the text. If so, it must agree with the grammar. */
function isPlain(text: string, anchor: Anchor = 'none', hasNamespace = false): boolean {
  const tokens = (builder.tokens = tokenizeAgain(text));
  const namespaces = (builder.namespaces = new Map(hasNamespace ? [['', 'u']] : []));
  builder.hasForgiven = false;
  const selector = plain.read(tokens, 0, tokens.length, anchor);
  if (selector === undefined) return false;
  const end = tokens.nextComma(0, tokens.length);
  assert.is(plain.index, end, text);
  const input = converter.convert(tokens, 0, end, namespaces, anchor);
  assert.ok(input, text);
  grammar.input = input;
  assert.equal(selector, grammar.selector(), text);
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

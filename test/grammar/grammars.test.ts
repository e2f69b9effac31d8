import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ConditionGrammar } from '../../grammar/conditions.js';
import { SelectorGrammar } from '../../grammar/selectors.js';
import { TimingGrammar } from '../../grammar/timing.js';
import { GRAMMAR_PAGE, grammarPage } from '../../scripts/grammar-docs.js';
import { DefaultSelectorBuilder } from '../../src/sac/selector-builder.js';

test("the grammars pass Chevrotain's checks for ambiguity and recursion", () => {
  const config = { skipValidations: false };
  assert.not.throws(() => new SelectorGrammar(new DefaultSelectorBuilder(), config));
  assert.not.throws(() => new ConditionGrammar(config));
  assert.not.throws(() => new TimingGrammar(config));
});

test('docs/grammar.md is current', () => {
  assert.fixture(readFileSync(GRAMMAR_PAGE, 'utf8'), grammarPage());
});

test.run();

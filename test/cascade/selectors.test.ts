import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BLACK, idsOf, RED, styled, table } from './support.js';

const TREE = `<g id="a" class="x" lang="en-GB">
  <rect id="b" k="one two"/><circle id="c" class="x" k="One-way"/><rect id="d" class="x y">text</rect>
</g><a id="e" href="#a" xmlns:n="urn:n" n:k="v"><g id="f" xml:lang="fr"><rect id="g"/></g></a>`;

const MATCHES = {
  'g rect': 'b d g',
  'a > rect': '',
  'rect + .x': 'c',
  '#b ~ .x': 'c d',
  '.x.y, #g': 'd g',
  '#a#b': '',
  '[k]': 'b c',
  '[*|k]': 'b c e',
  '[k~=two]': 'b',
  '[k|=One]': 'c',
  '[k^=one i]': 'b c',
  '[k$=way]': 'c',
  '[k*="e t"]': 'b',
  '[k^=""]': '',
  ':root': 'svg',
  ':scope > a': 'e',
  'rect:empty': 'b g',
  ':link': 'e',
  ':hover': '',
  'rect:lang(en)': 'b d',
  ':lang(fr)': 'f g',
  'circle:dir(ltr)': 'c',
  'rect:only-child': 'g',
  'rect:last-of-type': 'd g',
  '#a > :nth-child(odd)': 'b d',
  '#a > :nth-last-child(-n + 2)': 'c d',
  ':nth-child(2 of .x)': 'd',
  'rect:not(.x, a *)': 'b',
  ':is(circle, :unknown)': 'c',
  'g:has(> circle + .y)': 'a',
  'a:has(rect)': 'e',
  'rect:has(~ .y)': 'b',
  'rect::before': '',
};

for (const [selector, expected] of Object.entries(MATCHES)) {
  test(`${selector} matches "${expected}"`, () => {
    assert.is(idsOf(styled('', TREE).querySelectorAll(selector)), expected);
  });
}

for (const selector of [':unknown', ':has(:has(a))', ':not(::before)', '[k=v s]', 'n|a', 'a >']) {
  test(`${selector} is refused`, () => {
    const isInvalid = (error: { code: string }): boolean => error.code === 'invalid-selector';
    assert.throws(() => styled('').querySelector(selector), isInvalid);
  });
}

test('searches give the same answers across their checkpoints', () => {
  const row = '<rect/>'.repeat(20);
  const wide = styled('', `${row}<g class="m"/>${row}`);
  assert.is(wide.querySelectorAll('.m ~ rect').length, 20);
  assert.is(wide.querySelectorAll('rect:has(~ .m)').length, 20);
  const deep = styled(
    '',
    `${'<g>'.repeat(20)}<a>${'<g>'.repeat(20)}${'</g>'.repeat(20)}</a>${'</g>'.repeat(20)}`,
  );
  assert.is(deep.querySelectorAll('a g').length, 20);
  assert.is(deep.querySelectorAll('g:has(a)').length, 20);
});

table(test, 'fill', [
  ['rect, :unknown { fill: red }', BLACK],
  ['@namespace s "http://www.w3.org/2000/svg"; s|rect { fill: red }', RED],
  ['@namespace "urn:n"; rect { fill: red }', BLACK],
  [':unknown {} @namespace s "http://www.w3.org/2000/svg"; s|rect { fill: red }', RED],
  [':lang(fr) { fill: red }', BLACK, '<g xmlns="urn:n" id="t" lang="fr"/>'],
  ['rect, ::before:has(a) { fill: red }', BLACK],
  ['rect, ::before:hover { fill: red }', BLACK],
  ['rect, ::-webkit-scrollbar-thumb:hover { fill: red }', RED],
  ['.b { fill: red } #none::before, rect { & { fill: blue } }', RED],
  ['.a { > .b { fill: red } }', RED],
  ['.b { .a & { fill: red } }', RED],
  ['@scope (.a) { rect { fill: red } }', RED],
  ['@scope (.a) { .a { fill: red } }', BLACK],
  ['@scope (.a) to (.b) { rect { fill: red } }', BLACK],
  ['@scope { :scope > g { fill: red } }', RED],
  ['.none { @scope (.a) { fill: red } }', BLACK],
  ['@scope (svg) { .none { @scope (.a) { fill: red } } }', RED],
]);

/** With so many names above it, an element tries a bucket's rules without looking each name up. */
const MANY_NAMES = '<g class="c d e f h"><rect id="t" class="b"/></g>';
const OTHER_RULES = '.c a, .d a, .e a, .f a, .h a { stroke: blue }';

table(test, 'fill', [
  ['.a rect { fill: red }', RED],
  ['g .b { fill: red }', RED],
  ['.b .b, #t rect, svg > .b { fill: red }', BLACK],
  [`${OTHER_RULES} .c .b { fill: red }`, RED, MANY_NAMES],
  [`${OTHER_RULES} .none .b { fill: red }`, BLACK, MANY_NAMES],
]);

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BLACK, BLUE, BODY, RED, styled, table, valueOf } from './support.js';

const ATTRIBUTE = '<rect id="t" fill="blue"/>';
const INLINE = '<rect id="t" style="fill: blue"/>';

table(test, 'fill', [
  ['rect { fill: blue } rect { fill: red }', RED],
  ['.b { fill: red } g rect { fill: blue }', RED],
  [':where(#t) { fill: blue } rect { fill: red }', RED],
  [':is(#none, rect) { fill: red } .b { fill: blue }', RED],
  ['rect { fill: red !important } #t { fill: blue }', RED],
  ['rect { fill: red; fill: bogus }', RED],
  ['@layer { * { fill: red } }', RED, ATTRIBUTE],
  ['#t { fill: red }', BLUE, INLINE],
  ['* { fill: red !important }', RED, INLINE],
  ['rect { fill: red } @layer a { #t { fill: blue } }', RED],
  ['@layer b, a; @layer a { rect { fill: red } } @layer b { #t { fill: blue } }', RED],
  ['@layer a { rect { fill: red } @layer b { #t { fill: blue } } }', RED],
  ['@layer a { rect { fill: red !important } } #t { fill: blue !important }', RED],
  ['@scope (g) { rect { fill: red } } @scope (svg) { rect { fill: blue } }', RED],
  ['rect { & { fill: blue } fill: red }', RED],
  ['g { fill: red } rect { fill: initial }', BLACK],
  ['g { fill: red } rect { fill: blue; all: unset }', RED],
  ['rect { fill: revert }', BLACK, ATTRIBUTE],
  ['rect { fill: revert-layer }', BLUE, ATTRIBUTE],
  ['@layer { rect { fill: red } } rect { fill: blue } #t { fill: revert-layer }', RED],
  ['rect { fill: red } rect { fill: blue; fill: revert-rule }', RED],
]);

table(test, 'r', [
  ['circle { r: 2px }', '2px', '<circle id="t" r="5"/>'],
  ['circle { r: revert-layer }', '5px', '<circle id="t" r="5"/>'],
  ['g { r: 5px }', '5px', '<g><circle id="t" r="var(--none, inherit)"/></g>'],
]);

table(test, 'color', [
  ['rect { color-scheme: dark; color: initial }', 'rgb(255, 255, 255)'],
  ['g { color-scheme: dark }', BLACK],
]);

table(test, 'stroke-width', [
  ['g { font-size: 10px; stroke-width: 2em } rect { font-size: 50px }', '20px'],
  ['svg { font-size: 2rem } rect { stroke-width: 1rem }', '32px'],
]);

const ORIGINS = [
  ['#t { fill: blue }', 'rect { fill: red }', RED],
  ['rect { fill: red !important }', '#t { fill: blue !important }', RED],
  ['rect { fill: red }', 'rect { fill: blue } #t { fill: revert }', RED],
  ['rect { fill: red }', 'rect { fill: revert-layer }', RED],
  ['rect { fill: red } #t { fill: revert }', '', BLACK],
  ['rect { fill: revert !important }', 'rect { fill: blue }', BLACK],
];

for (const [user, author, expected] of ORIGINS) {
  test(`the user's ${user} and the author's ${author}`, () => {
    assert.is(valueOf(styled(author, BODY, { userCss: [user] }), 'fill'), expected);
  });
}

test.run();

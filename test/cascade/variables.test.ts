import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { BLACK, BLUE, BODY, RED, styled, table, valueOf } from './support.js';

const LENGTH = '@property --m { syntax: "<length>"; inherits: false; initial-value: 3px }';
const COLOR = '@property --c { syntax: "<color>"; inherits: true; initial-value: blue }';
const withV = (value: string): string => `<rect id="t" v="${value}"/>`;

table(test, 'fill', [
  ['g { --c: red } rect { fill: var(--c) }', RED],
  ['rect { fill: var(--none, var(--neither, red)) }', RED],
  ['g { fill: red } rect { fill: blue; fill: var(--none) }', RED],
  ['rect { --a: var(--b); --b: var(--a, blue); fill: var(--b, red) }', RED],
  ['rect { --c: ; fill: var(--c, red) }', BLACK],
  ['g { --c: blue } rect { --c: initial; fill: var(--c, red) }', RED],
  ['svg { --c: red }', RED, '<rect id="t" fill="var(--c)"/>'],
  ['rect { --c: red; all: var(--c) }', RED],
  ['rect { fill: env(none 1, red) }', RED],
  [`${COLOR} rect { --c: 1px; fill: var(--c, red) }`, BLUE],
  ['rect { fill: attr(v type(<color>)) }', RED, `<rect v="blue"/>${withV('red')}`],
  ['rect { fill: attr(v type(<color>), red) }', RED, withV('1px')],
  ['rect { --c: red; fill: attr(v type(*)) }', RED, withV('var(--c)')],
  ['rect { fill: attr(v type(*), red) }', BLACK, withV('url(#a)')],
  ['rect { fill: attr(v px, url(#a)) }', BLACK],
  ['rect { fill: attr(v px, url(#a) red) }', RED],
  ['rect { fill: red; fill: attr(v type(<bogus>)) }', RED],
]);

table(test, '--x', [
  ['rect { --x: attr(v) }', '"3"', withV('3')],
  ['rect { --x: attr(v type(*), z) }', 'z', withV('inherit')],
  ['rect { --x: attr(v px, attr(v number, 1)) }', ''],
  [`${LENGTH} rect { --m: var(--m, var(--x)); --x: var(--m) }`, '3px'],
  ['rect { --x: attr(v raw-string) }', ''],
  ['rect { --x: attr(v %) }', '3%', withV('3')],
  ['rect { --x: attr(v number) }', '3.5', withV('3.50')],
  ['rect { --x: attr(v bogus, 1) }', '1', withV('3')],
  ['rect { --x: attr(v type(*), z) }', 'z', withV('attr(v type(*), y)')],
  ['rect { --x: attr(v type(*), z) }', '', withV('var(--x)')],
]);

table(test, '--m', [
  [`${LENGTH} g { --m: 9px }`, '3px'],
  [`${LENGTH} rect { --m: 2em; font-size: 10px }`, '20px'],
  [`${LENGTH} rect { --m: 2em; font-size: var(--m) }`, '3px'],
]);

table(test, '--c', [
  [
    `${COLOR} rect { --c: color-mix(in srgb, currentColor, red) }`,
    `color-mix(in srgb, currentcolor, ${RED})`,
  ],
]);

table(test, 'font-size', [
  ['rect { --n: 30; font-size: var(--n)px }', '16px'],
  ['rect { --n: 30 }', '16px', '<rect id="t" font-size="var(--n)"/>'],
  ['rect { --f: bold 30px serif; font: var(--f) }', '30px'],
  [`${LENGTH} rect { --m: 2em; font-size: var(--m) }`, '16px'],
  [`${LENGTH} rect { --m: 2em 2em; font-size: var(--m) }`, '16px'],
  [`${LENGTH} rect { --m: 2rem; font-size: var(--m) }`, '32px'],
]);

table(test, 'line-height', [
  [`${LENGTH} rect { --m: 2em; font-size: 10px; line-height: var(--m) }`, '20px'],
]);

test('10,000 chained properties need no deep stack', () => {
  const chain = Array.from({ length: 10_000 }, (_, n) => `--v${n}: var(--v${n + 1});`).join('');
  assert.is(valueOf(styled(`rect { ${chain} --v10000: red; fill: var(--v0) }`), 'fill'), RED);
});

test('a value that grows past limits.variableText is invalid', () => {
  const css = 'rect { --a: 123456; --b: var(--a) var(--a); --c: var(--b) var(--b) }';
  const doc = styled(css, BODY, { limits: { variableText: 20 } });
  assert.equal([valueOf(doc, '--b'), valueOf(doc, '--c')], ['123456 123456', '']);
});

test('the root inherits the variables and the colour of the options', () => {
  const options = { variables: { c: 'red' }, color: 'blue' };
  const doc = styled('rect { fill: var(--c); stroke: currentColor }', BODY, options);
  assert.equal([valueOf(doc, 'fill'), valueOf(doc, 'stroke')], [RED, BLUE]);
});

test.run();

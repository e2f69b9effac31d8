import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { isBrowserProperty } from '../../../src/cascade/properties/known.js';
import { findShorthand, SHORTHANDS } from '../../../src/cascade/properties/shorthands.js';
import {
  findLonghand,
  LONGHANDS,
  PROPERTIES,
  type PropertyName,
} from '../../../src/cascade/properties/table.js';
import { declare, Declared, propertyNamed, readerOf } from './declare.js';

test('ids are places in the list', () => {
  LONGHANDS.forEach((longhand, index) => assert.is(longhand.id, index));
});

test('inherited longhands come first, led by those that others depend on', () => {
  const firstOwn = LONGHANDS.findIndex(({ inherited }) => !inherited);
  assert.is(
    LONGHANDS.findLastIndex(({ inherited }) => inherited),
    firstOwn - 1,
  );
  assert.is(
    LONGHANDS.slice(0, 8)
      .map(({ name }) => name)
      .join(' '),
    'color-scheme font-family font-size font-weight font-style font-stretch line-height color',
  );
});

test('the text of each initial value parses back to the same text', () => {
  const initial = new Declared(new Map());
  for (const longhand of LONGHANDS) {
    const text = initial.print(longhand);
    assert.is(declare(longhand.name, text)?.print(longhand), text, longhand.name);
  }
});

test('aliases are found, and the names of prototypes are not', () => {
  assert.is(findLonghand('-webkit-transform'), PROPERTIES.transform);
  for (const name of ['constructor', '__proto__', 'font-width']) {
    assert.not(findLonghand(name) ?? findShorthand(name) ?? isBrowserProperty(name));
  }
});

test('browser properties include ours and those that we do not compute', () => {
  for (const { name } of [...LONGHANDS, ...SHORTHANDS]) assert.ok(isBrowserProperty(name), name);
  for (const name of ['padding', 'all', '-webkit-box-flex']) assert.ok(isBrowserProperty(name));
  for (const name of ['colour', '', '-webkit-']) assert.not(isBrowserProperty(name));
});

test('a shorthand gives a value for each of its longhands', () => {
  const samples = { font: '1px a', 'font-variant': 'ruby', background: 'red', mask: 'none' };
  for (const [name, text] of Object.entries(samples)) {
    const shorthand = findShorthand(name);
    assert.is(shorthand?.parse(readerOf(text))?.length, shorthand?.longhands.length);
  }
});

test('a shorthand that cannot express its longhands prints nothing', () => {
  const cases = [
    ['font-kerning', 'none', 'font'],
    ['font-stretch', '51%', 'font'],
    ['font-variant-caps', 'unicase', 'font'],
    ['marker-end', 'url(#a)', 'marker'],
  ];
  for (const [name, text, shorthand] of cases) {
    assert.is(declare(name, text)?.print(propertyNamed(shorthand)), '');
  }
});

const USED_VALUES: [PropertyName, string, unknown][] = [
  ['x', '50%', 240],
  ['y', '50%', 180],
  ['rx', 'auto', 'auto'],
  ['ry', '10%', 36],
  ['r', 'calc(1% - 100px)', 0],
  ['width', '10%', 48],
  ['font-size', '150%', 24],
  ['font-weight', 'bold', 700],
  ['font-style', 'oblique 10deg', 10],
  [
    'font-family',
    'A B, serif',
    [
      { name: 'A B', generic: false },
      { name: 'serif', generic: true },
    ],
  ],
  ['font-feature-settings', '"liga" off', [{ tag: 'liga', value: 0 }]],
  ['font-size-adjust', '0.5', { metric: 'ex-height', ratio: 0.5 }],
  ['line-height', '1.5', 24],
  ['line-height', 'normal', 'normal'],
  ['letter-spacing', '25%', 4],
  ['baseline-shift', '50%', 8],
  ['tab-size', '1em', { size: 16, unit: 'px' }],
  ['text-decoration-line', 'overline underline', ['underline', 'overline']],
  ['paint-order', 'normal', ['fill', 'stroke', 'markers']],
  ['paint-order', 'markers', ['markers', 'fill', 'stroke']],
  ['cursor', 'move', { images: [], shape: 'move' }],
  ['mask-size', '1em', [[16, 'auto']]],
];

test('used values are what a renderer needs', () => {
  for (const [name, text, used] of USED_VALUES) {
    assert.equal(declare(name, text)?.use(PROPERTIES[name]), used, `${name}: ${text}`);
  }
});

test.run();

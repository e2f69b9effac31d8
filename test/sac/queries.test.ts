import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { ContainerCondition, SupportsCondition } from '../../src/sac.js';
import { parseMediaList } from '../../src/sac/read-queries.js';
import { parse } from './support.js';

function show(node: ContainerCondition | SupportsCondition): string {
  switch (node.type) {
    case 'and':
    case 'or':
      return `${node.type}(${node.conditions.map(show).join(', ')})`;
    case 'not':
      return `not(${show(node.condition)})`;
    case 'feature':
    case 'declaration':
      return `${node.name}:${node.value}`;
    case 'range':
      return node.name + node.comparisons.map(({ operator, value }) => operator + value).join('');
    case 'selector':
      return `selector ${node.selectors}`;
    case 'function':
      return `${node.name} ${node.parameters}`;
    case 'unknown':
      return '?';
  }
}

const MEDIA = {
  '': 'all',
  'ONLY Screen, not print': 'only screen; not print',
  'print and (color) and (MIN-width: 1px)': 'print and(color:null, min-width:1px)',
  'print and not (a)': 'print not(a:null)',
  '(a) or ((b) and (not (c)))': 'all or(a:null, and(b:null, not(c:null)))',
  '(width >= 1px), (16/9 < ratio), (1 < a <= 2), (a = 1)':
    'all width>=1px; all ratio>16/9; all a>1<=2; all a=1',
  '(1 < a > 2), (a < = 1), (1: a), (a:), f(a), ((a) b), ()': Array(7).fill('all ?').join('; '),
  'a b, , only, (a) and (b) or (c), a and (b) or (c), layer, (]), print': `${'not all; '.repeat(7)}print`,
};

for (const [text, expected] of Object.entries(MEDIA)) {
  test(`media ${text}`, () => {
    const queries = parseMediaList(text).queries.map(({ modifier, type, condition }) =>
      [modifier, type, condition && show(condition)].filter(Boolean).join(' '),
    );
    assert.is(queries.join('; '), expected);
  });
}

test('a media list gives the text of its queries', () => {
  const list = parseMediaList(' print , a b');
  assert.equal(
    [list.getLength(), list.item(0), list.item(1), list.item(2)],
    [2, 'print', 'not all', null],
  );
});

const SUPPORTS = {
  '(FILL: red !important) and (--A:)': 'and(fill:red, --A:)',
  'not (selector(a > b) or font-format(woff))': 'not(or(selector a > b, font-format woff))',
  'selector(a, b) or selector(:is(!)) or (a) or (a: b; c)': 'or(?, ?, ?, ?)',
  'fill: red': undefined,
  '(a: b) (c: d)': undefined,
};

for (const [text, expected] of Object.entries(SUPPORTS)) {
  test(`supports ${text}`, () => {
    let condition: SupportsCondition | undefined;
    parse(`@supports ${text} {}`, { startSupports: (given) => (condition = given) });
    assert.is(condition && show(condition), expected);
  });
}

test('container queries have a name, a condition or both', () => {
  const seen: unknown[] = [];
  parse('@container a (width > 1px), b, not style(--c: d) {}', {
    startContainer: (queries) =>
      seen.push(...queries.map(({ name, condition }) => [name, condition && show(condition)])),
  });
  assert.equal(seen, [
    ['a', 'width>1px'],
    ['b', null],
    [null, 'not(style --c: d)'],
  ]);
});

test.run();

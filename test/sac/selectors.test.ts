import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Condition, Parser, Selector, type SelectorList } from '../../src/sac.js';
import { conjuncts } from '../../src/sac/conditions.js';
import { parse } from './support.js';

function selectorsIn(css: string): SelectorList[] {
  const lists: SelectorList[] = [];
  parse(css, { startSelector: (list) => lists.push(list) });
  return lists;
}

const read = (text: string): SelectorList | undefined =>
  selectorsIn(`@namespace n "u"; ${text} {}`)[0];

const CANONICAL = [
  '*, a b > c + d ~ e',
  'a.b#c:hover',
  '.\\31 a',
  'n|a, *|*, |b',
  '[a][n|b="c"][*|d~="e" i][|f|="g" s]',
  '[a^="b"][a$="b"][a*="b"]',
  ':is(a, b c):where():not(.a, .b)',
  ':has(> a, b, ~ c)',
  ':nth-last-child(-n+3 of a, b):nth-of-type(2n)',
  ':lang(en, "")',
  ':dir(rtl):unheard-of()',
  '::before, a > ::after, a::part(b):hover::marker',
  '&.a &',
];

const NORMALISED = {
  'a>b+c~d': 'a > b + c ~ d',
  'A:HOVER:Before': 'A:hover::before',
  '[ a = b I ]': '[a="b" i]',
  'a/**/.b': 'a.b',
  ':nth-child( odd ):nth-child(EVEN):nth-child(+5)': ':nth-child(2n+1):nth-child(2n):nth-child(5)',
  ':nth-child(+n- 1):nth-child(3n-2):nth-child(n - 4)':
    ':nth-child(n-1):nth-child(3n-2):nth-child(n-4)',
  ':is(a, , 1, b > , x|y, ::before, :not(!, c), [d, e], f)': ':is(a, f)',
  ':has(:is(:has(a), b))': ':has(:is(b))',
};

const INVALID = [
  '',
  'a,',
  '> a',
  'a >',
  'a > > b',
  '. a',
  '#1',
  'a: b',
  'x|a',
  'n| a',
  '.a*',
  '[a=1]',
  '[a b]',
  '[a~ =b]',
  '[a=b c]',
  '[*]',
  '[]',
  ':not()',
  ':not(a, 1)',
  ':not(::before)',
  ':has(:has(a))',
  '::before a',
  '::before.a',
  ':lang()',
  ':lang(1)',
  ':a(])',
  ':nth-child()',
  ':nth-child(1.5)',
  ':nth-child(+ n)',
  ':nth-child(n 1)',
  ':nth-child(n + -1)',
  ':nth-child(1 of)',
  ':nth-of-type(1 of a)',
];

for (const [text, expected] of [
  ...CANONICAL.map((css) => [css, css]),
  ...Object.entries(NORMALISED),
]) {
  test(`reads ${text}`, () => assert.is(String(read(text)), expected));
}

for (const text of INVALID) test(`drops ${text}`, () => assert.is(read(text), undefined));

test("has SAC's shapes", () => {
  const list = new Parser().parseSelectorsSync('a + *.b[c=d]:lang(e)::after');
  assert.equal([list.getLength(), list.item(1)], [1, null]);
  const [child] = list;
  assert.ok(child.type === Selector.SAC_CHILD_SELECTOR);
  assert.is(child.getSimpleSelector().getSelectorType(), Selector.SAC_PSEUDO_ELEMENT_SELECTOR);
  const sibling = child.getAncestorSelector();
  assert.ok(sibling.type === Selector.SAC_DIRECT_ADJACENT_SELECTOR);
  assert.equal([sibling.getNodeType(), String(sibling.getSelector())], [1, 'a']);
  const compound = sibling.getSiblingSelector();
  assert.ok(compound.type === Selector.SAC_CONDITIONAL_SELECTOR);
  const element = compound.getSimpleSelector();
  assert.equal([element.getNamespaceURI(), element.getLocalName()], [null, null]);
  const and = compound.getCondition();
  assert.ok(and.type === Condition.SAC_AND_CONDITION);
  assert.is(String(and.getFirstCondition()), '.b[c="d"]');
  assert.is(and.getSecondCondition().getConditionType(), Condition.SAC_LANG_CONDITION);
  const described = conjuncts(and).map((part) =>
    'getValue' in part
      ? [part.getNamespaceURI(), part.getLocalName(), part.getSpecified(), part.getValue()]
      : [],
  );
  assert.equal(described, [[null, null, true, 'b'], [null, 'c', true, 'd'], []]);
});

test('the default namespace applies to every compound but the subject of an argument', () => {
  const [list] = selectorsIn('@namespace "u"; a, .b, *|c, |d, :is(.e .f, *) {}');
  const uris = [...JSON.stringify(list).matchAll(/"namespaceURI":([^,]+)/g)].map(
    (match) => match[1],
  );
  assert.is(uris.join(), '"u","u",null,"","u","u",null,"u"');
});

test('the default namespace applies to the subject after `of`, unless that is inside :is()', () => {
  const [list] = selectorsIn(
    '@namespace "u"; *|*:nth-child(1 of .a), *|*:is(:nth-child(1 of .a)) {}',
  );
  const uris = [...JSON.stringify(list).matchAll(/"namespaceURI":([^,]+)/g)].map(
    (match) => match[1],
  );
  assert.is(uris.join(), 'null,"u",null,null,null');
});

test('selectors of one shape are each built from their own tokens', () => {
  const long = '.a'.repeat(100);
  const texts = ['a.b > c:not(#d)', 'e.f + g:not(#h)', 'a.b > c:has(#d)', long, `${long}, ${long}`];
  const lists = selectorsIn(texts.map((text) => `${text} {} a > {}`).join(''));
  assert.equal(lists.map(String), texts);
});

test('a nested selector has an anchor unless it names one', () => {
  const anchored = (css: string): boolean[] =>
    [...(selectorsIn(css).at(-1) ?? [])].map((selector) =>
      JSON.stringify(selector).includes(`"type":${Selector.SAC_ANCHOR_SELECTOR}`),
    );
  assert.equal(anchored('p { a, > a, & a, :is(&) a, + &, :scope {} }'), [
    true,
    true,
    false,
    false,
    true,
    true,
  ]);
  assert.equal(anchored('@scope (p) { a, :scope a, & a {} }'), [true, false, false]);
});

test('long chains do not overflow the stack', () => {
  for (const text of [
    'a' + ' a'.repeat(20_000),
    '.a'.repeat(20_000),
    ':not('.repeat(250) + 'a' + ')'.repeat(250),
  ]) {
    assert.is(String(read(text)), text);
  }
});

test('factories make the selectors', () => {
  const parser = new Parser();
  const recorder = new Proxy(
    {},
    {
      get:
        (_, name: string) =>
        (...values: unknown[]) =>
          `${name.replace(/^create|Selector$|Condition$/g, '')}(${values.filter((value) => value !== null).join(' ')})`,
    },
  );
  parser.setSelectorFactory(recorder);
  parser.setConditionFactory(recorder);
  assert.equal(
    [
      ...parser.parseSelectorsSync(
        'a b + c ~ d::e, #f.g, [h^=i], :j, :lang(k), &, :has(l), :nth-child(2)',
      ),
    ],
    [
      'Child(GeneralAdjacent(1 DirectAdjacent(1 Descendant(Element(a) Element(b)) Element(c)) Element(d)) PseudoElement(e))',
      ...[
        'And(Id(f) Class(g))',
        'PrefixAttribute(h true i)',
        'PseudoClass(j)',
        'Lang(k k)',
        'Nesting()',
        'SelectorList(106 Descendant(Anchor() Element(l)))',
        'Nth(0 2 false false)',
      ].map((condition) => `Conditional(Element() ${condition})`),
    ],
  );
});

test('a factory may leave methods out', () => {
  const parser = new Parser();
  parser.setConditionFactory({ createClassCondition: (_, name) => `.x-${name}` });
  const text = 'a.b#c + d ~ :not(.e) > :nth-child(n of .f) [g]::after';
  assert.is(String(parser.parseSelectorsSync(text)), text.replaceAll('.', '.x-'));
});

test.run();

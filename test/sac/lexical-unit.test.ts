import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LexicalUnit, Parser } from '../../src/sac.js';
import { parseValue } from '../../src/sac/parse-value.js';
import { tangledCss } from './support.js';

const value = (css: string): LexicalUnit => new Parser().parsePropertyValueSync(css);
const NAMES = new Map(Object.entries(LexicalUnit).map(([name, type]) => [type, name.slice(4)]));

const TYPES = {
  ', + - * / % ^':
    'OPERATOR_COMMA OPERATOR_PLUS OPERATOR_MINUS OPERATOR_MULTIPLY OPERATOR_SLASH OPERATOR_MOD OPERATOR_EXP',
  '< > <= >= ~ =': 'OPERATOR_LT OPERATOR_GT OPERATOR_LE OPERATOR_GE OPERATOR_TILDE DELIMITER',
  'INHERIT a "s" 1 1.0 1%': 'INHERIT IDENT STRING_VALUE INTEGER REAL PERCENTAGE',
  '1em 1ex 1PX 1in 1cm 1mm 1pt 1pc 1rem':
    'EM EX PIXEL INCH CENTIMETER MILLIMETER POINT PICA DIMENSION',
  '1deg 1grad 1rad 1ms 1s 1Hz 1kHz': 'DEGREE GRADIAN RADIAN MILLISECOND SECOND HERTZ KILOHERTZ',
  'url(a) url("a") url("a" b)': 'URI URI FUNCTION',
  'counter(a) counters(a) attr(a) rect(0) RGB(0 0 0)':
    'COUNTER_FUNCTION COUNTERS_FUNCTION ATTR RECT_FUNCTION RGBCOLOR',
  '#abc #abcd #12345 #ggg': 'RGBCOLOR RGBCOLOR HASH HASH',
  '(a) [a] {a} : @a': 'SUB_EXPRESSION BRACKET_BLOCK BRACE_BLOCK COLON AT_KEYWORD',
  'U+26, u+0-7F, u+4??': 'UNICODERANGE OPERATOR_COMMA UNICODERANGE OPERATOR_COMMA UNICODERANGE',
  '': 'EMPTY',
};

for (const [css, expected] of Object.entries(TYPES)) {
  test(`types and text of ${css}`, () => {
    assert.is(
      [...value(css)].map((unit) => NAMES.get(unit.getLexicalUnitType())).join(' '),
      expected,
    );
    assert.is(value(css).toString(), css);
  });
}

test("SAC's accessors", () => {
  const [length, call, attribute, block] = value('-1.5Em f(a, b) attr(x) (y)');
  assert.equal(
    [length.getFloatValue(), length.getIntegerValue(), length.getDimensionUnitText()],
    [-1.5, -1, 'Em'],
  );
  assert.equal(
    [call.getFunctionName(), String(call.getParameters()), call.getDimensionUnitText()],
    ['f', 'a, b', ''],
  );
  assert.is(length.getFunctionName(), null);
  assert.is(length.getNextLexicalUnit(), call);
  assert.is(call.getPreviousLexicalUnit(), length);
  assert.is(attribute.getStringValue(), 'x');
  assert.is(block.getSubValues()?.getStringValue(), 'y');
});

test('a hex colour has the parameters of rgb()', () => {
  assert.is(value('#f80').getFunctionName(), 'rgb');
  assert.is(String(value('#f80').getParameters()), '255, 136, 0');
  assert.is(String(value('#01020333').getParameters()), '1, 2, 3, 0.2');
});

test('parseValue closes blocks at the end, and refuses what no value may hold', () => {
  assert.is(String(parseValue('a([b')), 'a([b])');
  for (const css of ['a)', '(]', '"a\n', 'url(a b)']) assert.is(parseValue(css), undefined);
});

test('text scans back to the same units', () => {
  const fields = (unit: LexicalUnit | undefined): string =>
    JSON.stringify(unit, (key, field: unknown) => (key === 'previous' ? undefined : field));
  const check = (css: string): void => {
    const units = parseValue(css);
    if (units) assert.is(fields(parseValue(units.toString())), fields(units), css);
  };
  [
    '1/**/e3',
    '1\\65 3',
    'a/**/(b)',
    '1e999',
    '1000000000000000000000000',
    '#\\31 a',
    '"</style>"',
    '-/**/.5',
    '<a',
  ].forEach(check);
  fc.assert(fc.property(tangledCss, check), { numRuns: 2000, seed: 1 });
});

test.run();

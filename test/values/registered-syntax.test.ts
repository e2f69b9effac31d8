import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSyntax } from '../../src/values/registered-syntax.js';
import { computeContext, readerOf, useContext } from '../cascade/properties/declare.js';

function computeText(syntax: string, text: string): string | null {
  const type = parseSyntax(syntax);
  if (typeof type !== 'object') throw new Error(`${syntax} should give a type`);
  const specified = readerOf(text).parseAll(type);
  if (specified === undefined) return null;
  return type.print(type.compute(specified, computeContext(), undefined), useContext());
}

const VALUES: [string, string, string | null][] = [
  ['<length>', '2em', '32px'],
  ['<length>', '0', '0px'],
  ['<length>', '5', null],
  ['<length>', '5%', null],
  ['<length-percentage>', 'calc(10% + 1em)', 'calc(10% + 16px)'],
  ['<percentage>', 'calc(10% * 2)', '20%'],
  ['<number>', 'calc(1/3)', '0.333333'],
  ['<integer>', 'calc(1.5)', '2'],
  ['<integer>', '1.5', null],
  ['<angle>', '1turn', '360deg'],
  ['<angle>', '0', null],
  ['<time>', '100ms', '0.1s'],
  ['<resolution>', '96dpi', '1dppx'],
  ['<color>', 'red', 'rgb(255, 0, 0)'],
  ['<color>', 'currentcolor', 'currentcolor'],
  [
    '<color>',
    'color-mix(in srgb, currentcolor, rgb(255, 0, 0))',
    'color-mix(in srgb, currentcolor, rgb(255, 0, 0))',
  ],
  [
    '<color>',
    'color-mix(in oklch longer hue, currentColor 20%, #f00)',
    'color-mix(in oklch longer hue, currentcolor 20%, rgb(255, 0, 0) 80%)',
  ],
  [
    '<color>',
    'color-mix(in oklab, tan 30%, currentcolor 70%)',
    'color-mix(rgb(210, 180, 140) 30%, currentcolor 70%)',
  ],
  ['<color>', 'rgb(from currentcolor r g 0)', 'rgb(from currentcolor r g 0)'],
  ['<color>', 'light-dark(red,blue)', 'rgb(255, 0, 0)'],
  ['<url>', 'url(#a)', 'url("#a")'],
  ['<url>', 'none', null],
  ['<image>', 'none', null],
  ['<image>', 'linear-gradient(red 1em, blue)', 'linear-gradient(red 1em, blue)'],
  ['<image>', 'url(#a)', 'url("#a")'],
  ['<string>', "'a'", '"a"'],
  ['<custom-ident>', 'Foo', 'Foo'],
  ['<custom-ident>', 'default', null],
  ['<transform-function>', 'translateX(1em)', 'translateX(16px)'],
  ['<transform-function>', 'rotate(1turn)', 'rotate(360deg)'],
  ['<transform-function>', 'scale(1) scale(2)', null],
  [
    '<transform-list>',
    'translate(1em,10%) scale(50%) rotate(0) skewx(1rad)',
    'translate(16px, 10%) scale(0.5) rotate(0deg) skewX(57.2958deg)',
  ],
  ['<transform-list>', 'none', 'none'],
  [
    '<transform-function>+',
    'scale(1) matrix(1,0,0,1,calc(2),0)',
    'scale(1) matrix(1, 0, 0, 1, 2, 0)',
  ],
  ['<length>+', '1px 1em', '1px 16px'],
  ['<length>#', '1px,1em', '1px, 16px'],
  ['a | <length>', 'a', 'a'],
  ['a|b', 'A', null],
  ['Ab+', 'Ab Ab', 'Ab Ab'],
  ['<length>|<length>+', '1px 2px', '1px 2px'],
  ['<number>|<length>', '0', '0'],
  ['\\61 b', 'ab', 'ab'],
  ['é', 'é', 'é'],
];

// prettier-ignore
const INVALID_SYNTAXES = [
  '<transform-list>+', '<transform-list>#', '<length> +', '<length>+#', '*|a', '', 'a|', 'a b',
  'inherit', 'default', '--a', '-a', '<LENGTH>', '< length>', '<frequency>', 'a/**/',
  '1a', '<length>||a',
];

test('values compute as in Chromium', () => {
  assert.equal(
    VALUES.map(([syntax, text]) => [syntax, text, computeText(syntax, text)]),
    VALUES,
  );
});

test('an asterisk alone is the universal syntax', () => {
  assert.is(parseSyntax(' * '), 'universal');
});

test('invalid syntaxes are refused', () => {
  for (const syntax of INVALID_SYNTAXES) assert.is(parseSyntax(syntax), undefined, syntax);
});

test.run();

import { test } from 'uvu';
import { BLACK, BLUE, RED, table, type Row } from './support.js';

function rows(atRule: string, conditions: readonly string[], expected: string): Row[] {
  return conditions.map((each) => [`${atRule} ${each} { rect { fill: red } }`, expected]);
}

const IMPORT = '@import "data:text/css,.b{fill:red}"';

table(test, 'fill', [
  ...rows(
    '@media',
    [
      'screen',
      'not print',
      'print, (color)',
      '(min-width: 30em)',
      '(300px < height <= 360px)',
      '(aspect-ratio: 4/3)',
      '(orientation: landscape)',
      '(prefers-color-scheme: light)',
      '(resolution: 96dpi)',
      '(width) or (unknown)',
    ],
    RED,
  ),
  ...rows(
    '@media',
    [
      'print',
      '(width > 480px)',
      '(unknown)',
      'not (unknown)',
      '(width: red)',
      '(monochrome)',
      '(prefers-reduced-motion)',
      '(color) and (unknown)',
    ],
    BLACK,
  ),
  ...rows(
    '@supports',
    [
      '(fill: red)',
      '(--a: b)',
      'not (bogus: 1)',
      '(bogus: 1) or (opacity: 0)',
      'selector(:has(a))',
      'font-format(woff2)',
    ],
    RED,
  ),
  ...rows(
    '@supports',
    ['(fill: bogus)', '(fill: red) and (bogus: 1)', 'selector(:is(:unknown))', 'unknown(1)'],
    BLACK,
  ),
  [`${IMPORT};`, RED],
  [`${IMPORT} print;`, BLACK],
  [`${IMPORT} supports(bogus: 1);`, BLACK],
  [`${IMPORT} layer(a); rect { fill: blue }`, BLUE],
  [`g {} ${IMPORT};`, BLACK],
  [`:unknown { g {} }\n@property --x {} ${IMPORT};`, RED],
]);

test.run();

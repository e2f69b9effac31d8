import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scanner, TokenType } from '../../src/sac.js';
import { chunksOf, tangledCss } from '../sac/support.js';

function drain(scanner: Scanner, describe: (scanner: Scanner) => string): string[] {
  const tokens: string[] = [];
  while (scanner.next() !== TokenType.EOF && scanner.getType() !== TokenType.INCOMPLETE)
    tokens.push(describe(scanner));
  return tokens;
}

const typeAndValue = (scanner: Scanner): string =>
  `${TokenType[scanner.getType()]} ${scanner.getStringValue()}`;
const place = (scanner: Scanner): string =>
  `${scanner.getStart()}-${scanner.getEnd()} ${scanner.getLine()}:${scanner.getColumn()}`;

const TOKENS: [string, ...string[]][] = [
  ['a(@b#c', 'FUNCTION a', 'AT_KEYWORD b', 'HASH c'],
  ['\\41 b\\\n', 'IDENT Ab', 'DELIM \\', 'WHITESPACE \n'],
  ['a\0\ud800\\0\\110000\\', 'IDENT a\ufffd\ufffd\ufffd\ufffd\ufffd'],
  ['"a\\\r\nb\\"" \'c\\', 'STRING ab"', 'WHITESPACE  ', 'STRING c'],
  ['"a\n', 'BAD_STRING "a', 'WHITESPACE \n'],
  ['U\\52 L( a\\) )url("', 'URL a)', 'FUNCTION url', 'STRING '],
  ['url(a b\\))url(c', 'BAD_URL url(a b\\))', 'URL c'],
  ['1e3e+2%', 'DIMENSION e', 'PERCENTAGE %'],
  ['<!---->--a-', 'CDO <!--', 'CDC -->', 'IDENT --a-'],
  ['/*a\r\nb*//*c', 'COMMENT a\nb', 'COMMENT c'],
  ['#.@<+-', 'DELIM #', 'DELIM .', 'DELIM @', 'DELIM <', 'DELIM +', 'DELIM -'],
];

for (const [css, ...expected] of TOKENS) {
  test(`scans ${JSON.stringify(css)}`, () => {
    assert.equal(drain(new Scanner(css), typeAndValue), expected);
  });
}

test('numbers have the value that JavaScript gives them', () => {
  for (const text of [
    '0',
    '-0',
    '+12',
    '.1',
    '-0.07',
    '123456789.12345',
    '1E-2',
    '0.12345678901234567',
  ]) {
    const scanner = new Scanner(text);
    scanner.next();
    assert.ok(Object.is(scanner.getNumericValue(), Number(text)), text);
    assert.is(scanner.isInteger(), !/[.e]/i.test(text));
  }
});

test('a hash knows whether it could be an id', () => {
  assert.equal(
    drain(new Scanner('#a#1'), (scanner) => `${scanner.isIdHash()}`),
    ['true', 'false'],
  );
});

test('offsets are those of the source, and every kind of newline starts a line', () => {
  assert.equal(drain(new Scanner('a\r\n b\fc'), place), [
    '0-1 1:1',
    '1-4 1:2',
    '4-5 2:2',
    '5-6 2:3',
    '6-7 3:1',
  ]);
});

test('chunk boundaries change nothing', () => {
  const describe = (scanner: Scanner): string =>
    typeAndValue(scanner) + place(scanner) + scanner.getText();
  fc.assert(
    fc.property(tangledCss, fc.integer({ min: 1, max: 5 }), (css, size) => {
      const scanner = new Scanner();
      const tokens = [...chunksOf(css, size)].flatMap((chunk) => {
        scanner.write(chunk);
        return drain(scanner, describe);
      });
      scanner.close();
      assert.equal([...tokens, ...drain(scanner, describe)], drain(new Scanner(css), describe));
    }),
    { numRuns: 1000, seed: 1 },
  );
});

test('refuses bytes, and text after close()', () => {
  assert.throws(() => new Scanner(new Uint8Array(1) as never), /reads strings/);
  assert.throws(() => new Scanner('a').write('b'), /closed/);
});

test.run();

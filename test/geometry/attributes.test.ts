import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseNumberList, parsePoints } from '../../src/geometry/attribute-scanner.js';
import { parseAspectRatio, parseViewBox, viewBoxMatrix } from '../../src/geometry/view-box.js';

test('short decimals are read as `Number` reads them', () => {
  const texts = ['0.1', '-.3', '-0', '1234567.1234567', '0.1234567890123456789', '4.35', '1E2'];
  texts.forEach((text) => assert.ok(Object.is(parseNumberList(text)?.[0], Number(text)), text));
});

test('number lists', () => {
  assert.equal(parseNumberList(' 1,2\n-3-4.5.5e1 +07,'), [1, 2, -3, -4.5, 5, 7]);
  for (const text of ['1,,2', ',1', '1.', '1px', '1e', '1e39', '1\u00a02']) {
    assert.is(parseNumberList(text), undefined, text);
  }
});

test('numbers round as Number does, however many digits they have', () => {
  const texts = ['-0', '.1', '-0.3', '4.35', '1234567.89012345', '0.12345678901234567', '1.5E2'];
  for (const text of texts) assert.ok(Object.is(parseNumberList(text)?.[0], Number(text)), text);
  for (const text of ['-', '.', '-.', '1..2']) assert.is(parseNumberList(text), undefined, text);
});

test('points ignore an odd number, and are void after an error', () => {
  assert.equal(parsePoints('1 2 3'), [{ x: 1, y: 2 }]);
  assert.equal(parsePoints('1 2 3 4 x'), []);
});

test('viewBox', () => {
  assert.equal(parseViewBox('-1,2 0 4 '), { x: -1, y: 2, width: 0, height: 4 });
  for (const text of ['', '0 0 1', '0 0 1 1,', '0 0 1 1 1', '0 0 -1 1', '0 0 1px 1']) {
    assert.is(parseViewBox(text), undefined, text);
  }
});

const FITS: [string | undefined, number[]][] = [
  [undefined, [2, 0, 0, 2, 80, -40]],
  ['defer xMinYMin', [2, 0, 0, 2, 80, -40]],
  ['xMinYMin', [2, 0, 0, 2, -20, -40]],
  [' xMaxYMax meet ', [2, 0, 0, 2, 180, -40]],
  ['xMinYMax slice', [4, 0, 0, 4, -40, -280]],
  ['none', [4, 0, 0, 2, -40, -40]],
];

for (const [text, expected] of FITS) {
  test(`preserveAspectRatio ${text}`, () => {
    const viewBox = { x: 10, y: 20, width: 100, height: 100 };
    const matrix = viewBoxMatrix(viewBox, parseAspectRatio(text), { width: 400, height: 200 });
    assert.equal(Object.values(matrix), expected);
  });
}

test.run();

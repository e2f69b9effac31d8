import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { printPath } from '../../../src/geometry/path.js';
import { innerOutline, textInkOf } from '../../../src/layout/html/decor/box.js';
import { boxText, colorText, decorated, leavesOf, partsOf } from './decorated.js';

const marksOf = (css, changes?) => decorated(css, changes).marks;
const colorsOf = (css) => leavesOf(marksOf(css)).map(({ ink }) => colorText(ink.color));
const svgUrl = (attributes) =>
  `url(data:image/svg+xml;base64,${btoa(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`)})`;
const GIF = `url(data:image/gif;base64,${btoa('GIF89a\x14\0\x0a\0')})`;

test('a box paints outer shadows, its background, inset shadows and then its border', () => {
  const css = 'background: #010000; border: 1px solid #020000;';
  const shadows = 'box-shadow: 1px 1px #030000, inset 1px 1px #040000, 2px 2px #050000';
  assert.is(
    colorsOf(css + shadows)
      .map((color) => color[0])
      .join(''),
    '53142',
  );
  assert.equal(marksOf(`${css}; visibility: hidden`), []);
});

test('edges lie on whole pixels, and a hairline keeps one', () => {
  const box = { x: 0.4, y: 0.6, width: 10.2, height: 0.3 };
  assert.equal(partsOf(marksOf('background: red', { box })[0]), ['0 1 11 1']);
});

test('radii shrink together, and inner edges lose the widths around them', () => {
  const { box } = decorated('border: 5px solid; padding: 30px 0 0; border-radius: 999px');
  assert.match(printPath(innerOutline(box, 'border')), 'M 25 0 H 75 A 25 25');
  assert.match(printPath(innerOutline(box, 'padding')), 'M 25 5 H 75 A 20 20');
  assert.match(printPath(innerOutline(box, 'content')), 'M 5 35 H 95 V');
});

test('the open end of an inline box has no border and no corners', () => {
  const [ring] = marksOf('border: 2px solid; border-radius: 9px', { isOpen: [true, false] });
  assert.equal(partsOf(ring), ['0 0 100 50', '0 2 98 46']);
  assert.match(printPath(ring.outline), 'M 0 0 H 91 A');
});

test('sides of one colour are one shape, and others meet at the mitre', () => {
  const [top, rest] = marksOf('border: 10px solid red; border-top-color: blue');
  assert.is(printPath(top.outline), 'M 0 0 L 100 0 L 90 10 L 10 10 Z');
  assert.equal(partsOf(rest), ['0 0 100 50']);
  const [curved] = marksOf('border: 10px solid #0000; border-top-color: red; border-radius: 20px');
  assert.is(printPath(curved.clip.outline), 'M 0 0 L 100 0 L 85 15 L 15 15 Z');
});

test('double and carved borders have the bands and shades of Chromium', () => {
  const bands = marksOf('border: 8px double').flatMap(partsOf);
  assert.equal(bands, ['0 0 100 50', '3 3 94 44', '5 5 90 40', '8 8 84 34']);
  assert.equal(colorsOf('border: 2px inset gray'), ['44,44,44,1', '212,212,212,1']);
  assert.equal(colorsOf('border: 2px outset black'), ['168,168,168,1', '84,84,84,1']);
  assert.equal(colorsOf('border-top: 2px groove'), ['154,154,154,1', '238,238,238,1']);
});

test('dashes and dots start and end a side', () => {
  const dashes = partsOf(marksOf('border-top: 10px dashed')[0]);
  assert.equal(dashes, ['0 0 20 10', '26.67 0 20 10', '53.33 0 20 10', '80 0 20 10']);
  const dots = partsOf(marksOf('border-left: 10px dotted')[0]);
  assert.equal(dots, ['0 0 10 10', '0 20 10 10', '0 40 10 10']);
  assert.is(partsOf(marksOf('border: 5px dashed; border-radius: 20px')[0]).length, 17);
  assert.equal(
    partsOf(marksOf('border-left: 20px dashed', { box: { x: 0, y: 0, width: 30, height: 30 } })[0]),
    ['0 0 30 30', '20 0 10 30'],
  );
});

test('a shadow is blurred by half its radius, and kept out of its box', () => {
  const [shadow] = marksOf('box-shadow: 3px 4px 8px 2px red');
  assert.is(shadow.blur, 4);
  assert.equal(partsOf(shadow.marks[0]), ['1 2 104 54']);
  assert.is(partsOf(shadow.clip)[1], '0 0 100 50');
  const [inset] = marksOf('box-shadow: inset 0 0 0 5px red');
  assert.is(partsOf(inset.marks[0])[1], '5 5 90 40');
});

test('a background stops under the middle of an opaque curved border', () => {
  const css = 'background: red; border-radius: 9px; border: 4px';
  assert.equal(partsOf(marksOf(`${css} solid`)[0]), ['2 2 96 46']);
  assert.equal(partsOf(marksOf(`${css} dashed`)[0]), ['0 0 100 50']);
});

const PICTURES = [
  [`${GIF} no-repeat`, 1, '0 0 20 10'],
  [`${GIF} center/cover`, 1, '0 0 100 50'],
  [`${GIF} right 5px bottom 0/auto 20px repeat-y`, 3, '55 -10 40 20'],
  [`${GIF} 0 0/30px round no-repeat`, 3, '0 0 33.33 16.67'],
  [`${GIF} 0 0/45px space`, 4, '0 0 45 22.5'],
  [`${svgUrl('viewBox="0 0 1 1"')} no-repeat`, 1, '0 0 50 50'],
  [`${svgUrl('viewBox="0 0 1 1"')} 0 0/100% 100%`, 1, '25 0 50 50'],
  [
    `${svgUrl('viewBox="0 0 1 1" preserveAspectRatio="xMinYMin slice"')} 0 0/100% 100%`,
    1,
    '0 0 100 100',
  ],
  [`${svgUrl('width="10"')} no-repeat`, 1, '0 0 10 50'],
];

for (const [background, count, first] of PICTURES) {
  test(`background: ${background.replace(/\(.*\)/, '()')} starts at ${first}`, () => {
    const tiles = leavesOf(marksOf(`background: ${background}`));
    assert.equal([tiles.length, boxText(tiles[0].box)], [count, first]);
  });
}

test('level stripes are one repeating gradient, however many they are', () => {
  const [{ ink }, ...others] = marksOf(
    'background: linear-gradient(red 1px, blue 1px) 0 0/2px 2px',
  );
  assert.equal([ink.spread, ink.matrix.b, others], ['repeat', 2, []]);
});

test('a background that is cut to text gives ink and paints nothing', () => {
  const { box, marks } = decorated('background: linear-gradient(red, blue); background-clip: text');
  assert.equal([textInkOf(box).kind, marks], ['linear', []]);
  assert.is(textInkOf(decorated('background: red; background-clip: text').box).color.red, 255);
  assert.is(textInkOf(decorated('background: red').box), undefined);
});

test('what cannot be painted is reported', () => {
  const messageOf = (background) => decorated(`background: ${background}`).messages.join();
  assert.match(messageOf('url(data:,words)'), /^invalid-image: .* its format is not known$/);
  assert.match(messageOf('url(data:,%3Csvg)'), /^invalid-image/);
  assert.match(messageOf('url(missing.png)'), /^reference-not-allowed/);
  assert.match(messageOf(`image-set(${GIF} 1x)`), /^unsupported-html/);
  assert.match(messageOf(`${GIF} text`), /^unsupported-html/);
  assert.match(messageOf('radial-gradient(red, blue) 0 0/0.1px 0.1px'), /repeats too often/);
});

test('tiles count against the limits', () => {
  const options = { limits: { paintOperations: 20 } };
  assert.throws(() => decorated(`background: ${GIF}`, {}, options), /paintOperations/);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseSvg } from '../../src/index.js';
import { referenceBox } from '../../src/svg/bounding-box.js';
import { intrinsicSize, viewportOf } from '../../src/svg/viewport.js';

function rootOf(attributes: string, body = '') {
  return parseSvg(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${body}</svg>`).rootNode;
}

const SIZES: [attributes: string, width?: number, height?: number][] = [
  ['width="1in" height="30pt"', 96, 40],
  ['width="100%" viewBox="5 5 40 20"', 40, 20],
  ['height="10" viewBox="0 0 40 20"', 20, 10],
  ['width="50%" height="7"', undefined, 7],
];

for (const [attributes, width, height] of SIZES) {
  test(`the size of ${attributes}`, () => {
    assert.equal(intrinsicSize(rootOf(attributes)), { width, height });
  });
}

test('percentages measure the nearest viewport', () => {
  const [outer] = rootOf(
    'viewBox="0 0 80 40"',
    '<svg width="50%" height="1em"><g/></svg>',
  ).children;
  assert.equal(viewportOf(outer.children[0]), { width: 40, height: 16 });
});

const STROKE = 'stroke="red" stroke-width="2"';

// prettier-ignore
const BOXES: [body: string, kind: 'fill-box' | 'stroke-box' | 'view-box', box?: number[]][] = [
  ['<rect x="1" y="2" width="30%" height="4" rx="9"/>', 'fill-box', [1, 2, 30, 4]],
  [`<circle r="5" ${STROKE}/>`, 'stroke-box', [-6, -6, 12, 12]],
  ['<ellipse ry="3"/>', 'fill-box', [-3, -3, 6, 6]],
  [`<line x2="10%" ${STROKE}/>`, 'stroke-box', [0, -1, 10, 2]],
  [`<path d="M0 0H10" stroke-linecap="square" ${STROKE}/>`, 'stroke-box', [-1, -1, 12, 2]],
  [`<path d="M0 0z" stroke-linecap="round" ${STROKE}/>`, 'stroke-box', [-1, -1, 2, 2]],
  [`<polyline points="0 0 10 10 20 0" ${STROKE}/>`, 'stroke-box', [-0.71, -0.71, 21.41, 12.12]],
  [`<polygon points="0 0 10 10 20 0" stroke-linejoin="round" ${STROKE}/>`, 'stroke-box', [-1, -1, 22, 12]],
  ['<g><use href="#r" x="5" transform="scale(2)"/><rect x="90"/><text display="none"/></g><rect id="r" width="1" height="1"/>', 'fill-box', [10, 0, 2, 2]],
  ['<g><svg x="1" width="8" height="8" viewBox="0 0 2 2"><image width="1" height="1"/></svg></g>', 'fill-box', [1, 0, 4, 4]],
  ['<switch><text systemLanguage="fr"/><text requiredExtensions="x"/><circle r="1"/><text/></switch>', 'fill-box', [-1, -1, 2, 2]],
  ['<g/>', 'fill-box', [0, 0, 0, 0]],
  ['<text/>', 'view-box', [0, 0, 100, 50]],
  ['<g><text/></g>', 'fill-box', undefined],
  ['<image/>', 'fill-box', undefined],
];

for (const [body, kind, expected] of BOXES) {
  test(`the ${kind} of ${body}`, () => {
    const box = referenceBox(rootOf('viewBox="0 0 100 50"', body).children[0], kind);
    const sides = box && [box.x, box.y, box.width, box.height];
    assert.equal(
      sides?.map((side) => Number(side.toFixed(2)) + 0),
      expected,
    );
  });
}

test.run();

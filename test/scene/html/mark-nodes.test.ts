import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../../src/index.js';
import { cellsOf, draw, pixelOf, sceneOf, svg } from '../pixels.js';

const label = (css, content = '') =>
  `<foreignObject width="40" height="10"><div xmlns="http://www.w3.org/1999/xhtml"
    style="height: 10px; display: flex; ${css}">${content}</div></foreignObject>`;
const paint = async (css, content?) => draw(await sceneOf(label(css, content)));

const RED_THEN_BLUE = `data:image/svg+xml;base64,${btoa(
  '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><path d="M0 0h10v10H0" fill="red"/><path d="M10 0h10v10H10" fill="blue"/></svg>',
)}`;

test('pictures are loaded for backgrounds and for <img>', async () => {
  assert.is(cellsOf(await paint(`background: url(${RED_THEN_BLUE})`)), 'rbrb');
  assert.is(cellsOf(await paint('padding-left: 10px', `<img src="${RED_THEN_BLUE}"/>`)), '.rb.');
});

test('an inline <svg> fills the box that layout gives it', async () => {
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1" height="10">
    <rect width="9" height="1" fill="currentColor"/></svg>`;
  assert.is(cellsOf(await paint('color: lime; padding-left: 10px', icon)), '.gg.');
});

test('a shadow fades out beside its box', async () => {
  const context = await paint('width: 20px; box-shadow: 0 0 4px red');
  const [inside, near, far] = [10, 20, 30].map((x) => pixelOf(context, x, 5)[3]);
  assert.equal([inside, near > 80 && near < 128, far], [0, true, 0]);
});

test('a cone has no seams, whether it is opaque or fades, and also as SVG', async () => {
  const row = (context) => Array.from({ length: 40 }, (_, x) => pixelOf(context, x, 8)[3]);
  assert.ok(
    row(await paint('background: conic-gradient(red, blue)')).every((alpha) => alpha > 252),
  );
  const fading = label('background: conic-gradient(#0000, blue)');
  const twin = flatten(parseSvg(svg(fading))).replace(/<foreignObject.*<\/foreignObject>/s, '');
  for (const body of [fading, twin]) {
    for (const [x, alpha] of row(draw(await sceneOf(body))).entries()) {
      const turn = 0.5 - Math.atan2(x + 0.5 - 20, 3.5) / (2 * Math.PI);
      assert.ok(Math.abs(alpha - 255 * turn) < 12, `${alpha} at ${x}`);
    }
  }
});

test.run();

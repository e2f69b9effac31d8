import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { drawingOf } from '../../src/drawing.js';
import { flatten, parseSvg } from '../../src/index.js';
import { BridgeContext } from '../../src/render.js';
import { cellsOf, draw, pixelOf, sceneOf } from '../scene/pixels.js';

const file = (root, body = '') => `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
const url = (root, body) => `data:image/svg+xml;base64,${btoa(file(root, body))}`;
const rect = (x, fill, more = '') =>
  `<rect x="${x}" width="10" height="10" fill="${fill}" ${more}/>`;
const sizeOf = ({ width, height }) => [width, height];

const ROOTS = {
  'width="1em" font-size="48"': [48, 24],
  'style="width:200px"': [200, 100],
  'style="height:200px"': [400, 200],
  'width="calc(50px + 2em)"': [82, 41],
  'width="50%"': [40, 20],
  'width="50%" height="50"': [100, 50],
  'width="9" height="9" style="width:60px;height:auto"': [60, 30],
  'width="100" height="60" style="height:auto"': [100, 60],
  'width="100%" height="100" style="max-width:180px"': [200, 100],
};

for (const [root, size] of Object.entries(ROOTS)) {
  test(`the size of a root with ${root}`, async () => {
    const doc = parseSvg(file(`viewBox="0 0 40 20" ${root}`));
    assert.equal(sizeOf(drawingOf(doc)), size);
    assert.equal(sizeOf((await BridgeContext.create(doc)).size), size);
    if (!root.includes('auto')) assert.equal(sizeOf(drawingOf(parseSvg(flatten(doc)))), size);
  });
}

test('in a given window the root is a box, with its limits', () => {
  const sizeWith = (height) => {
    const text = file(`viewBox="0 0 4 4" ${height} style="max-width:180px;min-height:150%"`);
    return sizeOf(drawingOf(parseSvg(text, { viewport: { width: 400, height: 100 } })));
  };
  assert.equal(sizeWith('width="100%" height="50"'), [180, 150]);
  // Chromium does not limit a height that is a percentage.
  assert.equal(sizeWith('width="100%"'), [180, 100]);
});

const PAIR = rect(0, 'red') + rect(10, 'blue');
const HALF = '<rect width="50%" height="100%" fill="red"/>';
const image = (href, more = '') => `<image width="40" height="10" href="${href}" ${more}/>`;
const fitted = (fragment, more = '') => image(url('viewBox="0 0 20 10"', PAIR + more) + fragment);
const masked = (mask) => `<rect width="40" height="10" style="mask:${mask}"/>`;
const STRIPE = url('width="20" height="10"', rect(0, 'red'));

// prettier-ignore
const PICTURES = {
  'an image without a viewBox stretches': ['rrbb', image(url('width="20" height="10"', PAIR))],
  'so does one with a percentage': ['rrbb', image(url('width="50%"', PAIR))],
  'an image without a size takes its box': ['rb..', image(url('', PAIR))],
  'and does so each time': ['r.rr', `<image width="20" height="10" href="${url('', HALF)}"/>${image(url('', HALF), 'x="20"')}`],
  'an image fits itself': ['..rb', image(url('viewBox="0 0 20 10" preserveAspectRatio="xMaxYMax"', PAIR))],
  'a hidden image': ['....', image(STRIPE, 'visibility="hidden"')],
  'svgView': ['b...', fitted('#svgView(viewBox(10,0,10,10);preserveAspectRatio(xMinYMin))')],
  'a view element': ['bbbb', fitted('#v', '<view id="v" viewBox="10 0 10 10" preserveAspectRatio="none"/>')],
  'the target of a fragment': ['.gb.', fitted('#t', `<style>:target{fill:lime}</style>${rect(0, 'red', 'id="t"')}`)],
  'feImage keeps proportions': ['.rb.', `<filter id="f" x="0" y="0" width="1" height="1"><feImage href="${url('width="20" height="10"', PAIR)}"/></filter><rect width="40" height="10" filter="url(#f)"/>`],
  'a picture as a mask repeats': ['k.k.', masked(`url(${STRIPE})`)],
  'a mask has a position': ['..k.', masked(`url(${STRIPE}) right no-repeat`)],
  'a mask has a size': ['.k.k', masked('linear-gradient(90deg,#0000 50%,#000 50%) 0 0/50% 100%')],
  'a conic mask': ['..kk', masked('conic-gradient(at 50% 0,#000 50%,#0000 50%)')],
  'a mask is cut to its box': ['.kk.', `<rect x="10" width="20" height="10" stroke="#000" stroke-width="20" style="mask:linear-gradient(red,red) fill-box"/>`],
  'a broken picture masks nothing': ['kkkk', masked('url(data:image/png,x)')],
};

for (const [name, [cells, body]] of Object.entries(PICTURES)) {
  test(name, async () => assert.is(cellsOf(draw(await sceneOf(body))), cells));
}

const ROOT_STYLES = {
  [`background:url(${STRIPE}),linear-gradient(blue,blue) 0 0/20px 10px no-repeat lime`]: 'kbrg',
  'background:red;opacity:0': 'rrrr',
  'border-left:10px solid blue;padding-left:10px': 'b.k.',
  'margin-left:10px;background:red': 'rkrr',
};

for (const [style, cells] of Object.entries(ROOT_STYLES)) {
  test(`a root with ${style.slice(0, 40)}`, async () => {
    assert.is(cellsOf(draw(await sceneOf(rect(0, 'black'), {}, `style="${style}"`))), cells);
  });
}

test('round corners cut the content of the root, and not its background', async () => {
  const root = 'style="border-radius:5px;background:red"';
  const context = draw(await sceneOf(rect(0, 'black'), {}, root));
  assert.equal(pixelOf(context, 0, 0), [255, 0, 0, 255]);
  assert.is(cellsOf(context), 'krrr');
});

test('all lines on a text take the paint of the innermost element that declares one', () => {
  const body =
    '<g text-decoration="underline"><text y="20" fill="red" text-decoration="overline">a</text></g>';
  const pathsIn = (node) => (node.kind === 'group' ? node.children.flatMap(pathsIn) : [node]);
  const paths = pathsIn(drawingOf(parseSvg(file('', body))).root).filter(
    ({ kind }) => kind === 'path',
  );
  assert.equal(
    paths.map(({ fill }) => fill.paint.color.red),
    [255, 255],
  );
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LimitError } from '../../src/index.js';
import { cellsOf, draw, sceneOf, svg } from './pixels.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const CELL = 'width="10" height="10"';

// prettier-ignore
const EDITS = {
  'a plain attribute': [`<line id="e" x2="10" y1="5" y2="5" stroke="red" stroke-width="9"/>`, 'x2', '20', 'rr.k'],
  'a stop': [`<linearGradient id="t"><stop id="e"/></linearGradient><linearGradient id="p" href="#t"/><rect ${CELL} fill="url(#p)"/>`, 'stop-color', 'red', 'r..k'],
  'a clip': [`<clipPath id="c"><rect id="e" ${CELL}/></clipPath><rect width="30" height="10" clip-path="url(#c)"/>`, 'x', '10', '.k.k'],
  'a marker': [`<marker id="e" overflow="visible"><rect ${CELL}/></marker><path d="M0 0h1" marker-start="url(#e)"/>`, 'refX', '-20', '..kk'],
  'what a use shows': [`<defs><rect id="e" ${CELL}/></defs><use href="#e"/>`, 'x', '10', '.k.k'],
  'an id': [`<linearGradient id="e"><stop stop-color="red"/></linearGradient><rect ${CELL} fill="url(#p)"/>`, 'id', 'p', 'r..k'],
  'a viewport': ['<svg id="e" width="10" overflow="visible"><rect width="100%" height="10"/></svg>', 'width', '20', 'kk.k'],
  'display': [`<g id="e" display="none"><rect ${CELL}/></g>`, 'display', 'inline', 'k..k'],
};

for (const [name, [body, attribute, value, expected]] of Object.entries(EDITS)) {
  test(`a change to ${name} shows, and leaves other nodes as they are`, async () => {
    const scene = await sceneOf(`${body}<rect id="other" x="30" ${CELL}/>`);
    const { document, root } = scene;
    const other = scene.getGraphicsNode(document.getElementById('other'));
    assert.is.not(cellsOf(draw(scene)), expected);
    document.setAttribute(document.getElementById('e'), attribute, value);
    assert.is(cellsOf(draw(scene)), expected);
    assert.is(scene.root, root);
    assert.is(scene.getElement(other).getAttribute('id'), 'other');
    assert.is(scene.getGraphicsNode(document.getElementById('other')), other);
  });
}

test('nodes follow the time, the options and new images', async () => {
  const scene = await sceneOf(
    `<rect ${CELL}><set attributeName="x" to="10" begin="1s"/></rect><rect x="20" ${CELL} systemLanguage="fr"/><image/>`,
  );
  const { document } = scene;
  assert.is(cellsOf(draw(scene)), 'k...');
  document.setTime(2);
  assert.is(cellsOf(draw(scene)), '.k..');
  document.setOptions({ lang: 'fr' });
  assert.is(cellsOf(draw(scene)), '.kk.');
  const href = `data:,${encodeURIComponent(svg(`<rect ${CELL} fill="red"/>`))}`;
  document.setAttribute(document.querySelector('image'), 'href', href);
  await scene.loadReferences();
  assert.is(cellsOf(draw(scene)), 'rkk.');
});

test('elements have boxes and viewports', async () => {
  const scene = await sceneOf(
    `<g><rect x="5" ${CELL} transform="scale(2)" stroke="red" stroke-linejoin="round"/></g><defs><path/></defs>`,
  );
  const [, group, rect, , path] = scene.document.elements;
  assert.equal(scene.getGraphicsNode(group).boundingBox, { x: 10, y: 0, width: 20, height: 20 });
  assert.equal(scene.getGraphicsNode(group).inkBounds, { x: 9, y: -1, width: 22, height: 22 });
  assert.equal(scene.getViewport(rect), { x: 0, y: 0, width: 40, height: 10 });
  assert.is(scene.getGraphicsNode(path), undefined);
});

// prettier-ignore
const HITS = [
  [`<rect ${CELL}/>`, 'rect'],
  [`<rect ${CELL} fill="none"/>`, undefined],
  [`<rect ${CELL} fill="none" pointer-events="all"/>`, 'rect'],
  [`<rect ${CELL} visibility="hidden"/>`, undefined],
  [`<rect ${CELL}/><circle r="9" pointer-events="none"/>`, 'rect'],
  ['<circle r="6"/>', undefined],
  ['<circle r="6" pointer-events="bounding-box"/>', 'circle'],
  ['<circle r="6" stroke="red" stroke-width="4"/>', 'circle'],
  [`<rect ${CELL} style="clip-path:inset(0 0 0 60%)"/>`, undefined],
  [`<clipPath id="c"><circle r="9" fill="none"/></clipPath><rect ${CELL} clip-path="url(#c)"/>`, 'rect'],
  [`<rect id="a" x="20" ${CELL}/><use href="#a" x="-20"/>`, 'use'],
];

test('hit testing follows geometry, clips and pointer-events', async () => {
  for (const [body, expected] of HITS) {
    assert.is((await sceneOf(body)).elementAt({ x: 5, y: 5 })?.localName, expected, body);
  }
});

test('bridges can be added and removed', async () => {
  const scene = await sceneOf('<g fill="red"><bar xmlns="urn:x" size="20"/></g>');
  const bridge = {
    namespaceURI: 'urn:x',
    localName: 'bar',
    createNode: (element, context) =>
      context.createShape(element, `M0 0h${element.getAttribute('size')}v10H0Z`),
  };
  scene.putBridge(bridge);
  assert.is(scene.getBridge('urn:x', 'bar'), bridge);
  assert.is(cellsOf(draw(scene)), 'rr..');
  scene.removeBridge('urn:x', 'bar');
  assert.is(cellsOf(draw(scene)), '....');
});

test('the deepest nesting is drawn', async () => {
  for (const [name, attributes] of [
    ['g', 'opacity=".999"'],
    ['svg', ''],
  ]) {
    const body = `${`<${name} ${attributes}>`.repeat(1020)}<rect ${CELL}/>${`</${name}>`.repeat(1020)}`;
    assert.match(cellsOf(draw(await sceneOf(body))), /^[k~]\.\.\.$/);
  }
});

// prettier-ignore
const EXCESSES = [
  ['paintOperations', 9, (index) => `<marker id="m${index}" overflow="visible"><path d="M0 0${'h1'.repeat(9)}" marker-mid="url(#m${index + 1})"/></marker>`, 'marker-end'],
  ['paintOperations', 9, (index) => `<mask id="m${index}">${`<rect ${CELL} mask="url(#m${index + 1})"/>`.repeat(9)}</mask>`, 'mask'],
  ['paintOperations', 9, (index) => `<pattern id="m${index}" width="1" height="1">${repeat(9, (side) => `<rect width="${side + 5}" height="9" fill="url(#m${index + 1})"/>`)}</pattern>`, 'fill'],
  ['elementDepth', 500, (index) => `<mask id="m${index}"><rect ${CELL} mask="url(#m${index + 1})"/></mask>`, 'mask'],
];

test('references that multiply or go on and on end at a limit', async () => {
  for (const [limit, count, make, property] of EXCESSES) {
    const body = `${repeat(count, make)}<path d="M0 0h9v9" ${property}="url(#m0)"/>`;
    const scene = await sceneOf(body, { limits: { paintOperations: 2000 } });
    assert.throws(
      () => draw(scene),
      (error) => error instanceof LimitError && error.limit === limit,
    );
  }
});

test('the groups around a node follow the matrix that a caller gives it', async () => {
  const scene = await sceneOf('<g opacity=".999"><rect id="a" width="10" height="10"/><path/></g>');
  draw(scene);
  const node = scene.getGraphicsNode(scene.document.getElementById('a'));
  node.matrix = { ...node.matrix, e: 30 };
  assert.is(scene.root.boundingBox.x, 30);
  assert.is(cellsOf(draw(scene)), '...k');
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSvg, parseSvg } from '../../src/index.js';
import { codesOf, errorOf, svg, valueOf, withFiles } from './support.js';

const idsOf = (elements) => elements.map((element) => element.getAttribute('id'));

test('gives typed values in user units and sRGB', () => {
  const doc = parseSvg(
    svg(
      '<rect x="10%" width="2em" height="20" color="hsl(120 100% 25% / .5)" fill="currentColor" style="transform-box: fill-box; transform-origin: center; scale: 2"/>',
      'viewBox="0 0 200 100"',
    ),
  );
  const style = doc.styleOf(doc.querySelector('rect'));
  assert.equal([style.get('x'), style.get('width'), style.get('opacity')], [20, 32, 1]);
  assert.equal(style.get('fill'), {
    kind: 'color',
    color: { red: 0, green: 128, blue: 0, alpha: 0.5 },
  });
  assert.equal(style.matrix, { a: 2, b: 0, c: 0, d: 2, e: -36, f: -10 });
  assert.ok([...style].includes('stroke-width'));
  assert.throws(() => style.get('padding'), /not a computed longhand/);
});

test("has the user agent's defaults and adjustments", () => {
  const doc = parseSvg(
    svg(
      '<svg id="inner"/><text display="inline" xml:space="preserve"><tspan/></text><a href="#"/>' +
        '<path display="contents"/><g overflow="hidden" style="overflow-y: visible"/><use><title/></use>' +
        '<foreignObject><b xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>',
    ),
  );
  const cases = [
    [':root', 'display', 'block'],
    [':root', 'overflow', 'visible'],
    ['#inner', 'overflow', 'hidden'],
    ['text', 'display', 'block'],
    ['tspan', 'white-space', 'pre'],
    ['a', 'cursor', 'pointer'],
    ['path', 'display', 'none'],
    ['path', 'transform-origin', '0px 0px'],
    ['g', 'overflow-y', 'auto'],
    ['title', 'fill', ''],
    ['b', 'font-weight', '700'],
  ];
  for (const [selector, property, value] of cases) {
    assert.is(valueOf(doc, selector, property), value, `${selector} ${property}`);
  }
});

const SHEET = '<style>.on rect { fill: red } .box:hover { opacity: .5 }</style>';
const GROUPS = `${SHEET}<g id="g"><rect id="a" class="box"/><circle id="b"/></g><rect id="c"/>`;

test('reports the elements that an edit changes, and styles stay live', () => {
  const doc = parseSvg(svg(GROUPS));
  const [g, a] = ['g', 'a'].map((id) => doc.getElementById(id));
  const style = doc.styleOf(a);
  assert.equal(idsOf(doc.setAttribute(g, 'class', 'on')), ['a']);
  assert.is(style.getPropertyValue('fill'), 'rgb(255, 0, 0)');
  assert.equal(idsOf(doc.setAttribute(g, 'fill', 'blue')), ['g', 'b']);
  assert.equal(idsOf(doc.setAttribute(g, 'fill', '#00f')), []);
  assert.equal(idsOf(doc.setAttribute(a, 'x', '5')), ['a']);
  assert.equal(idsOf(doc.setState(a, 'hover')), ['a']);
  assert.equal(idsOf(doc.removeAttribute(g, 'class')), ['a']);
  assert.equal(idsOf(doc.setOptions({ css: ['#c { stroke: red }'] })), ['c']);
  assert.equal(idsOf(doc.setTextContent(doc.querySelector('style'), 'circle { r: 1px }')), [
    'a',
    'b',
  ]);
  assert.match(doc.toString(), '<style>circle { r: 1px }</style><g id="g" fill="#00f">');
});

test('refuses an attribute name that XML would not take', async () => {
  const doc = parseSvg(svg(''));
  for (const name of ['a b', 'a="', 'other:name', 'xmlns']) {
    assert.is((await errorOf(() => doc.setAttribute(doc.root, name, ''))).code, 'invalid-argument');
  }
});

const USES = svg(
  '<style>defs rect { stroke: red } #s rect { opacity: .5 }</style>' +
    '<defs><g id="s"><animate/><rect id="r" fill="var(--c)" style="--unused: 1"/></g><path id="p"/></defs>' +
    '<use id="u" href="#s" style="--c: green"/><use id="v" xlink:href="#u"/>',
  'style="--c: blue"',
);

test('styles each instance as a tree of its own', () => {
  const doc = parseSvg(USES);
  const { children } = doc.instanceOf(doc.getElementById('v')).instance;
  assert.equal(idsOf(children.map(({ element }) => element)), ['r']);
  const values = ['fill', 'stroke', 'opacity'].map((name) =>
    children[0].style.getPropertyValue(name),
  );
  assert.equal(values, ['rgb(0, 128, 0)', 'none', '0.5']);
  assert.is(valueOf(doc, '#r', 'stroke'), 'rgb(255, 0, 0)');
});

test('keeps instances up to date', () => {
  const doc = parseSvg(USES);
  const [use, rect] = ['u', 'r'].map((id) => doc.getElementById(id));
  const { style } = doc.instanceOf(use).children[0];
  assert.equal(idsOf(doc.setAttribute(rect, 'stroke-width', '3')), ['r', 'u']);
  assert.is(style.get('stroke-width'), 3);
  doc.setAttribute(use, 'href', '#p');
  assert.is(doc.instanceOf(use).element.localName, 'path');
});

test('shows nothing for a broken or cyclic use', () => {
  const doc = parseSvg(
    svg('<use id="a" href="#none"/><g id="g"><use id="b" href="#g"/></g><use href="x.svg#a"/>'),
  );
  for (const use of doc.querySelectorAll('use')) assert.is(doc.instanceOf(use), null);
  assert.equal(codesOf(doc), ['reference-not-allowed', 'broken-reference']);
});

test('counts the instances of another file towards the limit on elements', () =>
  withFiles(
    { 'a.svg': svg('<use href="b.svg#g"/>'.repeat(3)), 'b.svg': svg('<g id="g"><g/><g/><g/></g>') },
    async (at) => {
      const doc = await loadSvg(at('a.svg'), { limits: { elements: 12 } });
      const error = await errorOf(() =>
        doc.querySelectorAll('use').map((use) => doc.instanceOf(use)),
      );
      assert.is(error.limit, 'elements');
    },
  ));

const SPRITES = {
  'sprites.svg': svg(
    '<style>.icon { stroke: blue }</style><path id="i" class="icon"/><use href="page.svg#x"/>',
  ),
  'broken.svg': '<svg',
  'page.svg': svg(
    '<style>.icon { stroke: red }</style><use id="x" href="sprites.svg#i" fill="green"/>' +
      '<use href="broken.svg#i"/><use href="absent.svg#i"/>',
  ),
};

test("styles an element of another file with that file's sheets", () =>
  withFiles(SPRITES, async (at) => {
    const doc = await loadSvg(at('page.svg'));
    const { style } = doc.instanceOf(doc.getElementById('x'));
    assert.equal(
      ['fill', 'stroke'].map((name) => style.getPropertyValue(name)),
      ['rgb(0, 128, 0)', 'rgb(0, 0, 255)'],
    );
    assert.equal(codesOf(doc), ['malformed-xml', 'file-not-found']);
  }));

test.run();

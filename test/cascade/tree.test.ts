import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkEdits } from '../../conformance/generated/edits.js';
import { TreeFeatureWriter } from '../../conformance/generated/tree-features.js';
import { domAdapter, StyleEngine } from '../../src/cascade.js';
import { pseudoStyleOf } from '../../src/cascade/tree/pseudo-elements.js';
import { flatten, LimitError } from '../../src/index.js';
import { content } from '../flatten/support.js';
import { BLACK, byId, idsOf, RED, styled, svgText, table, valueOf } from './support.js';
import { CONTAINER_CASES, SIBLING_CASES } from './tree-cases.js';

for (const cases of [SIBLING_CASES, CONTAINER_CASES]) {
  for (const [property, rows] of Object.entries(cases)) table(test, property, rows);
}

const html = (inner) =>
  `<foreignObject width="99" height="99"><div xmlns="http://www.w3.org/1999/xhtml">${inner}</div></foreignObject>`;

test('an instance counts only the siblings that are copied into it', () => {
  const body = '<g id="s"><defs/><title/><rect/></g><use id="u" href="#s"/>';
  const doc = styled('* { order: calc(10 * sibling-index() + sibling-count()) }', body);
  const instance = doc.instanceOf(byId(doc, 'u'));
  assert.is(instance.style.get('order'), 11);
  assert.is(instance.children[1].style.get('order'), 22);
});

test('a pseudo-element counts as its element, which is also its container', () => {
  const css = `p { --a: 1 } @container style(--a: 1) { p::before { content: ""; order: sibling-index() } }`;
  const doc = styled(css, html('<p/><p id="t"/>'));
  assert.is(pseudoStyleOf(doc.nodeOf(byId(doc)), 'before').get('order'), 2);
});

test('siblings are counted again after insertions, moves and removals', () => {
  const body = '<g><rect id="a"/><circle id="b" r="calc(sibling-count() * 1px)"/></g>';
  const text = svgText('rect { order: sibling-index() }', body);
  const dom = new DOMParser().parseFromString(text, 'image/svg+xml');
  const engine = new StyleEngine(dom.documentElement, domAdapter());
  const [g, a, b] = ['g', '#a', '#b'].map((selector) => engine.querySelector(selector));
  const after = () => [
    idsOf(engine.contentChanged(g).filter((each) => each === a || each === b)),
    engine.styleOf(a).get('order'),
    engine.styleOf(b).get('r'),
  ];
  const added = g.appendChild(dom.createElementNS(g.namespaceURI, 'g'));
  assert.equal(after(), ['b', 1, 3]);
  g.appendChild(a);
  assert.equal(after(), ['a', 3, 3]);
  g.removeChild(added);
  assert.equal(after(), ['b a', 2, 2]);
});

test('keyframes count siblings, and containers answer with animated values', () => {
  const css = `@keyframes k { to { --on: 1; order: calc(sibling-index() * 10); container-name: n } }
    #c { animation: k 1s linear forwards }
    @container style(--on: 1) { rect { fill: red } } @container n { rect { stroke: red } }`;
  const doc = styled(css, '<g id="c"><g><rect id="t"/></g></g>');
  doc.setTime(0.25);
  assert.equal([valueOf(doc, 'order', 'c'), valueOf(doc, 'fill')], ['5', BLACK]);
  doc.setTime(2);
  assert.equal([valueOf(doc, 'fill'), valueOf(doc, 'stroke')], [RED, 'none']);
});

test('an edit to a container far up restyles and explains what asks it', () => {
  const css = 'rect { fill: black } @container n { rect { fill: red } }';
  const doc = styled(css, '<g id="c"><g><g><rect id="t"/></g></g></g>');
  assert.is(doc.explain(byId(doc), 'fill').beaten.length, 0);
  assert.is(idsOf(doc.setAttribute(byId(doc, 'c'), 'style', 'container: n')), 'c t');
  const { winner, beaten } = doc.explain(byId(doc), 'fill');
  assert.equal([winner.value, beaten[0].value], ['red', 'black']);
});

test('random edits under container rules give what a fresh parse gives', () => {
  for (let seed = 0; seed < 3; seed++) assert.is(checkEdits(seed, TreeFeatureWriter), undefined);
});

for (const [query, first, second] of [
  ['n', 'style="container-name: n"', 'style="container-name: m"'],
  ['n style(--a: 1)', 'style="container: n; --a: 1"', 'style="container: n; --a: 2"'],
  ['n style(attr(k number) = 1)', 'class="n" k="1"', 'class="n" k="2"'],
  ['n style(sibling-index() = 3)', 'class="n"', 'class="n"'],
]) {
  test(`uses that differ only in the container of ${query} are not shared`, () => {
    const css = `.n { container: n } use { --a: 0 } @container ${query} { rect { fill: red } }`;
    const uses = [first, second].map((each) => `<g ${each}><g><use href="#r"/></g></g>`);
    const doc = styled(css, `<defs><rect id="r" width="5" height="5"/></defs>${uses.join('')}`);
    assert.equal(
      flatten(doc)
        .match(/<use [^>]*>/g)
        .map((use) => use.includes('"#r"')),
      [false, true],
    );
    const paths = flatten(doc, { portable: true }).match(/<(?:path|rect) [^>]*>/g);
    assert.equal(
      paths.map((path) => /#f00|#ff0000|red/.test(path)),
      [true, false],
    );
  });
}

test('flatten writes the numbers, also in what it only carries along', () => {
  const css = 'g { outline-offset: calc(sibling-index() * 1px) } b { order: sibling-count() }';
  const flat = content(css, `<g/><g/><rect x="calc(sibling-index() * 2px)"/>${html('<b/>')}`);
  assert.not.match(flat, 'sibling');
  for (const part of ['calc(calc(2) * 1px)', 'calc(calc(3) * 1px)', 'x="8"', 'order:calc(1)'])
    assert.match(flat, part);
});

test('a length attribute that is no property counts siblings too', () => {
  assert.match(content('', '<g/><line x1="calc(sibling-index() * 2px)"/>'), 'x1="6"');
});

test('a size query is reported once if it asks an HTML box, and not if it asks SVG', () => {
  const css = 'g, div { container-type: size } @container (width > 0) { * { color: red } }';
  const codesOf = (body) => styled(css, body).diagnostics.map(({ code }) => code);
  assert.equal(codesOf('<g><rect/></g>'), []);
  assert.equal(codesOf(html('<div><p/></div><p/>')), ['unsupported-rule']);
});

test('elements still share a style when the rules that count siblings pass them by', () => {
  const doc = styled('g { order: sibling-index() }', '<rect id="a"/><rect id="b"/>');
  assert.is(doc.nodeOf(byId(doc, 'a')).data, doc.nodeOf(byId(doc, 'b')).data);
});

test('the work for siblings is linear, and that for named containers is counted', () => {
  const many = `${'<g/>'.repeat(1999)}<g id="t"/>`;
  const limits = { styleSteps: 2000 * 50 };
  const css = ':root { container: n } @container n { g { order: sibling-index() } }';
  assert.is(valueOf(styled(css, many, { limits }), 'order'), '2001');

  const deep = `${'<g>'.repeat(200)}<g id="t"/>${'</g>'.repeat(200)}`;
  const rules = Array.from({ length: 10 }, (_, index) => `@container n${index} { g { order: 1 } }`);
  assert.is(valueOf(styled(rules.join(''), deep, { limits }), 'order'), '0');
  assert.throws(
    () => valueOf(styled(`g { container: m } ${rules.join('')}`, deep, { limits }), 'order'),
    (error) => error instanceof LimitError && error.limit === 'styleSteps',
  );
});

test.run();

import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { domAdapter, StyleEngine } from '../../src/cascade.js';
import { codesOf, svg, valueOf, withFiles } from './support.js';

const parse = (text) => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
const namesOf = (elements) => elements.map(({ localName }) => localName);

test('styles W3C DOM nodes, and follows their changes', () => {
  const root = parse(
    svg('<style>.on > :last-child { fill: red }</style><g stroke="blue"><rect/></g>'),
  );
  const engine = new StyleEngine(root, domAdapter());
  const [style, g] = [engine.querySelector('style'), engine.querySelector('g')];
  assert.is(valueOf(engine, 'rect', 'stroke'), 'rgb(0, 0, 255)');

  g.setAttribute('class', 'on');
  assert.equal(namesOf(engine.attributesChanged(g)), ['rect']);
  g.appendChild(root.ownerDocument.createElementNS(root.namespaceURI, 'circle'));
  assert.equal(namesOf(engine.contentChanged(g)), ['rect', 'circle']);
  assert.equal(namesOf(engine.elements), ['svg', 'style', 'g', 'rect', 'circle']);
  style.textContent = 'rect { fill: 7 }';
  assert.equal(namesOf(engine.contentChanged(style)), ['circle']);
  assert.equal(codesOf(engine), ['invalid-value']);
});

test('styles plain objects', () => {
  const shape = { tag: 'rect', attributes: { class: 'bar', width: '50%' } };
  const root = { tag: 'svg', attributes: { viewBox: '0 0 30 30' }, children: [shape] };
  const adapter = {
    getLocalName: ({ tag }) => tag,
    getNamespaceURI: () => 'http://www.w3.org/2000/svg',
    getAttributes: ({ attributes }) =>
      Object.entries(attributes).map(([localName, value]) => ({ localName, value })),
    getChildren: ({ children }) => children ?? [],
    getText: () => '',
  };
  const style = new StyleEngine(root, adapter, { css: ['.bar:empty { opacity: 25% }'] }).styleOf(
    shape,
  );
  assert.equal([style.get('opacity'), style.get('width')], [0.25, 15]);
});

test('applies imports once they are loaded', () =>
  withFiles({ 'a.css': 'rect { fill: red }' }, async (at) => {
    const root = parse(svg('<style>@import "a.css";</style><rect/>'));
    const engine = new StyleEngine(root, domAdapter(), { uri: at('page.svg') });
    assert.equal(codesOf(engine), ['needs-async']);
    assert.equal(namesOf(await engine.loadReferences()), ['rect']);
    assert.equal(codesOf(engine), []);
  }));

test.run();

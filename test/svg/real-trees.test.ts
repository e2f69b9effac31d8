import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { domAdapter, StyleEngine } from '../../src/cascade.js';
import { loadFonts } from '../../src/fonts.js';
import { flatten, parseSvg } from '../../src/index.js';
import { engineOf, outlineOf, PARSERS } from './real-trees.js';
import { errorOf, svg, valueOf } from './support.js';

const XHTML = 'http://www.w3.org/1999/xhtml';

const MIXED = svg(
  `<style>@namespace h url(${XHTML}); h|b { color: red } linearGradient > stop { stop-color: blue }</style>
  <linearGradient id="g" gradientUnits="userSpaceOnUse"><stop/></linearGradient>
  <filter id="f"><feDropShadow stdDeviation="3"/></filter>
  <rect id="r" width="50%" height="5" fill="url(#g)" filter="url(#f)" tool:note="kept"/>
  <use xlink:href="#r" style="stroke: teal"/>
  <text xml:space="preserve">a<tspan>b</tspan>a</text>
  <foreignObject width="50" height="50"><div xmlns="${XHTML}"><b>bold</b>
    <svg xmlns="http://www.w3.org/2000/svg"><circle r="2"/></svg></div></foreignObject>`,
  'viewBox="0 0 30 30" xmlns:tool="urn:tool"',
);

/** An engine sees no instruction and no DTD, and the other parsers do not expand entities. */
const CORPUS = readdirSync('corpus', { recursive: true })
  .filter((name) => name.endsWith('.svg'))
  .map((name) => ({ name, text: readFileSync(`corpus/${name}`, 'utf8') }))
  .filter(({ text }) => !/<\?xml-stylesheet|<!ENTITY/.test(text));

/** The files of which a parser itself loses or changes something. */
const SPOILED = {
  // It trims text, in HTML and in what `:empty` looks at.
  svgo: ({ text }) => /<foreignObject|:empty/.test(text),
  'htmlparser2 for HTML': ({ text }) => text.includes('Fill-Opacity'),
  // It adds a `<colgroup>`, and gives the prefix `xlink` one meaning.
  parse5: ({ text }) => /Fill-Opacity|<col |xmlns:xlink="https/.test(text),
  // It takes the text of a sheet as it stands.
  'linkedom for HTML': ({ text }) => /CDATA|&(?:amp|lt|gt);/.test(text),
};

let outlines;

for (const parser of Object.keys(PARSERS)) {
  test(`${parser}: names, namespaces and links are read as in the file`, () => {
    const engine = engineOf(parser, MIXED);
    assert.is(valueOf(engine, 'b', 'color'), 'rgb(255, 0, 0)');
    assert.is(valueOf(engine, 'stop', 'stop-color'), 'rgb(0, 0, 255)');
    assert.is(engine.instanceOf(engine.querySelector('use')).style.get('width'), 15);
    assert.equal(outlineOf(engine), outlineOf(parseSvg(MIXED)));
    assert.match(flatten(engine), ' tool:note="kept"');
  });

  test(`${parser}: SVG from a page needs no xmlns`, () => {
    const text = MIXED.replace(/ xmlns(?::xlink)?="[^"]*"/g, '').replace('xlink:href', 'href');
    assert.equal(outlineOf(engineOf(parser, text)), outlineOf(parseSvg(text)));
  });

  test(`${parser}: the corpus flattens as from its text`, () => {
    outlines ??= CORPUS.map(({ text }) => outlineOf(parseSvg(text)));
    CORPUS.forEach(({ name, text }, index) => {
      if (SPOILED[parser]?.({ text })) return;
      assert.equal(outlineOf(engineOf(parser, text)), outlines[index], name);
    });
  });
}

test('prefixed elements are read by their declarations', () => {
  const text = `<s:svg xmlns:s="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"
    xmlns:h="${XHTML}"><h:style>rect { fill: red }</h:style><s:rect id="r" width="1" height="1"/>
    <s:use l:href="#r"/><h:p/><s:metadata><r:RDF xmlns:r="urn:r" xmlns="urn:c"><Work/></r:RDF></s:metadata></s:svg>`;
  for (const parser of ['svgo', 'htmlparser2', 'linkedom', 'xmldom']) {
    assert.equal(outlineOf(engineOf(parser, text)), outlineOf(parseSvg(text)), parser);
  }
});

test('a true DOM is believed where a browser would not forgive either', () => {
  const text = svg('<foreignObject><div>a</div></foreignObject>', 'viewbox="0 0 9 9"');
  assert.equal(outlineOf(engineOf('xmldom', text)), outlineOf(parseSvg(text)));
});

test('a shape that was made as HTML, or without a namespace, is SVG', () => {
  const [root] = PARSERS.xmldom(svg(''));
  const engine = new StyleEngine(root, domAdapter());
  for (const namespace of [XHTML, null]) {
    const circle = root.appendChild(root.ownerDocument.createElementNS(namespace, 'circle'));
    circle.setAttribute('r', '4');
    engine.contentChanged(root);
    assert.is(engine.styleOf(circle).get('r'), 4);
  }
});

test('flatten leaves out, and reports, the names that XML cannot hold', () => {
  const text = '<svg><rect @click="a" v:on="b" a"b="c" xmlns:e="" width="2"/><x:y/></svg>';
  const messages = [];
  const onDiagnostic = ({ code, message }) => code === 'invalid-name' && messages.push(message);
  const flat = parseSvg(flatten(engineOf('parse5', text), { onDiagnostic }));
  assert.is(flat.elements.length, 2);
  assert.equal(flat.elements[1].getAttributeNames(), ['width', 'height']);
  assert.is(messages.length, 4);
});

test("flatten follows an engine's time, states and edits, in all its modes", async () => {
  const fonts = await loadFonts(['corpus/fonts/blocks.ttf'], { system: false });
  const text = svg(
    `<style>rect:hover { fill: red } text { font: 9px Blocks }</style><text y="9">AB</text>
    <rect height="9"><animate attributeName="width" from="0" to="8" begin="click" dur="2s"/></rect>`,
    'width="20" height="20"',
  );
  const [doc, engine] = [parseSvg(text), engineOf('xmldom', text)];
  for (const styled of [doc, engine]) {
    const rect = styled.querySelector('rect');
    styled.setState(rect, 'hover');
    styled.dispatchEvent(rect, 'click', 0);
    styled.setTime(1);
    rect.setAttribute('y', '3');
    styled.attributesChanged?.(rect);
  }
  assert.match(flatten(engine), /<rect height="9" y="3" width="4" fill="#ff0000"/);
  for (const mode of [
    {},
    { text: 'outlines' },
    { portable: true },
    { portable: true, text: 'outlines' },
  ]) {
    assert.is(flatten(engine, { fonts, ...mode }), flatten(doc, { fonts, ...mode }));
  }
});

test('flatten refuses what is no SVG', async () => {
  assert.is((await errorOf(() => flatten('<svg/>'))).code, 'invalid-argument');
  assert.is((await errorOf(() => flatten(engineOf('xmldom', '<g/>')))).code, 'not-svg');
});

test.run();

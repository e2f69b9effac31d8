import { readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { domAdapter, StyleEngine } from '../../src/cascade.js';
import { drawingOf, LimitError } from '../../src/drawing.js';
import { loadFonts } from '../../src/fonts.js';
import { transformPoint } from '../../src/geometry/matrix.js';
import { IDENTITY, multiply } from '../../src/geometry/matrix.js';
import { parseSvg } from '../../src/index.js';

const fonts = await loadFonts(['corpus/fonts/blocks.ttf'], { system: false });
const CELL = 'width="10" height="10"';
const RED = { kind: 'solid', color: { red: 255, green: 0, blue: 0, alpha: 1 } };

const svg = (body, root = 'width="100" height="100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root} font-family="Blocks" font-size="10">${body}</svg>`;
const draw = (body, options = {}) => drawingOf(parseSvg(svg(body), options), { fonts });

/** Every node, with the matrix from its own space to the picture. */
function placed(node, outer = IDENTITY) {
  if (node.kind !== 'group') return [{ node, matrix: outer }];
  const matrix = multiply(outer, node.matrix);
  return [{ node, matrix }, ...node.children.flatMap((child) => placed(child, matrix))];
}

const nodesOf = (body) => placed(draw(body).root).map(({ node }) => node);
const leavesOf = (body) => nodesOf(body).filter(({ kind }) => kind !== 'group');
const groupWith = (name, body) => nodesOf(body).find((node) => node[name]);
const rounded = ({ x, y }) => [x, y].map((value) => Math.round(value * 100) / 100 + 0);

test('a shape is a path with its paint, its boxes and its element', () => {
  const doc = parseSvg(
    svg(
      `<rect id="r" x="5" ${CELL} fill="red" stroke="red" stroke-width="2"><title>T</title></rect>`,
    ),
  );
  const drawing = drawingOf(doc);
  const { node } = placed(drawing.root).at(-1);
  assert.equal(
    [drawing.width, drawing.height, node.kind, node.id, node.title],
    [100, 100, 'path', 'r', 'T'],
  );
  assert.is(node.element, doc.getElementById('r'));
  assert.is(node.segments.flat().join(' '), 'M 5 0 L 15 0 L 15 10 L 5 10 L 5 0 Z');
  assert.equal(node.fill, { paint: RED, opacity: 1, rule: 'nonzero' });
  assert.equal(node.boundingBox, { x: 5, y: 0, width: 10, height: 10 });
  assert.equal(node.bounds, { x: 4, y: -1, width: 12, height: 12 });
});

test('it is plain data but for its elements', () => {
  const { root } = draw(
    `<text y="10">A</text><g opacity=".5"><circle r="5" filter="blur(1px)"/></g>`,
  );
  const copy = JSON.parse(
    JSON.stringify(root, (key, value) => (key === 'element' ? undefined : value)),
  );
  const text = placed(copy).find(({ node }) => node.kind === 'text').node;
  assert.is(text.runs[0].outline[0][0], 'M');
});

test('what paints nothing is left out, and still counts for the box of its group', () => {
  const body = `<g id="g"><rect ${CELL}/><rect x="20" ${CELL} fill="none"/><rect ${CELL} visibility="hidden"/></g>`;
  assert.is(leavesOf(body).length, 1);
  assert.is(groupWith('id', body).boundingBox.width, 30);
});

test('instances, viewports and switches are expanded', () => {
  const body = `<symbol id="s" viewBox="0 0 1 1"><rect id="r" width="1" height="1"/></symbol>
    <switch><g systemLanguage="xx"><rect ${CELL}/></g><use href="#s" x="30" width="20" height="20"/></switch>`;
  const leaves = placed(draw(body).root).filter(({ node }) => node.kind === 'path');
  assert.is(leaves.length, 1);
  assert.equal(rounded(transformPoint(leaves[0].matrix, { x: 1, y: 1 })), [50, 20]);
  assert.equal([leaves[0].node.element.getAttribute('id'), leaves[0].node.id], ['r', undefined]);
});

test('markers and the order of paint become nodes, with the paint of their context', () => {
  const marker = `<marker id="m" overflow="visible"><rect ${CELL} fill="context-stroke"/></marker>`;
  const path =
    '<path d="M0 0h9v9" stroke="red" marker-end="url(#m)" paint-order="markers stroke"/>';
  const leaves = leavesOf(marker + path);
  assert.equal(
    leaves.map(({ element, fill, stroke }) => [element.localName, !!fill, !!stroke]),
    [
      ['rect', true, false],
      ['path', false, true],
      ['path', true, false],
    ],
  );
  assert.equal(leaves[0].fill.paint, RED);
});

test('a gradient is in user space, with its template followed', () => {
  const servers = `<linearGradient id="t"><stop/><stop offset="1" stop-color="red"/></linearGradient><linearGradient id="g" href="#t" x1="50%"/>`;
  const { paint } = leavesOf(`${servers}<rect x="20" ${CELL} fill="url(#g)"/>`)[0].fill;
  assert.equal(
    [paint.start, paint.end].map((end) => rounded(transformPoint(paint.matrix, end))),
    [
      [25, 0],
      [30, 0],
    ],
  );
  assert.equal(paint.stops[1].color, RED.color);
});

test('a gradient of one colour is that colour', () => {
  const body = `<linearGradient id="g"><stop stop-color="red"/></linearGradient><rect ${CELL} fill="url(#g)"/>`;
  assert.equal(leavesOf(body)[0].fill.paint, RED);
});

test('a pattern has its tile in user space', () => {
  const pattern =
    '<pattern id="p" width=".5" height=".2" viewBox="0 0 1 1"><rect width="1" height="1"/></pattern>';
  const { paint } = leavesOf(`${pattern}<rect x="20" ${CELL} fill="url(#p)"/>`)[0].fill;
  assert.equal([paint.width, paint.height, paint.matrix.e, paint.content.matrix.a], [5, 2, 20, 2]);
});

test('dashes are even, in user units, and gone if they have no gap', () => {
  const dashesOf = (attributes) =>
    leavesOf(`<path d="M0 0h50" stroke="red" ${attributes}/>`)[0].stroke.dashes;
  assert.equal(dashesOf('stroke-dasharray="1" pathLength="10"'), [5, 5]);
  assert.equal(dashesOf('stroke-dasharray="1 0"'), []);
});

test('a stroke that does not scale gets the width that it has in the picture', () => {
  const line =
    '<path d="M0 0h9" stroke="red" stroke-width="2" vector-effect="non-scaling-stroke"/>';
  assert.is(leavesOf(`<g transform="scale(4)">${line}</g>`)[0].stroke.width, 0.5);
  const { node, matrix } = placed(draw(`<g transform="scale(4 2)">${line}</g>`).root).at(-1);
  assert.equal([node.stroke.width, node.segments[1][1], matrix.a, matrix.d], [2, 36, 1, 1]);
});

test('a clip is outlines, whatever their paint, and a mask has its region', () => {
  const clipPath = `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".5" height="1" fill="none" clip-rule="evenodd"/></clipPath>`;
  const { clip, bounds } = groupWith(
    'clip',
    `${clipPath}<rect x="20" ${CELL} clip-path="url(#c)"/>`,
  );
  assert.equal(
    [clip.shapes.length, clip.shapes[0].rule, bounds],
    [1, 'evenodd', { x: 20, y: 0, width: 5, height: 10 }],
  );
  const { mask } = groupWith(
    'mask',
    `<mask id="m" x="0" width=".5"><rect ${CELL} fill="red"/></mask><rect ${CELL} mask="url(#m)"/>`,
  );
  assert.equal([mask.layers[0].mode, mask.bounds.width], ['luminance', 5]);
});

test('a list of filters is one chain of primitives in user units', () => {
  const element =
    '<filter id="f" primitiveUnits="objectBoundingBox"><feOffset in="SourceAlpha" dx=".5"/></filter>';
  const { filter } = groupWith(
    'filter',
    `${element}<rect ${CELL} style="filter: blur(2px) url(#f)"/>`,
  );
  assert.equal(
    filter.primitives.map(({ kind, inputs }) => [kind, ...inputs]),
    [
      ['gaussian-blur', 'source'],
      ['color-matrix', 0],
      ['offset', 1],
    ],
  );
  assert.equal(filter.primitives[2].offset, { x: 5, y: 0 });
});

test('a group is isolated only if something in it blends', () => {
  const isIsolated = (style) =>
    groupWith('id', `<g id="g" style="isolation:isolate"><rect ${CELL} style="${style}"/></g>`)
      .isIsolated;
  assert.equal([isIsolated(''), isIsolated('mix-blend-mode:multiply')], [false, true]);
});

test('text is placed runs, with outlines and shared glyphs', () => {
  const [{ runs }] = leavesOf('<text x="50" y="20" text-anchor="end">AxA</text>');
  const [{ text, font, matrix, width, clusters, outline, glyphs }] = runs;
  assert.equal(
    [text, font.family, font.size, font.origin, matrix.e, matrix.f, width],
    ['AxA', 'Blocks', 10, 'loaded', 25, 20, 25],
  );
  assert.equal(
    clusters.map(({ x }) => x),
    [0, 10, 15],
  );
  assert.is(Math.min(...outline.flatMap(([, x]) => x ?? [])), 25);
  assert.is(glyphs[0].outline, glyphs[2].outline);
});

test('the first character that no font has is reported, in text and in labels', () => {
  const codesOf = (body) => draw(body).diagnostics.map(({ code }) => code);
  assert.equal(codesOf('<text>A \u6f22</text><text>\u5b57</text>'), ['missing-glyph']);
  assert.equal(codesOf(`<foreignObject ${CELL}>\u6f22</foreignObject>`), ['missing-glyph']);
  assert.equal(codesOf('<text>A\u200d\u00a0 V</text>'), []);
});

test('uses of one element are each drawn for their own style, size and place', () => {
  const boxesOf = (body) =>
    placed(draw(body).root)
      .filter(({ node }) => node.kind === 'path')
      .map(({ node, matrix }) => ({ x: matrix.e, y: matrix.f, width: node.bounds.width }));
  const cell = '<symbol id="a"><rect width="50%" height="1"/></symbol>';
  const widths = boxesOf(`${cell}<use href="#a"/><use href="#a" width="8"/><use href="#a" y="5"/>`);
  assert.equal(
    widths.map(({ y, width }) => [y, width]),
    [
      [0, 50],
      [0, 4],
      [5, 50],
    ],
  );
  const uses = '<use href="#a"/><use href="#a" fill="red"/><use href="#a"/>';
  assert.equal(
    leavesOf(cell + uses).map(({ fill }) => fill.paint.color.red),
    [0, 255, 0],
  );
  const heir = `<defs><rect id="a" ${CELL} style="transform: inherit"/></defs>`;
  const moved =
    '<use href="#a" transform="translate(1)"/><use href="#a" transform="translate(2)"/>';
  assert.equal(
    boxesOf(heir + moved).map(({ x }) => x),
    [2, 4],
  );
});

test('without fonts, text has estimated widths and no outlines', () => {
  const { node } = placed(drawingOf(parseSvg(svg('<text y="20">Ax</text>'))).root).at(-1);
  assert.equal(
    [node.runs[0].font.origin, node.runs[0].outline, node.runs[0].width > 0],
    ['estimate', [], true],
  );
});

test('the shadow and the underline of text are nodes of their own', () => {
  const leaves = leavesOf(
    '<text y="20" style="text-shadow:1px 1px red;text-decoration:underline">A</text>',
  );
  assert.equal(
    leaves.map(({ kind, isCopy }) => [kind, isCopy]),
    [
      ['text', true],
      ['path', undefined],
      ['text', false],
    ],
  );
});

test('HTML and SVG images are expanded, and a bitmap keeps its bytes', () => {
  const label = `<foreignObject width="50" height="20"><p xmlns="http://www.w3.org/1999/xhtml" style="margin:0;background:red">A</p></foreignObject>`;
  assert.equal(
    leavesOf(label).map(({ kind }) => kind),
    ['path', 'text'],
  );
  const inner = encodeURIComponent(svg(`<rect ${CELL}/>`, CELL));
  const { node, matrix } = placed(
    draw(`<image href="data:,${inner}" width="40" height="20"/>`).root,
  ).at(-1);
  assert.equal([node.kind, node.element.localName, matrix.a, matrix.d], ['path', 'image', 4, 2]);
  const png = readFileSync('corpus/rendering/shapes.png');
  const [image] = leavesOf(`<image href="data:;base64,${png.toString('base64')}" width="40"/>`);
  assert.equal(
    [image.mediaType, image.box.width, image.size.width, image.bytes.length],
    ['image/png', 40, png.readUInt32BE(16), png.length],
  );
});

test('links stay, and what is missing is reported', () => {
  assert.equal(groupWith('link', `<a href="https://example.org/"><rect ${CELL}/></a>`).link, {
    href: 'https://example.org/',
    target: undefined,
  });
  const { diagnostics } = draw(`<rect ${CELL} fill="url(#none)"/><image href="data:,no" ${CELL}/>`);
  assert.equal(
    diagnostics.map(({ code }) => code),
    ['broken-reference', 'invalid-image'],
  );
});

test('it is the drawing of the current time', () => {
  const doc = parseSvg(svg(`<rect ${CELL}><set attributeName="x" to="30" begin="1s"/></rect>`));
  doc.setTime(2);
  assert.is(drawingOf(doc).root.bounds.x, 30);
});

test("a style engine gives the same, with the caller's elements", () => {
  const root = new DOMParser().parseFromString(
    svg('<text y="20">A<tspan fill="red">x</tspan>V</text>'),
    'image/svg+xml',
  ).documentElement;
  const leaves = placed(drawingOf(new StyleEngine(root, domAdapter()), { fonts }).root).filter(
    ({ node }) => node.kind === 'text',
  );
  assert.equal(
    leaves.map(({ node }) => `${node.runs[0].text}@${node.runs[0].matrix.e}`),
    ['A@0', 'x@10', 'V@15'],
  );
  assert.is(leaves[0].node.element, root.firstChild);
});

test('references that multiply end at a limit', () => {
  const markers = Array.from(
    { length: 9 },
    (_, index) =>
      `<marker id="m${index}" overflow="visible"><path d="M0 0${'h1v1'.repeat(5)}" marker-mid="url(#m${index + 1})"/></marker>`,
  );
  assert.throws(
    () => draw(`${markers.join('')}<path d="M0 0h9v9" marker-end="url(#m0)"/>`),
    (error) => error instanceof LimitError && error.limit === 'paintOperations',
  );
});

test('the deepest nesting is resolved', () => {
  for (const [name, attributes] of [
    ['g', 'opacity=".9"'],
    ['svg', ''],
  ]) {
    const body = `${`<${name} ${attributes}>`.repeat(1020)}<rect ${CELL}/>${`</${name}>`.repeat(1020)}`;
    assert.is(draw(body).root.bounds.width, 10);
  }
});

test('wrong arguments are refused', () => {
  assert.throws(() => drawingOf('<svg/>'), /expected an SvgDocument/);
  assert.throws(() => drawingOf(parseSvg(svg('')), { fonts: ['a.ttf'] }), /loadFonts/);
});

test('a root that is transformed clips its content first', () => {
  const body = '<rect x="-50" width="300" height="100"/>';
  const root = 'width="100" height="100" style="transform:scale(.5)"';
  const { bounds } = drawingOf(parseSvg(svg(body, root))).root;
  assert.equal(bounds, { x: 25, y: 25, width: 50, height: 50 });
});

test('a group with display: contents has no effects', () => {
  const body = `<g style="display:contents;opacity:.5;translate:5px"><rect ${CELL}/></g>`;
  const all = placed(draw(body).root);
  assert.ok(all.every(({ node }) => (node.opacity ?? 1) === 1));
  assert.is(all.at(-1).matrix.e, 0);
});

test.run();

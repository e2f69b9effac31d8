import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pathBounds } from '../../../src/geometry/path-bounds.js';
import { transformBox } from '../../../src/geometry/box.js';
import { PACKED_PRESETS } from '../../../src/slides/pptx/shapes/packed-presets.js';
import { emu, openPptx, paragraph, run, shape, solidFill, xfrm, XMLNS } from './support.js';
import type { PptxParts } from './support.js';

const rounded = ({ x, y, width, height }) => [x, y, width, height].map((n) => Math.round(n) + 0);
const TEXT = paragraph(run('Text'));

async function geometryOf(shapes: string, parts: PptxParts = {}) {
  const deck = await openPptx({ shapes, ...parts });
  return deck.querySelector('slide shape').source.geometry();
}

const placeOf = ({ transform, size }) => rounded(transformBox(transform, { x: 0, y: 0, ...size }));

const preset = (name: string, attributes = '', guides = '') =>
  `${xfrm([0, 0, 200, 100], attributes)}<a:prstGeom prst="${name}"><a:avLst>${guides}</a:avLst></a:prstGeom>`;

/** Its children's space is a square of 100. */
const group = (attributes: string, content: string, fill = '') =>
  `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="9" name="Group"/></p:nvGrpSpPr><p:grpSpPr>${xfrm([100, 100, 400, 200], attributes).replace('</a:xfrm>', `<a:chOff x="0" y="0"/><a:chExt cx="${emu(100)}" cy="${emu(100)}"/></a:xfrm>`)}${fill}</p:grpSpPr>${content}</p:grpSp>`;

const frame = (data: string) =>
  `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="5" name="Frame"/></p:nvGraphicFramePr>${xfrm([100, 50, 300, 200]).replaceAll('a:xfrm', 'p:xfrm')}<a:graphic><a:graphicData>${data}</a:graphicData></a:graphic></p:graphicFrame>`;

test('all 187 presets have paths in or near their box', async () => {
  const names = Object.keys(PACKED_PRESETS);
  assert.is(names.length, 187);
  const shapes = names.map((name) => shape({ properties: preset(name) })).join('');
  const deck = await openPptx({ shapes });
  deck.querySelectorAll('slide shape').forEach(({ source }, at) => {
    const box = pathBounds(source.geometry().outlines.flatMap(({ segments }) => segments));
    assert.ok(box.width > 50 && box.width < 300 && box.height > 10 && box.height < 150, names[at]);
  });
});

test('an adjust value moves a corner, and a flip mirrors it', async () => {
  const properties = preset('triangle', 'flipH="1"', '<a:gd name="adj" fmla="val 25000"/>');
  const { outlines } = await geometryOf(shape({ properties }));
  assert.equal(outlines[0].segments[1], ['L', 150, 0]);
});

test('a custom geometry has guides, arcs, shades and room for text', async () => {
  const geometry = `<a:custGeom><a:gdLst><a:gd name="third" fmla="*/ w 1 4"/><a:gd name="bad" fmla="*/ 1 1 0"/></a:gdLst>
<a:rect l="third" t="bad" r="r" b="hd2"/><a:pathLst><a:path w="10" h="10" fill="darken" stroke="0">
<a:moveTo><a:pt x="0" y="5"/></a:moveTo><a:arcTo wR="5" hR="5" stAng="cd2" swAng="cd2"/><a:close/></a:path></a:pathLst></a:custGeom>`;
  const { outlines, textBox } = await geometryOf(
    shape({ properties: xfrm([0, 0, 200, 100]) + geometry }),
  );
  assert.equal(rounded(pathBounds(outlines[0].segments)), [0, 0, 200, 50]);
  assert.equal([outlines[0].shade, outlines[0].isStroked], [-0.4, false]);
  assert.equal(rounded(textBox), [50, 0, 150, 50]);
});

for (const [name, outer, inner, expected] of [
  ['stretches', '', '', [100, 100, 200, 40]],
  ['mirrors', 'flipH="1"', '', [300, 100, 200, 40]],
  ['turns', 'rot="5400000"', '', [360, 0, 40, 200]],
  ['stretches, by the nearer axis,', '', 'rot="5400000"', [160, 70, 80, 100]],
] as const) {
  test(`a group ${name} its child`, async () => {
    const child = shape({ properties: xfrm([0, 0, 50, 20], inner) });
    assert.equal(placeOf(await geometryOf(group(outer, child))), expected);
  });
}

test('text stands on its head in a flipped shape, unless it is upright', async () => {
  const textOf = async (attributes: string, body: string) => {
    const properties = preset('rect', attributes);
    const { textRotation, textBox } = await geometryOf(
      shape({ properties, body, paragraphs: TEXT }),
    );
    return [textRotation, textBox.width];
  };
  assert.equal(await textOf('flipH="1"', '<a:bodyPr/>'), [0, 200]);
  assert.equal(await textOf('flipV="1"', '<a:bodyPr/>'), [180, 200]);
  assert.equal(await textOf('rot="5400000"', '<a:bodyPr upright="1"/>'), [-90, 100]);
});

test('a placeholder takes its place from the layout, and its fill from the master', async () => {
  const placeholder = 'type="title"';
  const deck = await openPptx({
    shapes: shape({ placeholder, paragraphs: TEXT }),
    layout: { shapes: shape({ placeholder, properties: xfrm([10, 20, 300, 40]) }) },
    master: { shapes: shape({ placeholder, properties: preset('rect') + solidFill('accent2') }) },
  });
  const title = deck.querySelector('slide shape[role=title][kind=text]:not([placeholder])');
  assert.equal(placeOf(title.source.geometry()), [10, 20, 300, 40]);
  assert.is(deck.styleOf(title).getPropertyValue('fill'), 'rgb(237, 125, 49)');
});

test("a shape's own line adds to its style's, and a group lends its fill", async () => {
  const style = '<a:lnRef idx="1"><a:schemeClr val="accent1"/></a:lnRef>';
  const properties = `${preset('rect')}<a:grpFill/><a:ln><a:prstDash val="dash"/></a:ln>`;
  const deck = await openPptx({
    shapes: group('', shape({ properties, style }), solidFill('00FF00')),
  });
  const computed = deck.styleOf(deck.querySelector('slide shape'));
  assert.equal(
    ['fill', 'stroke', 'stroke-width', 'stroke-dasharray'].map((name) =>
      computed.getPropertyValue(name),
    ),
    ['rgb(0, 255, 0)', 'rgb(68, 114, 196)', '2px', '8px, 6px'],
  );
});

test('prompts, empty placeholders, hidden shapes and unwanted artwork are not drawn', async () => {
  const prompt = shape({
    placeholder: 'type="title"',
    properties: preset('rect'),
    paragraphs: TEXT,
  });
  const own = shape({ placeholder: 'type="title"' }) + shape().replace('name=', 'hidden="1" name=');
  const drawnWith = async (onSlide: string, onLayout: string) => {
    const deck = await openPptx({
      slides: [{ shapes: own, attributes: onSlide }],
      layout: { shapes: shape() + prompt, attributes: onLayout },
      master: { shapes: shape() + prompt },
    });
    const svg = (await deck.slides[0].toSvg()).toString();
    return [...svg.matchAll(/data-element="(.*?)"/g)].map(([, key]) => key);
  };
  assert.equal(await drawnWith('', ''), ['master-1', 'layout-1']);
  assert.equal(await drawnWith('', 'showMasterSp="0"'), ['layout-1']);
  assert.equal(await drawnWith('showMasterSp="0"', ''), []);
});

test('SmartArt is a group of its stored shapes, even if those name it again', async () => {
  const smartArt = frame('<dgm:relIds r:dm="data"/>');
  const textPlace = xfrm([10, 10, 50, 20]).replaceAll('a:xfrm', 'p:txXfrm');
  const node = shape({ properties: preset('ellipse'), paragraphs: TEXT }).replace(
    '</p:sp>',
    `${textPlace}</p:sp>`,
  );
  const deck = await openPptx({
    slides: [
      {
        shapes: smartArt,
        relationships: {
          data: ['diagramData', '../data.xml'],
          drawn: ['diagramDrawing', '../drawing.xml'],
        },
      },
    ],
    entries: {
      'ppt/data.xml': `<dgm:dataModel ${XMLNS}><dgm:extLst><a:ext><dsp:dataModelExt relId="drawn"/></a:ext></dgm:extLst></dgm:dataModel>`,
      'ppt/drawing.xml':
        `<p:drawing ${XMLNS}><p:spTree>${node}${smartArt}</p:spTree></p:drawing>`.replace(
          /(<\/?)p:/g,
          '$1dsp:',
        ),
    },
  });
  const [ellipse, inner] = deck.querySelector('slide > group[name=Frame]').children;
  assert.equal(placeOf(ellipse.source.geometry()), [100, 50, 200, 100]);
  assert.equal(rounded(ellipse.source.geometry().textBox), [10, 10, 50, 20]);
  assert.is(inner.getAttribute('kind'), 'object');
});

test('what is not drawn is reported', async () => {
  const reflected = `${preset('constructor')}<a:effectLst><a:reflection/></a:effectLst>`;
  const deck = await openPptx({ shapes: `${shape({ properties: reflected })}<p:contentPart/>` });
  await deck.slides[0].toSvg();
  const messages = deck.diagnostics.map(({ message }) => message).join('\n');
  for (const words of ['ink', 'unknown shape', 'without a reflection'])
    assert.match(messages, words);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PPTX_NAMESPACES } from '../../../../src/slides/pptx/names.js';
import { changedEntries, styleDifferences } from '../../odf/write/comparisons.js';
import {
  color,
  paragraph,
  pptxEntries,
  RECTANGLE,
  run,
  shape,
  solidFill,
  xfrm,
} from '../support.js';
import { LAYOUT, MASTER, OUTLINED, placeholder, restyled, SLIDE, textBox } from './support.js';

const RED = '<a:solidFill><a:srgbClr val="FF0000"/></a:solidFill>';
const GRADIENT = `<a:gradFill><a:gsLst><a:gs pos="0">${color('accent1')}</a:gs><a:gs pos="100000">${color('112233')}</a:gs></a:gsLst></a:gradFill>`;
const frame = (content: string) =>
  `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="5" name="Frame"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr><a:graphic><a:graphicData>${content}</a:graphicData></a:graphic></p:graphicFrame>`;

function holds(xml: string, expected: string) {
  assert.ok(xml.includes(expected), `${expected} is not in ${xml.slice(xml.indexOf('>'))}`);
}

test('without a difference, the bytes are those that were read', async () => {
  for (const css of ['', 'span { color: black } shape { fill: none }', 'deck { --dk1: black }']) {
    const { original, saved } = await restyled({ shapes: textBox() }, css);
    assert.equal(saved, original);
  }
});

test('the properties of a run and a paragraph go where the schema has them', async () => {
  const shapes = shape({
    paragraphs: paragraph(
      `<a:pPr><a:spcBef><a:spcPts val="0"/></a:spcBef></a:pPr>${run('Text', 'lang="de"', '<a:ln/><a:sym typeface="Symbol"/>')}<a:br/><a:endParaRPr/>`,
    ),
  });
  const css = `shape { text-align: center; line-height: 1.5 }
    span { font: italic bold 20px Inter; color: red; letter-spacing: 1px; text-transform: uppercase; background: yellow;
      text-decoration: underline line-through double blue; text-shadow: 0 2px 1px black; baseline-shift: super }`;
  const { xmlOf, deck, reopened, saved, again } = await restyled({ shapes }, css);
  holds(xmlOf(), '<a:pPr algn="ctr"><a:lnSpc><a:spcPct val="150000"/></a:lnSpc><a:spcBef>');
  holds(
    xmlOf(),
    `<a:rPr lang="de" sz="1500" b="1" i="1" cap="all" u="dbl" strike="dblStrike" spc="75" baseline="30000"><a:ln/>${RED}` +
      '<a:effectLst><a:outerShdw blurRad="9525" dist="19050" dir="5400000"><a:schemeClr val="tx1"/></a:outerShdw></a:effectLst>' +
      '<a:highlight><a:srgbClr val="FFFF00"/></a:highlight><a:uFill><a:solidFill><a:srgbClr val="0000FF"/></a:solidFill></a:uFill>' +
      '<a:latin typeface="Inter"/><a:ea typeface="Inter"/><a:cs typeface="Inter"/><a:sym typeface="Symbol"/></a:rPr>',
  );
  holds(xmlOf(), '<a:br><a:rPr sz="1500"');
  holds(xmlOf(), '<a:endParaRPr sz="1500"');
  assert.equal(styleDifferences(deck, reopened), []);
  assert.equal(again, saved);
});

test('a fill and a line replace the old ones, in their places', async () => {
  const properties = `${RECTANGLE}${GRADIENT}<a:ln><a:tailEnd type="arrow"/></a:ln><a:effectLst/>`;
  const css = `shape { fill: red; stroke: var(--accent2); stroke-opacity: 0.5; stroke-width: 2px;
    stroke-dasharray: 8 6; stroke-linecap: square; stroke-linejoin: bevel }`;
  const { xmlOf, deck, reopened, saved, again } = await restyled(
    { shapes: shape({ properties }) },
    css,
  );
  holds(
    xmlOf(),
    `<a:prstGeom prst="rect"/>${RED}<a:ln w="19050" cap="sq"><a:solidFill><a:schemeClr val="accent2"><a:alpha val="50000"/></a:schemeClr></a:solidFill>` +
      '<a:prstDash val="dash"/><a:bevel/><a:tailEnd type="arrow"/></a:ln><a:effectLst/>',
  );
  assert.equal(styleDifferences(deck, reopened), []);
  assert.equal(again, saved);
});

test('other dashes are measured in widths of the line', async () => {
  const css = 'shape { stroke: red; stroke-width: 2px; stroke-dasharray: 5 }';
  const { xmlOf } = await restyled({ shapes: shape() }, css);
  holds(xmlOf(), '<a:custDash><a:ds d="250000" sp="250000"/></a:custDash>');
});

test('opacity fades a gradient and a picture, and only once', async () => {
  const picture = `<p:pic><p:nvPicPr><p:cNvPr id="3" name=""/></p:nvPicPr><p:blipFill><a:blip><a:extLst/></a:blip></p:blipFill><p:spPr>${xfrm([0, 0, 9, 9])}</p:spPr></p:pic>`;
  const shapes = shape({ properties: RECTANGLE + GRADIENT }) + picture;
  const { xmlOf, saved, again } = await restyled({ shapes }, 'shape, image { opacity: 0.5 }');
  holds(xmlOf(), '<a:gs pos="0"><a:schemeClr val="accent1"><a:alpha val="50000"/>');
  holds(xmlOf(), '<a:blip><a:alphaModFix amt="50000"/><a:extLst/>');
  assert.equal(again, saved);
});

test('numbers are whole and in range, and names stay text', async () => {
  const css = `shape { stroke: red; stroke-width: 1e9px; line-height: 1e9 }
    span { font-size: 0.01px; letter-spacing: -1e9px; font-family: '<"&>' }`;
  const { xmlOf, reopened } = await restyled({ shapes: textBox() }, css);
  for (const part of ['w="20116800"', 'val="13200000"', 'sz="100"', 'spc="-400000"'])
    holds(xmlOf(), part);
  assert.is(reopened.styleOf(reopened.querySelector('span')).get('font-family')[0].name, '<"&>');
});

test('rules on placeholders go into the text styles of the master, and nowhere else', async () => {
  const css =
    'shape[role=title] { color: red; fill: lime } shape[role=outline] { color: blue; font-family: Georgia }';
  const { xmlOf, original, saved, again, deck, reopened } = await restyled(OUTLINED, css);
  assert.equal(changedEntries(original, saved), [MASTER]);
  holds(xmlOf(MASTER), `<p:titleStyle><a:lvl1pPr><a:defRPr sz="4400">${RED}<a:latin`);
  holds(xmlOf(MASTER), '<a:buClr><a:srgbClr val="0000FF"/></a:buClr>');
  assert.match(xmlOf(MASTER), /<a:lvl9pPr><a:defRPr>.*typeface="\+mj-lt"/);
  assert.equal(styleDifferences(deck, reopened), []);
  assert.equal(again, saved);
});

test('a rule on a layout goes into its list style, and its slides keep their own look', async () => {
  const { xmlOf, original, saved, deck, reopened } = await restyled(
    OUTLINED,
    'master[layout] shape[role=outline] { color: red }',
  );
  assert.equal(changedEntries(original, saved), [LAYOUT, SLIDE]);
  holds(
    xmlOf(LAYOUT),
    `<a:bodyPr/><a:lstStyle><a:lvl1pPr><a:buClr><a:srgbClr val="FF0000"/></a:buClr><a:defRPr>${RED}`,
  );
  holds(xmlOf(), '<a:pPr><a:buClr><a:schemeClr val="tx1"/></a:buClr></a:pPr>');
  assert.equal(styleDifferences(deck, reopened), []);
});

test("a master's placeholder with a list style of its own is changed there too", async () => {
  const body = `<a:bodyPr/><a:lstStyle><a:lvl1pPr><a:defRPr>${solidFill('accent1')}</a:defRPr></a:lvl1pPr></a:lstStyle>`;
  const title = placeholder('type="title"');
  const parts = { shapes: title, master: { shapes: placeholder('type="title"', 2, body) } };
  const { xmlOf, original, saved } = await restyled(parts, 'shape { color: red }');
  assert.equal(changedEntries(original, saved), [MASTER]);
  holds(xmlOf(MASTER), `</p:sldLayoutIdLst><p:txStyles><p:titleStyle><a:lvl1pPr><a:defRPr>${RED}`);
});

test('backgrounds of pages and cells are written and taken away', async () => {
  const table = frame(
    `<a:tbl><a:tblGrid><a:gridCol w="9"/></a:tblGrid><a:tr h="9"><a:tc><a:txBody><a:bodyPr/><a:p/></a:txBody><a:tcPr><a:lnB/><a:extLst/></a:tcPr></a:tc></a:tr></a:tbl>`,
  );
  const slides = [{ shapes: table, background: `<p:bg><p:bgPr>${GRADIENT}</p:bgPr></p:bg>` }];
  const css =
    'master:not([layout]), cell { background: red } slide { background: none } cell { font-weight: bold }';
  const { xmlOf } = await restyled({ slides }, css);
  holds(xmlOf(MASTER), `<p:cSld><p:bg><p:bgPr>${RED}<a:effectLst/></p:bgPr></p:bg><p:spTree>`);
  holds(xmlOf(), '<p:cSld><p:spTree>');
  holds(xmlOf(), `<a:p><a:endParaRPr b="1"/></a:p></a:txBody><a:tcPr><a:lnB/>${RED}<a:extLst/>`);
});

test('a link takes its new colour', async () => {
  const shapes = textBox(run('Link', '', '<a:hlinkClick r:id="web"/>'));
  const slides = [
    { shapes, relationships: { web: ['hyperlink', 'https://example.com/'] as [string, string] } },
  ];
  const { xmlOf, deck, reopened } = await restyled({ slides }, 'span[href] { color: red }');
  assert.match(
    xmlOf(),
    /<a:hlinkClick r:id="web"><a:extLst><a:ext uri="\{A12FA001[^>]*><ahyp:hlinkClr val="tx"/,
  );
  assert.equal(styleDifferences(deck, reopened), []);
});

test("SmartArt's stored drawing is restyled", async () => {
  const [a, dgm, dsp] = ['a', 'dgm', 'dsp'].map(
    (prefix) => `xmlns:${prefix}="${PPTX_NAMESPACES[prefix][0]}"`,
  );
  const relationships: Record<string, [string, string]> = {
    data: ['diagramData', '../data.xml'],
    drawing: ['diagramDrawing', '../drawing.xml'],
  };
  const entries = {
    'ppt/data.xml': `<dgm:dataModel ${a} ${dgm} ${dsp}><dgm:extLst><a:ext><dsp:dataModelExt relId="drawing"/></a:ext></dgm:extLst></dgm:dataModel>`,
    'ppt/drawing.xml': `<dsp:drawing ${a} ${dsp}><dsp:spTree>${textBox().replaceAll(/(<\/?)p:/g, '$1dsp:')}</dsp:spTree></dsp:drawing>`,
  };
  const slides = [{ shapes: frame('<dgm:relIds r:dm="data"/>'), relationships }];
  const { xmlOf, original, saved } = await restyled({ slides, entries }, 'shape { fill: red }');
  assert.equal(changedEntries(original, saved), ['ppt/drawing.xml']);
  holds(xmlOf('ppt/drawing.xml'), `${RED}</dsp:spPr>`);
});

test('a changed part keeps its declaration and the namespaces that it does not use', async () => {
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';
  const slide = pptxEntries({ slides: [{ shapes: textBox(), attributes: 'mc:Ignorable="p14"' }] })[
    SLIDE
  ];
  const { xmlOf } = await restyled(
    { entries: { [SLIDE]: declaration + slide } },
    'span { color: red }',
  );
  assert.ok(xmlOf().startsWith(declaration + slide.slice(0, slide.indexOf('<p:nvPr>'))));
  holds(xmlOf(), RED);
});

test('Strict Open XML gets its own namespace and percentages', async () => {
  const strict = (xml: string) =>
    xml
      .replaceAll(PPTX_NAMESPACES.a[0], PPTX_NAMESPACES.a[1])
      .replaceAll(PPTX_NAMESPACES.p[0], PPTX_NAMESPACES.p[1]);
  const entries = { [SLIDE]: strict(pptxEntries({ shapes: shape() })[SLIDE]) };
  const { xmlOf } = await restyled({ entries }, 'shape { fill: red; fill-opacity: 0.5 }');
  holds(xmlOf(), '<a:solidFill><a:srgbClr val="FF0000"><a:alpha val="50%"/>');
});

test('what PowerPoint cannot hold gets a diagnostic', async () => {
  const css =
    'span { text-transform: lowercase;\n text-decoration: overline }\n shape { fill: url(#none) }';
  const { deck, original, saved } = await restyled({ shapes: textBox() }, css);
  const lines = deck.diagnostics
    .filter(({ code }) => code === 'unsaved-declaration')
    .map(({ line }) => line);
  assert.equal(lines, [1, 2, 3]);
  assert.equal(saved, original);
});

test('a signed deck says that restyling breaks its signature', async () => {
  const link = (type: string, target: string) =>
    `<Relationship Id="s" Type="x/${type}" Target="${target}"/>`;
  const entries = {
    '_rels/.rels': pptxEntries()['_rels/.rels'].replace(
      '</',
      `${link('origin', '_xmlsignatures/origin.sigs')}</`,
    ),
    '_xmlsignatures/_rels/origin.sigs.rels': `<Relationships>${link('signature', 'sig1.xml')}</Relationships>`,
  };
  const codesWith = async (variables: Record<string, string>) =>
    (await restyled({ entries }, { variables })).deck.diagnostics.map(({ code }) => code);
  assert.equal(await codesWith({}), []);
  assert.equal(await codesWith({ accent1: 'red' }), ['broken-signature']);
});

test.run();

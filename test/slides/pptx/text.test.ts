import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { color, openPptx, paragraph, run, shape, solidFill, type PptxParts } from './support.js';

const level = (number: number, attributes: string, content = '') =>
  `<a:lvl${number}pPr><a:defRPr ${attributes}>${content}</a:defRPr></a:lvl${number}pPr>`;
const listStyle = (levels: string) => `<a:bodyPr/><a:lstStyle>${levels}</a:lstStyle>`;
const item = (properties: string, content = run('a'), attributes = '') =>
  paragraph(`<a:pPr ${attributes}>${properties}</a:pPr>${content}`);

async function valuesOf(parts: PptxParts, property: string) {
  const deck = await openPptx(parts);
  return deck
    .querySelectorAll('slide span')
    .map((span) => deck.styleOf(span).getPropertyValue(property));
}

const ofRuns = (property: string, ...runs: string[]) =>
  valuesOf({ shapes: shape({ paragraphs: paragraph(runs.join('')) }) }, property);

async function sourceOf(selector: string, body: string, paragraphs = paragraph(run('a'))) {
  const deck = await openPptx({ shapes: shape({ body, paragraphs }) });
  return deck.querySelector(`slide ${selector}`).source;
}

async function svgOf(paragraphs: string, body?: string) {
  const deck = await openPptx({ shapes: shape({ body, paragraphs }) });
  return (await deck.slides[0].toSvg()).toString();
}

const markersIn = (svg: string) =>
  [...svg.matchAll(/data-marker[^>]*>([^<]*)/g)].map(([, text]) => text);

test('a run inherits from its shape, then its layout, then its master', async () => {
  const placeholder = 'idx="1"';
  const styles = [1, 2, 3].map((number) => level(number, 'sz="900"')).join('');
  const paragraphs = [0, 1, 2].map((depth) => item('', run('a'), `lvl="${depth}"`)).join('');
  const layoutLevels = listStyle(level(1, 'sz="1200"') + level(2, 'sz="1200"'));
  const parts = {
    master: { after: `<p:txStyles><p:bodyStyle>${styles}</p:bodyStyle></p:txStyles>` },
    layout: { shapes: shape({ placeholder, body: layoutLevels, paragraphs }) },
    shapes: shape({
      placeholder,
      body: listStyle(level(1, 'sz="1500"')),
      paragraphs: paragraphs + paragraph(run('b', 'sz="3000"')),
    }),
  };
  assert.equal(await valuesOf(parts, 'font-size'), ['20px', '16px', '12px', '40px']);
});

test("a shape's style gives the font and the colour that a run does not state", async () => {
  const style = `<a:fontRef idx="major">${color('lt1')}</a:fontRef>`;
  const own = run('b', '', `${solidFill('FF0000')}<a:latin typeface="+mn-lt"/>`);
  const parts = { shapes: shape({ style, paragraphs: paragraph(run('a') + own) }) };
  assert.equal(await valuesOf(parts, 'color'), ['rgb(255, 255, 255)', 'rgb(255, 0, 0)']);
  assert.equal(await valuesOf(parts, 'font-family'), ['Georgia', 'Arial']);
});

test('the properties of a run become CSS', async () => {
  const shadow = `<a:effectLst><a:outerShdw dist="19050">${color('FF0000')}</a:outerShdw></a:effectLst>`;
  const cases = [
    ['font-weight', 'b="1"', '', '700'],
    ['font-style', 'i="1"', '', 'italic'],
    ['text-transform', 'cap="all"', '', 'uppercase'],
    ['letter-spacing', 'spc="300"', '', '4px'],
    ['text-decoration-line', 'u="sng" strike="sngStrike"', '', 'underline line-through'],
    ['text-decoration-style', 'u="wavyHeavy"', '', 'wavy'],
    ['background-color', '', `<a:highlight>${color('FFFF00')}</a:highlight>`, 'rgb(255, 255, 0)'],
    ['text-shadow', '', shadow, 'rgb(255, 0, 0) 2px 0px 0px'],
  ];
  for (const [property, attributes, content, expected] of cases)
    assert.equal(await ofRuns(property, run('a', attributes, content)), [expected]);
});

test('gradients, outlines and links colour their text', async () => {
  const stops = ['C80000', '0000C8'].map((each) => `<a:gs pos="0">${color(each)}</a:gs>`).join('');
  const keeping = '<a:extLst><a:ext><hlinkClr xmlns="urn:x" val="tx"/></a:ext></a:extLst>';
  const contents = [
    `<a:gradFill><a:gsLst>${stops}</a:gsLst></a:gradFill>`,
    `<a:ln>${solidFill('00FF00')}</a:ln><a:noFill/>`,
    `${solidFill('FF0000')}<a:hlinkClick/>`,
    `${solidFill('FF0000')}<a:hlinkClick>${keeping}</a:hlinkClick>`,
  ];
  assert.equal(await ofRuns('color', ...contents.map((content) => run('a', '', content))), [
    'rgb(100, 0, 100)',
    'rgb(0, 255, 0)',
    'rgb(5, 99, 193)',
    'rgb(255, 0, 0)',
  ]);
});

test('numbers run on past deeper and empty paragraphs, and no others', async () => {
  const numbered = '<a:buAutoNum type="arabicPeriod"/>';
  const deeper = item('<a:buAutoNum type="romanUcParenBoth" startAt="4"/>', run('a'), 'lvl="1"');
  const symbol = item('<a:buFont typeface="Wingdings"/><a:buChar char="ü"/>');
  const items = [
    item(numbered),
    deeper,
    item(numbered, ''),
    item(numbered),
    item(''),
    item(numbered),
    symbol,
  ];
  assert.equal(markersIn(await svgOf(items.join(''))), ['1.', '(IV)', '2.', '1.', '✓']);
});

test('a bullet whose picture is missing is a dot', async () => {
  assert.equal(markersIn(await svgOf(item('<a:buBlip><a:blip r:embed="x"/></a:buBlip>'))), ['•']);
});

test('fields and symbols are filled in', async () => {
  const field = (type: string) => `<a:fld type="${type}"><a:t>old</a:t></a:fld>`;
  const symbol = run('\uf0b4', '', '<a:sym typeface="Symbol"/>');
  const svg = await svgOf([field('slidenum'), field('datetime4'), symbol].map(paragraph).join(''));
  assert.match(svg, '>1<');
  assert.match(svg, `${new Date().getFullYear()}<`);
  assert.match(svg, '>×<');
  assert.not.match(svg, '>old<');
});

test('indents are widened by as much as the text was shrunk', async () => {
  const spacing =
    '<a:spcBef><a:spcPct val="50000"/></a:spcBef><a:spcAft><a:spcPts val="600"/></a:spcAft>';
  const tabs = '<a:tabLst><a:tab pos="952500" algn="r"/></a:tabLst>';
  const body = '<a:bodyPr><a:normAutofit fontScale="50%"/></a:bodyPr>';
  const text = item(spacing + tabs, run('a'), 'marL="95250" indent="-952500"');
  const { margin, indent, tabStops } = (await sourceOf('p', body, text)).paragraphFormat();
  const lengths = [margin.left, indent, margin.top, margin.bottom, tabStops[0].position];
  assert.equal(lengths.map(Math.round), [20, -20, 12, 8, 100]);
});

test('a box that fits its text shrinks about its middle', async () => {
  const body = '<a:bodyPr wrap="none"><a:spAutoFit/></a:bodyPr>';
  const area = (await sourceOf('shape', body)).textArea();
  assert.equal([area.anchorX, area.growsWidth, area.hugsText], ['middle', true, true]);
});

test('vertical text runs down or up', async () => {
  const text = paragraph(run('a'));
  assert.match(await svgOf(text, '<a:bodyPr vert="vert"/>'), /matrix\(0[ ,]1[ ,]-1[ ,]0/);
  assert.match(await svgOf(text, '<a:bodyPr vert="vert270"/>'), /matrix\(0[ ,]?-1[ ,]1[ ,]0/);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFonts } from '../../src/fonts.js';
import { parseSvg } from '../../src/index.js';
import { rasterize } from '../../src/raster/rasterize.js';
import { readPdf } from './pdf-reading.js';
import { svg } from './pictures.js';

const fonts = loadFonts(['corpus/fonts/blocks.ttf'], { system: false });

async function pdfOf(body: string, options = {}, attributes = '') {
  const doc = parseSvg(svg(`width="200" height="100" font-family="Blocks" ${attributes}`, body));
  const pdf = readPdf(await rasterize(doc, { format: 'pdf', fonts: await fonts, ...options }));
  return { ...pdf, links: pdf.links[0], codes: doc.diagnostics.map(({ code }) => code) };
}

const URL = 'https://a.test/';
const rect = (attributes = '') => `<rect x="10" y="20" width="30" height="40" ${attributes}/>`;
const link = (content = rect(), href = URL) => `<a href="${href}">${content}</a>`;
const label = (html: string) =>
  `<foreignObject x="10" y="20" width="150" height="60"><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`;
const image = `data:image/svg+xml,${encodeURIComponent(svg('width="50" height="70"', link(rect(), 'https://inner.test/')))}`;

// prettier-ignore
const AREAS: [name: string, body: string, boxes: string[], options?: object][] = [
  ['a shape', link(), ['10 20 30 40']],
  ['a stroke', link(rect('stroke="red" stroke-width="4"')), ['8 18 34 44']],
  ['a transform', `<g transform="translate(100) rotate(90)">${link()}</g>`, ['40 10 40 30']],
  ['a scale', link(), ['20 40 60 80'], { scale: 2 }],
  ['a region', link(), ['0 0 40 60'], { area: { x: 20, y: 30, width: 100, height: 50 } }],
  ['a clip', `<svg width="20" height="30">${link()}</svg>`, ['10 20 10 10']],
  ['effects', `<g opacity=".5" filter="blur(3px)">${link()}</g>`, ['10 20 30 40']],
  ['shapes apart', link(rect() + rect('transform="translate(90)"')), ['10 20 30 40', '100 20 30 40']],
  ['shapes that touch', link(rect() + rect('transform="translate(30)"')), ['10 20 60 40']],
  ['instances', `<defs><g id="g">${link()}</g></defs><use href="#g"/><use href="#g" x="50"/>`, ['10 20 30 40', '60 20 30 40']],
  ['one of two instances', `<defs>${rect('id="r"')}</defs><use href="#r"/>${link('<use href="#r" x="50"/>')}`, ['60 20 30 40']],
  ['no paint', link(rect('fill="none"')), []],
  ['no paint, but pointer events', link(rect('fill="none" pointer-events="all"')), ['10 20 30 40']],
  ['no pointer events', link(rect('pointer-events="none"')), []],
  ['what is hidden', link(rect('visibility="hidden"')), []],
  ['an image, and not the links in it', link(`<image href="${image}" width="50" height="70"/>`), ['0 0 50 70']],
  ['a block of HTML', label(`<a href="${URL}" style="display: block; margin: 0 5px; height: 30px"/>`), ['15 20 140 30']],
];

for (const [name, body, boxes, options] of AREAS) {
  test(`a link follows ${name}`, async () => {
    const expected = boxes.map((box) => `${URL} ${box}`);
    assert.equal((await pdfOf(body, options)).links, expected);
  });
}

test('a link in text covers its own letters, in SVG and in HTML', async () => {
  const words = `A${link('AA')}A`;
  for (const body of [`<text x="10" y="50">${words}</text>`, label(words)]) {
    const { links } = await pdfOf(body, {}, 'font-size="20"');
    const [x, , width] = links[0].split(' ').slice(1).map(Number);
    assert.is(links.length, 1);
    assert.ok(width > 0 && Math.abs(x - 10 - width / 2) <= 1, links[0]);
  }
});

test('a slanted link is cut into slices, and one of very many shapes is one box', async () => {
  const slanted = await pdfOf(link('<rect x="20" width="80" height="10" transform="rotate(45)"/>'));
  assert.is(slanted.links.length, 8);
  const dots = Array.from({ length: 65 }, (_, x) => `<rect x="${3 * x}" width="1" height="1"/>`);
  assert.equal((await pdfOf(link(dots.join('')))).links, [`${URL} 0 0 193 1`]);
});

test('the inside of an outline lies under other links', async () => {
  const frame = link(rect('fill="none" stroke="red" stroke-width="2"'), 'mailto:a@a.test');
  const { links } = await pdfOf(link() + frame);
  assert.equal(links, ['mailto:a@a.test 9 19 32 42', `${URL} 10 20 30 40`]);
});

test('no other scheme becomes a link', async () => {
  const hrefs = ['javascript:x', ' JAVA&#9;SCRIPT:x', 'data:,x', 'file:///a', 'tel:1', 'b.svg#c'];
  const { links, codes } = await pdfOf(hrefs.map((href) => link(rect(), href)).join(''));
  assert.equal(links, []);
  assert.equal(codes, Array(hrefs.length).fill('unsafe-link'));
});

test('a link leads to an element, an instance or a view, and to nothing that is missing', async () => {
  const goals = ['g', 'used', 'view', 'top', 'missing'];
  const { links, places, codes } = await pdfOf(
    `${goals.map((id) => link(rect(), `#${id}`)).join('')}
    <g id="g" transform="translate(5 5)">${rect()}</g>
    <defs>${rect('id="used"')}</defs><use href="#used" x="50"/>
    <view id="view" viewBox="30 40 10 10"/>`,
    {},
    'id="top" viewBox="0 0 100 50"',
  );
  assert.equal(links.map((each) => each.split(' ')[0]).join(), '#g,#used,#view,#top');
  assert.equal(places, ['g 1 30 50', 'top 1 0 0', 'used 1 120 40', 'view 1 60 80']);
  assert.equal(codes, ['broken-reference']);
});

test("the title is the root's", async () => {
  assert.is((await pdfOf('<title> Größe\n 図 </title>')).title, 'Größe 図');
  assert.is((await pdfOf('<g><title>A part</title></g>')).title, undefined);
});

const MASK = '<mask id="m"><rect width="200" height="100" fill="#fff"/><text>V</text></mask>';
const CLIP = `<clipPath id="c">${rect()}<circle r="9"/></clipPath>`;
const TEXT = '<text x="10" y="50" stroke="red" style="text-shadow: 1px 1px 1px">AxA</text>';

for (const style of [
  'filter: blur(1px)',
  'mask: url(#m)',
  'clip-path: url(#c)',
  'mix-blend-mode: multiply',
  'filter: blur(1px); mask: url(#m); opacity: .5',
]) {
  test(`text under ${style} is written once`, async () => {
    const body = `${MASK}${CLIP}<g style="${style}"><g style="${style}">${TEXT}</g></g>`;
    assert.is((await pdfOf(body)).letters, 3);
  });
}

test('text that does not show under a filter is not written', async () => {
  const body = `<g opacity="0">${TEXT}</g><svg width="5" height="5">${TEXT}</svg>`;
  assert.is((await pdfOf(`<g filter="blur(1px)">${rect()}${body}</g>`)).letters, 0);
});

test.run();

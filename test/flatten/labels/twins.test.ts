import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../../src/index.js';
import { assertHas, flattenBody, fonts } from '../harness.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
const SVG = 'http://www.w3.org/2000/svg';
const FEATURE = 'requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"';

function label(html: string, attributes = '', style = 'text-align:center'): string {
  return `<foreignObject width="100" height="50" ${attributes}><div xmlns="${XHTML}" style="${style}">${html}</div></foreignObject>`;
}

const twinIn = (svg: string) => svg.slice(svg.indexOf('</foreignObject>'));
const count = (svg: string, part: string) => svg.split(part).length - 1;

test('a label gets an anchored twin that only other renderers show', () => {
  const { svg, codes } = flattenBody(label('A &lt;x'), { fonts });
  assert.match(svg, /^<switch><foreignObject [^>]*requiredExtensions="[^"]*xhtml"/);
  assert.match(twinIn(svg), /<text x="50(\.5)?" [^>]*text-anchor="middle"[^>]*>A &lt;x<\/text>/);
  assertHas(
    twinIn(svg),
    'font-family="Blocks"',
    'style="font-family:Blocks, sans-serif"',
    'xml:space="preserve"',
  );
  assert.equal(codes, []);
});

test('spans flow as one line', () => {
  const { svg } = flattenBody(label('A <b style="color:red">V</b>'));
  assert.is(count(svg, '<text'), 1);
  assertHas(svg, '<tspan font-weight="700" fill="#ff0000">V</tspan>');
});

test('text that runs leftward keeps its punctuation at its end', () => {
  assertHas(
    flattenBody(label('\u05d0\u05d1!', '', 'direction:rtl')).svg,
    '\u05d0\u05d1!\u200f</text>',
  );
});

test('the twin has the effects of its label, and not the styles of shapes around it', () => {
  const body = label('A', 'transform="scale(2)" opacity="0.5"');
  const { svg } = flattenBody(
    `<g stroke="red" text-anchor="end" dominant-baseline="central">${body}</g>`,
  );
  assertHas(
    twinIn(svg),
    '<g transform="scale(2)" opacity="0.5" stroke="none" text-anchor="start" dominant-baseline="auto"',
  );
});

test('groups for a chain of filters hold both', () => {
  const { svg } = flattenBody(`<filter id="f"/>${label('A', 'style="filter:url(#f) blur(1px)"')}`);
  assert.match(svg, /<g filter="url\(#f\)"><switch><foreignObject.*<\/switch><\/g><\/g>/);
});

test("draw.io's stand-ins and its notice go", () => {
  const standIn = `<switch>${label('A V', FEATURE)}<text>A...</text><image/></switch>`;
  const { svg } = flattenBody(
    `${standIn}<switch><g ${FEATURE}/><a><text>Text is not SVG</text></a></switch>`,
  );
  assert.not.match(svg, /\.\.\.|<image|not SVG/);
  assert.equal([count(svg, '<switch'), count(svg, '>A V</text>')], [1, 1]);
});

test('labels for several languages each keep their condition', () => {
  const body = `<switch>${label('A', 'systemLanguage="de"')}${label('V')}<text>x</text></switch>`;
  const { svg } = flattenBody(body);
  assert.match(svg, /<g systemLanguage="de"[^>]*>(<g[^>]*>)?<text[^>]*>A<.*>V<\/text>/);
  assert.not.match(svg, '>x<');
});

test('what no browser draws gets no twin', () => {
  for (const body of [
    label(' '),
    label('A', 'display="none"'),
    `<defs>${label('A')}</defs>`,
    `<switch>${label('A', 'requiredExtensions="urn:editor"')}<g/></switch>`,
    `<switch><g/>${label('A')}</switch>`,
  ]) {
    assert.not.match(flattenBody(body).svg, 'data-twin-of');
  }
  assert.match(flattenBody(`<defs><mask id="m">${label('A')}</mask></defs>`).svg, 'data-twin-of');
});

test('a use shows neither a label nor its twin', () => {
  const { svg } = flattenBody(`<g id="a"><rect/>${label('A')}</g><use href="#a"/>`);
  assertHas(svg, '<use xlink:href="#a-1"/>', '<g id="a-1"><rect width="0" height="0"/></g>');
});

test('a twin stays as it is until its label is edited, or outlines are wanted', () => {
  const { whole } = flattenBody(label('A'));
  assert.is(flatten(parseSvg(whole), { fonts }), whole);
  const edited = flatten(parseSvg(whole.replace('>A</div>', '>V</div>')));
  assert.equal([count(edited, '>V</text>'), count(edited, '>A<')], [1, 0]);
  const outlined = flatten(parseSvg(whole), { fonts, text: 'outlines' });
  assert.equal([count(outlined, '<text'), count(outlined, 'aria-label="A"')], [0, 1]);
});

test('boxes, gradients, shadows and pictures are written as shapes', () => {
  const style = 'height:20px;background:linear-gradient(red,blue);box-shadow:0 0 4px;opacity:.5';
  const picture = `<img width="5" height="5" src="data:image/svg+xml,${encodeURIComponent(`<svg xmlns="${SVG}"/>`)}"/>`;
  assertHas(
    twinIn(flattenBody(label(picture, '', style)).svg),
    '<linearGradient gradientUnits="userSpaceOnUse"',
    '<feGaussianBlur stdDeviation="2"/>',
    'opacity="0.5"',
    '<image xlink:href="data:image/svg+xml;base64,',
  );
});

test('a clip is written only where it cuts', () => {
  const clipped = (text: string) =>
    flattenBody(label(text, '', 'width:30px;overflow:hidden;line-height:2'), { fonts }).svg;
  assert.not.match(clipped('AA'), 'clip-path');
  assert.match(clipped('AAAA'), 'clip-path');
});

test('an inline svg is copied with what it inherits and refers to, and without its ids', () => {
  const shapes =
    '<linearGradient id="p"/><circle id="c" r="2" fill="url(#p)"/><use href="#c" stroke="url(#p)"/>';
  const icon = `<svg xmlns="${SVG}" width="8" height="8" viewBox="0 0 4 4">${shapes}</svg>`;
  const twin = twinIn(flattenBody(label(icon, '', 'stroke:red')).svg);
  assert.match(
    twin,
    /<svg x="0" y="[\d.]+" width="8" height="8" viewBox="0 0 4 4" stroke="#ff0000"/,
  );
  assert.not.match(twin, /id="[pc]"|#[pc][")]/);
  assert.match(twin, /<linearGradient [^>]*id="p-\d"/);
});

test('outlines in a twin keep the words, and a gradient in its place', () => {
  const style = 'background:linear-gradient(red,blue);background-clip:text;color:transparent';
  const { svg } = flattenBody(label('AV', '', style), { fonts, text: 'outlines' });
  assert.match(twinIn(svg), /<g aria-label="AV"><g fill="url\(#gradient-\d\)"><path d=/);
});

test('a link holds its line, or lies over its part of one', () => {
  const twin = (html: string) => twinIn(flattenBody(label(html, '', ''), { fonts }).svg);
  assert.match(
    twin('<a href="a.html?b&amp;c" target="_top"><b>A</b></a>'),
    /<a xlink:href="a.html\?b&amp;c" target="_top"><text [^>]*>A<\/text><\/a>/,
  );
  assert.match(
    twin('A<a href="mailto:a@example.com">x</a>'),
    /<\/text><a xlink:href="mailto:a@example.com"><rect x="10" [^>]*width="5" [^>]*fill-opacity="0"/,
  );
  const icon = `<svg xmlns="${SVG}" width="8" height="8"/>`;
  assert.match(twin(`<a href="#b">${icon}</a>`), '<a xlink:href="#b"><svg');
  for (const href of ['javascript:a()', ' Java&#9;Script:a()', 'data:,a']) {
    assert.not.match(twin(`<a href="${href}">A</a>`), '<a ');
  }
});

test('a stand-in stays if the rest of the file draws with what it holds', () => {
  const body = `<switch>${label('A')}<g><circle id="c" r="1"/></g><text>x</text></switch>`;
  const { svg } = flattenBody(`${body}<use href="#c"/>`);
  assertHas(svg, '<g><circle id="c" r="1"/></g></switch>');
});

test('characters that XML cannot hold do not break the file', () => {
  const css = '<style>div::before{content:"A\\1 \\fffe &lt;"}</style>';
  for (const text of ['keep', 'outlines'] as const) {
    assert.match(twinIn(flattenBody(css + label('V'), { fonts, text }).svg), /A[^<]*&lt;V/);
  }
});

test('a path in a label gets the turned copy of a marker outside it', () => {
  const icon = `<svg xmlns="${SVG}" width="8" height="8"><path marker-start="url(#m)"/></svg>`;
  const { svg } = flattenBody(`<marker id="m" orient="auto-start-reverse"/>${label(icon)}`);
  assertHas(svg, 'style="marker-start:url(#m-1)"', '<path marker-start="url(#m-1)"/>');
});

test('what layout cannot draw is reported once', () => {
  assert.equal(flattenBody(label('<video/>').repeat(2)).codes, ['unsupported-html']);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, LimitError, parseSvg } from '../../../src/index.js';
import { documentOf } from '../harness.js';
import { assertParts, portableBody, type PortableCase } from './support.js';

const SQUARE = 'width="10" height="10"';
const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const WINDOW = '<clipPath id="c"><rect x="10" y="10" width="20" height="20"/></clipPath>';
const GIF = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
const PNG =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

// prettier-ignore
const CASES: PortableCase[] = [
  ['transforms in coordinates', '<g transform="translate(5 6) scale(2)"><path d="M0 0H4L5 2" fill="none" stroke="red" stroke-dasharray="1 2"/></g>', '<path fill="none" stroke="#ff0000" stroke-width="2" stroke-dasharray="2 4" d="M5 6h8l2 4"/>', '!<g'],
  ['tiny and huge units', '<path transform="scale(1e6)" d="M1e-5 1e-5h1.25e-5v1e-5z"/><path transform="scale(1e-6)" d="M1e7 2e7h1e7v1e7z"/>', 'd="M10 10h12.5v10z"', 'd="M10 20h10v10z"'],
  ['a stretched pen', '<path transform="scale(4 2)" d="M1 1h5" stroke="red"/>', '<g transform="matrix(1 0 0 0.5 0 0)">', 'stroke-width="4" d="M4 4h20"'],
  ['what cannot show', `<rect x="200" ${SQUARE}/><rect opacity="0" ${SQUARE}/><rect fill="#0000" ${SQUARE}/><rect transform="scale(0)" ${SQUARE}/>`, '!<'],
  ['a shape that reaches far away', '<rect x="-1e7" width="2e7" height="10"/>', 'h900'],
  ['dots', '<path d="M5 5h0M9 9z" stroke="red" stroke-linecap="round" stroke-linejoin="round"/>', 'd="M5 5h.001m3.999 4h.001"'],
  ['dashes without length', '<path d="M0 5H50" stroke="red" stroke-dasharray="0 4" stroke-linecap="round"/>', 'stroke-dasharray="0.001 4"'],
  ['dashes with an offset', '<path d="M0 5H20V15" fill="none" stroke="red" stroke-dasharray="10 5" stroke-dashoffset="2"/>', 'd="M0 5h8m5 0h7v3m0 5v2"', '!stroke-dash'],
  ['a ring of progress', '<circle cx="50" cy="50" r="40" fill="red" stroke="red" pathLength="8" stroke-dasharray="8" stroke-dashoffset="7"/>', 'd="M90 50c0 11.047-4.478 21.047-11.717 28.286"'],
  ['what is too faint or too fine', `<g opacity="1e-6"><rect ${SQUARE}/></g><path d="M0 5H9" fill="none" stroke="red" stroke-width="1e-7"/><rect ${SQUARE} fill-opacity="1e-7"/>`, '!<'],
  ['dashes too fine to see', '<path d="M0 5H50" stroke="red" stroke-dasharray="1e-6 3e-6"/>', 'stroke-opacity="0.25"', '!dash'],
  ['hairlines', '<g shape-rendering="crispEdges" stroke="red"><path d="M0 1h9" stroke-width=".5"/><path d="M0 2h9"/></g>', 'stroke-width="0.5" d=', 'stroke-width="1" shape-rendering="crispEdges"'],
  ['a clip that cuts nothing', `${WINDOW}<rect x="12" y="12" ${SQUARE} clip-path="url(#c)"/>`, 'd="M12 12h10v10h-10z"', '!clip'],
  ['a clipped rectangle', `${WINDOW}<rect width="15" height="50" clip-path="url(#c)"/>`, 'd="M10 30v-20h5v20z"', '!clip'],
  ['a clipped curve', `${WINDOW}<circle cx="10" cy="20" r="5" clip-path="url(#c)"/>`, 'c0 2.761-2.239 5-5 5z', '!clip'],
  ['a clipped line', `${WINDOW}<path d="M0 20H90" stroke="red" fill="none" clip-path="url(#c)"/>`, 'd="M9.5 20h21"', '<g clip-path="url(#d1)">'],
  ['clipped dashes', `${WINDOW}<path d="M0 20H90" stroke="red" fill="none" stroke-dasharray="12 4" clip-path="url(#c)"/>`, 'd="M8 20h4m4 0h12"'],
  ['a round clip that cuts nothing', `<clipPath id="r"><rect width="90" height="90" rx="9"/></clipPath><rect x="20" y="2" ${SQUARE} clip-path="url(#r)"/>`, '!clip'],
  ['a rectangle in a round clip', '<clipPath id="r"><circle cx="20" cy="20" r="10"/></clipPath><rect width="20" height="50" clip-path="url(#r)"/>', 'd="M20 30c-5.523 0-10-4.477-10-10c0-5.523 4.477-10 10-10z"', '!clip'],
  ['dashes that fit their path', `<rect x="5" y="5" ${SQUARE} fill="none" stroke="red" stroke-dasharray="15 5"/>`, 'd="M5 5h10v5m0 5h-10v-5"'],
  ['a clip on a clip', '<clipPath id="a"><circle r="30"/></clipPath><clipPath id="b" clip-path="url(#a)"><circle cx="30" r="30"/></clipPath><circle r="40" clip-path="url(#b)"/>', '<g clip-path="url(#d2)"><g clip-path="url(#d1)">'],
  ['a clip on a shape of a clip', '<clipPath id="a"><circle r="30"/></clipPath><clipPath id="b"><circle cx="30" r="30" clip-path="url(#a)"/></clipPath><rect width="90" height="90" clip-path="url(#b)"/>', 'z" clip-path="url(#d1)"/></clipPath>'],
  ['opacity on shapes apart', `<g opacity=".5"><rect ${SQUARE} opacity=".5"/><rect x="20" ${SQUARE}/></g>`, 'fill-opacity="0.25"', 'fill-opacity="0.5"', '!<g'],
  ['opacity on shapes that overlap', `<g opacity=".5"><rect ${SQUARE}/><rect x="5" ${SQUARE}/></g>`, '<g opacity="0.5"><g opacity="1">', '!fill-opacity'],
  ['a skewed gradient', `<linearGradient id="g" y2="1">${STOPS}</linearGradient><rect width="20" height="10" fill="url(#g)" fill-opacity=".5"/>`, 'x1="0" y1="0" x2="8" y2="16"', 'stop-opacity="0.5"', '!gradientTransform'],
  ['equal gradients', `<linearGradient id="g">${STOPS}</linearGradient><rect ${SQUARE} fill="url(#g)"/><rect ${SQUARE} fill="url(#g)"/>`, '!d2'],
  ['a gradient that reflects', `<linearGradient id="g" x2=".5" spreadMethod="reflect">${STOPS}</linearGradient><rect ${SQUARE} fill="url(#g)"/>`, 'x2="10"', '<stop offset="0.5" stop-color="#0000ff"/><stop offset="1" stop-color="#ff0000"/>', '!spread'],
  ['rings', `<radialGradient id="g" spreadMethod="repeat">${STOPS}</radialGradient><rect ${SQUARE} fill="url(#g)"/>`, 'r="10"', '<stop offset="0.5" stop-color="#ff0000"/>', '!spread'],
  ['a focal radius', `<radialGradient id="g" fr=".25">${STOPS}</radialGradient><rect ${SQUARE} fill="url(#g)"/>`, 'cx="5" cy="5" r="5"><stop offset="0.5"', '!fr='],
  ['few tiles', `<pattern id="p" ${SQUARE} patternUnits="userSpaceOnUse"><rect width="4" height="40"/></pattern><rect width="20" height="10" fill="url(#p)"/>`, 'M10 10v-10h4v10z', '!pattern', '!clip'],
  ['many tiles', '<pattern id="p" width="1" height="1" patternUnits="userSpaceOnUse" patternTransform="scale(2)"><circle id="dot" r="1"/></pattern><rect width="99" height="99" fill="url(#p)"/>', 'width="2" height="2">', 'fill="url(#d1)"', '!dot'],
  ['a bitmap', `<image href="${PNG}" ${SQUARE} transform="scale(2)"/>`, '<image x="0" y="0" width="20" height="20" preserveAspectRatio="none" xlink:href="data:image/png;base64,iVBOR'],
  ['a bitmap twice', `<image id="i" href="${PNG}" ${SQUARE}/><use href="#i" transform="scale(2)"/>`, '<defs><image id="d1" width="10" height="10"', '<use xlink:href="#d1" transform="matrix(2 0 0 2 0 0)"/>'],
  ['labels', `<g id="a"><title>A &lt; B</title><desc>C</desc><rect id="b" ${SQUARE}/></g><use href="#b"/>`, '<g id="a"><title>A &lt; B</title><desc>C</desc><path id="b"', '</g><path fill'],
  ['a transparent link', `<a href="https://example.com/?a&amp;b" target="_top"><rect ${SQUARE} opacity="0"/></a>`, '<a xlink:href="https://example.com/?a&amp;b" target="_top"><path fill="#000000" fill-opacity="0"'],
  ['scripts', `<script>go()</script><rect ${SQUARE} onclick="go()"/>`, '<path', '!go()'],
];

for (const [name, body, ...parts] of CASES) {
  test(`portable: ${name}`, () => {
    const { svg, codes } = portableBody(body);
    assertParts(svg, parts);
    assert.equal(codes, []);
  });
}

test('the root has a size, a viewBox and its labels', () => {
  const text =
    '<svg xmlns="http://www.w3.org/2000/svg" id="r" width="1in" viewBox="5 5 2 1" role="img"><title>T</title></svg>';
  const svg = flatten(parseSvg(text), { portable: true });
  assertParts(svg, [
    'width="96" height="48" viewBox="0 0 96 48" role="img" id="r"><title>T</title>',
  ]);
});

test('an id is written once, and generated ones keep clear of it', () => {
  const marked = `<marker id="m"><rect id="tip" ${SQUARE}/></marker><path d="M9 9H30H50" marker-start="url(#m)" marker-end="url(#m)"/>`;
  assert.is(portableBody(marked).svg.match(/id="tip"/g)?.length, 1);
  const painted = (id: string) =>
    portableBody(
      `<linearGradient id="g">${STOPS}</linearGradient><rect id="${id}" ${SQUARE} fill="url(#g)"/>`,
    ).whole;
  const generated = /url\(#(\w+)\)/.exec(painted('a'))?.[1] ?? '';
  assertParts(painted(generated), [`<path id="${generated}" fill="url(#${generated}-2)"`]);
});

test('links that could run something go, and their content stays', () => {
  for (const href of ['javascript:go()', ' JaVa&#9;script:go()', 'data:text/html,go()']) {
    const { svg, codes } = portableBody(`<a href="${href}"><rect ${SQUARE}/></a>`);
    assertParts(svg, ['<path', '!go()', '!<a']);
    assert.equal(codes, ['unsafe-link']);
  }
});

test('what is not portable is said once, with its place', () => {
  const blended = `<rect ${SQUARE} style="mix-blend-mode:multiply"/>`;
  const { svg, diagnostics, codes } = portableBody(
    `${blended}${blended}<image href="${GIF}" ${SQUARE}/><rect ${SQUARE} fill="url(#no)"/>`,
  );
  assertParts(svg, ['style="mix-blend-mode:multiply"', 'data:image/gif']);
  assert.equal(codes, ['broken-reference', 'not-portable', 'not-portable']);
  assert.is(diagnostics[1].line, 1);
});

test('a portable file stays the same when it is made portable again', () => {
  const { whole } = portableBody(
    `<linearGradient id="g">${STOPS}</linearGradient><g id="a" transform="rotate(30)"><circle cx="50" r="9" fill="red" stroke="blue"/></g>`,
  );
  assert.is(flatten(parseSvg(whole), { portable: true }), whole);
});

test('square pixels stay square, in old renderers and in browsers', () => {
  const doc = parseSvg(documentOf(`<image href="${PNG}" ${SQUARE} image-rendering="pixelated"/>`));
  const svg = flatten(doc, { portable: true });
  assertParts(svg, ['image-rendering="optimizeSpeed"', '{image-rendering:pixelated}']);
  assert.is(flatten(parseSvg(svg), { portable: true }), svg);
});

test('keepCurrentColor is refused', () => {
  const doc = parseSvg(documentOf(''));
  assert.throws(() => flatten(doc, { portable: true, keepCurrentColor: true }), /keepCurrentColor/);
});

test('the result counts against documentBytes', () => {
  const body = `<circle id="c" r="9"/>${'<use href="#c"/>'.repeat(50)}`;
  const doc = parseSvg(documentOf(body), { limits: { documentBytes: 2000 } });
  assert.throws(
    () => flatten(doc, { portable: true }),
    (error: unknown) => error instanceof LimitError && error.limit === 'documentBytes',
  );
});

test.run();

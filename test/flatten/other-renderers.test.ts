/** Rewrites that change nothing in a browser, and mend the picture of another renderer. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { content, flattenText, START } from './support.js';

const SQUARE = '<rect width="9" height="9"/>';
const FAR = `<svg x="900">${SQUARE}</svg>`;
const crispLine = (width) =>
  `<path stroke="red" stroke-width="${width}" shape-rendering="crispEdges"/>`;
const dataUrl = (svg) => `data:image/svg+xml;base64,${btoa(svg)}`;

// prettier-ignore
const CHANGED: [name: string, body: string, expected: string][] = [
  ['a frame to the right', FAR, `<svg x="900" display="none">${SQUARE}</svg>`],
  ['a wide frame to the left', `<svg x="-900" width="2000">${FAR.replace('900', '9')}</svg>`, `<svg x="-900" width="2000" display="none">${FAR.replace('900', '9')}</svg>`],
  ['a translucent group', `<g opacity=".5" transform="translate(0 900)">${SQUARE}</g>`, `<g opacity=".5" transform="translate(0 900)" display="none">${SQUARE}</g>`],
  ['a frame that a viewport clips', `<svg width="9" height="9"><svg x="50">${SQUARE}</svg></svg>`, `<svg width="9" height="9"><svg x="50" display="none">${SQUARE}</svg></svg>`],
  ['a crisp hairline', crispLine(0.5), crispLine(0.5).replace('crispEdges', 'auto')],
  ['a crisp line that is scaled to a hairline', `<g transform="scale(.2)">${crispLine(2)}</g>`, `<g transform="scale(.2)">${crispLine(2).replace('crispEdges', 'auto')}</g>`],
  ['a reversing marker at the end', '<marker id="m" orient="auto-start-reverse"/><path marker-end="url(#m)"/>', '<marker id="m" orient="auto"/><path marker-end="url(#m)"/>'],
  ['a reversing marker at the start', `<marker id="m" orient="auto-start-reverse" viewBox="1 0 10 8" refX="9" preserveAspectRatio="xMinYMid">${SQUARE}</marker><path marker-start="url(#m)"/>`,
    `<marker id="m" orient="auto" viewBox="1 0 10 8" refX="9" preserveAspectRatio="xMinYMid">${SQUARE}</marker><path marker-start="url(#m-*)"/><defs><marker orient="auto" viewBox="1 0 10 8" refX="3" preserveAspectRatio="xMaxYMid" refY="8" id="m-*"><g transform="matrix(-1 0 0 -1 12 8)">${SQUARE}</g></marker></defs>`],
  ['a second gradient with one id', '<linearGradient id="a"/><linearGradient id="a"/>', '<linearGradient id="a"/><linearGradient/>'],
  ['the size of a symbol', '<symbol id="s" width="4" height="5"/><use xlink:href="#s" width="6"/>', '<symbol id="s" width="4" height="5"/><use xlink:href="#s" width="6" height="5"/>'],
  ['a wrong media type', '<image xlink:href="data:img/jpg;base64,iVBORw0KGgo="/>', '<image xlink:href="data:image/png;base64,iVBORw0KGgo="/>'],
  ['a shadow of what came before', '<filter><feOffset/><feDropShadow dx="1" flood-color="red" result="r"/></filter>',
    '<filter><feOffset result="shadow1"/><feOffset dx="-1" dy="-2"/><feGaussianBlur in="shadow1" stdDeviation="2"/><feOffset dx="1" dy="2" result="shadow2"/><feFlood flood-color="red"/><feComposite in2="shadow2" operator="in"/><feMerge result="r"><feMergeNode/><feMergeNode in="shadow1"/></feMerge></filter>'],
  ['a far frame that a use brings into sight', `<g id="g">${FAR}</g><use xlink:href="#g" x="-900"/>`,
    `<g id="g"><svg x="900" display="none">${SQUARE}</svg></g><use xlink:href="#g-*" x="-900"/><defs><g id="g-*">${FAR}</g></defs>`],
];

for (const [name, body, expected] of CHANGED) {
  test(`rewrites ${name}`, () => assert.is(content('', body), expected));
}

// prettier-ignore
const KEPT: [name: string, body: string][] = [
  ['a frame that reaches into sight', '<svg x="-900" width="2000"><rect x="900" width="9" height="9"/></svg>'],
  ['a frame that a filter may move', `<filter id="f"/><g filter="url(#f)">${FAR}</g>`],
  ['a frame that a clipping path measures', `<clipPath id="c" clipPathUnits="objectBoundingBox"/><g clip-path="url(#c)">${FAR}</g>`],
  ['a frame with a gradient inside', `<svg x="900"><linearGradient id="a"/>${SQUARE}</svg>`],
  ['a frame that a script may move', `<script/>${FAR}`],
  ['a crisp line of one pixel', crispLine(1)],
  ['a crisp line that is scaled to a pixel', `<g transform="scale(2)">${crispLine(0.5)}</g>`],
  ['the names of layers that occur twice', '<g id="a"/><g id="a"/>'],
];

for (const [name, body] of KEPT) test(`keeps ${name}`, () => assert.is(content('', body), body));

test('a root in physical units gets a viewBox', () => {
  assert.match(flattenText(`${START} width="1in" height="3pc"/>`), 'viewBox="0 0 96 48"');
  assert.not.match(flattenText(`${START} width="1in" height="100%"/>`), 'viewBox');
  assert.not.match(flattenText(`${START} width="96" height="48"/>`), 'viewBox');
});

test('an SVG image is flattened, and stretched if it has no viewBox', () => {
  const styled = `${START} width="9" height="9"><style>rect{fill:red}</style><rect/></svg>`;
  const flat = `${START} width="9" height="9"><rect fill="#ff0000" width="0" height="0"/></svg>`;
  assert.is(
    content(
      '',
      `<image width="9" height="5" href="data:image/svg+xml,${encodeURIComponent(styled)}"/>`,
    ),
    `<image width="9" height="5" xlink:href="${dataUrl(flat)}" preserveAspectRatio="none"/>`,
  );
});

test('an SVG image that is broken or nested too deeply stays, with a diagnostic', () => {
  const around = (svg) => `${START}><image xlink:href="${dataUrl(svg)}"/></svg>`;
  const deep = [1, 2, 3, 4, 5].reduce(around, `${START}/>`);
  for (const [svg, reason] of [
    [around('<svg'), 'cannot be read'],
    [around('\x1f\x8b'), 'not plain XML'],
    [deep, 'too many'],
  ]) {
    const messages: string[] = [];
    assert.is(flattenText(svg, { onDiagnostic: ({ message }) => messages.push(message) }), svg);
    assert.is(messages.length, 1);
    assert.match(messages[0], reason);
  }
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { drawingOf, visibleDrawingOf } from '../../src/drawing/drawing-of.js';
import { loadFonts } from '../../src/fonts.js';
import { parseSvg } from '../../src/index.js';
import { rasterize } from '../../src/render.js';
import { decode, inkOf, svg } from '../raster/pictures.js';

const fonts = await loadFonts(['corpus/fonts/blocks.ttf'], { system: false });
const FAR = '<text x="500" y="50">A</text>';
const LINE = '<defs><text id="t" y="10">A</text></defs>';
const BOX = '<rect width="1" height="1"/>';

const documentOf = (body) =>
  parseSvg(svg('width="100" height="100" font-family="Blocks" font-size="10"', body));
const leavesIn = (node) =>
  node.kind === 'group' ? node.children.reduce((sum, child) => sum + leavesIn(child), 0) : 1;
const counts = (body) =>
  [drawingOf, visibleDrawingOf].map((draw) => leavesIn(draw(documentOf(body), { fonts }).root));

const SKIPPED = {
  'far text': FAR,
  'text in a moved group': '<g transform="translate(0 -500)"><text y="50">A</text></g>',
  'a far instance': `${LINE}<use href="#t" y="500"/>`,
  'what a viewport clips away': `<svg width="5" height="5"><text x="90" y="90">A</text></svg>`,
  'text under a plain clip': `<clipPath id="c">${BOX}</clipPath><g clip-path="url(#c)">${FAR}</g>`,
};

for (const [name, body] of Object.entries(SKIPPED)) {
  test(`${name} is left out, but not by drawingOf`, () => {
    // A group that is clipped to nothing has no bounds, and is in neither drawing.
    const beside = body.replace('<text', `${BOX}<text`);
    const [all, visible] = counts(beside);
    assert.is(visible, all - 1);
  });
}

const OFFSET = `<filter id="f" filterUnits="userSpaceOnUse" x="0" y="0" width="600" height="100">
  <feOffset dx="-450"/></filter>`;
const WIDE_FONT = `<font><font-face font-family="Wide" units-per-em="1"/>
  <glyph unicode="A" d="M0 0H-50V1H0z"/></font>`;
const KEPT = {
  'a font of the document': `${WIDE_FONT}<text x="500" y="50" font-family="Wide">A</text>`,
  'a filter of its own': `${OFFSET}<text x="500" y="50" filter="url(#f)">A</text>`,
  'a filter above it': `${OFFSET}<g filter="url(#f)"><g>${FAR}</g></g>`,
  'a wide stroke': '<text x="500" y="50" stroke="red" stroke-width="900">A</text>',
  'a shadow': '<text x="500" y="50" style="text-shadow: -450px 0">A</text>',
  'a shift': '<text x="500" y="50" dx="-450">A</text>',
  'a span with its own place': '<text x="500" y="50">A<tspan x="50">A</tspan></text>',
  'a shifted baseline': '<text y="500"><tspan baseline-shift="450">A</tspan></text>',
  'a length': '<text x="-500" y="50" textLength="550">AA</text>',
  spacing: '<text x="-500" y="50" letter-spacing="550">AA</text>',
  'a path': '<path id="p" d="M0 50H99"/><text y="900"><textPath href="#p">A</textPath></text>',
  'a transform of its box': `<g style="transform-box: fill-box; translate: -100%">${BOX}${FAR}</g>`,
  'a clip in units of the box': `<clipPath id="c" clipPathUnits="objectBoundingBox">${BOX}</clipPath>
    <g clip-path="url(#c)">${BOX}${FAR}</g>`,
  'a clip shape': `<g style="clip-path: inset(0)">${BOX}${FAR}</g>`,
  'a mask': `<mask id="m"><rect width="900" height="99" fill="white"/></mask><g mask="url(#m)">${FAR}</g>`,
  'a marker': `<marker id="m" overflow="visible"><rect x="-450" width="9" height="9"/></marker>
    <defs><path id="p" d="M0 0H1" marker-start="url(#m)"/></defs><use href="#p" x="500"/>`,
  'an instance in an instance': `${LINE}<defs><use id="u" href="#t" x="-450"/></defs><use href="#u" x="500"/>`,
  'a viewport that overflows':
    '<svg x="500" overflow="visible"><text x="-450" y="50">A</text></svg>',
};

for (const [name, body] of Object.entries(KEPT)) {
  test(`what starts far away is kept with ${name}`, () => {
    const [all, visible] = counts(body);
    assert.ok(all > 0);
    assert.is(visible, all);
  });
}

test('a picture has the instances in sight, among others of the same text', async () => {
  const uses = [-500, 40, 500].map((y) => `<use href="#t" y="${y}"/>`);
  const inkIn = async (body) => inkOf(decode(await rasterize(documentOf(body), { fonts })));
  const ink = await inkIn(LINE + uses.join(''));
  assert.ok(ink[2] > ink[0]);
  assert.equal(ink, await inkIn('<text y="50">A</text>'));
});

test.run();

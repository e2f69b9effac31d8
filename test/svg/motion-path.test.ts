import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, parseSvg } from '../../src/index.js';
import { BridgeContext } from '../../src/scene/bridge-context.js';
import { pixelAt } from '../canvas/pictures.js';
import { content } from '../flatten/support.js';
import { codesOf, svg, valueOf } from './support.js';

const SIZE = 'width="400" height="200"';
const TARGETS = `<path id="p" d="M0 0H100" transform="translate(5 5)" pathLength="7"/>
  <circle id="c" cx="50" cy="60" r="10"/><path id="hidden" d="M0 0H100" display="none"/><g id="g"/>`;
const BEND = `offset: path('M10 20H110V70') 120px`;

const styled = (style) =>
  parseSvg(svg(`${TARGETS}<rect x="30" y="40" width="20" height="10" style="${style}"/>`, SIZE));

/** The `a`, `b`, `e` and `f` of a matrix. */
function placeOf(doc, element = doc.querySelector('rect')) {
  const { a, b, e, f } = doc.styleOf(element).matrix;
  return [a, b, e, f].map((value) => Math.round(value * 100) / 100 + 0);
}

/** The answers in these tables are Chromium's. An invalid value leaves the initial one. */
const INITIAL = 'none 0px auto 0deg';

// prettier-ignore
const VALUES = [
  [`offset-path: fill-box path('m1 1h1')`, 'path("M 1 1 H 2") fill-box 0px auto 0deg'],
  [`offset-path: path(nonzero, 'M0 0h1')`, INITIAL],
  ['offset-path: margin-box', INITIAL],
  ['offset-path: url(#a) content-box', 'url("#a") content-box 0px auto 0deg'],
  ['offset-path: ray(0)', INITIAL],
  ['offset-path: ray(at left contain sides 1turn)', 'ray(360deg sides contain at 0% 50%) 0px auto 0deg'],
  ['offset-path: ray(1deg at right 3px top 1em)', 'ray(1deg at calc(100% - 3px) 16px) 0px auto 0deg'],
  ['offset-rotate: 10deg reverse', 'none 0px auto 190deg'],
  ['offset-distance: 5', INITIAL],
  ['offset: left top / center', '0% 0% none 0px auto 0deg / 50% 50%'],
  ['offset: ray(1deg) auto 5deg 10%', 'ray(1deg) 10% auto 5deg'],
  ['offset: ray(1deg) 0deg', 'ray(1deg) 0px 0deg'],
  ['offset: center border-box', '50% 50% border-box 0px auto 0deg'],
  ['offset: auto 10deg', INITIAL],
  ['offset: / center', INITIAL],
];

test('offset is parsed and printed', () => {
  assert.equal(
    VALUES.map(([style]) => [style, valueOf(styled(style), 'rect', 'offset')]),
    VALUES,
  );
});

// prettier-ignore
const PLACES = [
  [BEND, [0, 1, 110, 40]],
  [`${BEND}; transform-box: fill-box`, [0, 1, 150, 10]],
  [`${BEND}; transform-origin: 3px 4px`, [0, 1, 114, 37]],
  [`${BEND} / 50% 50%; transform-box: fill-box`, [0, 1, 155, 0]],
  [`${BEND}; offset-distance: 100px`, [1, 0, 110, 20]],
  [`offset: path('M10 20M30 40Z')`, [1, 0, 30, 40]],
  [`offset: path('M0 0h10v10zM50 50v10') 110%`, [0, 1, 50, 60]],
  [`offset: path('M0 0h10M50 50v10h10z') 110%`, [1, 0, 4.41, 0]],
  [`offset: path('M0 0h10v10z') -100%`, [1, 0, 0, 0]],
  ['offset: ray(90deg contain at 10px 30px) 100%', [1, 0, 20, 30]],
  ['offset: 20px 30px circle(10px)', [0, 1, 30, 30]],
  ['offset: circle(10px at 50% 50%) view-box', [0, 1, 10, 0]],
  ['offset: xywh(1px 2px 30px 40px) 30%', [0, 1, 31, 14]],
  ['offset: shape(from 1px 2px, line to 50% 50%) 100%', [-0.45, -0.89, 1, 2]],
  ['offset: url(#p) 50%', [1, 0, 50, 0]],
  ['offset: url(#c) 25%', [-1, 0, 50, 70]],
  ['offset: url(#hidden) 50%', [1, 0, 0, 0]],
  ['offset: url(#g); transform-origin: 3px 4px', [1, 0, -3, -4]],
  ['offset: url(other.svg#p) 45deg', [1, 0, 0, 0]],
  ['offset: 10px 20px / 3px 4px', [1, 0, 0, 0]],
];

test('an element is put on its path', () => {
  assert.equal(
    PLACES.map(([style]) => [style, placeOf(styled(style))]),
    PLACES,
  );
});

const PLACES_OF_ROOT = [
  ['ray(90deg farthest-corner at 10% 20%) 50%', [1, 0, 36.98, -60]],
  ['ray(200deg sides contain) 100%', [-0.34, 0.94, 362.37, -53.74]],
  ['ray(120deg sides at 10px 20px) 100%', [0.87, 0.5, 198.56, 13.4]],
  ['ray(30deg farthest-side) 100%', [0.5, -0.87, 113.4, 50]],
  ['ray(30deg sides at -5px 0) 100%', [0.5, -0.87, -191.6, 123.21]],
  ['content-box 40%', [0, 1, 500, -120]],
  ['auto circle(closest-side) 25%', [1, 0, -200, -100]],
];

test('the path of the root lies in its own box', () => {
  for (const [offset, place] of PLACES_OF_ROOT) {
    const doc = parseSvg(svg('', `${SIZE} style="offset: ${offset}"`));
    assert.equal(placeOf(doc, doc.root), place, String(offset));
  }
});

test('an ellipse without width is followed down and up', () => {
  const doc = parseSvg(svg('', `${SIZE} style="offset: ellipse(0px 30px) 30%"`));
  // Chromium has 324.11, for its coarser measure of curves.
  assert.equal(placeOf(doc, doc.root), [0, -1, 100, 324]);
});

test('the path applies outside transform, and inside scale and animateMotion', () => {
  const motion = '<animateMotion path="M1 2h9" dur="1s"/>';
  const rect = `<rect transform="translate(3)" style="${BEND}; scale: 2">${motion}</rect>`;
  assert.equal(placeOf(parseSvg(svg(rect))), [0, 2, 221, 88]);
});

test('a moving group is flattened to a transform, in place and portably', () => {
  const css = `g { offset: path('M10 20H110') 0deg; animation: go 4s linear }
    @keyframes go { to { offset-distance: 100% } }`;
  const group = '<g transform="translate(1 2)"><rect width="4" height="4"/></g>';
  const doc = parseSvg(svg(`<style>${css}</style>${group}`, SIZE));
  doc.setTime(1);
  const [inPlace, portable] = [flatten(doc), flatten(doc, { portable: true })];
  assert.match(inPlace, '<g transform="translate(36 22)">');
  assert.match(portable, 'd="M36 22h4v4h-4z"');
  assert.not.match(inPlace + portable, 'offset');
  assert.is(content('g{offset-distance:5px;offset-rotate:9deg}', '<g/>'), '<g/>');
});

test('an edit of the shape that url() names moves the element and what takes the pointer', async () => {
  const doc = styled('offset: url(#p) 100%');
  const [rect, path] = [doc.querySelector('rect'), doc.getElementById('p')];
  const scene = await BridgeContext.create(doc);
  assert.is(scene.elementAt({ x: 140, y: 45 }), rect);
  doc.setAttribute(path, 'd', 'M0 0H200');
  assert.equal(placeOf(doc), [1, 0, 200, 0]);
  assert.is(scene.elementAt({ x: 140, y: 45 }), undefined);
  assert.is(scene.elementAt({ x: 240, y: 45 }), rect);
});

test('drawing reports a url() that names no shape', async () => {
  const doc = styled('offset: url(#g)');
  (await BridgeContext.create(doc)).elementAt({ x: 0, y: 0 });
  assert.equal(codesOf(doc), ['broken-reference']);
});

const BOX = 'width: 10px; height: 10px';
const block = (offset) => `<div style="${BOX}; background: red; offset: ${offset}"/>`;
const picture = `<svg xmlns="http://www.w3.org/2000/svg" style="${BOX}; display: block; offset: path('M0 0h50') 100%"><rect width="10" height="10" fill="red"/></svg>`;

for (const [html, x, y] of [
  [block(`path('M0 0h50') 100%`), 70, 20],
  [block('content-box 50%'), 380, 70],
  [block('ray(90deg sides contain) 100%'), 395, 45],
  [picture, 70, 20],
] as const) {
  test(`${html} is drawn around ${x}, ${y}`, async () => {
    const parent = `<div xmlns="http://www.w3.org/1999/xhtml" style="padding: 20px; height: 50px">${html}</div>`;
    const doc = parseSvg(svg(`<foreignObject ${SIZE}>${parent}</foreignObject>`, SIZE));
    const scene = await BridgeContext.create(doc);
    const context = scene.backend.createContext(400, 200);
    scene.render(context);
    for (const by of [-4, 3]) assert.is(pixelAt(context, x + by, y + by).join(), '255,0,0,255');
  });
}

test.run();

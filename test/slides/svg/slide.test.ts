import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rasterize } from '../../../src/render.js';
import { loadPresentation } from '../../../src/slides.js';
import { keyOf } from '../../../src/slides/svg/keys.js';
import { NAMESPACES } from '../../../src/slides/odf/names.js';
import { decode, pixelAt } from '../../raster/pictures.js';

const BOX = 'svg:width="1in" svg:height="1in"';
const PIXELS_PER_CM = 20;

interface Parts {
  readonly slide?: string;
  readonly master?: string;
  /** The properties of the slide's style. */
  readonly page?: string;
  readonly css?: string;
}

async function draw({ slide = '', master = '', page = '', css = '' }: Parts) {
  const namespaces = [...NAMESPACES].map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`).join(' ');
  const text = `<office:document ${namespaces} office:mimetype="application/vnd.oasis.opendocument.presentation">
    <office:automatic-styles><style:style style:name="page" style:family="drawing-page">
      <style:drawing-page-properties ${page}/></style:style></office:automatic-styles>
    <office:master-styles><style:master-page style:name="M">${master}</style:master-page></office:master-styles>
    <office:body><office:presentation>
      <draw:page draw:master-page-name="M" draw:style-name="page">${slide}</draw:page>
    </office:presentation></office:body></office:document>`;
  const deck = await loadPresentation(new TextEncoder().encode(text), { css: [css] });
  const svg = await deck.slides[0].toSvg();
  const keys = [...svg.querySelectorAll('[data-element]')].map((g) =>
    g.getAttribute('data-element'),
  );
  return { deck, svg, keys: keys.join(' '), codes: deck.diagnostics.map(({ code }) => code) };
}

function frame(attributes: string, content = '<draw:text-box/>'): string {
  return `<draw:frame ${BOX} ${attributes}>${content}</draw:frame>`;
}

const RECT = `<draw:rect ${BOX}/>`;
const MASTER =
  RECT +
  ['title', 'footer', 'page-number'].map((role) => frame(`presentation:class="${role}"`)).join('');

const SHOWN: [string, Parts, string][] = [
  ['a master without its layout', { master: MASTER, slide: RECT }, 'master-1 master-3 slide-1'],
  [
    'chosen footers',
    {
      master: MASTER,
      page: 'presentation:display-footer="false" presentation:display-page-number="true"',
    },
    'master-1 master-4',
  ],
  ['no master', { master: MASTER, page: 'presentation:background-objects-visible="false"' }, ''],
  ['no empty placeholder', { slide: frame('presentation:placeholder="true"') }, ''],
  [
    'z-order',
    { slide: `<draw:rect draw:z-index="1"/><draw:rect draw:z-index="0"/>` },
    'slide-2 slide-1',
  ],
  [
    'nothing undisplayed',
    { slide: `<draw:g>${RECT}</draw:g>`, css: 'group { display: none }' },
    '',
  ],
  [
    'nothing invisible',
    { slide: `<draw:g>${RECT}</draw:g>`, css: 'group { visibility: hidden }' },
    '',
  ],
];

for (const [name, parts, keys] of SHOWN) {
  test(`a slide shows ${name}`, async () => assert.is((await draw(parts)).keys, keys));
}

test('a group has a key and the bounds of its shapes', async () => {
  const { deck, svg } = await draw({
    slide: `<draw:g>${RECT}<draw:rect svg:x="2in" ${BOX}/></draw:g>`,
  });
  const key = keyOf(deck.slides[0].element.children[0]);
  assert.is(svg.querySelector(`[data-element=${key}]`)?.getAttribute('data-bounds'), '0 0 288 96');
});

test('a theme shows', async () => {
  const css =
    'slide { background: linear-gradient(red, blue) } shape { fill: #00ff0080; opacity: .5 }';
  const { svg } = await draw({ slide: RECT, css });
  assert.ok(svg.querySelector('[data-master] rect[fill^="url(#linearGradient"]'));
  assert.ok(svg.querySelector('[opacity="0.5"] path[fill="#00ff00"][fill-opacity^="0.5"]'));
});

test('a missing paint gives way to its fallback', async () => {
  const { svg, codes } = await draw({ slide: RECT, css: 'shape { fill: url(#gone) red }' });
  assert.ok(svg.querySelector('path[fill="#ff0000"]'));
  assert.ok(codes.includes('missing-paint'));
});

const image = (content: string): string =>
  `<draw:image><office:binary-data>${btoa(content)}</office:binary-data></draw:image>`;

for (const content of [
  image('VCLMTF'),
  '<draw:image xlink:href="../a.png"/>',
  '<draw:object/>',
  '<draw:plugin/>',
]) {
  test(`${content} gets a placeholder`, async () => {
    const { svg, codes } = await draw({ slide: frame('', content) });
    assert.ok(svg.querySelector('[data-placeholder]'));
    assert.equal(codes, ['not-drawn']);
  });
}

test('an object is drawn by the first of its pictures that can be', async () => {
  const { svg, codes } = await draw({
    slide: frame('', `<draw:object/>${image('VCLMTF')}${image('<svg />')}`),
  });
  assert.match(svg.toString(), 'href="data:image/svg+xml;base64,');
  assert.equal(codes, []);
});

test('text stays text', async () => {
  const { svg } = await draw({
    slide: frame('', '<draw:text-box><text:p>&lt;b/></text:p></draw:text-box>'),
  });
  assert.is(svg.querySelector('b'), null);
  assert.match(svg.root.textContent.replace(/\s/g, ''), '<b/>');
});

const [BLUE, WHITE, INK] = [
  [58, 120, 192],
  [255, 255, 255],
  [32, 32, 32],
];
const [START, END] = [
  [16, 32, 128],
  [255, 208, 64],
];
const [RED, GREEN, YELLOW] = [
  [200, 30, 30],
  [30, 140, 60],
  [240, 200, 40],
];

/** For each slide of the sample deck: what to see, where in centimetres, and in what colour. */
const SAMPLES: Record<number, [string, number, number, number[]][]> = {
  0: [
    ['a rectangle', 3, 2, BLUE],
    ['the hole in a path', 11.8, 7.3, WHITE],
    ['an arrowhead', 3.9, 13.55, INK],
    ['a shadow', 26.6, 14, [102, 102, 102]],
    ['a hidden layer', 25, 17, WHITE],
  ],
  1: [['a darkened part', 27, 8.6, [35, 72, 115]]],
  3: [
    ['the top of a linear gradient', 3, 1.1, START],
    ['the edge of an axial gradient', 7.5, 1.07, END],
    ['the middle of a radial gradient', 12, 2.5, END],
    ['the middle of a rectangular gradient', 25.2, 2.5, END],
    ['a border', 1.5, 6.3, START],
    ['a step', 4.2, 12, [153, 125, 38]],
    ['a fade', 4.85, 17, WHITE],
  ],
  4: [
    ['a background', 27, 20, [232, 240, 224]],
    ['a stretched bitmap', 2.5, 7, RED],
    ['a tile', 12.6, 6.25, GREEN],
    ['a cropped picture', 6.8, 12.2, YELLOW],
    ['a mirrored picture', 10.5, 11.5, GREEN],
    ['the shadow of a picture', 14.15, 18, [128, 128, 128]],
  ],
};

for (const [index, samples] of Object.entries(SAMPLES)) {
  test(`slide ${index} of the sample deck has its colours`, async () => {
    const deck = await loadPresentation('corpus/slides/shapes.fodp');
    const svg = await deck.slides[Number(index)].toSvg();
    const picture = await decode(await rasterize(svg, { width: 28 * PIXELS_PER_CM }));
    for (const [name, x, y, color] of samples) {
      const actual = pixelAt(picture, Math.floor(x * PIXELS_PER_CM), Math.floor(y * PIXELS_PER_CM));
      assert.ok(
        color.every((channel, at) => Math.abs(channel - actual[at]) < 16),
        `${name}: ${actual}`,
      );
    }
    assert.equal(deck.diagnostics, []);
  });
}

test.run();

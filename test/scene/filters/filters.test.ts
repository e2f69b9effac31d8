import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Pixels } from '../../../src/canvas/context-2d.js';
import { LimitError, parseSvg } from '../../../src/index.js';
import { BridgeContext } from '../../../src/scene/bridge-context.js';

type Rgba = readonly [number, number, number, number];
/** A pixel of a 40 by 40 picture, and its colour. */
type Probe = readonly [x: number, y: number, color: Rgba];

const CLEAR: Rgba = [0, 0, 0, 0];
const BLACK: Rgba = [0, 0, 0, 255];
const RED: Rgba = [255, 0, 0, 255];
const BLUE: Rgba = [0, 0, 255, 255];
const gray = (level: number): Rgba => [level, level, level, 255];
const red = (alpha: number): Rgba => [255, 0, 0, alpha];

const WHOLE = 'filterUnits="userSpaceOnUse" x="0" y="0" width="40" height="40"';
const SRGB = `${WHOLE} color-interpolation-filters="sRGB"`;
const square = (attributes: string): string =>
  `<rect x="10" y="10" width="20" height="20" fill="red" ${attributes}/>`;
const filtered = (primitives: string, attributes = SRGB, target = ''): string =>
  `<filter id="f" ${attributes}>${primitives}</filter>${square(`filter="url(#f)" ${target}`)}`;

async function render(content: string): Promise<Pixels> {
  const text = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${content}</svg>`;
  const scene = await BridgeContext.create(parseSvg(text));
  const context = scene.backend.createContext(40, 40);
  scene.render(context);
  return context.getImageData(0, 0, 40, 40);
}

function shows(name: string, content: string, ...probes: Probe[]): void {
  test(name, async () => {
    const { data } = await render(content);
    for (const [x, y, expected] of probes) {
      const actual = [...data.subarray((y * 40 + x) * 4, (y * 40 + x + 1) * 4)];
      const isClose = actual.every((value, channel) => Math.abs(value - expected[channel]) <= 2);
      assert.ok(isClose, `(${x}, ${y}) is ${actual.join()}, not ${expected.join()}`);
    }
  });
}

const BLENDS: [mode: string, result: Rgba][] = [
  ['normal', [204, 102, 51, 255]],
  ['multiply', [41, 61, 41, 255]],
  ['screen', [214, 194, 214, 255]],
  ['overlay', [82, 133, 173, 255]],
  ['darken', [51, 102, 51, 255]],
  ['lighten', [204, 153, 204, 255]],
  ['color-dodge', [255, 255, 255, 255]],
  ['color-burn', [0, 0, 0, 255]],
  ['hard-light', [173, 122, 82, 255]],
  ['soft-light', [89, 141, 180, 255]],
  ['difference', [153, 51, 153, 255]],
  ['exclusion', [173, 133, 173, 255]],
  ['hue', [205, 103, 52, 255]],
  ['saturation', [51, 153, 204, 255]],
  ['color', [205, 103, 52, 255]],
  ['luminosity', [50, 152, 203, 255]],
];
for (const [mode, result] of BLENDS) {
  const floods = '<feFlood flood-color="#39c" result="a"/><feFlood flood-color="#c63"/>';
  shows(`blends by ${mode}`, filtered(`${floods}<feBlend in2="a" mode="${mode}"/>`), [
    5,
    5,
    result,
  ]);
}

const COMPOSITES: [operator: string, source: Rgba, both: Rgba, backdrop: Rgba][] = [
  ['over', RED, RED, BLUE],
  ['in', CLEAR, RED, CLEAR],
  ['out', RED, CLEAR, CLEAR],
  ['atop', CLEAR, RED, BLUE],
  ['xor', RED, CLEAR, BLUE],
  ['lighter', RED, [255, 0, 255, 255], BLUE],
  ['arithmetic', red(128), [128, 0, 255, 255], BLUE],
];
for (const [operator, source, both, backdrop] of COMPOSITES) {
  const composite = `<feComposite in="SourceGraphic" operator="${operator}" k2=".5" k3="1" width="40" x="0"/>`;
  const content = filtered(`<feFlood flood-color="blue" x="20"/>${composite}`);
  shows(`composites by ${operator}`, content, [15, 15, source], [25, 15, both], [35, 15, backdrop]);
}

const transfer = (attributes: string): string =>
  `<feFlood flood-color="#444"/><feComponentTransfer><feFuncR ${attributes}/></feComponentTransfer>`;
const lit = (name: string, light: string): string =>
  `<fe${name}Lighting surfaceScale="0">${light}</fe${name}Lighting>`;

const CENTRES: [primitives: string, centre: Rgba][] = [
  ['', CLEAR],
  ['<g/>', CLEAR],
  ['<feFlood flood-color="red" flood-opacity=".5"/>', red(128)],
  ['<feFlood width="0"/>', CLEAR],
  ['<feOffset in="SourceAlpha"/>', BLACK],
  ['<feFlood flood-color="blue"/><feOffset in="missing"/>', BLUE],
  ['<feFlood result="a"/><feFlood flood-color="blue"/><feOffset in="a"/>', BLACK],
  ['<feColorMatrix values="1 2"/>', RED],
  ['<feColorMatrix type="saturate" values="0"/>', gray(54)],
  ['<feColorMatrix type="hueRotate" values="90"/>', [0, 91, 0, 255]],
  ['<feColorMatrix type="luminanceToAlpha"/>', [0, 0, 0, 54]],
  [transfer('type="linear" slope="2" intercept=".2"'), [187, 68, 68, 255]],
  [transfer('type="gamma" exponent="2"'), [18, 68, 68, 255]],
  [transfer('type="table" tableValues="1 0"'), [187, 68, 68, 255]],
  [transfer('type="discrete" tableValues="1 0"'), [255, 68, 68, 255]],
  [transfer('type="table"'), gray(68)],
  ['<feConvolveMatrix kernelMatrix="1 2"/>', CLEAR],
  ['<feConvolveMatrix order="1" kernelMatrix="1" targetX="1"/>', CLEAR],
  ['<feConvolveMatrix order="1" kernelMatrix="1" divisor="2"/>', red(128)],
  [
    '<feConvolveMatrix order="1" kernelMatrix="1" divisor="2" preserveAlpha="true"/>',
    [128, 0, 0, 255],
  ],
  ['<feGaussianBlur stdDeviation="-1"/>', RED],
  ['<feGaussianBlur stdDeviation="1e30"/>', CLEAR],
  ['<feMorphology radius="1e30"/>', CLEAR],
  ['<feTurbulence type="fractalNoise" numOctaves="1e9"/>', [128, 128, 128, 128]],
  [lit('Diffuse', ''), CLEAR],
  [lit('Diffuse', '<feDistantLight elevation="30"/>'), gray(128)],
  [lit('Diffuse', '<fePointLight x="50.5" y="20.5" z="40"/>'), gray(204)],
  [lit('Diffuse', '<feSpotLight x="20" y="20" z="40" pointsAtX="20" pointsAtY="20"/>'), gray(255)],
  [lit('Diffuse', '<feSpotLight x="20" y="20" z="40" limitingConeAngle="5"/>'), BLACK],
  [lit('Specular', '<feDistantLight elevation="30"/>'), [255, 255, 255, 221]],
  ['<feImage href="#missing"/>', CLEAR],
];
for (const [primitives, centre] of CENTRES) {
  shows(`filters through ${primitives || 'nothing'}`, filtered(primitives), [20, 20, centre]);
}

const FUNCTIONS: [filter: string, centre: Rgba][] = [
  ['brightness(.5)', [128, 0, 0, 255]],
  ['contrast(0)', gray(128)],
  ['grayscale()', gray(54)],
  ['invert()', [0, 255, 255, 255]],
  ['sepia()', [100, 89, 69, 255]],
  ['url(#missing)', RED],
  ['invert() url(#missing) opacity(.5)', [0, 255, 255, 128]],
];
for (const [filter, centre] of FUNCTIONS) {
  shows(`applies ${filter}`, square(`filter="${filter}"`), [20, 20, centre]);
}

const EDGES: [mode: string, corner: Rgba][] = [
  ['duplicate', BLUE],
  ['wrap', BLACK],
  ['none', CLEAR],
];
for (const [mode, corner] of EDGES) {
  const picture = '<feFlood result="a"/><feFlood flood-color="blue" width="5"/><feBlend in2="a"/>';
  const shift = `<feConvolveMatrix order="3 1" kernelMatrix="0 0 1" edgeMode="${mode}"/>`;
  shows(`convolves the edge by ${mode}`, filtered(picture + shift), [0, 0, corner], [5, 0, BLUE]);
}

shows(
  'blurs a little',
  filtered('<feGaussianBlur stdDeviation="1 0"/>'),
  [9, 10, red(77)],
  [30, 10, red(77)],
  [20, 9, CLEAR],
);
shows('blurs with even boxes', square('filter="blur(2px)"'), [9, 20, red(107)], [20, 30, red(107)]);
shows(
  'blurs with odd boxes',
  square('filter="blur(2.5px)"'),
  [9, 20, red(108)],
  [20, 30, red(108)],
);
shows(
  'dilates',
  filtered('<feMorphology operator="dilate" radius="3 1"/>'),
  [7, 9, RED],
  [6, 9, CLEAR],
  [32, 30, RED],
  [32, 31, CLEAR],
);
shows(
  'erodes',
  filtered('<feMorphology radius="3"/>'),
  [13, 13, RED],
  [12, 13, CLEAR],
  [26, 27, CLEAR],
);
shows(
  'casts a shadow',
  filtered('<feDropShadow stdDeviation="0" flood-color="blue"/>'),
  [31, 31, BLUE],
  [29, 29, RED],
);
shows('casts the shadow of a function', square('filter="drop-shadow(-5px 0 blue)"'), [5, 20, BLUE]);
shows(
  'tiles',
  filtered('<feOffset x="8" y="8" width="4" height="4"/><feTile/>'),
  [2, 2, RED],
  [37, 38, CLEAR],
  [38, 38, RED],
);
shows(
  'displaces',
  filtered(
    '<feFlood flood-color="red"/><feDisplacementMap in="SourceGraphic" scale="10" xChannelSelector="R" yChannelSelector="G"/>',
  ),
  [5, 34, RED],
  [25, 34, CLEAR],
);
shows(
  'merges in linear light by default',
  filtered(
    '<feFlood flood-opacity=".5" result="a"/><feMerge><feMergeNode in="SourceGraphic"/><feMergeNode in="a"/></feMerge>',
    WHOLE,
  ),
  [20, 20, [187, 0, 0, 255]],
);
shows(
  'has a margin of a tenth by default',
  filtered('<feFlood/>', ''),
  [8, 8, BLACK],
  [7, 8, CLEAR],
  [32, 31, CLEAR],
);
shows(
  'measures primitives by the box',
  filtered('<feOffset dx=".25" x="50%"/>', `${WHOLE} primitiveUnits="objectBoundingBox"`),
  [19, 20, CLEAR],
  [34, 20, RED],
  [35, 20, CLEAR],
);
shows(
  'turns with its target',
  filtered('<feOffset dx="8"/>', SRGB, 'transform="rotate(90 20 20)"'),
  [20, 35, RED],
  [20, 15, CLEAR],
);
shows(
  'reads what lies outside the picture',
  filtered('<feOffset dx="-100"/>', 'x="-10" width="20"', 'transform="translate(100)"'),
  [20, 20, RED],
);
shows(
  'makes only what shows of a huge region',
  filtered(
    '<feFlood/><feGaussianBlur stdDeviation="3"/>',
    'x="-1e6" y="-1e6" width="2e6" height="2e6"',
  ),
  [0, 0, BLACK],
);
shows(
  'takes primitives from a template',
  `<filter id="t"><feFlood/></filter>${filtered('', 'href="#t"')}`,
  [20, 20, BLACK],
);
shows(
  'draws an element',
  `<defs><rect id="r" width="5" height="5" fill="blue"/></defs>${filtered('<feImage href="#r" x="20"/>')}`,
  [22, 2, BLUE],
  [2, 2, CLEAR],
);
shows('stops at an image of its own target', filtered('<feImage href="#r"/>', SRGB, 'id="r"'), [
  20,
  20,
  CLEAR,
]);

test('stitched noise repeats with its tile', async () => {
  const noise = '<feTurbulence type="fractalNoise" baseFrequency=".06" stitchTiles="stitch"/>';
  const { data } = await render(filtered(noise));
  const alphas = Array.from({ length: 40 }, (_, x) => data[(10 * 40 + x) * 4 + 3]);
  assert.ok(Math.max(...alphas) - Math.min(...alphas) > 20);
  assert.ok(Math.abs(alphas[0] - alphas[39]) < 8);
});

test('too many pixels are a LimitError', async () => {
  const primitives = '<feFlood/><feDisplacementMap scale="1e6"/>';
  const region = 'x="-1e6" y="-1e6" width="2e6" height="2e6"';
  assert.instance(await render(filtered(primitives, region)).catch((error) => error), LimitError);
});

test.run();

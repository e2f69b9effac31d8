import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rasterize } from '../../../src/render.js';
import { decode, pixelAt } from '../../raster/pictures.js';
import { openDeck, rect, style } from '../support.js';

const STOPS = [
  [0, '#ff0000'],
  [0.25, '#00ff00'],
  [1, '#0000ff'],
]
  .map(
    ([offset, color]) =>
      `<loext:gradient-stop svg:offset="${offset}" loext:color-value="${color}"/>`,
  )
  .join('');
const gradient = (form: string): string =>
  `<draw:gradient draw:name="g" draw:style="${form}" draw:cx="50%" draw:cy="50%">${STOPS}</draw:gradient>`;
const GRADIENT = 'draw:fill="gradient" draw:fill-gradient-name="g"';
const SHADOW = 'draw:shadow="visible" draw:shadow-offset-y="48px" loext:shadow-blur="16px"';

/** The colours at some heights, down the middle of a rectangle that reaches from 96 to 288. */
const CASES: [name: string, styles: string, graphic: string, Record<number, number[]>][] = [
  [
    'a linear gradient has all its stops',
    gradient('linear'),
    GRADIENT,
    { 97: [255, 0, 0], 144: [0, 255, 0], 286: [0, 0, 255] },
  ],
  [
    'a rectangular gradient has all its stops',
    gradient('rectangular'),
    GRADIENT,
    { 120: [0, 255, 0], 192: [0, 0, 255], 264: [0, 255, 0] },
  ],
  [
    'a blurred shadow fades across its edge',
    '',
    SHADOW,
    { 300: [0, 0, 0], 336: [134, 134, 134], 370: [255, 255, 255] },
  ],
];

for (const [name, styles, graphic, samples] of CASES) {
  test(name, async () => {
    const automatic = style('a', 'graphic', { graphic });
    const deck = await openDeck({ styles, automatic, shapes: rect('draw:style-name="a"') });
    const picture = await decode(await rasterize(await deck.slides[0].toSvg()));
    for (const [y, color] of Object.entries(samples)) {
      const actual = pixelAt(picture, 288, Number(y));
      assert.ok(
        color.every((channel, at) => Math.abs(channel - actual[at]) < 16),
        `at ${y}: ${actual}`,
      );
    }
  });
}

test.run();

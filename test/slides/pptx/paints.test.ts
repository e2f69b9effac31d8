import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { rasterize } from '../../../src/render.js';
import { decode, pixelAt } from '../../raster/pictures.js';
import { color, emu, openPptx, RECTANGLE, shape, solidFill, xfrm } from './support.js';

const [RED, BLUE, WHITE, BLACK] = [[255, 0, 0], [0, 0, 255], [255, 255, 255], [0, 0, 0]]; // prettier-ignore
const HALVES = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><path d="M0 0h20v40H0z" fill="red"/><path d="M20 0h20v40H20z" fill="blue"/></svg>`;
const CLEAR = '<a:alpha val="0"/>';

const gradient = (form: string, last = '') =>
  `<a:gradFill><a:gsLst><a:gs pos="100000">${color('0000FF', last)}</a:gs><a:gs pos="0">${color('FF0000')}</a:gs></a:gsLst>${form}</a:gradFill>`;
const blip = (effects = '') => `<a:blip r:embed="halves">${effects}</a:blip>`;
const painted = (paint: string) => shape({ properties: RECTANGLE + paint });
const withEffect = (effect: string) =>
  painted(`${solidFill('FF0000')}<a:effectLst>${effect}</a:effectLst>`);
const picture = (fill: string, properties = RECTANGLE) =>
  `<p:pic><p:nvPicPr><p:cNvPr id="2" name=""/></p:nvPicPr><p:blipFill>${fill}</p:blipFill><p:spPr>${properties}</p:spPr></p:pic>`;

/** The colours at some points. The shapes reach from 96 to 480 across, and from 96 to 288 down. */
// prettier-ignore
const CASES: [name: string, markup: string, ...points: [x: number, y: number, rgb: number[]][]][] = [
  ['a linear gradient', painted(gradient('<a:lin ang="0"/>')), [97, 200, RED], [478, 200, BLUE]],
  ['a clear stop', painted(gradient('<a:lin ang="5400000"/>', CLEAR)), [200, 96, RED], [200, 287, WHITE]],
  ['a gradient from a corner', painted(gradient('<a:path path="circle"><a:fillToRect r="100000" b="100000"/></a:path>')), [97, 97, RED], [288, 192, [128, 0, 128]]],
  ['a pattern', painted(`<a:pattFill prst="dkVert"><a:fgClr>${color('FF0000')}</a:fgClr></a:pattFill>`), [104, 200, RED], [106, 200, WHITE]],
  ['tiles', painted(`<a:blipFill>${blip()}<a:tile sx="200000" tx="${emu(10)}"/></a:blipFill>`), [100, 120, BLUE], [140, 120, RED]],
  ['a cropped picture', picture(`${blip()}<a:srcRect l="50000" r="-50000"/>`), [100, 200, BLUE], [400, 200, WHITE]],
  ['a flipped picture in an ellipse', picture(blip(), `${xfrm([96, 96, 384, 192], 'flipH="1"')}<a:prstGeom prst="ellipse"/>`), [100, 100, WHITE], [120, 192, BLUE]],
  ['an SVG twin', picture('<a:blip r:embed="none"><a:extLst><a:ext><asvg:svgBlip r:embed="halves"/></a:ext></a:extLst></a:blip>'), [100, 200, RED]],
  ['a clear colour', picture(blip(`<a:clrChange><a:clrFrom>${color('FF0000')}</a:clrFrom><a:clrTo>${color('FF0000', CLEAR)}</a:clrTo></a:clrChange>`)), [150, 200, WHITE], [400, 200, BLUE]],
  ['two tones', picture(blip(`<a:duotone>${color('000000')}${color('00FF00')}</a:duotone>`)), [150, 200, [0, 77, 0]]],
  ['two levels', picture(blip('<a:biLevel thresh="25000"/>')), [150, 200, WHITE], [400, 200, BLACK]],
  ['a washed-out picture', picture(blip('<a:lum bright="70000" contrast="-70000"/>')), [150, 200, [255, 205, 205]]],
  ['a shadow of half the size', withEffect(`<a:outerShdw dist="${emu(200)}" dir="5400000" sx="50000" sy="50000" algn="tl">${color('000000')}</a:outerShdw>`), [200, 350, BLACK], [400, 350, WHITE]],
  ['a glow', withEffect(`<a:glow rad="${emu(40)}">${color('0000FF')}</a:glow>`), [95, 192, BLUE], [30, 192, WHITE]],
  ['a soft edge', withEffect(`<a:softEdge rad="${emu(40)}"/>`), [96, 192, WHITE], [288, 192, RED]],
  ['an arrowhead on a level line with a gradient', shape({ properties: `${xfrm([100, 100, 400, 0])}<a:prstGeom prst="line"/><a:ln w="${emu(10)}">${gradient('<a:lin ang="0"/>')}<a:tailEnd type="triangle"/></a:ln>` }), [473, 109, [20, 0, 235]], [400, 109, WHITE]],
  ['a background of the theme', `<p:bg><p:bgRef idx="1001">${color('accent4')}</p:bgRef></p:bg>`, [5, 5, [255, 192, 0]]],
  ['a gradient as background', `<p:bg><p:bgPr>${gradient('<a:lin ang="0"/>')}</p:bgPr></p:bg>`, [1, 5, RED], [958, 5, BLUE]],
];

for (const [name, markup, ...points] of CASES) {
  test(`draws ${name}`, async () => {
    const content = markup.startsWith('<p:bg>') ? { background: markup } : { shapes: markup };
    const deck = await openPptx({
      slides: [{ ...content, relationships: { halves: ['image', '../media/halves.svg'] } }],
      entries: { 'ppt/media/halves.svg': HALVES },
    });
    const pixels = await decode(await rasterize(await deck.slides[0].toSvg()));
    for (const [x, y, expected] of points) {
      const actual = pixelAt(pixels, x, y);
      const isNear = expected.every((channel, at) => Math.abs(channel - actual[at]) <= 12);
      assert.ok(isNear, `${actual.join()} at ${x}, ${y}`);
    }
  });
}

test.run();

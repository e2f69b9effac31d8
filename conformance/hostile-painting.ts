/** Small files that ask a painter for much time or memory. Most are 1000 by 1000 pixels. */
import { crc32, deflateSync } from 'node:zlib';
import { pptxDeck, shape } from '../test/slides/pptx/support.js';
import { flatDeck, rect, slide, style, zippedDeck } from '../test/slides/support.js';
import { svg, times, type HostileUpload } from './hostile-inputs.js';
import { DECK_USE_NAMES, type UseName } from './upload-uses.js';

/** The largest square picture that the limits admit. */
const LARGE = 4400;
const COVER = 'width="100%" height="100%"';
const NOISE = '<feTurbulence baseFrequency=".9"/>';

function drawing(body: () => string, side = 1000, uses?: readonly UseName[]): HostileUpload {
  return { make: () => svg(body(), '', side), uses };
}

/** For a case that is slow, and that only the painter finds hard. */
function painting(body: () => string, side = 1000): HostileUpload {
  return drawing(body, side, ['png', 'pdf']);
}

/** Numbers below `range` that look random, and are the same on each run. */
function scatter(index: number, range = 1000): number {
  return Math.floor(Math.abs(Math.sin(index) * 1e7) % range);
}

function scribble(segments: number, height = 1000): string {
  return `M0 0${times(segments, (at) => `L${scatter(2 * at)} ${scatter(2 * at + 1, height)}`)}`;
}

/** Shows the element whose id is `a0` ten times at each level. */
function tenfold(levels: number, element: string): string {
  const level = (at: number): string =>
    `<g id="a${at + 1}">${`<use href="#a${at}"/>`.repeat(10)}</g>`;
  return `<defs>${element}${times(levels, level)}</defs><use href="#a${levels}"/>`;
}

function filtered(primitives: string, shapes = 1): string {
  return `<filter id="f">${primitives}</filter>${`<rect ${COVER} filter="url(#f)"/>`.repeat(shapes)}`;
}

function stops(count: number): string {
  return times(count, (at) => `<stop offset="${(at / count) ** 2}" stop-color="#${at % 10}08"/>`);
}

/** A black PNG of one bit for each pixel, which is tiny until it is decoded. */
function blackPicture(side: number, tag = 0): string {
  const chunk = (type: string, data: Buffer): Buffer => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const header = Buffer.from([0, 0, side >> 8, side, 0, 0, side >> 8, side, 1, 0, 0, 0, 0]);
  const rows = deflateSync(Buffer.alloc(side * (1 + Math.ceil(side / 8))));
  const chunks = [chunk('IHDR', header), chunk('IDAT', rows), chunk('IEND', Buffer.alloc(0))];
  const file = Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
  return `data:image/png;n=${tag};base64,${file.toString('base64')}`;
}

/** The tile is wider than the window in which a compressor looks for repeats. */
function noiseEverywhere(): string {
  const tile = `<pattern id="p" width="700" height="700" patternUnits="userSpaceOnUse" patternTransform="rotate(17)"><rect width="700" height="700" filter="url(#f)"/></pattern>`;
  return `<filter id="f">${NOISE}</filter>${tile}<rect ${COVER} fill="url(#p)"/>`;
}

function patterns(count: number): string {
  const one = (at: number): string =>
    `<pattern id="p${at}" width="1" height="1"><circle r="${at + 1}"/></pattern><rect ${COVER} fill="url(#p${at})"/>`;
  return times(count, one);
}

const SKEWED = `<radialGradient id="g" gradientTransform="skewX(30)">${stops(2)}</radialGradient>`;

export const HOSTILE_PAINTING: Readonly<Record<string, HostileUpload>> = {
  'many offset filters': drawing(() => filtered('<feOffset dx="1"/>', 90)),
  'many large patterns': drawing(() => patterns(300)),
  'one large pattern on many shapes': painting(
    () => patterns(1) + `<rect ${COVER} fill="url(#p0)"/>`.repeat(400),
  ),
  'strokes with a skewed gradient': drawing(
    () => SKEWED + '<path d="M0 0L999 999" stroke="url(#g)" stroke-width="9"/>'.repeat(400),
  ),
  'many large masks': painting(
    () =>
      `<mask id="m"><rect ${COVER} fill="red"/></mask>${`<rect ${COVER} mask="url(#m)"/>`.repeat(900)}`,
  ),
  'many large layers': painting(() =>
    tenfold(4, `<g id="a0" opacity=".5"><rect ${COVER}/><circle r="9"/></g>`),
  ),
  'a long path in many uses': drawing(() => tenfold(3, `<path id="a0" d="${scribble(2000)}"/>`)),
  'a long path in many markers': drawing(
    () =>
      `<marker id="m" overflow="visible"><path d="${scribble(2000)}"/></marker><path d="${scribble(2000, 9)}" marker-mid="url(#m)"/>`,
  ),
  'a long path in many clips': painting(
    () =>
      `<clipPath id="c"><path d="${scribble(2000)}"/></clipPath>${tenfold(4, `<rect id="a0" ${COVER} clip-path="url(#c)"/>`)}`,
  ),
  'one huge path': drawing(() => `<path d="M0 0${'h1'.repeat(15_000_000)}"/>`),
  'the longest paths': drawing(() => `<path d="M0 0${'h1v1'.repeat(790_000)}"/>`.repeat(7), 1000, [
    'flatten',
    'portable',
    'png',
  ]),
  'a long path in uses that differ': drawing(
    () =>
      `<path id="p" d="${scribble(2000)}"/>${times(9000, (at) => `<use href="#p" stroke-width="${at}"/>`)}`,
    1000,
    ['drawing'],
  ),
  'a path of thin spikes': painting(
    () => `<path d="M0 0${times(60_000, (at) => `L${at / 60} ${scatter(at)}`)}"/>`,
  ),
  'a path that keeps crossing itself': painting(() => `<path d="${scribble(400_000, 4)}"/>`),
  'wide round dashes': drawing(
    () =>
      `<path d="${scribble(400)}" fill="none" stroke="red" stroke-width="900" stroke-dasharray="1" stroke-linecap="round"/>`,
  ),
  'large shapes on a large picture': painting(
    () => tenfold(4, `<rect id="a0" ${COVER} opacity=".5"/>`),
    LARGE,
  ),
  'a gradient of many stops': painting(
    () => `<linearGradient id="g">${stops(20_000)}</linearGradient><rect ${COVER} fill="url(#g)"/>`,
    LARGE,
  ),
  'many finely repeating gradients': painting(
    () =>
      `<linearGradient id="g" x2=".001" spreadMethod="repeat">${stops(3)}</linearGradient>${times(3000, (at) => `<rect width="${at + 9}" height="9" fill="url(#g)"/>`)}`,
  ),
  'a wide convolution': drawing(() =>
    filtered(`<feConvolveMatrix order="60" kernelMatrix="${'1 '.repeat(3600)}"/>`),
  ),
  'a convolution of a large picture': painting(
    () => filtered(`<feConvolveMatrix order="30" kernelMatrix="${'1 '.repeat(900)}"/>`),
    2000,
  ),
  'many morphologies': painting(() =>
    filtered('<feMorphology operator="dilate" radius="200"/>'.repeat(500)),
  ),
  'many blurs': painting(() => filtered('<feGaussianBlur stdDeviation="90"/>'.repeat(500))),
  'much turbulence': painting(
    () => filtered('<feTurbulence baseFrequency=".1" numOctaves="99"/>', 99),
    3000,
  ),
  'much lighting': painting(() =>
    filtered(
      '<feSpecularLighting specularExponent="9.5"><feSpotLight z="99" specularExponent="1.5"/></feSpecularLighting>'.repeat(
        400,
      ),
    ),
  ),
  'many shadows': painting(
    () => `<rect ${COVER} style="filter:${'drop-shadow(1px 1px 50px red) '.repeat(500)}"/>`,
  ),
  'a huge bitmap': drawing(() => `<image ${COVER} href="${blackPicture(20_000)}"/>`),
  'many bitmaps': painting(() => times(150, (at) => `<image href="${blackPicture(3000, at)}"/>`)),
  'a large bitmap in many uses': painting(() =>
    tenfold(4, `<image id="a0" width="999" height="999" href="${blackPicture(LARGE)}"/>`),
  ),
  'a large picture of noise': drawing(noiseEverywhere, LARGE, ['png', 'jpeg', 'webp', 'tiff']),
  'all kinds of pixels at once': painting(
    () =>
      `<image href="${blackPicture(LARGE)}" width="999" height="999"/>${patterns(2)}<g opacity=".5"><rect ${COVER}/><rect ${COVER}/></g>${filtered('<feOffset dx="1"/>')}`,
    LARGE,
  ),
  'a deck that unpacks to much': {
    make: () => zippedDeck({ shapes: ' '.repeat(100_000_000) }),
    uses: DECK_USE_NAMES,
  },
  'a PowerPoint deck of many shapes': {
    make: () => pptxDeck({ shapes: shape().repeat(100_000) }),
    uses: DECK_USE_NAMES,
  },
  'a deck of many shapes': {
    make: () => zippedDeck({ shapes: rect().repeat(100_000) }),
    uses: DECK_USE_NAMES,
  },
  'a slide of many shadows': {
    make: () =>
      flatDeck({
        automatic: style('s', 'graphic', {
          graphic:
            'draw:fill="solid" draw:opacity="50%" draw:shadow="visible" loext:shadow-blur="1in"',
        }),
        slides: slide(rect('draw:style-name="s"').repeat(3000)),
      }),
    uses: DECK_USE_NAMES,
  },
};

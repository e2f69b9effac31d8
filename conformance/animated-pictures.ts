/** Chromium plays our GIFs and APNGs, and must get the frames that `rasterize` gives as stills. */
import path from 'node:path';
import { PNG } from 'pngjs';
import { loadSvg, parseSvg, type SvgDocument } from '../src/index.js';
import { rasterize, type RasterizeOptions } from '../src/render.js';
import { withPage } from './chromium.js';
import type { Case, Failure, Suite } from './suite.js';

interface AnimatedSample {
  readonly name: string;
  /** Without one, the name is that of a file among the suites. */
  readonly body?: string;
  readonly options?: RasterizeOptions;
  /** The time in the document at which the file starts, and its length, in milliseconds. */
  readonly from?: number;
  readonly length: number;
  readonly playsOnce?: boolean;
}

interface PlayedFile {
  readonly loops: boolean;
  /** In milliseconds. */
  readonly delays: number[];
  /** The RGBA bytes of some frames, by their index, in base 64. */
  readonly pictures: [number, string][];
}

/** `ImageDecoder` needs a secure context. The page is answered here, without any request. */
const PAGE = 'http://localhost/animated-pictures';
const FRAME_TIME = 40;
const MOST_COMPARED = 5;
/** What a palette may do to a channel, at worst and on average. An APNG must be exact. */
const GIF_TOLERANCE = { worst: 32, mean: 1.5 };

const endless = (name: string, values: string, dur = '1s'): string =>
  `<animate attributeName="${name}" values="${values}" dur="${dur}" repeatCount="indefinite"/>`;

const SAMPLES: readonly AnimatedSample[] = [
  {
    name: 'moving over nothing',
    body: `<circle cy="30" r="12" fill="teal">${endless('cx', '-20;100')}</circle><rect x="36" width="8" height="60" fill="gold"/>`,
    length: 1000,
  },
  {
    name: 'gradients',
    body: `<linearGradient id="g" x2="1" y2="1"><stop stop-color="navy">${endless('stop-color', 'navy;crimson;navy', '0.6s')}</stop><stop offset="1" stop-color="gold"/></linearGradient>
      <rect width="80" height="60" fill="url(#g)"/><circle cy="30" r="20" fill="#fff8">${endless('cx', '0;80', '0.4s')}</circle>`,
    length: 1200,
  },
  {
    name: 'staggered fades',
    body: `<style>circle { animation: fade .5s alternate infinite } @keyframes fade { to { opacity: 0 } }</style>
      <circle cx="20" cy="30" r="12"/><circle cx="60" cy="30" r="12" style="animation-delay: .3s"/>`,
    from: 1000,
    length: 1000,
  },
  {
    name: 'once',
    body: '<rect height="60" fill="red"><animate attributeName="width" from="0" to="80" dur="0.4s" fill="freeze"/></rect>',
    length: 440,
    playsOnce: true,
  },
  { name: 'wild/svgterm-3.svg', options: { width: 320 }, length: 1878 },
  { name: 'wild/termtosvg-2.svg', options: { width: 320, time: 4 }, length: 4000 },
];

async function play(bytes: Uint8Array, type: string): Promise<PlayedFile> {
  return withPage(async (page) => {
    await page.route(PAGE, (route) => route.fulfill({ contentType: 'text/html', body: '' }));
    await page.goto(PAGE);
    await page.unroute(PAGE);
    const input = { file: Buffer.from(bytes).toString('base64'), type, most: MOST_COMPARED };
    return page.evaluate(async ({ file, type, most }) => {
      const data = Uint8Array.from(atob(file), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      const { frameCount, repetitionCount } = decoder.tracks[0];
      const played: PlayedFile = { loops: repetitionCount === Infinity, delays: [], pictures: [] };
      for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        played.delays.push((image.duration ?? 0) / 1000);
        if ((frameCount - 1 - frameIndex) % Math.ceil(frameCount / most) === 0) {
          const { displayWidth: width, displayHeight: height } = image;
          const context = new OffscreenCanvas(width, height).getContext('2d');
          context?.drawImage(image, 0, 0);
          const pixels = context?.getImageData(0, 0, width, height).data ?? [];
          const text = Array.from(pixels, (byte) => String.fromCharCode(byte)).join('');
          played.pictures.push([frameIndex, btoa(text)]);
        }
        image.close();
      }
      return played;
    }, input);
  });
}

/** A GIF shows a translucent pixel either in its full colour or not at all. */
function differences(played: Buffer, still: Buffer, isGif: boolean): typeof GIF_TOLERANCE {
  let [worst, sum] = [0, 0];
  for (let at = 0; at < still.length; at += 4) {
    const alpha = still[at + 3];
    const isEither = isGif && alpha > 0 && alpha < 255;
    if (isEither && played[at + 3] === 0) continue;
    if (!isEither) worst = Math.max(worst, Math.abs(played[at + 3] - alpha));
    for (let channel = at; channel < at + 3; channel++) {
      const difference = Math.round((Math.abs(played[channel] - still[channel]) * alpha) / 255);
      worst = Math.max(worst, difference);
      sum += difference;
    }
  }
  return { worst, mean: sum / (0.75 * still.length) };
}

async function check(
  doc: SvgDocument,
  sample: AnimatedSample,
  format: 'gif' | 'apng',
): Promise<Failure> {
  const { options, from = 0, length, playsOnce = false } = sample;
  const isGif = format === 'gif';
  const bytes = await rasterize(doc, { ...options, format });
  const { loops, delays, pictures } = await play(bytes, isGif ? 'image/gif' : 'image/png');
  const startOf = (index: number): number => delays.slice(0, index).reduce((a, b) => a + b, 0);
  const total = startOf(delays.length);
  if (delays.length < 2) return 'it does not move';
  if (loops === playsOnce) return loops ? 'it loops' : 'it does not loop';
  if (Math.abs(total - length) > (isGif ? 5 : 0)) return `it takes ${total} ms, not ${length}`;
  const allowed = isGif ? GIF_TOLERANCE : { worst: 0, mean: 0 };
  for (const [index, picture] of pictures) {
    // A merged frame must still be right at the last moment that it stands for.
    const last =
      startOf(index) + Math.max(0, Math.floor(delays[index] / FRAME_TIME) - 1) * FRAME_TIME;
    for (const moment of new Set([startOf(index), last])) {
      const time = from / 1000 + moment / 1000;
      const still = PNG.sync.read(Buffer.from(await rasterize(doc, { ...options, time })));
      const { worst, mean } = differences(Buffer.from(picture, 'base64'), still.data, isGif);
      if (worst > allowed.worst || mean > allowed.mean) {
        return `frame ${index}, at ${time} s, differs by ${worst} at worst and ${mean} on average`;
      }
    }
  }
  return undefined;
}

function casesOf(sample: AnimatedSample, root: string): Case[] {
  const { name, body } = sample;
  const open = async (): Promise<SvgDocument> =>
    body === undefined
      ? loadSvg(path.join(root, name))
      : parseSvg(`<svg xmlns="http://www.w3.org/2000/svg" width="80" height="60">${body}</svg>`);
  return (['gif', 'apng'] as const).map((format) => ({
    name: `${name} as ${format}`,
    check: async () => check(await open(), sample, format),
  }));
}

export const ANIMATED_PICTURES_SUITE: Suite = {
  name: 'animated-pictures',
  floor: 100,
  cases: (root) => SAMPLES.flatMap((sample) => casesOf(sample, root)),
};

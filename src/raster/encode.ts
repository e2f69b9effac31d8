import type * as Skia from '@napi-rs/canvas';
import type { IFD } from 'utif2';
import type { Context2D } from '../canvas/backend.js';
import type { Painter } from '../canvas/painter.js';
import { SaccadeError } from '../core/errors.js';
import { loadPackage } from '../core/packages.js';
import { isNode } from '../core/platform.js';
import type { Size } from '../geometry/box.js';
import { FORMATS, type AnimatedFormat, type RasterFormat } from './formats.js';
import { CSS_DPI } from './framing.js';
import { encodeIndexedPng } from './indexed/indexed-png.js';
import type { RasterizeOptions } from './options.js';

export type PixelFormat = Exclude<RasterFormat, 'pdf' | AnimatedFormat>;

const DEFAULT_QUALITY = 0.92;

/** What libpng, libjpeg and the headers of WebP and GIF allow. utif2 writes a side in 16 bits. */
const LONGEST_SIDES: Readonly<Record<PixelFormat | AnimatedFormat, number>> = {
  png: 1_000_000,
  jpeg: 65_500,
  webp: 16_383,
  tiff: 65_535,
  gif: 65_535,
  apng: 1_000_000,
};

/** Nanoseconds for a pixel of noise, which is the slowest to compress. */
const TIME_PER_PIXEL: Readonly<Record<PixelFormat, number>> = {
  png: 120,
  jpeg: 50,
  webp: 800,
  tiff: 30,
};

const NO_FILTER = 0x08;
/** Drawings repeat their colours exactly, so a filter takes time and mostly makes their files larger. */
const PNG_EFFORT = { compressionLevel: 3, filters: NO_FILTER };

export function checkSides({ width, height }: Size, format: PixelFormat | AnimatedFormat): void {
  const longest = LONGEST_SIDES[format];
  if (width <= longest && height <= longest) return;
  const message = `the picture would be ${width} x ${height} pixels, and a side in ${format} has at most ${longest}`;
  throw new SaccadeError('picture-too-large', message);
}

function unsupported(format: PixelFormat): SaccadeError {
  return new SaccadeError('unsupported-format', `this browser cannot write ${format}`);
}

/** The tags are XResolution, YResolution, ResolutionUnit, Software and ExtraSamples. */
function encodeTiff(context: Context2D, dpi: number): Uint8Array {
  const utif = loadPackage('utif2');
  if (utif === undefined) throw unsupported('tiff');
  const { width, height } = context.canvas;
  const { data } = context.getImageData(0, 0, width, height);
  const resolution = [[Math.round(dpi * 100), 100]];
  const [inches, straightAlpha] = [[2], [2]];
  const tags = {
    t282: resolution,
    t283: resolution,
    t296: inches,
    t305: ['saccade'],
    t338: straightAlpha,
  };
  const pixels = new Uint8Array(data.buffer, data.byteOffset, data.length);
  return new Uint8Array(utif.encodeImage(pixels, width, height, tags as unknown as IFD));
}

async function encodeInBrowser(
  canvas: OffscreenCanvas,
  format: PixelFormat,
  quality: number,
): Promise<Uint8Array> {
  const type = FORMATS[format].mediaType;
  const blob = await canvas.convertToBlob({ type, quality });
  if (blob.type !== type) throw unsupported(format);
  return new Uint8Array(await blob.arrayBuffer());
}

/** In Node the work is done before this returns, so that it can be timed. */
export function encode(
  { context, size, backlog }: Painter,
  format: PixelFormat,
  { quality = DEFAULT_QUALITY, dpi = CSS_DPI, indexed }: RasterizeOptions,
): Uint8Array | Promise<Uint8Array> {
  backlog.expect(size.width * size.height * TIME_PER_PIXEL[format]);
  if (format === 'png' && indexed !== undefined)
    return encodeIndexedPng(context.getImageData(0, 0, size.width, size.height), indexed, dpi);
  if (format === 'tiff') return encodeTiff(context, dpi);
  if (!isNode) return encodeInBrowser(context.canvas as OffscreenCanvas, format, quality);
  const canvas = context.canvas as Skia.Canvas;
  const percent = Math.max(1, Math.round(quality * 100));
  // Skia drops the fraction of a resolution.
  const resolution = Math.round(dpi);
  if (format === 'webp') return canvas.encodeSync(format, percent);
  if (format === 'jpeg') return canvas.encodeSync(format, { quality: percent, resolution });
  return canvas.encodeSync(format, { ...PNG_EFFORT, resolution });
}

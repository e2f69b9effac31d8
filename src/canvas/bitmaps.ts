import type { Box } from '../geometry/box.js';
import type { Rgba } from '../values/color/color.js';
import { checkSize, invalidArgument } from './arguments.js';
import type { Bitmap, Context2D, Pixels } from './context-2d.js';
import type { Painter } from './painter.js';

/** A `Canvas`, pixels like those of an `ImageData`, or an image that a 2D context can draw. */
export type CanvasBitmap = { readonly context: Context2D } | Pixels | Bitmap;

export function bitmapOf(name: string, source: CanvasBitmap, painter: Painter): Bitmap {
  const { width, height } = checkSize(name, source as Bitmap);
  if ('context' in source) return source.context.canvas;
  if (!('data' in source) || typeof source.data === 'function') {
    if (Object.getPrototypeOf(source) !== Object.prototype) return source;
    throw invalidArgument(name, 'a Canvas, an image, or pixels with their data');
  }
  if (source.data.length !== width * height * 4) {
    throw invalidArgument(`${name}.data`, 'four bytes for each pixel');
  }
  return bitmapOfPixels(painter, { width, height }, (data) => data.set(source.data));
}

export function bitmapOfPixels(
  painter: Painter,
  { width, height }: Bitmap,
  write: (data: Uint8ClampedArray) => void,
): Bitmap {
  const { context } = painter.createSurface(width, height);
  const pixels = context.createImageData(width, height);
  write(pixels.data);
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}

export function boxOfBitmap({ width, height }: Bitmap): Box {
  return { x: 0, y: 0, width, height };
}

/** Multiplies red, green and blue by those of a colour. */
export function tinted(painter: Painter, bitmap: Bitmap, { red, green, blue }: Rgba): Bitmap {
  if (red === 255 && green === 255 && blue === 255) return bitmap;
  const { width, height } = bitmap;
  const surface = painter.createSurface(width, height);
  surface.drawBitmap(bitmap, boxOfBitmap(bitmap));
  const pixels = surface.context.getImageData(0, 0, width, height);
  const { data } = pixels;
  for (let at = 0; at < data.length; at += 4) {
    data[at] *= red / 255;
    data[at + 1] *= green / 255;
    data[at + 2] *= blue / 255;
  }
  surface.context.putImageData(pixels, 0, 0);
  return surface.bitmap;
}

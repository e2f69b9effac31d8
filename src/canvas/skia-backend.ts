import type * as Skia from '@napi-rs/canvas';
import { SaccadeError } from '../core/errors.js';
import { nextTask, requireInstalled } from '../core/platform.js';
import type { Backend, Bitmap, Context2D } from './backend.js';

/** @internal The optional peer, which bundlers do not see. */
export function loadSkia(): typeof Skia {
  let cause: unknown;
  try {
    const skia = requireInstalled('@napi-rs/canvas') as typeof Skia | undefined;
    if (skia !== undefined) return skia;
  } catch (error) {
    cause = error;
  }
  const message = 'drawing needs Skia, which is installed apart: npm install @napi-rs/canvas';
  throw new SaccadeError('no-canvas', message, { cause });
}

/** Draws with `@napi-rs/canvas`. */
export function skiaBackend(): Backend {
  const skia = loadSkia();
  return {
    createContext: (width, height) => skia.createCanvas(width, height).getContext('2d'),
    createPath: (data) => (data ? new skia.Path2D(data) : new skia.Path2D()),
    decodeImage: (bytes): Promise<Bitmap> => skia.loadImage(bytes),
    flush: (context) => void context.getImageData(0, 0, 1, 1),
    tidy: nextTask,
    replay(target: Context2D, source: Context2D): void {
      (target as Skia.SKRSContext2D).drawCanvas(source.canvas as Skia.Canvas, 0, 0);
    },
  };
}

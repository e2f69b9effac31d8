import { SaccadeError } from '../core/errors.js';
import { isNode } from '../core/platform.js';
import type { FontSupply } from '../text/fonts.js';
import type { Backend, Context2D } from './backend.js';
import { HostFonts } from './text/host-fonts.js';

/** Draws on `OffscreenCanvas`, in a page or a worker. */
export function browserBackend(): Backend {
  return {
    // A page may load more fonts at any time, so each drawing looks afresh.
    get hostFonts() {
      return browserFonts();
    },
    createContext,
    createPath: (data) => new Path2D(data),
    decodeImage: (bytes) => createImageBitmap(new Blob([bytes.slice()])),
  };
}

/** Undefined where there is no canvas to measure with, as in Node. */
export function browserFonts(): FontSupply | undefined {
  if (isNode || typeof OffscreenCanvas !== 'function') return undefined;
  return new HostFonts(() => createContext(1, 1));
}

function createContext(width: number, height: number): Context2D {
  const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(width, height) : null;
  const context = canvas?.getContext('2d');
  if (context) return context;
  throw new SaccadeError('no-canvas', `cannot make an OffscreenCanvas of ${width} by ${height}`);
}

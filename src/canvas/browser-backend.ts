import { SaccadeError } from '../core/errors.js';
import type { Backend, Context2D } from './backend.js';

/** Draws on `OffscreenCanvas`, in a page or a worker. */
export function browserBackend(): Backend {
  return {
    createContext,
    createPath: (data) => new Path2D(data),
    decodeImage: (bytes) => createImageBitmap(new Blob([bytes.slice()])),
  };
}

function createContext(width: number, height: number): Context2D {
  const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(width, height) : null;
  const context = canvas?.getContext('2d');
  if (context) return context;
  throw new SaccadeError('no-canvas', `cannot make an OffscreenCanvas of ${width} by ${height}`);
}

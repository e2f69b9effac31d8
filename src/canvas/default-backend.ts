import { isNode } from '../core/platform.js';
import type { Backend } from './backend.js';
import { browserBackend } from './browser-backend.js';
import { skiaBackend } from './skia-backend.js';

let backend: Backend | undefined;

/** Skia in Node, and the browser's own canvas elsewhere. */
export function defaultBackend(): Backend {
  return (backend ??= isNode ? skiaBackend() : browserBackend());
}

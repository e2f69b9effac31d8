/**
 * A backend has a `FontBackend`. Each drawing makes a `FontSet` on it, which resolves requests to
 * `Font`s that measure and draw.
 */

export { FontSet, type FaceDeclaration } from './fonts/font-set.js';
export { Font, type RunOptions } from './fonts/font.js';
/** @internal */
export { browserFonts, skiaFonts } from './fonts/backends.js';
export type {
  FontFaceInfo,
  FontBackend,
  FontMetrics,
  FontRequest,
  FontSlant,
} from './fonts/types.js';

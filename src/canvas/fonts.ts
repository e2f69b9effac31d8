/**
 * A backend has a `FontHost`. Each drawing makes a `FontSet` on it, which resolves requests to
 * `Font`s that measure and draw.
 */

export { FontSet, type FaceDeclaration } from './fonts/font-set.js';
export { Font, type RunOptions } from './fonts/font.js';
export { browserFonts, skiaFonts } from './fonts/hosts.js';
export type { FontFaceInfo, FontHost, FontMetrics, FontRequest, FontSlant } from './fonts/types.js';

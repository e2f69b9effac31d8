export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export type { FontFaceInfo, FontSlant } from './text/face.js';
export type { Fonts } from './text/fonts.js';
export { loadFonts, type FontSource, type LoadFontsOptions } from './text/load-fonts.js';

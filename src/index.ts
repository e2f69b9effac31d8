export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, type Limits } from './core/limits.js';
export { InputSource } from './input/input-source.js';
export type * from './style-types.js';
export type { SvgDocument, SvgElement, SvgOptions } from './svg/document.js';
export { loadSvg, parseSvg } from './svg/load.js';
export { flatten, type FlattenOptions } from './flatten/flatten.js';

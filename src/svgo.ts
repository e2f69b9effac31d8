export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError } from './core/limits.js';
export { flattenPlugin, type FlattenPluginOptions, type SvgoPlugin } from './svgo/plugin.js';

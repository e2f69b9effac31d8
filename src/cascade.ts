export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, type Limits } from './core/limits.js';
export { InputSource, type InputSourceOptions } from './input/input-source.js';
export type { Loader } from './input/read-text.js';
export { domAdapter, type DomElement, type DomNode } from './cascade/tree/dom-adapter.js';
export type { Attribute, TreeAdapter } from './cascade/tree/tree-adapter.js';
export type * from './style-types.js';
export { StyleEngine, type StyleEngineOptions } from './svg/style-engine.js';

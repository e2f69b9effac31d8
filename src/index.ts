export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, UPLOAD_LIMITS, type Limits } from './core/limits.js';
export { InputSource, type InputSourceOptions } from './input/input-source.js';
export type { Loader } from './input/read-text.js';
export type * from './style-types.js';
export type { SvgDocument, SvgElement, SvgOptions } from './svg/document.js';
export type { XmlNode } from './xml/nodes.js';
export { loadSvg, parseSvg } from './svg/load.js';
export type { FontDefinition } from './svg/fonts.js';
export { Universe, type FoundElement, type UniverseEvents } from './svg/universe.js';
export { flatten, type FlattenOptions } from './flatten/flatten.js';
export {
  AnimationNode,
  TimeContainer,
  Timeline,
  type ContainerOptions,
  type Interval,
  type NodeSample,
  type TimeCondition,
  type TimelineDuration,
  type TimelineOptions,
  type TimeNode,
  type TimingOptions,
} from './animation/timing/index.js';

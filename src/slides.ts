export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, type Limits } from './core/limits.js';
export { InputSource, type InputSourceOptions } from './input/input-source.js';
export type { Loader } from './input/read-text.js';
export type { Box, Point, Size } from './geometry/box.js';
export type { Context2D } from './canvas/context-2d.js';

export type { DeckElement, DeckElementName } from './slides/deck/element.js';
export type { Presentation, PresentationOptions } from './slides/deck/presentation.js';
export type { Slide } from './slides/deck/slide.js';
export { loadPresentation, type PresentationSource } from './slides/load.js';
export type { Palette, PaletteEntry } from './slides/restyle/palette.js';
export type { RestylingReport } from './slides/restyle/report.js';
export type { RuleEffect } from './slides/restyle/rule-effects.js';
export type { PenStroke, ShapeEventListener } from './slides/show/live-slide.js';
export type { SlideShowListener } from './slides/show/playback.js';
export type {
  EffectAnimation,
  EffectCondition,
  EffectContainer,
  EffectNode,
  EffectTarget,
  LazySlide,
  ShapeAction,
  ShowSlide,
  ShowSource,
  SlideScript,
  SlideTransition,
  TextLink,
  TransitionStyle,
} from './slides/show/script.js';
export type { AttributeLayer } from './slides/show/shapes/attributes.js';
export type { SlideShape } from './slides/show/shapes/slide-shape.js';
export type { TreeNode, TreeUnit } from './slides/show/shapes/tree-nodes.js';
export { SlideShow, type DisplayOptions, type SlideShowOptions } from './slides/show/slide-show.js';

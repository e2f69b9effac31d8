export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError } from './core/limits.js';
export { drawingOf, type DrawingOptions } from './drawing/drawing-of.js';
export type * from './drawing/filters/primitives.js';
export type {
  BlendMode,
  ClipShape,
  Drawing,
  DrawingClip,
  DrawingFill,
  DrawingFont,
  DrawingGlyph,
  DrawingGroup,
  DrawingImage,
  DrawingLink,
  DrawingMask,
  DrawingNode,
  DrawingPaint,
  DrawingPath,
  DrawingPattern,
  DrawingStroke,
  DrawingText,
  DrawingTextRun,
  FillRule,
  MaskLayer,
} from './drawing/nodes.js';
export type { Box, Point, Size } from './geometry/box.js';
export type { Matrix } from './geometry/matrix.js';
export type { PlainSegment } from './geometry/plain-path.js';
export type { StyledSvg } from './svg/styled-svg.js';
export type { GlyphLayer } from './text/face.js';
export type { Fonts } from './text/fonts.js';
export type { Rgba } from './values/color/color.js';
export type { GradientStop, Ink, LinearInk, RadialInk, SolidInk } from './values/color/ink.js';

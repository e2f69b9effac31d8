export type { Diagnostic } from './core/diagnostics.js';
export { SaccadeError, type SourcePosition } from './core/errors.js';
export { LimitError, type Limits } from './core/limits.js';
export type { Box, Point, Size } from './geometry/box.js';
export type { Matrix } from './geometry/matrix.js';
export type { Rgba } from './values/color/color.js';

export { rasterizeFiles } from './raster/batch/rasterize-files.js';
export type { RasterizedFile, RasterizeFilesOptions } from './raster/batch/types.js';
export type { RasterFormat } from './raster/formats.js';
export type { RasterizeOptions } from './raster/options.js';
export { rasterize } from './raster/rasterize.js';

export type { CanvasColor } from './canvas/arguments.js';
export type { CanvasBitmap } from './canvas/bitmaps.js';
export { Canvas, type CachedPrimitive } from './canvas/canvas.js';
export type { Context2D, Pixels } from './canvas/context-2d.js';
export type { CanvasOptions, GraphicDevice } from './canvas/device.js';
export type { FontFaceInfo, FontMetrics } from './text/face.js';
export type { Fonts } from './text/fonts.js';
export type { Polygon, PolyPolygon, Vertex } from './canvas/poly-polygon.js';
export { SpriteCanvas } from './canvas/sprites/sprite-canvas.js';
export type { Sprite } from './canvas/sprites/sprite.js';
export type { RenderState, ViewState } from './canvas/states.js';
export type { StrokeAttributes } from './canvas/strokes.js';
export type {
  CanvasFont,
  FontDescription,
  TextLayout,
  TextLayoutOptions,
} from './canvas/text-layout.js';
export type {
  BilinearMapping,
  Hatch,
  Texture,
  TextureGradient,
} from './canvas/textures/texture.js';

export { BridgeContext, type BridgeOptions } from './scene/bridge-context.js';
export type { Bridge, StyledElement } from './scene/bridge/bridge.js';
export type { GraphicsNode } from './scene/bridge/graphics-node.js';
export { GroupNode } from './scene/bridge/group-node.js';

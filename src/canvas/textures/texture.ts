import type { Point } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { CanvasColor } from '../arguments.js';
import type { CanvasBitmap } from '../bitmaps.js';
import type { PolyPolygon } from '../poly-polygon.js';
import type { StrokeAttributes } from '../strokes.js';

/** What lies beyond the unit square: nothing, its edge drawn out, or the square again. */
export type RepeatMode = 'none' | 'clamp' | 'repeat';

/** A picture on the unit square. Of those it has, the bitmap is lowest and the hatch on top. */
export interface Texture {
  readonly bitmap?: CanvasBitmap;
  readonly gradient?: TextureGradient;
  readonly hatch?: Hatch;
  /** From the unit square to the shape's coordinates. By default it covers the shape's box. */
  readonly transform?: Partial<Matrix>;
  /** The default is `repeat` for a texture with a hatch, and `clamp` for others. */
  readonly repeatX?: RepeatMode;
  readonly repeatY?: RepeatMode;
  readonly alpha?: number;
}

export interface TextureGradient {
  /** `linear`, the default, runs from left to right, and the others from the middle outwards. */
  readonly kind?: 'linear' | 'axial' | 'elliptical' | 'rectangular';
  readonly colors: readonly CanvasColor[];
  /** One for each colour, rising from 0 to 1. By default they are evenly spaced. */
  readonly stops?: readonly number[];
}

export interface Hatch {
  /** How many outlines there are. */
  readonly count: number;
  /** Is asked for 0, 1 / count, 2 / count and so on. The default is an upright line at that x. */
  readonly outline?: (at: number) => PolyPolygon;
  /** In the shape's units. The default is one device pixel wide. */
  readonly stroke?: StrokeAttributes;
  /** The default is the render state's. */
  readonly color?: CanvasColor;
}

/** Where the corners of the unit square go, in the shape's coordinates. */
export interface BilinearMapping {
  readonly topLeft: Point;
  readonly topRight: Point;
  readonly bottomRight: Point;
  readonly bottomLeft: Point;
}

import type { Size } from '../geometry/box.js';
import { multiply, type Matrix } from '../geometry/matrix.js';
import type { Rgba } from '../values/color/color.js';
import type { LinearInk, RadialInk, SolidInk } from '../values/color/ink.js';
import type { NativePattern } from './context-2d.js';

export type { GradientStop, Spread } from '../values/color/ink.js';

interface Translucent {
  /** Multiplies the alpha. The default is 1. */
  readonly opacity?: number;
}

export interface SolidBrush extends SolidInk, Translucent {}
export interface LinearBrush extends LinearInk, Translucent {}
export interface RadialBrush extends RadialInk, Translucent {}

/** A bitmap in the form that a context fills shapes with. */
export interface Tile extends Size {
  readonly pattern: NativePattern | null;
}

/** A bitmap, whose pixels are the units of the brush's space. */
export interface TileBrush extends Translucent {
  readonly kind: 'tile';
  /** From the brush's own space to the user space in which it is used. */
  readonly matrix: Matrix;
  readonly tile: Tile;
  /** Whether to interpolate between pixels. The default is true. */
  readonly smooth?: boolean;
}

export type GradientBrush = LinearBrush | RadialBrush;
export type Brush = SolidBrush | GradientBrush | TileBrush;

export function solidBrush(color: Rgba, opacity = 1): SolidBrush {
  return { kind: 'solid', color, opacity };
}

/** For where only coverage counts. */
export const OPAQUE: SolidBrush = { kind: 'solid', color: { red: 0, green: 0, blue: 0, alpha: 1 } };

export function transformBrush(matrix: Matrix, brush: Brush): Brush {
  return brush.kind === 'solid' ? brush : { ...brush, matrix: multiply(matrix, brush.matrix) };
}

export function cssColor({ red, green, blue, alpha }: Rgba): string {
  return `rgba(${red},${green},${blue},${alpha})`;
}

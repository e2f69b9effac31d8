import type { Point } from '../geometry/box.js';
import { multiply, type Matrix } from '../geometry/matrix.js';
import type { Rgba } from '../values/color/color.js';
import type { Bitmap, Repetition } from './context-2d.js';

export interface SolidBrush {
  readonly kind: 'solid';
  readonly color: Rgba;
  /** Multiplies the alpha. The default is 1. */
  readonly opacity?: number;
}

export interface GradientStop {
  /** From 0 to 1, and no less than the one before. */
  readonly offset: number;
  readonly color: Rgba;
}

export type Spread = 'pad' | 'reflect' | 'repeat';

interface PlacedBrush {
  /** From the brush's own space to the user space in which it is used. */
  readonly matrix: Matrix;
  readonly opacity?: number;
}

interface Gradient extends PlacedBrush {
  /** At least one. */
  readonly stops: readonly GradientStop[];
  readonly spread: Spread;
}

export interface LinearBrush extends Gradient {
  readonly kind: 'linear';
  readonly start: Point;
  readonly end: Point;
}

/** Runs from the focal circle to the outer one. */
export interface RadialBrush extends Gradient {
  readonly kind: 'radial';
  readonly center: Point;
  readonly radius: number;
  readonly focus: Point;
  readonly focalRadius: number;
}

/** A bitmap, whose pixels are the units of the brush's space. */
export interface TileBrush extends PlacedBrush {
  readonly kind: 'tile';
  readonly bitmap: Bitmap;
  readonly repeat: Repetition;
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

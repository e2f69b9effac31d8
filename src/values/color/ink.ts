/** Colours and gradients with nothing left to look up or to lay out. */

import type { Point } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { Rgba } from './color.js';

/** One colour. */
export interface SolidInk {
  readonly kind: 'solid';
  readonly color: Rgba;
}

/** A colour of a gradient. Colours between stops are mixed in sRGB, without premultiplying. */
export interface GradientStop {
  /** From 0 to 1, and no less than the one before. */
  readonly offset: number;
  readonly color: Rgba;
}

/** What a gradient shows beyond its ends. */
export type Spread = 'pad' | 'reflect' | 'repeat';

interface PlacedGradient {
  /** From the gradient's own space to the user space in which it is used. */
  readonly matrix: Matrix;
  /** At least one. */
  readonly stops: readonly GradientStop[];
  readonly spread: Spread;
}

/** Runs along a line. */
export interface LinearInk extends PlacedGradient {
  readonly kind: 'linear';
  readonly start: Point;
  readonly end: Point;
}

/** Runs from the focal circle to the outer one. */
export interface RadialInk extends PlacedGradient {
  readonly kind: 'radial';
  readonly center: Point;
  readonly radius: number;
  readonly focus: Point;
  readonly focalRadius: number;
}

export type GradientInk = LinearInk | RadialInk;
export type Ink = SolidInk | GradientInk;

/** The primitives of https://drafts.fxtf.org/filter-effects-1/, with all lengths in user units. */

import type { Box, Point } from '../../geometry/box.js';
import type { Rgba } from '../../values/color/color.js';
import type { BlendMode, DrawingGroup } from '../nodes.js';

/** A whole `filter` list, its functions included, as one chain of primitives. */
export interface DrawingFilter<E = unknown> {
  /** The result is that of the last. */
  readonly primitives: readonly FilterPrimitive<E>[];
  /** Holds the regions of all its primitives. */
  readonly region: Box;
}

/** The children of the group, their alpha alone, or the index of an earlier primitive. */
export type FilterInput = 'source' | 'source-alpha' | number;

/** An operation in its place in a filter. */
export type FilterPrimitive<E = unknown> = FilterOperation<E> & {
  /** In the order of `in` and `in2`, or from the bottom up for a merge. */
  readonly inputs: readonly FilterInput[];
  /** Its result is transparent outside this. */
  readonly region: Box;
  readonly colorSpace: 'srgb' | 'linearrgb';
};

/** What a primitive does. Each kind is named after its element, and its members after the attributes. */
export type FilterOperation<E = unknown> =
  | { readonly kind: 'blend'; readonly mode: Exclude<BlendMode, 'plus-lighter'> }
  | { readonly kind: 'color-matrix'; readonly values: readonly number[] }
  | ({ readonly kind: 'component-transfer' } & Readonly<Record<ColorChannel, TransferFunction>>)
  | { readonly kind: 'composite'; readonly operator: CompositeOperator }
  | { readonly kind: 'arithmetic'; readonly factors: readonly number[] }
  | Convolution
  | Lighting
  | {
      readonly kind: 'displacement-map';
      readonly scale: Point;
      readonly xChannel: ColorChannel;
      readonly yChannel: ColorChannel;
    }
  | {
      readonly kind: 'drop-shadow';
      readonly offset: Point;
      readonly deviation: Point;
      readonly color: Rgba;
    }
  | { readonly kind: 'flood'; readonly color: Rgba }
  | { readonly kind: 'gaussian-blur'; readonly deviation: Point }
  | { readonly kind: 'image'; readonly content: DrawingGroup<E> }
  | { readonly kind: 'merge' }
  | { readonly kind: 'morphology'; readonly operator: 'erode' | 'dilate'; readonly radius: Point }
  | { readonly kind: 'offset'; readonly offset: Point }
  | { readonly kind: 'tile' }
  | Turbulence;

export type ColorChannel = 'red' | 'green' | 'blue' | 'alpha';

export type CompositeOperator = 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter';

/** What `<feComponentTransfer>` does to one channel. A table has at least one value. */
export type TransferFunction =
  | { readonly type: 'identity' }
  | { readonly type: 'table' | 'discrete'; readonly values: readonly number[] }
  | { readonly type: 'linear'; readonly slope: number; readonly intercept: number }
  | {
      readonly type: 'gamma';
      readonly amplitude: number;
      readonly exponent: number;
      readonly offset: number;
    };

/** `<feConvolveMatrix>`. As in Chromium, one cell of the kernel is one pixel of the device. */
export interface Convolution {
  readonly kind: 'convolve-matrix';
  readonly columns: number;
  readonly rows: number;
  /** As they are written, and not yet divided. */
  readonly kernel: readonly number[];
  readonly divisor: number;
  readonly bias: number;
  readonly target: Point;
  readonly edgeMode: 'duplicate' | 'wrap' | 'none';
  readonly preservesAlpha: boolean;
}

/** `<feDiffuseLighting>` or `<feSpecularLighting>`. */
export interface Lighting {
  readonly kind: 'diffuse-lighting' | 'specular-lighting';
  readonly light: LightSource;
  readonly color: Rgba;
  readonly surfaceScale: number;
  /** The diffuse or the specular constant. */
  readonly constant: number;
  /** Only specular lighting uses it. */
  readonly exponent: number;
}

/** Angles are in degrees, and positions are x, y and z. */
export type LightSource =
  | { readonly type: 'distant'; readonly azimuth: number; readonly elevation: number }
  | { readonly type: 'point'; readonly position: readonly [number, number, number] }
  | {
      readonly type: 'spot';
      readonly position: readonly [number, number, number];
      readonly pointsAt: readonly [number, number, number];
      readonly exponent: number;
      readonly coneAngle: number;
    };

/** `<feTurbulence>`. */
export interface Turbulence {
  readonly kind: 'turbulence';
  readonly type: 'turbulence' | 'fractalNoise';
  readonly frequency: Point;
  readonly octaves: number;
  readonly seed: number;
  /** With `stitchTiles`, the tile whose edges are to match. */
  readonly tile: Box | undefined;
}

/** https://drafts.fxtf.org/filter-effects-1/#ShorthandEquivalents */

import {
  grayscaleMatrix,
  hueRotationMatrix,
  saturationMatrix,
  sepiaMatrix,
  type ColorMatrix,
} from './color/matrices.js';
import type { AmountFilter } from './filter.js';

/** A linear `<feComponentTransfer>`. */
export interface LinearTransfer {
  readonly channels: 'RGB' | 'A';
  readonly slope: number;
  readonly intercept: number;
}

/** What a filter function that only changes colours stands for. */
export function colorEquivalent(
  kind: Exclude<AmountFilter<number>['kind'], 'blur'>,
  amount: number,
): LinearTransfer | ColorMatrix {
  switch (kind) {
    case 'brightness':
      return { channels: 'RGB', slope: amount, intercept: 0 };
    case 'contrast':
      return { channels: 'RGB', slope: amount, intercept: (1 - amount) / 2 };
    case 'invert':
      return { channels: 'RGB', slope: 1 - 2 * amount, intercept: amount };
    case 'opacity':
      return { channels: 'A', slope: amount, intercept: 0 };
    case 'grayscale':
      return grayscaleMatrix(amount);
    case 'sepia':
      return sepiaMatrix(amount);
    case 'saturate':
      return saturationMatrix(amount);
    case 'hue-rotate':
      return hueRotationMatrix(amount);
  }
}

/** The sizes and edges that a style asks for, with their percentages still open. */

import type { ComputedStyle } from '../../../cascade/computed/computed-style.js';
import { PROPERTIES } from '../../../cascade/properties/table.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import type { SizeKeyword } from '../../../values/geometry.js';
import type { LengthPercentage } from '../../../values/length.js';

export type WantedSize = LengthPercentage | SizeKeyword | 'none';

export interface WantedSizes {
  readonly size: WantedSize;
  readonly min: WantedSize;
  readonly max: WantedSize;
}

export interface Dimensions {
  readonly margin: Sides<LengthPercentage | 'auto'>;
  readonly border: Sides<number>;
  readonly padding: Sides<LengthPercentage>;
  readonly width: WantedSizes;
  readonly height: WantedSizes;
  readonly sizesBorderBox: boolean;
  /** Width over height, from `aspect-ratio`. */
  readonly ratio: number | undefined;
}

const SIDE_NAMES = ['top', 'right', 'bottom', 'left'] as const;
export const NO_SIDES: Sides<number> = [0, 0, 0, 0];

const ANY_SIZE: WantedSizes = { size: 'auto', min: 'auto', max: 'none' };

export const NO_DIMENSIONS: Dimensions = {
  margin: NO_SIDES,
  border: NO_SIDES,
  padding: NO_SIDES,
  width: ANY_SIZE,
  height: ANY_SIZE,
  sizesBorderBox: false,
  ratio: undefined,
};

/** A turned box is laid out as if the page lay on its left side, so its top is the page's right. */
export function sideNamesOf(isTurned: boolean): Sides<(typeof SIDE_NAMES)[number]> {
  return isTurned ? ['right', 'bottom', 'left', 'top'] : SIDE_NAMES;
}

export function dimensionsOf(style: ComputedStyle, isTurned: boolean): Dimensions {
  const sides = sideNamesOf(isTurned);
  const sizesOf = (axis: 'width' | 'height'): WantedSizes => ({
    size: style.computed(PROPERTIES[axis]),
    min: style.get(`min-${axis}`),
    max: style.get(`max-${axis}`),
  });
  const [across, down] = style.get('aspect-ratio').ratio ?? [0, 0];
  return {
    margin: mapSides(sides, (side) => style.get(`margin-${side}`)),
    border: mapSides(sides, (side) => style.get(`border-${side}-width`)),
    padding: mapSides(sides, (side) => style.get(`padding-${side}`)),
    width: sizesOf(isTurned ? 'height' : 'width'),
    height: sizesOf(isTurned ? 'width' : 'height'),
    sizesBorderBox: style.get('box-sizing') === 'border-box',
    ratio: across > 0 && down > 0 ? (isTurned ? down / across : across / down) : undefined,
  };
}

export function hasPercentage({ size, min, max }: WantedSizes): boolean {
  return typeof size === 'object' || typeof min === 'object' || typeof max === 'object';
}

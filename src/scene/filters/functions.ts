/** https://drafts.fxtf.org/filter-effects-1/#filter-functions */

import type { Box } from '../../geometry/box.js';
import type { Matrix } from '../../geometry/matrix.js';
import { colorEquivalent } from '../../values/filter-equivalents.js';
import type { Filter, UrlFilter } from '../../values/filter.js';
import { grow, shift, unite } from './area.js';
import { colorMatrix } from './color-matrix.js';
import { componentTransfer, unchanged } from './component-transfer.js';
import { dropShadow } from './drop-shadow.js';
import { gaussianBlur } from './gaussian-blur.js';
import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';

export type FilterFunction = Exclude<Filter, UrlFilter>;

/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;

/** Holds what a function makes of a picture that lies within `input`, in user units. */
export function functionRegion(filter: FilterFunction, input: Box): Box {
  const blurred = (deviation: number): Box =>
    grow(input, BLUR_REACH * deviation, BLUR_REACH * deviation);
  if (filter.kind === 'blur') return blurred(filter.amount);
  if (filter.kind !== 'drop-shadow') return input;
  return unite([input, shift(blurred(filter.blur), filter.x, filter.y)]);
}

export function filterFunction(
  filter: FilterFunction,
  { a: scaleX, d: scaleY }: Matrix,
  space: ColorSpace,
): Operation {
  if (filter.kind === 'drop-shadow') {
    const { x, y, blur, color } = filter;
    const deviation = { x: blur * scaleX, y: blur * scaleY };
    return dropShadow({ x: x * scaleX, y: y * scaleY }, deviation, color, space);
  }
  const { kind, amount } = filter;
  if (kind === 'blur') return gaussianBlur(amount * scaleX, amount * scaleY, space);
  const equivalent = colorEquivalent(kind, amount);
  if (!('slope' in equivalent)) return colorMatrix(equivalent, space);
  const { channels, slope, intercept } = equivalent;
  const line = (value: number): number => slope * value + intercept;
  return componentTransfer((channel) => (channels.includes(channel) ? line : unchanged), space);
}

/** https://drafts.fxtf.org/filter-effects-1/#feComponentTransferElement */

import type { TransferFunction } from '../../drawing/filters/primitives.js';
import { recolor } from './color-matrix.js';
import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';

/** From 0 to 1. */
type Transfer = (value: number) => number;

function transferOf(given: TransferFunction): Transfer {
  if (given.type === 'identity') return (value) => value;
  if (given.type === 'linear') return (value) => given.slope * value + given.intercept;
  if (given.type === 'gamma') {
    return (value) => given.amplitude * value ** given.exponent + given.offset;
  }
  const { type, values: table } = given;
  const last = table.length - 1;
  if (type === 'discrete')
    return (value) => table[Math.min(last, Math.floor(value * table.length))];
  return (value) => {
    const index = Math.floor(value * last);
    const rise = table[Math.min(last, index + 1)] - table[index];
    return table[index] + (value * last - index) * rise;
  };
}

/** For red, green, blue and alpha. */
export function componentTransfer(
  functions: readonly TransferFunction[],
  space: ColorSpace,
): Operation {
  const [red, green, blue, alpha] = functions.map((each) => tabulate(transferOf(each)));
  return recolor(space, alpha[0] > 0, (data) => {
    for (let at = 0; at < data.length; at += 4) {
      data[at] = red[data[at]];
      data[at + 1] = green[data[at + 1]];
      data[at + 2] = blue[data[at + 2]];
      data[at + 3] = alpha[data[at + 3]];
    }
  });
}

function tabulate(transfer: Transfer): Uint8ClampedArray {
  return new Uint8ClampedArray(256).map((_, value) => transfer(value / 255) * 255);
}

/** https://drafts.fxtf.org/filter-effects-1/#filter-functions */

import { hasArea, inflateBox, unionBoxes, type Box } from '../../geometry/box.js';
import { colorEquivalent } from '../../values/filter-equivalents.js';
import type { Filter, UrlFilter } from '../../values/filter.js';
import { FilterChain } from './chain.js';
import type { DrawingFilter, FilterOperation, TransferFunction } from './primitives.js';

export type FilterFunction = Exclude<Filter, UrlFilter>;

/** How many standard deviations a blur reaches. */
const BLUR_REACH = 3;

export function addFunction(chain: FilterChain, filter: FilterFunction): void {
  const { output, bounds, colorSpace } = chain;
  chain.add({
    ...operationOf(filter),
    inputs: [output],
    region: regionOf(filter, bounds),
    colorSpace,
  });
}

/** For shadows. Undefined if the deviation is 0. */
export function blurFilter(deviation: number, bounds: Box | undefined): DrawingFilter | undefined {
  const chain = new FilterChain(bounds);
  if (deviation > 0) addFunction(chain, { kind: 'blur', amount: deviation });
  return chain.finish();
}

/** Holds what a function makes of a picture that lies within `input`. */
function regionOf(filter: FilterFunction, input: Box): Box {
  if (!hasArea(input)) return input;
  if (filter.kind === 'blur') return inflateBox(input, BLUR_REACH * filter.amount);
  if (filter.kind !== 'drop-shadow') return input;
  const shadow = inflateBox(input, BLUR_REACH * filter.blur);
  return unionBoxes(input, { ...shadow, x: shadow.x + filter.x, y: shadow.y + filter.y });
}

function operationOf(filter: FilterFunction): FilterOperation {
  if (filter.kind === 'drop-shadow') {
    const { kind, x, y, blur, color } = filter;
    return { kind, offset: { x, y }, deviation: { x: blur, y: blur }, color };
  }
  const { kind, amount } = filter;
  if (kind === 'blur') return { kind: 'gaussian-blur', deviation: { x: amount, y: amount } };
  const equivalent = colorEquivalent(kind, amount);
  if (!('slope' in equivalent)) return { kind: 'color-matrix', values: equivalent };
  const { channels, slope, intercept } = equivalent;
  const [red, green, blue, alpha] = [...'RGBA'].map((channel): TransferFunction =>
    channels.includes(channel) ? { type: 'linear', slope, intercept } : { type: 'identity' },
  );
  return { kind: 'component-transfer', red, green, blue, alpha };
}

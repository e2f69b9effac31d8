/** https://drafts.fxtf.org/filter-effects-1/#feCompositeElement */

import type { CompositeOperator } from '../../drawing/filters/primitives.js';
import { EVERYWHERE, intersect, unite } from './area.js';
import type { Operation } from './operation.js';
import { createRaster, reframe, type ColorSpace } from './raster.js';

/** Combines two pictures of one area into a third. */
type Combiner = (
  source: Uint8ClampedArray,
  backdrop: Uint8ClampedArray,
  target: Uint8ClampedArray,
) => void;

/** How much is kept of a picture: a constant, plus a multiple of the other picture's alpha. */
type Share = readonly [constant: number, multiple: number];

const ALL: Share = [1, 0];
const NONE: Share = [0, 0];
const INSIDE: Share = [0, 1];
const OUTSIDE: Share = [1, -1];

const PORTER_DUFF = new Map<string, readonly [source: Share, backdrop: Share]>([
  ['in', [INSIDE, NONE]],
  ['out', [OUTSIDE, NONE]],
  ['atop', [INSIDE, OUTSIDE]],
  ['xor', [OUTSIDE, OUTSIDE]],
  ['lighter', [ALL, ALL]],
]);

export function arithmeticComposite(factors: readonly number[], space: ColorSpace): Operation {
  return combine(space, factors[3] > 0 ? () => EVERYWHERE : unite, arithmetic(factors));
}

export function composite(operator: CompositeOperator, space: ColorSpace): Operation {
  const [source, backdrop] = PORTER_DUFF.get(operator) ?? [ALL, OUTSIDE];
  const extent: Operation['extent'] = operator === 'in' ? ([a, b]) => intersect(a, b) : unite;
  return combine(space, extent, porterDuff(source, backdrop));
}

export function combine(
  space: ColorSpace,
  extent: Operation['extent'],
  combiner: Combiner,
): Operation {
  return {
    space,
    cost: 3,
    extent,
    run([source, backdrop], area) {
      const result = createRaster(area, space);
      combiner(reframe(source, area).data, reframe(backdrop, area).data, result.data);
      return result;
    },
  };
}

function porterDuff(ofSource: Share, ofBackdrop: Share): Combiner {
  const [sourceConstant, sourceMultiple] = [ofSource[0], ofSource[1] / 255];
  const [backdropConstant, backdropMultiple] = [ofBackdrop[0], ofBackdrop[1] / 255];
  return (source, backdrop, target) => {
    for (let at = 0; at < target.length; at += 4) {
      if ((source[at + 3] | backdrop[at + 3]) === 0) continue;
      const sourceShare = sourceConstant + sourceMultiple * backdrop[at + 3];
      const backdropShare = backdropConstant + backdropMultiple * source[at + 3];
      for (let index = at; index < at + 4; index++) {
        target[index] = source[index] * sourceShare + backdrop[index] * backdropShare;
      }
    }
  };
}

function arithmetic([k1, k2, k3, k4]: readonly number[]): Combiner {
  const [product, constant] = [k1 / 255, k4 * 255];
  const mix = (first: number, second: number): number =>
    product * first * second + k2 * first + k3 * second + constant;
  return (source, backdrop, target) => {
    for (let at = 0; at < target.length; at += 4) {
      const alpha = mix(source[at + 3], backdrop[at + 3]);
      if (alpha <= 0) continue;
      target[at + 3] = alpha;
      for (let index = at; index < at + 3; index++) {
        target[index] = Math.min(mix(source[index], backdrop[index]), alpha);
      }
    }
  };
}

/** https://drafts.fxtf.org/filter-effects-1/#feConvolveMatrixElement */

import type { Convolution } from '../../drawing/filters/primitives.js';
import type { Box, Size } from '../../geometry/box.js';
import { clamp, EVERYWHERE, grow } from './area.js';
import type { Operation, Placement } from './operation.js';
import { createRaster, indexIn, unpremultiply, type Raster } from './raster.js';
import { extend, wrap, wrappedPart, type EdgeRule } from './tile.js';

interface Kernel extends Size {
  readonly targetX: number;
  readonly targetY: number;
  /** Divided by the divisor, and in the order of the pixels that they weigh. */
  readonly weights: readonly number[];
  readonly bias: number;
  readonly preservesAlpha: boolean;
}

export const duplicate: EdgeRule = (value, start, size) => clamp(value, start, start + size - 1);

const EDGE_RULES = { duplicate, wrap, none: (value: number) => value };

/** One cell of the kernel is one pixel: like Chromium, this ignores `kernelUnitLength`. */
export function convolution(given: Convolution, { space, clip }: Placement): Operation {
  const [kernel, { edgeMode }] = [kernelOf(given), given];
  const spreads = kernel.bias > 0 || edgeMode === 'wrap';
  const windowOf = (area: Box): Box => ({
    x: area.x - kernel.targetX,
    y: area.y - kernel.targetY,
    width: area.width + kernel.width - 1,
    height: area.height + kernel.height - 1,
  });
  return {
    space,
    cost: kernel.weights.length,
    extent: ([input]) => (spreads ? EVERYWHERE : grow(input, kernel.width, kernel.height)),
    needs: (area) => (edgeMode === 'wrap' ? wrappedPart(windowOf(area), clip) : windowOf(area)),
    run([input], area) {
      const window = extend(input, clip, windowOf(area), EDGE_RULES[edgeMode]);
      if (kernel.preservesAlpha) unpremultiply(window.data);
      const result = createRaster(area, space);
      convolve(window, kernel, result);
      return result;
    },
  };
}

function kernelOf(given: Convolution): Kernel {
  return {
    width: given.columns,
    height: given.rows,
    targetX: given.target.x,
    targetY: given.target.y,
    weights: given.kernel.toReversed().map((cell) => cell / given.divisor),
    bias: given.bias * 255,
    preservesAlpha: given.preservesAlpha,
  };
}

function convolve(window: Raster, kernel: Kernel, { area, data: target }: Raster): void {
  const { bias, preservesAlpha } = kernel;
  const source = window.data;
  const offsetOf = (x: number, y: number): number => (y * window.area.width + x) * 4;
  const cells = [...kernel.weights.keys()].filter((cell) => kernel.weights[cell] !== 0);
  const weights = Float64Array.from(cells, (cell) => kernel.weights[cell]);
  const offsets = Int32Array.from(cells, (cell) =>
    offsetOf(cell % kernel.width, Math.floor(cell / kernel.width)),
  );
  for (let y = 0, to = 0; y < area.height; y++) {
    for (let x = 0; x < area.width; x++, to += 4) {
      const corner = offsetOf(x, y);
      let red = bias;
      let green = bias;
      let blue = bias;
      let alpha = bias;
      for (let cell = 0; cell < weights.length; cell++) {
        const at = corner + offsets[cell];
        const weight = weights[cell];
        red += source[at] * weight;
        green += source[at + 1] * weight;
        blue += source[at + 2] * weight;
        alpha += source[at + 3] * weight;
      }
      if (preservesAlpha) alpha = source[indexIn(window.area, area.x + x, area.y + y) * 4 + 3];
      const factor = preservesAlpha ? alpha / 255 : 1;
      target[to] = Math.min(red * factor, alpha);
      target[to + 1] = Math.min(green * factor, alpha);
      target[to + 2] = Math.min(blue * factor, alpha);
      target[to + 3] = alpha;
    }
  }
}

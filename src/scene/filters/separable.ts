/** Operations that can be done along the rows and then along the columns. */

import type { Box } from '../../geometry/box.js';
import { grow, isEmpty } from './area.js';
import type { Operation } from './operation.js';
import { createRaster, pixelsOf, reframe, type ColorSpace, type Raster } from './raster.js';

export interface LineFilter {
  /** How many neighbours it reads on each side. */
  readonly reach: number;
  /**
   * `line` holds one channel, with `reach` more values at each end, and may be overwritten.
   * The results go to `target`, from `start` on and `stride` apart.
   */
  apply(line: Float64Array, target: Uint8ClampedArray, start: number, stride: number): void;
}

export function separable(across: LineFilter, down: LineFilter, space?: ColorSpace): Operation {
  return {
    space,
    cost: 8,
    lineCost: 8 * (across.reach + down.reach),
    extent: ([input]) => grow(input, across.reach, down.reach),
    needs: (area) => grow(area, across.reach, down.reach),
    run([input], area) {
      if (isEmpty(input.area) || across.reach + down.reach === 0) return reframe(input, area);
      const top = Math.max(input.area.y, area.y - down.reach);
      const bottom = Math.min(input.area.y + input.area.height, area.y + area.height + down.reach);
      const rows = { ...area, y: top, height: Math.max(0, bottom - top) };
      return sweep(sweep(input, rows, across), transpose(area), down);
    },
  };
}

/** Filters rows and writes them as columns, so that a second sweep also reads memory in order. */
function sweep(input: Raster, area: Box, filter: LineFilter): Raster {
  const result = createRaster(transpose(area), input.space);
  const line = new Float64Array(area.width + 2 * filter.reach);
  const firstChannel = input.space === undefined ? 3 : 0;
  const left = area.x - filter.reach - input.area.x;
  const from = Math.max(0, -left);
  const to = Math.min(line.length, input.area.width - left);
  const { data } = input;
  const [source, target] = [pixelsOf(input), pixelsOf(result)];
  for (let row = 0; row < area.height; row++) {
    const first = (area.y + row - input.area.y) * input.area.width + left;
    // Most shadows are cast by boxes, whose rows are nearly all alike.
    if (row > 0 && repeatsRowAbove(source, first + from, first + to, input.area.width)) {
      for (let at = row; at < target.length; at += area.height) target[at] = target[at - 1];
      continue;
    }
    for (let channel = firstChannel; channel < 4; channel++) {
      let bits = 0;
      for (let index = from, at = (first + from) * 4 + channel; index < to; index++, at += 4) {
        bits |= line[index] = data[at];
      }
      if (bits === 0) continue;
      line.fill(0, 0, from).fill(0, Math.max(0, to));
      filter.apply(line, result.data, row * 4 + channel, area.height * 4);
    }
  }
  return result;
}

function repeatsRowAbove(pixels: Int32Array, start: number, end: number, width: number): boolean {
  for (let at = start; at < end; at++) if (pixels[at] !== pixels[at - width]) return false;
  return true;
}

function transpose({ x, y, width, height }: Box): Box {
  return { x: y, y: x, width: height, height: width };
}

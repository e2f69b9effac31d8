/** https://drafts.fxtf.org/filter-effects-1/#feTurbulenceElement */

import type { Turbulence } from '../../drawing/filters/primitives.js';
import { EVERYWHERE } from './area.js';
import { addNoise, createAxis, createLattice, type Axis } from './noise.js';
import type { Operation, Placement } from './operation.js';
import { createRaster, premultiply } from './raster.js';

/** Later octaves are too faint to change a byte. */
const MAX_OCTAVES = 9;

export function turbulence(given: Turbulence, { user, space }: Placement): Operation {
  const { frequency, seed, tile } = given;
  const count = Math.min(given.octaves, MAX_OCTAVES);
  const isFolded = given.type === 'turbulence';
  return {
    cost: 1 + 6 * count,
    extent: () => EVERYWHERE,
    run(_, area) {
      const lattice = createLattice(seed);
      const xs = samplePoints(area.x - user.e, area.width, user.a);
      const ys = samplePoints(area.y - user.f, area.height, user.d);
      const octaves = Array.from({ length: count }, (_, octave) => ({
        columns: axisOf(xs, frequency.x, octave, tile?.width),
        rows: axisOf(ys, frequency.y, octave, tile?.height),
        weight: (isFolded ? 255 : 127.5) / 2 ** octave,
        isFolded,
      }));
      const result = createRaster(area, space);
      const sums = new Float64Array(area.width * 4);
      for (let row = 0; row < area.height; row++) {
        sums.fill(isFolded ? 0 : 127.5);
        for (const octave of octaves) addNoise(lattice, octave, row, sums);
        result.data.set(sums, row * sums.length);
      }
      premultiply(result.data);
      return result;
    },
  };
}

/** In user units. Chromium samples half a unit past the centre of each pixel. */
function samplePoints(start: number, length: number, scale: number): Float64Array {
  return new Float64Array(length).map((_, index) => (start + index + 0.5) / scale + 0.5);
}

function axisOf(points: Float64Array, base: number, octave: number, tileSize = 0): Axis {
  const tile = Math.floor(tileSize);
  const waves = tile > 0 ? wholeWaves(tile * base) : Infinity;
  const frequency = (tile > 0 ? waves / tile : base) * 2 ** octave;
  return createAxis(
    points.map((point) => point * frequency),
    waves * 2 ** octave,
  );
}

/** The whole number that is nearest by ratio. */
function wholeWaves(waves: number): number {
  const [fewer, more] = [Math.floor(waves), Math.ceil(waves)];
  return waves / fewer < more / waves ? fewer : more;
}

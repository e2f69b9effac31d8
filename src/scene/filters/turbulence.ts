/** https://drafts.fxtf.org/filter-effects-1/#feTurbulenceElement */

import { clamp, EVERYWHERE } from './area.js';
import { addNoise, createAxis, createLattice, type Axis } from './noise.js';
import type { Operation } from './operation.js';
import { readNumber, readPair, type Primitive } from './primitive.js';
import { createRaster, premultiply } from './raster.js';

/** Later octaves are too faint to change a byte. */
const MAX_OCTAVES = 9;

export function readTurbulence({ node, user, space, subregion }: Primitive): Operation {
  const frequencies = readPair(node, 'baseFrequency', 0);
  const [frequencyX, frequencyY] = frequencies.some((each) => each < 0) ? [0, 0] : frequencies;
  const count = clamp(Math.trunc(readNumber(node, 'numOctaves', 1)), 0, MAX_OCTAVES);
  const isFolded = node.getAttribute('type') !== 'fractalNoise';
  const tile = node.getAttribute('stitchTiles') === 'stitch' ? subregion : undefined;
  return {
    cost: 1 + 6 * count,
    extent: () => EVERYWHERE,
    run(_, area) {
      const lattice = createLattice(Math.trunc(readNumber(node, 'seed', 0)));
      const xs = samplePoints(area.x - user.e, area.width, user.a);
      const ys = samplePoints(area.y - user.f, area.height, user.d);
      const octaves = Array.from({ length: count }, (_, octave) => ({
        columns: axisOf(xs, frequencyX, octave, tile?.width),
        rows: axisOf(ys, frequencyY, octave, tile?.height),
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

/** The Perlin noise of https://drafts.fxtf.org/filter-effects-1/#feTurbulenceElement */

const SIZE = 256;
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 16807;

export interface Lattice {
  /** A permutation of the bytes. */
  readonly shuffle: Uint8Array;
  /** For each byte, a unit vector for each of the four channels. */
  readonly gradients: Float64Array;
}

/** Where the pixels of a row or a column lie in the lattice, for one octave. */
export interface Axis {
  /** The lattice lines on either side. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** How far past the first. */
  readonly fraction: Float64Array;
}

/** The standard fixes the generator and the order of its draws, so a seed gives one picture. */
export function createLattice(seed: number): Lattice {
  let state = seed <= 0 ? 1 - (seed % (MODULUS - 1)) : Math.min(seed, MODULUS - 1);
  const draw = (range: number): number => (state = (state * MULTIPLIER) % MODULUS) % range;
  const gradients = new Float64Array(SIZE * 8);
  for (let channel = 0; channel < 4; channel++) {
    for (let index = 0; index < SIZE; index++) {
      const x = draw(2 * SIZE) - SIZE;
      const y = draw(2 * SIZE) - SIZE;
      const length = Math.hypot(x, y) || 1;
      gradients[index * 8 + channel * 2] = x / length;
      gradients[index * 8 + channel * 2 + 1] = y / length;
    }
  }
  const shuffle = new Uint8Array(SIZE).map((_, index) => index);
  for (let index = SIZE - 1; index > 0; index--) {
    const other = draw(SIZE);
    [shuffle[index], shuffle[other]] = [shuffle[other], shuffle[index]];
  }
  return { shuffle, gradients };
}

/** The lattice starts again after `period` lines, which may be infinite. */
export function createAxis(positions: Float64Array, period: number): Axis {
  const lineAt = (line: number): number => (line >= period ? line - period : line) & (SIZE - 1);
  return {
    before: Uint8Array.from(positions, (position) => lineAt(Math.floor(position))),
    after: Uint8Array.from(positions, (position) => lineAt(Math.floor(position) + 1)),
    fraction: positions.map((position) => position - Math.floor(position)),
  };
}

export interface Octave {
  readonly columns: Axis;
  readonly rows: Axis;
  readonly weight: number;
  /** Whether the noise counts by its magnitude. */
  readonly isFolded: boolean;
}

/** Adds one row of an octave to `sums`, four channels a pixel. */
export function addNoise(lattice: Lattice, octave: Octave, row: number, sums: Float64Array): void {
  const { shuffle, gradients } = lattice;
  const { columns, rows, weight, isFolded } = octave;
  const top = rows.before[row];
  const bottom = rows.after[row];
  const y = rows.fraction[row];
  const easedY = ease(y);
  for (let column = 0; column < columns.fraction.length; column++) {
    const left = shuffle[columns.before[column]];
    const right = shuffle[columns.after[column]];
    let topLeft = shuffle[(left + top) & 255] * 8;
    let topRight = shuffle[(right + top) & 255] * 8;
    let bottomLeft = shuffle[(left + bottom) & 255] * 8;
    let bottomRight = shuffle[(right + bottom) & 255] * 8;
    const x = columns.fraction[column];
    const easedX = ease(x);
    for (let at = column * 4; at < column * 4 + 4; at++) {
      const a = gradients[topLeft++] * x + gradients[topLeft++] * y;
      const b = gradients[topRight++] * (x - 1) + gradients[topRight++] * y;
      const c = gradients[bottomLeft++] * x + gradients[bottomLeft++] * (y - 1);
      const d = gradients[bottomRight++] * (x - 1) + gradients[bottomRight++] * (y - 1);
      const upper = a + easedX * (b - a);
      const noise = upper + easedY * (c + easedX * (d - c) - upper);
      sums[at] += weight * (isFolded ? Math.abs(noise) : noise);
    }
  }
}

function ease(fraction: number): number {
  return fraction * fraction * (3 - 2 * fraction);
}

import type { Pixels } from '../context-2d.js';
import type { RepeatMode } from './texture.js';

/** Reads a tile between its pixels. A canvas's patterns can neither clamp nor warp. */
export class Sampler {
  #red = 0;
  #green = 0;
  #blue = 0;
  #alpha = 0;

  constructor(
    private readonly tile: Pixels,
    private readonly repeatX: RepeatMode,
    private readonly repeatY: RepeatMode,
  ) {}

  /** Writes the colour at a point of the unit square into four bytes. */
  sample(u: number, v: number, target: Uint8ClampedArray, at: number): void {
    const x = u * this.tile.width - 0.5;
    const y = v * this.tile.height - 0.5;
    const left = Math.floor(x);
    const top = Math.floor(y);
    const across = x - left;
    const down = y - top;
    this.#red = this.#green = this.#blue = this.#alpha = 0;
    this.#add(left, top, (1 - across) * (1 - down));
    this.#add(left + 1, top, across * (1 - down));
    this.#add(left, top + 1, (1 - across) * down);
    this.#add(left + 1, top + 1, across * down);
    if (this.#alpha === 0) return;
    target[at] = this.#red / this.#alpha;
    target[at + 1] = this.#green / this.#alpha;
    target[at + 2] = this.#blue / this.#alpha;
    target[at + 3] = this.#alpha;
  }

  #add(x: number, y: number, weight: number): void {
    if (!(weight > 0)) return;
    const { width, height, data } = this.tile;
    const column = wrap(x, width, this.repeatX);
    const row = wrap(y, height, this.repeatY);
    if (column < 0 || row < 0) return;
    const at = (row * width + column) * 4;
    const alpha = data[at + 3] * weight;
    this.#red += data[at] * alpha;
    this.#green += data[at + 1] * alpha;
    this.#blue += data[at + 2] * alpha;
    this.#alpha += alpha;
  }
}

/** The pixel that stands for an index, or -1 if none does. */
function wrap(index: number, length: number, mode: RepeatMode): number {
  if (index >= 0 && index < length) return index;
  if (mode === 'repeat') return ((index % length) + length) % length;
  if (mode === 'clamp') return index < 0 ? 0 : length - 1;
  return -1;
}

import { watchMemory } from './memory.js';

const PIECES_IN_A_CHUNK = 1024;

/** Joins many small strings. With `+=`, every one of them would stay alive until the end. */
export class TextBuilder {
  readonly #chunks: string[] = [];
  /** Filled anew for each chunk. */
  readonly #pieces: string[] = [];
  #count = 0;

  add(piece: string): void {
    watchMemory();
    this.extend(piece);
  }

  /** For a small piece that goes with one that is added, and need not be counted by itself. */
  extend(piece: string): void {
    this.#pieces[this.#count++] = piece;
    if (this.#count < PIECES_IN_A_CHUNK) return;
    this.#chunks.push(this.#pieces.join(''));
    this.#count = 0;
  }

  toString(): string {
    return this.#chunks.concat(this.#pieces.slice(0, this.#count)).join('');
  }
}

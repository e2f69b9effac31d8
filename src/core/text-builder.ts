import { watchMemory } from './memory.js';

const PIECES_IN_A_CHUNK = 1024;

/** Joins many small strings. With `+=`, every one of them would stay alive until the end. */
export class TextBuilder {
  readonly #chunks: string[] = [];
  #pieces: string[] = [];

  add(piece: string): void {
    watchMemory();
    if (this.#pieces.push(piece) < PIECES_IN_A_CHUNK) return;
    this.#chunks.push(this.#pieces.join(''));
    this.#pieces = [];
  }

  toString(): string {
    return this.#chunks.concat(this.#pieces).join('');
  }
}

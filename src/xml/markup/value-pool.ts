import { AMPERSAND, LESS_THAN, standsAt } from './characters.js';
import type { MarkupCursor } from './cursor.js';

const SLOTS = 4096;
const LONGEST = 32;

/**
 * Attribute values repeat, and each copy costs more than its characters. A value has one slot and
 * evicts the one before it, so the pool stays small even where all values differ.
 */
export class ValuePool {
  #slots: string[] | undefined;
  #hashes: Int32Array | undefined;
  #seen = 0;

  /** Takes a value and its closing quote mark, if it is short and stands for itself. */
  takePlain(cursor: MarkupCursor, quoteMark: number): string | undefined {
    // A small document is not worth the table.
    if (++this.#seen < SLOTS) return undefined;
    const { text, index: start } = cursor;
    const limit = Math.min(start + LONGEST + 1, text.length);
    let hash = 0;
    for (let index = start; index < limit; index++) {
      const code = text.charCodeAt(index);
      if (code === quoteMark) {
        cursor.index = index + 1;
        return this.#share(text, start, index, hash);
      }
      if (code < 0x20 || code >= 0xd800 || code === AMPERSAND || code === LESS_THAN) break;
      hash = (hash * 31 + code) & 0xffffff;
    }
    return undefined;
  }

  #share(text: string, start: number, end: number, hash: number): string {
    const slots = (this.#slots ??= new Array<string>(SLOTS).fill(''));
    const hashes = (this.#hashes ??= new Int32Array(SLOTS));
    const slot = hash & (SLOTS - 1);
    const known = hashes[slot] === hash ? slots[slot] : '';
    if (known.length === end - start && standsAt(text, start, known)) return known;
    hashes[slot] = hash;
    return (slots[slot] = text.slice(start, end));
  }
}

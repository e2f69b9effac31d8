const SLOTS = 4096;
const LONGEST = 32;

/**
 * Attribute values repeat, and each copy costs more than its characters. A value has one slot and
 * evicts the one before it, so the pool stays small even where all values differ.
 */
export class StringPool {
  #slots: string[] | undefined;
  #seen = 0;

  /** A part of a text, which is the same string as an equal part before it if that is still here. */
  slice(text: string, start: number, end: number): string {
    const part = text.slice(start, end);
    // A small document is not worth the table.
    if (end - start > LONGEST || ++this.#seen < SLOTS) return part;
    const slots = (this.#slots ??= new Array<string>(SLOTS).fill(''));
    let hash = 0;
    for (let index = start; index < end; index++) {
      hash = (hash * 31 + text.charCodeAt(index)) & (SLOTS - 1);
    }
    return slots[hash] === part ? slots[hash] : (slots[hash] = part);
  }
}

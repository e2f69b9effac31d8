const SLOTS = 4096;
const LONGEST = 32;

/**
 * Attribute values repeat, and each copy costs more than its characters. A value has one slot and
 * evicts the one before it, so the pool stays small even where all values differ.
 */
export class StringPool {
  #slots: string[] | undefined;
  #seen = 0;

  share(text: string): string {
    // A small document is not worth the table.
    if (text.length > LONGEST || ++this.#seen < SLOTS) return text;
    const slots = (this.#slots ??= new Array<string>(SLOTS).fill(''));
    let hash = 0;
    for (let index = 0; index < text.length; index++)
      hash = (hash * 31 + text.charCodeAt(index)) & (SLOTS - 1);
    return slots[hash] === text ? slots[hash] : (slots[hash] = text);
  }
}

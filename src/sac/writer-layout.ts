import type { EventType } from './verbatim/excerpts.js';

export const INDENT = '  ';

/** Puts together what a `CSSWriter` is given. Each call comes with its arguments, and CSS for them. */
export interface WriterLayout {
  startDocument?(source: unknown): void;
  endDocument?(source: unknown): void;
  statement(type: EventType, values: readonly unknown[], css: string): void;
  open(type: EventType, values: readonly unknown[], prelude: string): void;
  close(): void;
}

/** Gives each declaration, prelude and closing brace a line of its own. */
export class LineLayout implements WriterLayout {
  readonly #write: (css: string) => void;
  #indent = '';

  constructor(write: (css: string) => void) {
    this.#write = write;
  }

  statement(_type: EventType, _values: readonly unknown[], css: string): void {
    this.#write(`${this.#indent}${css}\n`);
  }

  open(_type: EventType, _values: readonly unknown[], prelude: string): void {
    this.#write(`${this.#indent}${prelude} {\n`);
    this.#indent += INDENT;
  }

  close(): void {
    this.#indent = this.#indent.slice(INDENT.length);
    this.#write(`${this.#indent}}\n`);
  }
}

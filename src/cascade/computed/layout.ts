import type { Longhand } from '../properties/property.js';
import { LONGHANDS } from '../properties/table.js';

/** Layouts are shared by all documents, so they start afresh when there are this many. */
const MOST_LAYOUTS = 10_000;

/** Which longhands a style sets, and where it keeps each. Styles that set the same ones share it. */
export class Layout {
  static #empty = new Layout([], new Int16Array(LONGHANDS.length).fill(-1));
  static #count = 0;

  readonly #extensions: (Layout | undefined)[] = [];

  private constructor(
    readonly longhands: readonly Longhand[],
    /** For each longhand's id, its index in `longhands`, or -1. */
    readonly slots: Int16Array,
  ) {}

  static get empty(): Layout {
    return Layout.#empty;
  }

  with(longhand: Longhand): Layout {
    return (this.#extensions[longhand.id] ??= this.#extend(longhand));
  }

  #extend(longhand: Longhand): Layout {
    if (++Layout.#count % MOST_LAYOUTS === 0) Layout.#empty = new Layout([], Layout.#empty.slots);
    return new Layout(
      [...this.longhands, longhand],
      this.slots.with(longhand.id, this.longhands.length),
    );
  }
}

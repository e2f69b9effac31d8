import { expectTime } from '../core/stopwatch.js';
import type { Size } from '../geometry/box.js';
import type { Backend, Context2D } from './backend.js';
import type { PaintBudget } from './paint-budget.js';

/**
 * When a context does its drawing. A surface puts it off until it is flushed, the page of a PDF
 * does it at once, and a layer of that page records it until the layer is composited.
 */
export type ContextKind = 'surface' | 'page' | 'recording';

const MOST_HELD_PIXELS = 4_000_000;
const MOST_NANOSECONDS = 250e6;

/** The drawing that a context has put off. It holds bitmaps, and cannot be stopped once it starts. */
export class Backlog {
  readonly #context: Context2D;
  readonly #kind: ContextKind;
  readonly #backend: Backend;
  readonly #budget: PaintBudget;
  #nanoseconds = 0;
  #heldPixels = 0;

  constructor(context: Context2D, kind: ContextKind, backend: Backend, budget: PaintBudget) {
    this.#context = context;
    this.#kind = kind;
    this.#backend = backend;
    this.#budget = budget;
  }

  /** How long it may take at worst. It stays 0 without a time limit. */
  get nanoseconds(): number {
    return this.#nanoseconds;
  }

  /** To be called before work that may take so long. It throws if there is no time for that. */
  expect(nanoseconds: number): void {
    if (!this.#budget.isTimed || !(nanoseconds > 0)) return;
    if (this.#nanoseconds + nanoseconds <= MOST_NANOSECONDS) {
      this.#nanoseconds += nanoseconds;
      return;
    }
    this.#workOff();
    this.#nanoseconds += nanoseconds;
    expectTime(this.#nanoseconds);
  }

  /** Notes that the drawing has a copy of a bitmap that nothing else needs. */
  hold(bitmap: Size): void {
    if (this.#kind === 'recording') return this.#budget.retain(bitmap);
    this.#heldPixels += bitmap.width * bitmap.height;
    if (this.#heldPixels >= MOST_HELD_PIXELS) this.#workOff();
  }

  #workOff(): void {
    if (this.#kind === 'recording') return;
    if (this.#kind === 'surface') {
      expectTime(this.#nanoseconds);
      this.#backend.flush?.(this.#context);
    }
    this.#nanoseconds = 0;
    this.#heldPixels = 0;
  }
}

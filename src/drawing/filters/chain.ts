import { EMPTY_BOX, hasArea, unionBoxes, type Box } from '../../geometry/box.js';
import type { DrawingFilter, FilterInput, FilterPrimitive } from './primitives.js';

/** The primitives of a filter list, while its filters and functions are added. */
export class FilterChain {
  readonly #primitives: FilterPrimitive[] = [];
  readonly #sourceBounds: Box;

  constructor(sourceBounds: Box | undefined) {
    this.#sourceBounds = sourceBounds ?? EMPTY_BOX;
  }

  /** The result so far. */
  get output(): FilterInput {
    return this.#primitives.length === 0 ? 'source' : this.#primitives.length - 1;
  }

  /** Holds the result so far. */
  get bounds(): Box {
    return this.#primitives.at(-1)?.region ?? this.#sourceBounds;
  }

  /** Chromium applies a function in the colour space in which the filter before it ends. */
  get colorSpace(): FilterPrimitive['colorSpace'] {
    return this.#primitives.at(-1)?.colorSpace ?? 'srgb';
  }

  add(primitive: FilterPrimitive): number {
    return this.#primitives.push(primitive) - 1;
  }

  /** `regions` are those of the `<filter>` elements, which their primitives need not fill. */
  finish(regions: readonly Box[] = []): DrawingFilter | undefined {
    const primitives = this.#primitives;
    if (primitives.length === 0) return undefined;
    const filled = [...regions, ...primitives.map(({ region }) => region)].filter(hasArea);
    return { primitives, region: filled.length === 0 ? EMPTY_BOX : filled.reduce(unionBoxes) };
  }
}

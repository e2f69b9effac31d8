import { LimitError, type Limits } from './limits.js';

/** Reading the clock costs about as much as the smallest step that is counted. */
const STEPS_BETWEEN_READINGS = 16;
/** A step that cannot be stopped may end this many milliseconds late, if it takes its very longest. */
const GRACE = 2000;

/** Only synchronous work is timed, so there is one at most, and none is left behind. */
let running: { readonly deadline: number; readonly fail: () => never } | undefined;
let stepsUntilReading = 0;

/** Adds up the stretches of work in one call, which together may not pass `limits.time`. */
export class Stopwatch {
  readonly #limits: Limits;
  readonly #uri: string | undefined;
  #elapsed: number;

  constructor(limits: Limits, uri?: string, elapsed = 0) {
    this.#limits = limits;
    this.#uri = uri;
    this.#elapsed = elapsed;
  }

  /** For a later call on the same document, which has the time that this one has left. */
  fork(): Stopwatch {
    return new Stopwatch(this.#limits, this.#uri, this.#elapsed);
  }

  /** For a command that makes one output after another: all that is done for an item counts. */
  *lap<Item>(items: Iterable<Item>): Generator<Item> {
    for (const item of items) {
      const [start, earlier] = [performance.now(), this.#elapsed];
      yield item;
      this.#elapsed = earlier + performance.now() - start;
    }
  }

  /** Takes on the time of the work that made this one's document. */
  follow(earlier: Stopwatch): void {
    this.#elapsed = earlier.#elapsed;
  }

  /** For work on another thread, such as decoding a picture. It is not stopped, but it counts. */
  async include<Result>(work: Promise<Result>): Promise<Result> {
    const start = performance.now();
    try {
      return await work;
    } finally {
      this.#elapsed += performance.now() - start;
    }
  }

  /** Work that other work has started, such as the parsing of an SVG image, counts towards that. */
  time<Result>(work: () => Result): Result {
    const { time = Infinity } = this.#limits;
    if (running !== undefined || time === Infinity) return work();
    const start = performance.now();
    const fail = (): never => {
      throw new LimitError('time', this.#limits, { uri: this.#uri });
    };
    if (this.#elapsed >= time) fail();
    running = { deadline: start + time - this.#elapsed, fail };
    try {
      return work();
    } finally {
      running = undefined;
      this.#elapsed += performance.now() - start;
    }
  }
}

/** To be called wherever small steps of work are counted. */
export function watchTime(): void {
  if (running !== undefined && --stepsUntilReading < 0) checkTime();
}

/** To be called between steps that may each take long. */
export function checkTime(): void {
  stepsUntilReading = STEPS_BETWEEN_READINGS;
  if (running !== undefined && performance.now() > running.deadline) running.fail();
}

/** To be called before a step that cannot be stopped, with the longest that it may take. */
export function expectTime(nanoseconds: number): void {
  if (running === undefined) return;
  const lateness = Math.max(0, nanoseconds / 1e6 - GRACE);
  if (performance.now() + lateness > running.deadline) running.fail();
}

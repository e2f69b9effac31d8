import type { Size } from '../../geometry/box.js';
import { changedBox, type FramePixels } from './patches.js';

/** Writes the frames of one format, one after another, and keeps none but the last. */
export interface AnimationWriter {
  /** Delays are whole ticks. */
  readonly ticksPerSecond: number;
  /** Browsers play a frame of 10 ms or less for 100 ms. */
  readonly shortestDelay: number;
  /** Changes a frame to what the format can show, before it is compared with others. */
  prepare?(frame: FramePixels): FramePixels;
  /** The writer may change `frame`, unless that is `next` too. */
  write(frame: FramePixels, delay: number, next: FramePixels | undefined): void;
  finish(loops: boolean): Uint8Array | Promise<Uint8Array>;
}

/** Both formats write a delay in 16 bits. */
const LONGEST_DELAY = 0xffff;

/** Holds each frame back until a different one comes, which tells how long it lasts. */
export class Reel {
  readonly #writer: AnimationWriter;
  readonly #size: Size;
  #held: FramePixels | undefined;
  #heldSince = 0;

  constructor(writer: AnimationWriter, size: Size) {
    this.#writer = writer;
    this.#size = size;
  }

  /** `seconds` counts from the start of the file. */
  add(painted: FramePixels, seconds: number): void {
    const frame = this.#writer.prepare?.(painted) ?? painted;
    if (this.#held && changedBox(this.#held, frame, this.#size) === undefined) return;
    this.#release(seconds, frame);
  }

  finish(seconds: number, loops: boolean): Uint8Array | Promise<Uint8Array> {
    this.#release(seconds, undefined);
    return this.#writer.finish(loops);
  }

  /** Times are rounded and not delays, so that the errors do not add up. */
  #release(seconds: number, next: FramePixels | undefined): void {
    const writer = this.#writer;
    const held = this.#held;
    const now = Math.round(seconds * writer.ticksPerSecond);
    if (held !== undefined) {
      let delay = Math.max(writer.shortestDelay, now - this.#heldSince);
      for (const part = LONGEST_DELAY >> 1; delay > LONGEST_DELAY; delay -= part) {
        writer.write(held, part, held);
      }
      writer.write(held, delay, next);
    }
    this.#held = next;
    this.#heldSince = now;
  }
}

import type { Step } from './step.js';
import { VIEWER } from './timing-tree.js';

export const NEXT = Symbol('next');

/** The viewer's wish to go on, or a click on the element with this key. */
export type Trigger = typeof NEXT | string;

export interface Cue {
  readonly step: Step;
  /** Without any, the step follows the one before it by itself. */
  readonly triggers: readonly Trigger[];
}

/** Less than a tick of the timing model, and more than sums of seconds are ever out by. */
export const MOMENT = 1e-7;

/** Steps that are played in turn. */
export class Sequence {
  #played = 0;
  #begin = Infinity;

  /** `playing` holds the steps of all of a slide's sequences, in the order that they began. */
  constructor(
    private readonly cues: readonly Cue[],
    private readonly playing: Set<Step>,
  ) {}

  get isExhausted(): boolean {
    return this.#played === this.cues.length;
  }

  /** When the last step that began has ended or will end. */
  get end(): number {
    return Math.max(this.#begin, this.#latest?.end ?? -Infinity);
  }

  /** When the next step begins by itself. */
  get nextStart(): number {
    const cue = this.cues.at(this.#played);
    return cue?.triggers.length === 0 ? this.end : Infinity;
  }

  get #latest(): Step | undefined {
    return this.#played === 0 ? undefined : this.cues[this.#played - 1].step;
  }

  begin(time: number): void {
    this.#begin = time;
  }

  /** Whether it waits for this trigger now or, once it is through, would start again on it. */
  heeds(trigger: Trigger): boolean {
    const cue = this.cues.at(this.isExhausted ? 0 : this.#played);
    return cue?.triggers.includes(trigger) ?? false;
  }

  /** A step that repeats without end keeps nothing waiting. */
  isRunning(time: number): boolean {
    const step = this.#latest;
    if (this.nextStart < Infinity) return true;
    return step !== undefined && !step.isEndless && step.end > time + MOMENT;
  }

  catchUp(time: number): void {
    while (this.nextStart <= time + MOMENT) this.#startNext(this.nextStart);
  }

  /** Skips to where it needs a trigger again. */
  finish(time: number): void {
    this.#latest?.finish(time);
    while (this.nextStart < Infinity) this.#startNext(time).finish(time);
  }

  /** Plays the next step or, after the last, the first again. */
  advance(time: number): void {
    if (this.isExhausted) this.#rewindTo(0);
    this.#latest?.finish(time);
    this.#latest?.dispatchEvent('next', VIEWER, time);
    this.#startNext(time);
  }

  /** Takes back the last step that was triggered, and those that followed it by themselves. */
  undo(time: number): boolean {
    const index = this.cues.slice(0, this.#played).findLastIndex((cue) => cue.triggers.length > 0);
    if (index < 0) return false;
    this.#rewindTo(index);
    this.#latest?.forgetEvents();
    this.#begin = time;
    return true;
  }

  #rewindTo(index: number): void {
    for (const { step } of this.cues.slice(index, this.#played)) {
      step.revoke();
      this.playing.delete(step);
    }
    this.#played = index;
  }

  #startNext(time: number): Step {
    const { step } = this.cues[this.#played++];
    step.start(time);
    this.playing.add(step);
    return step;
  }
}

import { MOMENT } from './effects/sequence.js';
import type { LiveSlide } from './live-slide.js';
import type { SlideChange } from './views/view.js';

export interface ShowingOptions {
  readonly skipAllMainSequenceEffects?: boolean;
  readonly skipSlideTransition?: boolean;
}

/** One slide's time on the screen: its transition, and then its effects. Times are the show's. */
export class Showing {
  #leaving: LiveSlide | undefined;
  readonly #begin: number;
  #transitionEnd: number;
  /** Automatic advance counts from no earlier than this. */
  #waitsSince = 0;

  constructor(
    readonly slide: LiveSlide,
    leaving: LiveSlide | undefined,
    time: number,
    options: ShowingOptions,
  ) {
    const duration = options.skipSlideTransition ? 0 : (slide.script.transition?.duration ?? 0);
    this.#leaving = leaving;
    this.#begin = time;
    this.#transitionEnd = duration > 0 ? time + duration : time;
    if (options.skipAllMainSequenceEffects) {
      slide.effects.begin(time);
      slide.effects.skipAll(time);
    }
    slide.effects.begin(this.#transitionEnd);
  }

  /** Undefined once the transition is over. */
  changeAt(time: number): SlideChange | undefined {
    const style = this.slide.script.transition;
    if (style !== undefined && this.#isEntering(time)) {
      return { style, progress: (time - this.#begin) / style.duration, leaving: this.#leaving };
    }
    this.#leaving = undefined;
    return undefined;
  }

  /** False if nothing is left to finish or to play. */
  next(time: number): boolean {
    this.restartWait(time);
    return this.#finishTransition(time) || this.slide.effects.next(time);
  }

  /** False if no effect has been triggered. */
  previous(time: number): boolean {
    this.#finishTransition(time);
    return this.slide.effects.main.undo(time);
  }

  restartWait(time: number): void {
    this.#waitsSince = time;
  }

  /** When it goes on by itself, if the show or else the slide gives a delay for that. */
  advanceTime(time: number, delay = this.slide.script.advanceAfter ?? Infinity): number {
    const { main } = this.slide.effects;
    main.catchUp(time);
    if (main.nextStart < Infinity) return Infinity;
    return Math.max(main.end, this.#waitsSince) + Math.max(0, delay);
  }

  /** Brings the shapes to a time, and gives the time when anything changes next. */
  apply(time: number): number {
    const { effects, activities } = this.slide;
    const next = effects.apply(time);
    return activities.apply(time) || this.#isEntering(time) ? time : next;
  }

  #isEntering(time: number): boolean {
    return time + MOMENT < this.#transitionEnd;
  }

  #finishTransition(time: number): boolean {
    if (!this.#isEntering(time)) return false;
    this.#transitionEnd = time;
    this.slide.effects.begin(time);
    return true;
  }
}

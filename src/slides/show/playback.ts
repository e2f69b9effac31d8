import { DiagnosticLog } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import { MOMENT } from './effects/sequence.js';
import { Additions, loadSlide, type LiveSlide, type LoadingOptions } from './live-slide.js';
import type { ShowSlide } from './script.js';
import type { ShowClock } from './show-clock.js';
import { Showing, type ShowingOptions } from './showing.js';

export interface SlideShowListener {
  /** A slide has been loaded, and shows with the next `update`. */
  slideChanged?(index: number): void;
  /** An effect was asked for, and the slide has none left that way. Display another to choose it. */
  slideEnded?(reverse: boolean): void;
  /** The same on the last slide, forwards. */
  showEnded?(): void;
  paused?(isPaused: boolean): void;
  /** For what only the host can play, such as a video over the shape. */
  shapeActivityChanged?(key: string, isRunning: boolean): void;
}

const COMPLETE = { skipAllMainSequenceEffects: true, skipSlideTransition: true };

/** The way of a show through its slides. */
export class Playback {
  readonly log = new DiagnosticLog();
  readonly listeners = new Set<SlideShowListener>();
  readonly #additions = new Map<number, Additions>();
  /** The slide that was last asked for, or -1. */
  index = -1;
  /** The slide that was last loaded. */
  showing: Showing | undefined;
  /** In place of the slides' own delays. */
  advanceAfter: number | undefined;
  #loading: Promise<void> | undefined;
  #failure: { error: unknown } | undefined;
  #prefetched: { index: number; slide: Promise<LiveSlide> } | undefined;
  /** What was asked for while a slide was loading. */
  #deferred: (() => boolean)[] = [];
  #hasEnded = false;

  constructor(
    readonly slides: readonly ShowSlide[],
    private readonly clock: ShowClock,
    private readonly options: Pick<LoadingOptions, 'fonts' | 'limits'>,
  ) {}

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  async ready(): Promise<void> {
    while (this.#loading !== undefined) await this.#loading;
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure !== undefined) throw failure.error;
  }

  additionsTo(index: number): Additions {
    return obtain(this.#additions, index, () => new Additions());
  }

  /** The nearest slide that is not hidden. */
  neighbour(direction: 1 | -1): number | undefined {
    let index = this.index + direction;
    while (this.slides[index]?.hidden) index += direction;
    return index >= 0 && index < this.slides.length ? index : undefined;
  }

  /** Without `prefetch`, the slide that follows is prepared. */
  display(index: number, options: ShowingOptions = {}, prefetch?: number): void {
    if (index === this.index) return;
    const slide = this.#prefetched?.index === index ? this.#prefetched.slide : this.#load(index);
    this.#prefetched = undefined;
    this.index = index;
    this.#hasEnded = false;
    const loading: Promise<void> = slide
      .then((loaded) => {
        if (this.#loading === loading) this.#enter(loaded, options, prefetch);
      })
      .catch((error: unknown) => {
        if (this.#loading === loading) this.#loading = undefined;
        this.#failure = { error };
      });
    this.#loading = loading;
  }

  /** Drops what was asked of the slide that was loading. */
  jump(index: number, options?: ShowingOptions, prefetch?: number): void {
    if (index !== this.index) this.#deferred = [];
    this.display(index, options, prefetch);
  }

  next(time = this.clock.now()): boolean {
    if (this.isLoading) return this.#defer(() => this.next());
    if (this.showing === undefined) return false;
    if (this.showing.next(time) || this.#leave(1)) return true;
    if (!this.#hasEnded) this.notify((listener) => listener.showEnded?.());
    this.#hasEnded = true;
    return false;
  }

  previous(): boolean {
    if (this.isLoading) return this.#defer(() => this.previous());
    if (this.showing === undefined) return false;
    this.#hasEnded = false;
    return this.showing.previous(this.clock.now()) || this.#leave(-1);
  }

  /** Takes the steps that have fallen due, each at its own time. Gives the time of the next. */
  advanceAutomatically(time: number): number {
    while (this.showing !== undefined && !this.isLoading && !this.#hasEnded) {
      const due = this.showing.advanceTime(time, this.advanceAfter);
      if (!(due <= time + MOMENT)) return due;
      this.next(due);
    }
    return Infinity;
  }

  notify(tell: (listener: SlideShowListener) => void): void {
    for (const listener of [...this.listeners]) tell(listener);
  }

  #defer(command: () => boolean): true {
    this.#deferred.push(command);
    return true;
  }

  #leave(direction: 1 | -1): boolean {
    const { index } = this;
    this.notify((listener) => listener.slideEnded?.(direction < 0));
    const neighbour = this.index === index ? this.neighbour(direction) : undefined;
    if (neighbour !== undefined) this.display(neighbour, direction < 0 ? COMPLETE : {});
    return this.index !== index;
  }

  #enter(slide: LiveSlide, options: ShowingOptions, prefetch = this.neighbour(1)): void {
    const time = this.clock.now();
    const leaving = this.showing?.slide;
    leaving?.effects.main.finish(time);
    leaving?.effects.apply(time);
    const skipSlideTransition = options.skipSlideTransition === true || this.clock.isPaused;
    this.showing = new Showing(slide, leaving, time, { ...options, skipSlideTransition });
    this.showing.apply(time);
    this.#loading = undefined;
    const { index } = this;
    if (prefetch !== undefined) this.#prefetch(prefetch);
    this.notify((listener) => listener.slideChanged?.(index));
    for (const command of this.#deferred.splice(0)) command();
  }

  #prefetch(index: number): void {
    const slide = this.#load(index);
    // A failure counts only if the slide comes to be displayed.
    slide.catch(() => undefined);
    this.#prefetched = { index, slide };
  }

  #load(index: number): Promise<LiveSlide> {
    return loadSlide(this.slides[index], {
      fonts: this.options.fonts,
      limits: this.options.limits,
      additions: this.additionsTo(index),
      report: ({ code, message }) =>
        this.log.report({ code, message: `slide ${index + 1}: ${message}` }),
    });
  }
}

import { CssAnimations } from '../animation/keyframes/css-animations.js';
import type { Playback } from '../animation/keyframes/playback.js';
import type { Timeline } from '../animation/timing/index.js';
import type { StyleTree } from '../cascade/tree/style-tree.js';
import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { Smil } from './smil/smil.js';

/** Short enough to show as the end of a cycle, and long enough to survive rounding. */
const LAST_INSTANT = 1e-5;

/** As a method, it lets a document with any elements pass for one with unknown elements. */
interface Intervention<E> {
  repeat(smil: Smil<E>): void;
}

/** The SMIL and CSS animations of one document, on one clock. Changes await the tree's `restyle`. */
export class Animations<E> {
  #seconds = 0;
  #smil: Smil<E>;
  readonly #css: CssAnimations<E>;
  /** What the caller has done to the timeline, to do again when an edit has replaced it. */
  readonly #interventions: Intervention<E>[] = [];

  /** The tree must have been styled. */
  constructor(private readonly tree: StyleTree<E>) {
    this.#css = new CssAnimations(tree);
    this.#smil = this.#readSmil();
    this.seek(0);
  }

  get seconds(): number {
    return this.#seconds;
  }

  get isEmpty(): boolean {
    return this.#smil.isEmpty && this.#css.ends().length === 0;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#smil.diagnostics;
  }

  /** The timing of the SMIL animations, and of the CSS ones. */
  get schedules(): readonly [Timeline, readonly Playback[]] {
    return [this.#smil.timeline, this.#css.playbacks];
  }

  get duration(): number {
    return this.#ends().reduce((latest, { seconds }) => Math.max(latest, seconds), 0);
  }

  /** At its very end, an endless animation is back at its start. So that is stopped just short. */
  get finalMoment(): number {
    return this.#ends().reduce(
      (latest, { seconds, isEndless }) =>
        Math.max(latest, seconds - (isEndless ? LAST_INSTANT : 0)),
      0,
    );
  }

  seek(seconds: number): void {
    this.#smil.seek(seconds);
    this.#css.seek(seconds);
    this.#seconds = seconds;
  }

  intervene(intervention: (smil: Smil<E>) => void): void {
    intervention(this.#smil);
    this.#interventions.push({ repeat: intervention });
  }

  /** Runs an edit on the tree without animated attributes, and reads the SMIL elements again. */
  aroundEdit(mayAddAnimations: boolean, edit: () => void): void {
    if (this.#smil.isEmpty && this.#smil.diagnostics.length === 0 && !mayAddAnimations)
      return edit();
    this.#smil.clear();
    edit();
    this.#smil = this.#readSmil();
    for (const intervention of this.#interventions) intervention.repeat(this.#smil);
  }

  #readSmil(): Smil<E> {
    const smil = new Smil(this.tree);
    this.tree.animated.effects = smil.isEmpty ? [this.#css] : [smil, this.#css];
    return smil;
  }

  #ends(): { seconds: number; isEndless: boolean }[] {
    const { duration: seconds, isEndless } = this.#smil;
    return [{ seconds, isEndless }, ...this.#css.ends()];
  }
}

export function checkedTime(seconds: number): number {
  if (Number.isFinite(seconds) && seconds >= 0) return seconds;
  throw new SaccadeError('invalid-argument', 'a time is a number of seconds, 0 or more');
}

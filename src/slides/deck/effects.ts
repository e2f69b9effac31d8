import type { Reporter } from '../../core/diagnostics.js';
import type { SlideScript } from '../show/script.js';
import type { DeckElement } from './element.js';
import type { Slide } from './slide.js';

/** What a file says of how a slide plays. */
export type SlideEffects = Pick<SlideScript, 'transition' | 'advanceAfter' | 'effects' | 'actions'>;

export interface EffectRequest {
  readonly slide: Slide;
  /** Gives the `data-element` of a shape in the slide's SVG. */
  readonly keyOf: (shape: DeckElement) => string;
  readonly report: Reporter;
}

/** Animations and transitions. */
export interface EffectSource {
  /** Whether a slide has any animation. */
  hasEffects(): boolean;
  /** For the slide whose element this is the source of. */
  effects(request: EffectRequest): SlideEffects;
}

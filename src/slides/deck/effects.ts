import type { Reporter } from '../../core/diagnostics.js';
import type { SlideChoice, SlideScript } from '../show/script.js';
import type { DeckElement } from './element.js';
import type { Slide } from './slide.js';

/** What a file says of how a slide plays. */
export type SlideEffects = Pick<
  SlideScript,
  'transition' | 'advanceAfter' | 'effects' | 'actions' | 'textLinks'
>;

/** Where a link leads. A `url` has the scheme http, https or mailto. */
export type LinkDestination = { readonly slide: SlideChoice } | { readonly url: string };

export interface EffectRequest {
  readonly slide: Slide;
  /** Gives the `data-element` of a shape in the slide's SVG. */
  readonly keyOf: (shape: DeckElement) => string;
  readonly report: Reporter;
}

/** Animations, transitions, links and notes. */
export interface EffectSource {
  /** The paragraphs of a slide's speaker notes. */
  notes(): string[];
  /** Whether a slide has any animation. */
  hasEffects(): boolean;
  /** For the slide whose element this is the source of. */
  effects(request: EffectRequest): SlideEffects;
  /** The shapes and the spans of that slide and of its master that are links. */
  links(request: EffectRequest): Map<DeckElement, LinkDestination>;
}

/** What a show plays. It is plain data that survives JSON, and tells nothing of a file format. */

import type { CalcMode, KeySpline } from '../../animation/pacing.js';
import type { Fill, Restart } from '../../animation/timing/options.js';
import type { Point, Size } from '../../geometry/box.js';
import type { PolyPolygon } from '../../canvas/poly-polygon.js';

/** A `Presentation`, or the scripts of its slides. */
export interface ShowSource<Slide extends ShowSlide = ShowSlide> {
  readonly slides: readonly Slide[];
}

export type ShowSlide = SlideScript | LazySlide;

export interface LazySlide {
  readonly hidden: boolean;
  toScript(): Promise<SlideScript>;
}

export interface SlideScript {
  /**
   * Each element is a `<g data-element data-bounds>`, each paragraph a `<g data-paragraph>`, each
   * shadow a `<g data-shadow>`, and each piece of a link in text an `<a data-link>`.
   */
  readonly svg: string;
  /** In the SVG's user units. */
  readonly size: Size;
  readonly hidden?: boolean;
  /** How this slide comes in. */
  readonly transition?: SlideTransition;
  /** Seconds from the end of one step until the next begins unasked. */
  readonly advanceAfter?: number;
  /** A `par` that holds the main sequence and the interactive ones. */
  readonly effects?: EffectContainer;
  /** What clicks on shapes ask for. The host carries them out, through `addShapeEventListener`. */
  readonly actions?: readonly ShapeAction[];
  /** The links inside text, which the host carries out in the same way. */
  readonly textLinks?: readonly TextLink[];
}

/** A number is an index. */
export type SlideChoice = number | 'next' | 'previous' | 'first' | 'last';

/** `element` is a `data-element`, and `url` has the scheme http, https or mailto. */
export type ShapeAction =
  | { readonly element: string; readonly slide: SlideChoice }
  | { readonly element: string; readonly url: string };

/** Its `element` is the `data-link` of the `<a>` elements that hold its words. */
export type TextLink = ShapeAction & {
  /** Its words. */
  readonly text: string;
};

/** https://www.w3.org/TR/SMIL3/smil-transitions.html#TransitionEffects-Appendix */
export interface TransitionStyle {
  readonly type: string;
  readonly subtype?: string;
  readonly direction?: 'forward' | 'reverse';
  /** A CSS colour, for fades over a colour. */
  readonly fadeColor?: string;
}

export interface SlideTransition extends TransitionStyle {
  readonly duration: number;
}

/** How one picture shows during a transition, in the picture's own pixels. */
export interface TransitionPose {
  readonly alpha?: number;
  readonly offset?: Point;
  /** It moves with the picture. */
  readonly clip?: PolyPolygon;
}

/** A shape's filter uses `entering` alone, and runs the progress from 1 to 0 to take it out. */
export interface TransitionFrame {
  readonly entering: TransitionPose;
  readonly leaving?: TransitionPose;
  readonly isLeavingOnTop?: boolean;
  /** A CSS colour behind both pictures. */
  readonly backdrop?: string;
}

export type EffectNode = EffectContainer | EffectAnimation;

/** Seconds. */
export type EffectTime = number | 'indefinite';

/** `next` is the viewer's wish to go on. `node` is the `id` of another node. */
export type EffectCondition =
  | EffectTime
  | { readonly type: 'next'; readonly offset?: number }
  | { readonly type: 'click'; readonly element: string; readonly offset?: number }
  | { readonly type: 'begin' | 'end'; readonly node: string; readonly offset?: number };

export interface EffectTiming {
  readonly id?: string;
  /** 0 if left out. For a child of the main sequence, `indefinite` means `next`. */
  readonly begin?: readonly EffectCondition[];
  readonly end?: readonly EffectCondition[];
  readonly duration?: EffectTime;
  readonly repeatCount?: EffectTime;
  readonly repeatDuration?: EffectTime;
  readonly fill?: Fill;
  readonly fillDefault?: Fill;
  readonly restart?: Restart;
  readonly acceleration?: number;
  readonly deceleration?: number;
  readonly autoReverse?: boolean;
}

export interface EffectTarget {
  /** Its `data-element`. */
  readonly element: string;
  /** Its `data-paragraph`. */
  readonly paragraph?: number;
  /** `background` is the shape without its text. Both are meant if it is left out. */
  readonly part?: 'background' | 'text';
}

export interface EffectContainer extends EffectTiming {
  readonly type: 'par' | 'seq' | 'iterate';
  readonly role?: 'main' | 'interactive';
  /** An entrance or exit whose animations are all unknown becomes a plain change of visibility. */
  readonly presetClass?: 'entrance' | 'exit' | 'emphasis' | 'motion';
  /** For the animations inside that name none. */
  readonly target?: EffectTarget;
  /** `iterate` plays its children on each such unit of its target, `interval` seconds apart. */
  readonly unit?: 'paragraph' | 'word' | 'character';
  readonly interval?: number;
  readonly backwards?: boolean;
  readonly children: readonly EffectNode[];
}

/**
 * `x` and `y` are the centre. They, `width` and `height` are shares of the slide's size. `rotate` is
 * in degrees clockwise, a skew is a slope, and `fontSize` a factor.
 * `fill` and `stroke` are `none` or `solid`.
 */
export type EffectAttribute =
  | 'x'
  | 'y'
  | 'width'
  | 'height'
  | 'rotate'
  | 'skewX'
  | 'skewY'
  | 'opacity'
  | 'visibility'
  | 'fill'
  | 'stroke'
  | 'fillColor'
  | 'strokeColor'
  | 'textColor'
  | 'dimColor'
  | 'fontFamily'
  | 'fontSize'
  | 'fontStyle'
  | 'fontWeight'
  | 'underline';

interface Targeted extends EffectTiming {
  readonly target?: EffectTarget;
}

/**
 * Values are text as decks have it: formulas such as `1+width/2`, keywords, `#333399`,
 * `hsl(120,0%,-25%)`, and pairs such as `1.5,1.5` for a scale or a translation.
 */
export interface EffectValues {
  readonly values?: readonly string[];
  readonly from?: string;
  readonly to?: string;
  readonly by?: string;
  /** Applied to the interpolated number, which it calls `$`. */
  readonly formula?: string;
  readonly calcMode?: CalcMode;
  readonly keyTimes?: readonly number[];
  readonly keySplines?: readonly KeySpline[];
  readonly additive?: boolean;
  readonly accumulate?: boolean;
}

export interface SetEffect extends Targeted {
  readonly type: 'set';
  readonly attribute: EffectAttribute;
  readonly to: string;
}

export interface AnimateEffect extends Targeted, EffectValues {
  readonly type: 'animate';
  readonly attribute: EffectAttribute;
}

export interface ColorEffect extends Targeted, EffectValues {
  readonly type: 'color';
  readonly attribute: EffectAttribute;
  readonly space?: 'rgb' | 'hsl';
  readonly hueDirection?: 'clockwise' | 'counterclockwise';
}

export interface TransformEffect extends Targeted, EffectValues {
  readonly type: 'transform';
  readonly transform: 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY';
}

export interface MotionEffect extends Targeted {
  readonly type: 'motion';
  /** SVG path data in shares of the slide's size, from the shape's own centre. */
  readonly path: string;
}

export interface FilterEffect extends Targeted {
  readonly type: 'filter';
  readonly transition: TransitionStyle;
  readonly mode?: 'in' | 'out';
}

/** A sound, a command or anything else that only takes its time. */
export interface UnknownEffect extends Targeted {
  readonly type: 'unknown';
}

export type EffectAnimation =
  | SetEffect
  | AnimateEffect
  | ColorEffect
  | TransformEffect
  | MotionEffect
  | FilterEffect
  | UnknownEffect;

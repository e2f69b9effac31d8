import type { Size } from '../geometry/box.js';
import type { Color } from './color/color.js';
import type { ValueReader } from './value-reader.js';

/**
 * One kind of CSS value, through the stages of https://drafts.csswg.org/css-cascade-5/#value-stages.
 *
 * Values are immutable plain data (no functions, classes or maps inside), so that styles can share
 * them and compare them by structure. `undefined` is never a value: it means invalid.
 */
export interface ValueType<Specified, Computed = Specified, Used = Computed> {
  /** Reads one value and leaves what follows it. On failure it leaves the reader where it was. */
  parse(reader: ValueReader): Specified | undefined;
  /** Only for a type whose presentation attribute has a syntax other than CSS's. */
  parseAttribute?(text: string): Specified | undefined;
  /** `inherited` is the parent's computed value, which `bolder` and the like start from. */
  compute(specified: Specified, context: ComputeContext, inherited: Computed): Computed;
  /** The text that Chromium's `getComputedStyle` gives. */
  print(computed: Computed, context: UseContext): string;
  /** What a renderer needs: `currentColor` resolved, colours in sRGB, lengths in user units. */
  use(computed: Computed, context: UseContext): Used;
  /** Whether `use` leaves out something that a browser would show, which must then be reported. */
  isLostInUse?(computed: Computed): boolean;
  /**
   * The value part of the way between two, within the type's range; `progress` may lie outside 0..1.
   * Without a result, or without this method, the pair is discrete:
   * https://drafts.csswg.org/css-values-4/#combining-values
   */
  interpolate?(
    from: Computed,
    to: Computed,
    progress: number,
    context: UseContext,
  ): Computed | undefined;
  /** For `animation-composition`. Without a result, `value` replaces `base`. */
  add?(base: Computed, value: Computed, context: UseContext): Computed | undefined;
  /** Only for a type whose accumulation differs from its addition. */
  accumulate?(base: Computed, value: Computed, context: UseContext): Computed | undefined;
}

export type SpecifiedOf<T> = T extends ValueType<infer S, unknown, unknown> ? S : never;
export type UsedOf<T> = T extends ValueType<unknown, unknown, infer U> ? U : never;

/** Where a value was written. */
export interface ParseContext {
  /**
   * Presentation attributes take numbers for lengths. Chromium reads `style=""` of an
   * SVG element in quirks mode: https://quirks.spec.whatwg.org/#the-unitless-length-quirk
   */
  readonly mode: 'standard' | 'quirks' | 'attribute';
  /** The URL of the sheet or document, which `url()` is relative to. */
  readonly baseUrl: string | undefined;
}

/** What the font-relative units measure, in pixels. */
export interface FontUnits {
  readonly em: number;
  readonly ex: number;
  readonly ch: number;
  readonly cap: number;
  readonly ic: number;
  readonly lh: number;
}

export type ColorScheme = 'light' | 'dark';

export interface ComputeContext {
  /** The element's font, or its parent's while the font itself is being computed. */
  readonly font: FontUnits;
  readonly rootFont: FontUnits;
  /** The window, which `vw` and `vh` measure. */
  readonly window: Size;
  /** The element's used colour scheme, for `light-dark()` and system colours. */
  readonly colorScheme: ColorScheme;
}

export interface UseContext {
  /** The element's computed `color`. */
  readonly currentColor: Color;
  readonly fontSize: number;
  /** The nearest viewport in user units, which most percentages measure. */
  readonly viewport: Size;
  /** The box that `transform-box` names, which percentages in transforms measure. */
  readonly transformBox: Size;
}

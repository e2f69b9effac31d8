import type { FontFamily } from '../../values/font/family.js';
import type { FontSetting } from '../../values/font/settings.js';
import type { Context2D } from '../context-2d.js';
import type { Brotli } from './container.js';

export type FontSlant = 'normal' | 'italic' | 'oblique';

export interface FontFaceInfo {
  readonly family: string;
  readonly weight: number;
  readonly style: FontSlant;
  /** A percentage of the normal width. */
  readonly stretch: number;
}

export type Range = readonly [least: number, most: number];

/** What a face is chosen by. A variable font covers ranges. */
export interface FaceTraits {
  readonly weight: Range;
  readonly style: FontSlant;
  readonly stretch: Range;
}

export interface FontRequest {
  /** A string is a generic family if CSS has one by that name. None gives the default font. */
  readonly families: readonly (FontFamily | string)[];
  readonly size: number;
  readonly weight?: number;
  readonly style?: FontSlant;
  readonly stretch?: number;
  /** A value of `font-variant-caps`. */
  readonly variant?: string;
  readonly kerning?: boolean;
  readonly features?: readonly FontSetting[];
  readonly variations?: readonly FontSetting[];
  /** Added after each character. It switches optional ligatures off. */
  readonly letterSpacing?: number;
  readonly language?: string;
}

/** Distances from the baseline, each positive on the side where it usually lies. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  /** To the middle of the line, as is `strikeoutOffset`. */
  readonly underlineOffset: number;
  readonly underlineThickness: number;
  readonly strikeoutOffset: number;
  readonly subscriptOffset: number;
  readonly superscriptOffset: number;
}

/** A context with the text settings that not every canvas has. */
export interface TextContext extends Context2D {
  fontStretch?: string;
  fontVariantCaps?: string;
  lang?: string;
  fontFeatureSettings?: string;
  fontVariationSettings?: string;
}

/** The fonts of a drawing library, which all drawings of a process share. */
export interface FontBackend {
  /** For measuring only. */
  readonly context: TextContext;
  readonly brotli?: Brotli;
  /** False if it is known that the system has no font. */
  readonly hasSystemFonts: boolean;
  systemFaces(): readonly FontFaceInfo[];
  /** Makes a font known under `alias` and no other name. False if it cannot be used. */
  register(bytes: Uint8Array, alias: string, traits: FaceTraits): boolean;
}

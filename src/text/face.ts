/** What the engine needs of a face, wherever its glyphs come from. */

import type { Box } from '../geometry/box.js';
import type { PathSegment } from '../geometry/path.js';
import type { Ink } from '../values/color/ink.js';
import type { FontSetting } from '../values/font/settings.js';
import type { MathFace } from './math-face.js';
import type { TextWork } from './work.js';

export type FontSlant = 'normal' | 'italic' | 'oblique';

export type TextDirection = 'ltr' | 'rtl';

/** A face, by the names that CSS chooses it by. */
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

/** A part of a colour glyph, in the same units as its outline. */
export type GlyphLayer =
  | {
      readonly kind: 'shape';
      readonly outline: readonly PathSegment[];
      /** Undefined for the paint of the text. */
      readonly ink: Ink | undefined;
    }
  | { readonly kind: 'bitmap'; readonly png: Uint8Array; readonly box: Box };

/** A face gives the same object whenever it means the same glyph, so that writers can share it. */
export interface Glyph {
  /** In the face's units, from its origin on the baseline, with y pointing down. */
  readonly outline: readonly PathSegment[];
  /** For a colour glyph, what is painted in place of the outline, from the bottom up. */
  readonly layers?: readonly GlyphLayer[];
}

export interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly x: number;
  readonly y: number;
}

/** Characters that cannot be parted once they are shaped, such as a letter or a ligature. */
export interface FaceCluster {
  readonly text: string;
  readonly advance: number;
  /** From the cluster's left end. A face that only measures has none. */
  readonly glyphs: readonly PlacedGlyph[];
}

export interface ShapingOptions {
  readonly direction: TextDirection;
  /** Of two settings for one tag, the later wins. */
  readonly features: readonly FontSetting[];
  readonly language: string | undefined;
}

/** One face of a family, with its variation axes set. It knows no size. */
export interface Face extends FontFaceInfo {
  readonly unitsPerEm: number;
  /** For a size of 1. */
  readonly metrics: FontMetrics;
  /** False for a face that only measures: an estimate, or a font that a browser keeps to itself. */
  readonly hasGlyphs: boolean;
  readonly hasColor: boolean;
  /** Whether it has an `opsz` axis. Otherwise one face serves all sizes. */
  readonly variesWithSize: boolean;
  /** Only a face that is made for formulas has this. */
  readonly math?: MathFace;
  covers(codePoint: number): boolean;
  hasFeature(tag: string): boolean;
  /** The clusters are in reading order and in the face's units, and their texts add up to `text`. */
  shape(text: string, options: ShapingOptions): readonly FaceCluster[];
}

/** How a face is to be set up, once it has been chosen. */
export interface FaceSettings {
  /** As they were asked for. A variable face comes as near as it can. */
  readonly weight: number;
  readonly stretch: number;
  readonly style: FontSlant;
  /** For the `opsz` axis. Undefined leaves that at its default. */
  readonly opticalSize: number | undefined;
  readonly variations: readonly FontSetting[];
  /** Whether to thicken or slant the glyphs, for want of a bold or an italic face. */
  readonly fakesBold: boolean;
  readonly fakesItalic: boolean;
  /** Called whenever the font proves damaged, so that a glyph, a feature or the face is lost. */
  readonly onDamage?: () => void;
  /** What the outlines that are read count against. */
  readonly work?: TextWork;
}

/** A face that can be matched, and whose file is opened only if text needs it. */
export interface FaceEntry extends FaceTraits {
  readonly family: string;
  readonly unicodeRanges?: readonly Range[];
  /** An SVG font shows its own missing glyph, unless a family of another kind follows it. */
  readonly endsFallback?: boolean;
  /** An SVG font may be the small capitals of its family. */
  readonly isSmallCaps?: boolean;
  /** A new face each time, or undefined if the font cannot be read. */
  open(settings: FaceSettings): Face | undefined;
}

export function scaleMetrics(metrics: FontMetrics, factor: number): FontMetrics {
  const scaled = { ...metrics };
  for (const name of Object.keys(scaled) as (keyof FontMetrics)[]) scaled[name] *= factor;
  return scaled;
}

/** What a font does not tell of itself is worked out as in Chromium. All are for a size of 1. */
export function completeMetrics(
  known: Pick<FontMetrics, 'ascent' | 'descent'> & Partial<FontMetrics>,
): FontMetrics {
  const { ascent, descent } = known;
  return {
    ascent,
    descent,
    lineGap: known.lineGap ?? 0,
    xHeight: known.xHeight ?? 0.56 * ascent,
    underlineOffset: known.underlineOffset ?? 0.1,
    underlineThickness: known.underlineThickness ?? 0.1,
    strikeoutOffset: known.strikeoutOffset ?? ascent / 3,
    subscriptOffset: known.subscriptOffset ?? (ascent + descent) / 2,
    superscriptOffset: known.superscriptOffset ?? (ascent + descent) / 2,
  };
}

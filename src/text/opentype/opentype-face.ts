import { obtainWithin } from '../../core/maps.js';
import {
  completeMetrics,
  type Face,
  type FaceCluster,
  type FaceEntry,
  type FaceSettings,
  type FontMetrics,
  type FontSlant,
  type ShapingOptions,
} from '../face.js';
import { clampTo } from '../matching.js';
import type { MathFace } from '../math-face.js';
import { isStoodInFor } from './character-forms.js';
import { GlyphReader } from './glyphs.js';
import { guardOf, type FontGuard } from './guard.js';
import { readMathTable } from './math-table.js';
import type { ParsedFont } from './parsed-font.js';
import { shapeWith } from './shaping.js';

/** A font that is this heavy by itself is not thickened, whatever was declared of it. */
const BOLD = 600;
const LETTER_X = 0x78;
const MOST_CHARACTERS = 4096;
const STEPS_PER_QUESTION = 1000;

/** Where a face was read from. It is the same object for all the settings of that face. */
export interface FaceOrigin {
  readonly traits: FaceEntry;
  readonly font: ParsedFont;
  /** The whole file, if it is a WOFF 2 of one face, whose tables are of no use outside it. */
  readonly woff2: Uint8Array | undefined;
}

export class OpenTypeFace implements Face {
  readonly origin: FaceOrigin;
  readonly family: string;
  readonly weight: number;
  readonly style: FontSlant;
  readonly stretch: number;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly hasGlyphs = true;
  readonly hasColor: boolean;
  readonly variesWithSize: boolean;
  readonly math: MathFace | undefined;
  readonly #font: ParsedFont;
  readonly #guard: FontGuard;
  readonly #glyphs: GlyphReader;
  readonly #coverage = new Map<number, boolean>();
  #features: readonly string[] | undefined;

  /** Throws if the font is damaged. */
  constructor(origin: FaceOrigin, settings: FaceSettings) {
    const { font, traits: own } = origin;
    this.origin = origin;
    const weight = clampTo(own.weight, settings.weight);
    const isBold = settings.fakesBold && weight < BOLD;
    const isItalic =
      settings.fakesItalic && own.style === 'normal' && !hasAxis(font, 'ital', 'slnt');
    this.#font = withAxes(font, settings);
    this.#guard = guardOf(this.#font, settings.onDamage);
    this.#glyphs = new GlyphReader(this.#font, { isBold, isItalic }, this.#guard, settings.work);
    this.family = own.family;
    this.weight = isBold ? 700 : weight;
    this.style = settings.fakesItalic ? 'italic' : own.style;
    this.stretch = clampTo(own.stretch, settings.stretch);
    this.unitsPerEm = font.unitsPerEm;
    this.metrics = metricsOf(this.#font, this.#guard);
    this.hasColor = this.#glyphs.hasColor;
    this.variesWithSize = hasAxis(font, 'opsz');
    this.math = readMathTable(font.stream.table('MATH'), {
      idOf: (code) => this.#guard(STEPS_PER_QUESTION, () => font.glyphForCodePoint(code).id) ?? 0,
      glyphOf: (id) => this.#glyphs.glyph(id),
      advanceOf: (id) => this.#guard(STEPS_PER_QUESTION, () => this.#font.advanceOf(id)) ?? 0,
    });
    // Reads the character map now, so that a damaged one refuses the face.
    this.#font.hasGlyphForCodePoint(LETTER_X);
  }

  covers(codePoint: number): boolean {
    return this.#coverage.get(codePoint) ?? this.#search(codePoint);
  }

  #search(codePoint: number): boolean {
    const font = this.#font;
    const find = (): boolean =>
      font.hasGlyphForCodePoint(codePoint) || isStoodInFor(font, codePoint);
    const search = (): boolean => this.#guard(STEPS_PER_QUESTION, find) ?? false;
    return obtainWithin(MOST_CHARACTERS, this.#coverage, codePoint, search);
  }

  hasFeature(tag: string): boolean {
    this.#features ??=
      this.#guard(STEPS_PER_QUESTION, () => this.#font.getAvailableFeatures('latn', 'dflt')) ?? [];
    return this.#features.includes(tag);
  }

  shape(text: string, options: ShapingOptions): readonly FaceCluster[] {
    return shapeWith(this.#font, text, options, this.#glyphs, this.#guard);
  }
}

function hasAxis({ axes }: ParsedFont, ...tags: string[]): boolean {
  return axes.some(({ axisTag }) => tags.includes(axisTag));
}

/** https://drafts.csswg.org/css-fonts-4/#font-feature-variation-resolution */
function withAxes(font: ParsedFont, settings: FaceSettings): ParsedFont {
  if (font.axes.length === 0) return font;
  const { weight, stretch, style, opticalSize, variations } = settings;
  const slant = hasAxis(font, 'ital') ? { ital: 1 } : { slnt: -14 };
  const wanted: Partial<Record<string, number>> = {
    wght: weight,
    wdth: stretch,
    opsz: opticalSize,
    ...(style === 'normal' ? {} : slant),
    ...Object.fromEntries(variations.map(({ tag, value }) => [tag, value])),
  };
  const coordinates = font.axes.map(({ axisTag, minValue, defaultValue, maxValue }) =>
    clampTo([minValue, maxValue], wanted[axisTag] ?? defaultValue),
  );
  const isDefault = font.axes.every(({ defaultValue }, at) => coordinates[at] === defaultValue);
  return isDefault ? font : font.varied(coordinates);
}

function metricsOf(font: ParsedFont, guard: FontGuard): FontMetrics {
  const os2 = font['OS/2'] as ParsedFont['OS/2'] | undefined;
  const inEms = (units: number | undefined): number | undefined =>
    units ? units / font.unitsPerEm : undefined;
  const [ascent, descent] =
    [
      [font.ascent, -font.descent],
      [os2?.typoAscender, -(os2?.typoDescender ?? 0)],
      [os2?.winAscent, os2?.winDescent],
    ].find((pair) => pair.some(Boolean)) ?? [];
  return completeMetrics({
    ascent: inEms(ascent) ?? 0,
    descent: inEms(descent) ?? 0,
    lineGap: inEms(Math.max(font.lineGap, 0)),
    xHeight: inEms(font.xHeight || (guard(STEPS_PER_QUESTION, () => heightOfX(font)) ?? ascent)),
    underlineOffset: inEms(-font.underlinePosition),
    underlineThickness: inEms(font.underlineThickness),
    strikeoutOffset: inEms(os2?.yStrikeoutPosition),
    subscriptOffset: inEms(os2?.ySubscriptYOffset),
    superscriptOffset: inEms(os2?.ySuperscriptYOffset),
  });
}

function heightOfX(font: ParsedFont): number | undefined {
  if (!font.hasGlyphForCodePoint(LETTER_X)) return undefined;
  return Math.max(0, font.glyphForCodePoint(LETTER_X).cbox.maxY);
}

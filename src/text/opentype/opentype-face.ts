import type { Font as ParsedFont } from 'fontkit';
import { obtain } from '../../core/maps.js';
import {
  completeMetrics,
  type Face,
  type FaceCluster,
  type FaceEntry,
  type FaceSettings,
  type FontMetrics,
  type FontSlant,
  type Glyph,
  type ShapingOptions,
} from '../face.js';
import { clampTo } from '../matching.js';
import { readGlyph, type Synthesis } from './glyphs.js';
import { isStoodInFor, shapeWith } from './shaping.js';

/** A font that is this heavy by itself is not thickened, whatever was declared of it. */
const BOLD = 600;
const LETTER_X = 0x78;

export class OpenTypeFace implements Face {
  readonly family: string;
  readonly weight: number;
  readonly style: FontSlant;
  readonly stretch: number;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly hasGlyphs = true;
  readonly hasColor: boolean;
  readonly variesWithSize: boolean;
  readonly #font: ParsedFont;
  readonly #synthesis: Synthesis;
  readonly #glyphs = new Map<number, Glyph>();
  #features: readonly string[] | undefined;

  /** Throws if the font is damaged. */
  constructor(font: ParsedFont, own: FaceEntry, settings: FaceSettings) {
    const weight = clampTo(own.weight, settings.weight);
    const isBold = settings.fakesBold && weight < BOLD;
    const isItalic = settings.fakesItalic && own.style === 'normal' && !hasSlantAxis(font);
    this.#font = withAxes(font, settings);
    this.#synthesis = { isBold, isItalic };
    this.family = own.family;
    this.weight = isBold ? 700 : weight;
    this.style = settings.fakesItalic ? 'italic' : own.style;
    this.stretch = clampTo(own.stretch, settings.stretch);
    this.unitsPerEm = font.unitsPerEm;
    this.metrics = metricsOf(this.#font);
    this.hasColor = font.COLR !== undefined;
    this.variesWithSize = 'opsz' in font.variationAxes;
    // Reads the character map now, so that a damaged one refuses the face.
    font.hasGlyphForCodePoint(LETTER_X);
  }

  covers(codePoint: number): boolean {
    return this.#font.hasGlyphForCodePoint(codePoint) || isStoodInFor(this.#font, codePoint);
  }

  hasFeature(tag: string): boolean {
    return (this.#features ??= this.#font.getAvailableFeatures('latn', 'dflt')).includes(tag);
  }

  shape(text: string, options: ShapingOptions): readonly FaceCluster[] {
    return shapeWith(this.#font, text, options, (id) =>
      obtain(this.#glyphs, id, () => readGlyph(this.#font, id, this.#synthesis)),
    );
  }
}

function hasSlantAxis({ variationAxes }: ParsedFont): boolean {
  return 'ital' in variationAxes || 'slnt' in variationAxes;
}

/** https://drafts.csswg.org/css-fonts-4/#font-feature-variation-resolution */
function withAxes(font: ParsedFont, settings: FaceSettings): ParsedFont {
  if (Object.keys(font.variationAxes).length === 0) return font;
  const { weight, stretch, style, opticalSize, variations } = settings;
  const slant = 'ital' in font.variationAxes ? { ital: 1 } : { slnt: -14 };
  try {
    return font.getVariation({
      wght: weight,
      wdth: stretch,
      ...(style === 'normal' ? {} : slant),
      ...(opticalSize === undefined ? {} : { opsz: opticalSize }),
      ...Object.fromEntries(variations.map(({ tag, value }) => [tag, value])),
    });
  } catch {
    // Some fonts list axes that they have no data for.
    return font;
  }
}

function metricsOf(font: ParsedFont): FontMetrics {
  const os2 = font['OS/2'] as ParsedFont['OS/2'] | undefined;
  const inEms = (units: number | undefined): number | undefined =>
    units ? units / font.unitsPerEm : undefined;
  const [ascent, descent] =
    font.ascent || font.descent ? [font.ascent, -font.descent] : [os2?.winAscent, os2?.winDescent];
  return completeMetrics({
    ascent: inEms(ascent) ?? 0,
    descent: inEms(descent) ?? 0,
    lineGap: inEms(Math.max(font.lineGap, 0)),
    xHeight: inEms(font.xHeight || heightOfX(font)),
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

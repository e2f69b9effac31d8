import { obtain } from '../../core/maps.js';
import type {
  Face,
  FaceCluster,
  FaceSettings,
  FontMetrics,
  FontSlant,
  Glyph,
  ShapingOptions,
} from '../../text/face.js';
import type { SvgFont, SvgGlyph } from './svg-font.js';

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** An SVG font as the text engine sees it. */
export class SvgFace implements Face {
  readonly family: string;
  readonly weight: number;
  readonly style: FontSlant;
  readonly stretch: number;
  readonly unitsPerEm: number;
  readonly metrics: FontMetrics;
  readonly hasGlyphs = true;
  readonly hasColor = false;
  readonly variesWithSize = false;
  readonly #font: SvgFont;
  readonly #glyphs = new Map<SvgGlyph, Glyph>();

  constructor(font: SvgFont, family: string, { weight, style, stretch }: FaceSettings) {
    this.#font = font;
    this.family = family;
    this.weight = weight;
    this.style = style;
    this.stretch = stretch;
    this.unitsPerEm = font.unitsPerEm;
    this.metrics = font.metrics;
  }

  covers(codePoint: number): boolean {
    return this.#font.covers(String.fromCodePoint(codePoint));
  }

  hasFeature(tag: string): boolean {
    return tag === 'smcp' && this.#font.isSmallCaps;
  }

  shape(text: string, { direction, features, language = '' }: ShapingOptions): FaceCluster[] {
    const font = this.#font;
    const isOn = (feature: string): boolean =>
      features.findLast(({ tag }) => tag === feature)?.value !== 0;
    const found: { text: string; glyph: SvgGlyph | undefined }[] = [];
    for (let index = 0; index < text.length; index += found[found.length - 1].text.length) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
      const glyph = font.glyphAt(text, index, language, isOn('liga'));
      const missing = INVISIBLE.test(character) ? undefined : font.missingGlyph;
      found.push({ text: glyph?.unicode ?? character, glyph: glyph ?? missing });
    }
    return found.map(({ text, glyph }, index) => {
      if (glyph === undefined) return { text, advance: 0, glyphs: [] };
      const right = found[direction === 'rtl' ? index - 1 : index + 1]?.glyph;
      const kerning = right && isOn('kern') ? font.kerning(glyph, right) : 0;
      const shared = obtain(this.#glyphs, glyph, () => ({ outline: font.outlineOf(glyph) }));
      return { text, advance: glyph.advance - kerning, glyphs: [{ glyph: shared, x: 0, y: 0 }] };
    });
  }
}

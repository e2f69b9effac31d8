/**
 * Fonts that are made for one PDF. Skia's canvas draws characters and not glyphs, so each glyph that
 * the engine chose is put under its character in a font without layout tables. A character that has
 * several forms, as in Arabic, gets each from another font.
 */

import type * as Skia from '@napi-rs/canvas';
import { obtain } from '../../core/maps.js';
import type { Face } from '../../text/face.js';
import { clampTo } from '../../text/matching.js';
import type { PaintBudget } from '../paint-budget.js';
import {
  TRUETYPE_EM,
  writeTrueType,
  type TrueTypeFont,
  type TrueTypeGlyph,
} from './truetype-file.js';
import type { TrueTypeOutline } from './truetype-outline.js';

/** A font can take more glyphs until it is first drawn with, when it gets its alias. */
interface MadeFont extends TrueTypeFont {
  readonly glyphs: Map<number, TrueTypeGlyph>;
  alias?: string | null;
}

/** One form of one character. */
export interface PdfLetter extends TrueTypeGlyph {
  readonly font: MadeFont;
}

/**
 * Readers take a gap between letters for a space, and a large overlap for a new word. So a letter
 * serves again only where kerning and spacing leave it at most this much too narrow or too wide.
 */
const SPARE_WIDTH = [-0.05 * TRUETYPE_EM, 0.15 * TRUETYPE_EM] as const;
const MOST_GLYPHS = 8192;
/** In paint operations. */
const FONT_COST = 256;
const LONGEST_NAME = 40;

export class PdfFonts {
  readonly #registry: typeof Skia.GlobalFonts;
  readonly #keys: Skia.FontKey[] = [];
  /** Those that can take more glyphs, by their names. */
  readonly #open = new Map<string, MadeFont[]>();
  readonly #letters = new Map<TrueTypeOutline, Map<string, PdfLetter[]>>();
  readonly #names = new WeakMap<Face, string>();

  constructor(registry: typeof Skia.GlobalFonts) {
    this.#registry = registry;
  }

  /** A letter with this outline and nearly this advance, which is added if there is none. */
  letterFor(face: Face, code: number, glyph: TrueTypeGlyph, budget: PaintBudget): PdfLetter {
    const name = obtain(this.#names, face, postScriptNameOf);
    const forms = obtain(this.#letters, glyph.outline, () => new Map());
    const letters = obtain(forms, `${code} ${name}`, () => []);
    const known = letters.find(({ advance }) => {
      const spare = advance - glyph.advance;
      return clampTo(SPARE_WIDTH, spare) === spare;
    });
    if (known !== undefined) return known;
    const fonts = obtain(this.#open, name, () => []);
    let font = fonts.find(({ glyphs }) => !glyphs.has(code) && glyphs.size < MOST_GLYPHS);
    if (font === undefined) {
      budget.spend(FONT_COST);
      const [ascent, descent] = [face.metrics.ascent, face.metrics.descent].map((ems) =>
        Math.round(clampTo([0, 4], ems) * TRUETYPE_EM),
      );
      fonts.push((font = { name, ascent, descent, glyphs: new Map() }));
    }
    const letter = { ...glyph, font };
    font.glyphs.set(code, letter);
    letters.push(letter);
    return letter;
  }

  /** The family under which Skia has the letter, or null if it refuses the font. */
  familyOf({ font }: PdfLetter): string | null {
    if (font.alias !== undefined) return font.alias;
    const others = this.#open.get(font.name)?.filter((other) => other !== font);
    this.#open.set(font.name, others ?? []);
    // All threads share one registry, which takes equal files for one font. So the name is one that
    // nobody can guess, and it also ends the file.
    const alias = `saccade-${crypto.randomUUID()}`;
    const file = Buffer.concat([writeTrueType(font), Buffer.from(alias)]);
    const key = this.#registry.register(file, alias);
    if (key !== null) this.#keys.push(key);
    return (font.alias = key && alias);
  }

  /** Takes all its fonts out of Skia's registry. */
  release(): void {
    if (this.#keys.length > 0) this.#registry.removeBatch(this.#keys.splice(0));
  }
}

function postScriptNameOf({ family, weight, style }: Face): string {
  const plain = family.replace(/[^A-Za-z0-9]/g, '').slice(0, LONGEST_NAME) || 'Font';
  return `${plain}-${Math.round(weight)}${style === 'normal' ? '' : 'Italic'}`;
}

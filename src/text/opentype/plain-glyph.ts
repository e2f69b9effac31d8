import type { BBOX } from 'fontkit';
import type { LayoutGlyph } from './fontkit.cjs';

const MARKS = /^\p{M}+$/u;
const FIRST_MARK = 0x300;

interface GlyphSource {
  advanceOf(id: number): number;
  boxOf(id: number): BBOX;
  contoursOf(id: number): readonly unknown[];
}

/** fontkit's own glyphs read their outlines to tell an advance, and have none in a colour font. */
export class PlainGlyph implements LayoutGlyph {
  readonly id: number;
  readonly codePoints: number[];
  readonly #font: GlyphSource;

  constructor(font: GlyphSource, id: number, codePoints: number[]) {
    this.#font = font;
    this.id = id;
    this.codePoints = codePoints;
  }

  get isMark(): boolean {
    if (this.codePoints[0] < FIRST_MARK) return false;
    return MARKS.test(String.fromCodePoint(...this.codePoints));
  }

  get advanceWidth(): number {
    return this.#font.advanceOf(this.id);
  }

  get cbox(): BBOX {
    return this.#font.boxOf(this.id);
  }

  /** A composite glyph asks this of its components. */
  _getContours(): readonly unknown[] {
    return this.#font.contoursOf(this.id);
  }
}

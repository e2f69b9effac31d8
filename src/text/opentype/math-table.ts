/** Reads the MATH table: https://learn.microsoft.com/typography/opentype/spec/math */

import type { Glyph } from '../face.js';
import {
  MATH_LENGTHS,
  type GlyphConstruction,
  type GlyphPart,
  type MathFace,
  type MathGlyph,
  type MathLength,
  type StretchAxis,
} from '../math-face.js';

/** The rest of the font. */
export interface MathGlyphSource {
  /** 0 for a character that the font lacks. */
  idOf(codePoint: number): number;
  glyphOf(id: number): Glyph;
  advanceOf(id: number): number;
}

/** Chromium reads no more variants or parts of one glyph than this. */
const MOST_RECORDS = 20;

/** Undefined if there is no table, or it is cut short. */
export function readMathTable(
  view: DataView | undefined,
  source: MathGlyphSource,
): MathFace | undefined {
  return view && unlessDamaged(() => new MathTable(view, source));
}

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

class MathTable implements MathFace {
  readonly lengths: Readonly<Record<MathLength, number>>;
  readonly indexRaise: number;
  readonly scriptScales: readonly [number, number];
  readonly #view: DataView;
  readonly #source: MathGlyphSource;

  constructor(view: DataView, source: MathGlyphSource) {
    this.#view = view;
    this.#source = source;
    const constants = view.getUint16(4);
    const valueAt = (index: number): number => view.getInt16(constants + 8 + 4 * index);
    const lengths = Object.fromEntries(MATH_LENGTHS.map((name, index) => [name, valueAt(index)]));
    lengths.displayOperatorMinHeight = view.getUint16(constants + 6);
    this.lengths = lengths as Record<MathLength, number>;
    this.indexRaise = valueAt(MATH_LENGTHS.length) / 100;
    this.scriptScales = [view.getInt16(constants) / 100, view.getInt16(constants + 2) / 100];
  }

  constructionOf(codePoint: number, axis: StretchAxis): GlyphConstruction | undefined {
    const id = this.#source.idOf(codePoint);
    return id === 0 ? undefined : unlessDamaged(() => this.#readConstruction(id, axis));
  }

  #readConstruction(id: number, axis: StretchAxis): GlyphConstruction {
    const view = this.#view;
    const plain = { variants: [this.#glyph(id)], parts: [], leastOverlap: 0 };
    const table = this.#follow(0, 8);
    if (table === undefined) return plain;
    const index = this.#indexIn(this.#follow(table, axis === 'vertical' ? 2 : 4), id);
    const skipped = axis === 'vertical' ? 0 : view.getUint16(table + 6);
    const own = index < 0 ? undefined : this.#follow(table, 10 + 2 * (skipped + index));
    if (own === undefined) return plain;
    const larger = this.#records(own + 2, 4).map((at) => this.#glyph(view.getUint16(at)));
    const assembly = this.#follow(own, 0);
    return {
      variants: [...plain.variants, ...larger],
      parts: assembly === undefined ? [] : this.#parts(assembly),
      leastOverlap: view.getUint16(table),
    };
  }

  #parts(assembly: number): GlyphPart[] {
    const view = this.#view;
    return this.#records(assembly + 4, 10).map((at) => ({
      ...this.#glyph(view.getUint16(at)),
      italicCorrection: view.getInt16(assembly),
      startConnector: view.getUint16(at + 2),
      endConnector: view.getUint16(at + 4),
      length: view.getUint16(at + 6),
      isExtender: (view.getUint16(at + 8) & 1) === 1,
    }));
  }

  #glyph(id: number): MathGlyph {
    const info = this.#follow(0, 6);
    const corrections = info && this.#follow(info, 0);
    const index = corrections ? this.#indexIn(this.#follow(corrections, 0), id) : -1;
    const italicCorrection =
      corrections && index >= 0 ? this.#view.getInt16(corrections + 4 + 4 * index) : 0;
    const source = this.#source;
    return { glyph: source.glyphOf(id), advance: source.advanceOf(id), italicCorrection };
  }

  /** Where an offset in a table leads, unless it is null. */
  #follow(table: number, field: number): number | undefined {
    const offset = this.#view.getUint16(table + field);
    return offset === 0 ? undefined : table + offset;
  }

  /** The places of the records that follow their count. */
  #records(countAt: number, size: number): number[] {
    const length = Math.min(this.#view.getUint16(countAt), MOST_RECORDS);
    return Array.from({ length }, (_, index) => countAt + 2 + size * index);
  }

  /** A coverage table is a sorted list of glyphs, or of their ranges. -1 if it lacks the glyph. */
  #indexIn(coverage: number | undefined, id: number): number {
    if (coverage === undefined) return -1;
    const view = this.#view;
    const hasRanges = view.getUint16(coverage) === 2;
    for (let [low, high] = [0, view.getUint16(coverage + 2)]; low < high;) {
      const middle = (low + high) >> 1;
      const at = coverage + 4 + middle * (hasRanges ? 6 : 2);
      const first = view.getUint16(at);
      if (id < first) high = middle;
      else if (id > (hasRanges ? view.getUint16(at + 2) : first)) low = middle + 1;
      else return hasRanges ? view.getUint16(at + 4) + id - first : middle;
    }
    return -1;
  }
}

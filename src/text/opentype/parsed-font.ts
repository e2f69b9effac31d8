/** fontkit's font, over tables that we have unpacked, and with its work on glyphs bounded. */

import type { BBOX, PathCommand } from 'fontkit';
import { obtain, obtainWithin } from '../../core/maps.js';
import { rethrowLimit } from './allowance.js';
import { viewOf } from './container.js';
import type { FontStream } from './font-stream.js';
import { fontClass, type FontInternals, type LayoutGlyph, type OutlinedGlyph } from './fontkit.cjs';
import { PlainGlyph } from './plain-glyph.js';
import { readAxes, readLoca, readUnderline, type VariationAxis } from './plain-tables.js';

export interface ParsedFont extends FontInternals {
  readonly axes: readonly VariationAxis[];
  /** Whether it does without a table that could not be read. */
  readonly hasLostTables: boolean;
  /** The same font at other values of its axes. */
  varied(coordinates: readonly number[]): ParsedFont;
  advanceOf(id: number): number;
  commandsOf(id: number): readonly PathCommand[];
  /** How far an outline must move to the right to have the side bearing that the font gives it. */
  shiftOf(id: number): number;
}

const DEEPEST_COMPONENT = 16;
const MOST_CONTOURS = 2048;
const MOST_CHARACTERS = 4096;
/** Text looks the same without these. */
const INESSENTIAL = ['name', 'OS/2', 'vmtx', 'vhea'];
const NO_BOX: BBOX = { minX: 0, minY: 0, maxX: 0, maxY: 0, width: 0, height: 0 };

type ParsedFontClass = new (stream: FontStream) => ParsedFont;
let Parsed: ParsedFontClass | undefined;

export function parseFont(stream: FontStream): ParsedFont {
  return new (Parsed ??= defineParsedFont())(stream);
}

function defineParsedFont(): ParsedFontClass {
  return class BoundedFont extends fontClass() {
    readonly axes: readonly VariationAxis[];
    readonly #original: BoundedFont;
    readonly #advances = new Map<number, number>();
    readonly #coverage = new Map<number, boolean>();
    #glyphCount: number | undefined;
    #hasLostTables = false;
    #depth = 0;

    constructor(stream: FontStream, coordinates?: readonly number[], original?: BoundedFont) {
      super(stream, coordinates);
      this.#original = original ?? this;
      this.axes = original?.axes ?? readAxes(stream.table('fvar'));
      // fontkit fails on axes whose names a subset has lost, and would read every glyph's name.
      this._tables = original?._tables ?? {
        fvar: this.axes.length > 0 ? { axis: this.axes } : undefined,
        post: readUnderline(stream.table('post')),
      };
    }

    get hasLostTables(): boolean {
      return this.#original.#hasLostTables;
    }

    varied(coordinates: readonly number[]): ParsedFont {
      const font = new BoundedFont(this.stream, coordinates, this.#original);
      countVariations(font);
      return font;
    }

    advanceOf(id: number): number {
      return obtain(this.#advances, id, () => {
        const { _variationProcessor: variation, stream } = this;
        if (variation && !this.HVAR && stream.tables.glyf) {
          return this.#outlined(id)?.advanceWidth ?? 0;
        }
        const last = Math.min(id, this.hhea.numberOfMetrics - 1);
        const at = stream.tables.hmtx?.transformed ? 1 + 2 * last : 4 * last;
        const change = variation && this.HVAR ? variation.getAdvanceAdjustment(id, this.HVAR) : 0;
        return (stream.table('hmtx')?.getUint16(at) ?? 0) + change;
      });
    }

    commandsOf(id: number): readonly PathCommand[] {
      const commands = this.#outlined(id)?.path.commands ?? [];
      this.stream.allowance.spend(commands.length);
      return commands;
    }

    shiftOf(id: number): number {
      const { stream, hhea } = this;
      const bearings = stream.table('hmtx');
      if (!stream.tables.glyf || !bearings || stream.tables.hmtx?.transformed) return 0;
      const at = id < hhea.numberOfMetrics ? 4 * id + 2 : 2 * (hhea.numberOfMetrics + id);
      const left = this._transformedGlyphs?.[id].xMin ?? this.#headerOf(id, 1);
      return at + 2 <= bearings.byteLength ? bearings.getInt16(at) - left : 0;
    }

    /** Each character is asked for several times, and fontkit searches its map anew for each. */
    override hasGlyphForCodePoint(codePoint: number): boolean {
      const search = (): boolean => super.hasGlyphForCodePoint(codePoint);
      return obtainWithin(MOST_CHARACTERS, this.#coverage, codePoint, search);
    }

    override getGlyph(wanted: number, codePoints: number[] = []): LayoutGlyph {
      const id = wanted < (this.#glyphCount ??= this.numGlyphs) ? wanted : 0;
      return new PlainGlyph(this, id, codePoints);
    }

    boxOf(id: number): BBOX {
      return this.#outlined(id)?.cbox ?? NO_BOX;
    }

    contoursOf(id: number): readonly unknown[] {
      try {
        if (++this.#depth > DEEPEST_COMPONENT) throw new RangeError('a glyph contains itself');
        const contours = this.#outlined(id)?._getContours() ?? [];
        this.stream.allowance.spend(contours.reduce((sum, { length }) => sum + 4 * length, 8));
        return contours;
      } finally {
        this.#depth--;
      }
    }

    override _decodeDirectory(): void {
      this.directory = { tables: this.stream.tables };
    }

    override _decompress(): void {
      // The tables are unpacked already.
    }

    /** fontkit would keep quiet about a damaged table, and try it again at each use. */
    override _decodeTable(table: { readonly tag: string }): unknown {
      try {
        const loca = table.tag === 'loca' ? readLoca(this.stream) : undefined;
        return loca ?? super._decodeTable(table);
      } catch (error) {
        rethrowLimit(error);
        this.#original.#hasLostTables ||= !INESSENTIAL.includes(table.tag);
        return undefined;
      }
    }

    override _transformGlyfTable(): void {
      const original = this.#original;
      if (original === this) {
        // A failure leaves no glyphs, and is not repeated.
        this._transformedGlyphs = [];
        this.stream.allowance.spend(this.stream.tables.glyf?.length ?? 0);
        return super._transformGlyfTable();
      }
      if (!original._transformedGlyphs) original._transformGlyfTable();
      this._transformedGlyphs = original._transformedGlyphs;
    }

    #outlined(id: number): OutlinedGlyph | undefined {
      const { glyf } = this.stream.tables;
      if (glyf && !glyf.transformed && this.#headerOf(id, 0) > MOST_CONTOURS) {
        throw new RangeError('a glyph has too many contours');
      }
      this._getBaseGlyph(id);
      return this._glyphs[id];
    }

    /** One of the numbers that a TrueType outline starts with: its contours, then its box. */
    #headerOf(id: number, field: number): number {
      const { [id]: start, [id + 1]: end } = this.loca.offsets;
      return start === end ? 0 : (this.stream.table('glyf')?.getInt16(start + 2 * field) ?? 0);
    }
  };
}

/** A few bytes of `gvar` can have all the points of a glyph moved thousands of times. */
function countVariations(font: ParsedFont): void {
  const { _variationProcessor: processor, stream } = font;
  if (processor === null) return;
  const transformPoints = processor.transformPoints.bind(processor);
  processor.transformPoints = (id, points) => {
    const { [id]: start, [id + 1]: end } = font.gvar?.offsets ?? [];
    const tuples = start < end ? viewOf(stream.buffer).getUint16(start) & 0xfff : 0;
    stream.allowance.spend(tuples * points.length);
    transformPoints(id, points);
  };
}

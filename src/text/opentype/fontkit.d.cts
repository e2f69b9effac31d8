// Names with an underscore, and all of the layout engine, are beyond fontkit's documented API. It is
// bundled, so they change only when we update it, and test/text/opentype then tells.

import type { Font, Glyph, GlyphPosition } from 'fontkit';
import type { FontStream } from './font-stream.js';

/** A glyph as the layout engine sees it. */
export type LayoutGlyph = Pick<Glyph, 'id' | 'codePoints' | 'advanceWidth' | 'isMark' | 'cbox'>;

export interface OutlinedGlyph extends Glyph {
  _getContours(): readonly (readonly unknown[])[];
}

/** A glyph while lookups work on it. Those that replace it get a copy of its features. */
export interface GlyphInfo {
  readonly id: number;
  readonly isMark: boolean;
  features: Record<string | symbol, boolean | number | undefined>;
}

export interface LaidOutRun {
  readonly glyphs: LayoutGlyph[];
  readonly positions: GlyphPosition[];
  /** Null unless the font has GSUB or GPOS. */
  readonly glyphInfos: GlyphInfo[] | null;
}

export interface ContextTable {
  readonly classDef?: object;
  readonly classSet?: readonly unknown[];
}

/** Applies the lookups of GSUB or GPOS. */
export interface LookupProcessor {
  readonly table: { readonly lookupList: { get(index: number): unknown } | null };
  readonly features: Partial<Record<string, { readonly lookupListIndexes: readonly number[] }>>;
  readonly glyphIterator: { readonly cur: GlyphInfo };
  userFeatures: unknown;
  maxLength: number;
  lookupBudget: { ops: number; depth: number };
  selectScript(script: string, language: string | null, direction: string): unknown;
  resetLimits(length: number): void;
  applyFeatures(tags: string[], glyphs: GlyphInfo[], positions: unknown, user: unknown): void;
  applyLookups(lookups: readonly object[], glyphs: GlyphInfo[], positions: unknown): void;
  applyLookup(...parameters: unknown[]): unknown;
  applyContext(table: ContextTable): boolean;
  match(...parameters: unknown[]): unknown;
  getClassID(glyph: number, classes: object): number;
}

export interface RunToShape {
  readonly glyphs: readonly LayoutGlyph[];
  readonly script: string;
  readonly language: string | null;
  readonly direction: string;
  features: object;
}

export interface LookupEngine {
  plan: { readonly script: string; readonly globalFeatures: GlyphInfo['features'] };
  shaper: object;
  /** Makes `glyphInfos`, `plan` and `shaper` for a run. */
  setup?(run: RunToShape): void;
  glyphInfos: GlyphInfo[] | null;
  readonly GSUBProcessor?: LookupProcessor | null;
  readonly GPOSProcessor?: LookupProcessor | null;
}

export interface VariationProcessor {
  getAdvanceAdjustment(id: number, table: object): number;
  transformPoints(id: number, points: readonly unknown[]): void;
}

export interface FontInternals extends Omit<
  Font,
  'layout' | 'getGlyph' | 'glyphsForString' | 'hasGlyphForCodePoint'
> {
  hasGlyphForCodePoint(codePoint: number): boolean;
  readonly stream: FontStream;
  directory: { readonly tables: object };
  readonly HVAR?: object;
  readonly loca: { readonly offsets: readonly number[] };
  readonly gvar?: { readonly offsets: readonly number[] };
  readonly _layoutEngine: { readonly engine?: LookupEngine };
  readonly _variationProcessor: VariationProcessor | null;
  _tables: Record<string, unknown>;
  _transformedGlyphs?: readonly { readonly xMin: number }[];
  _glyphs: Partial<Record<number, OutlinedGlyph>>;
  _decodeDirectory(): void;
  _decodeTable(table: object): unknown;
  _decompress(): void;
  _transformGlyfTable(): void;
  _getBaseGlyph(id: number): unknown;
  getGlyph(id: number, codePoints?: number[]): LayoutGlyph;
  glyphsForString(text: string): LayoutGlyph[];
  layout(
    glyphs: LayoutGlyph[],
    features: Record<string, boolean | number>,
    script: string | string[],
    language: string | undefined,
    direction: string,
  ): LaidOutRun;
}

export type FontClass = new (stream: FontStream, coordinates?: readonly number[]) => FontInternals;

/** The class for WOFF 2, which also reads outlines that are not transformed. */
export function fontClass(): FontClass;

/** Gives the tags of the first script in a text, or `zzzz`. */
export function scriptFinder(): (text: string) => string | string[] | undefined;

export function glyphInfoClass(): new (
  font: FontInternals,
  id: number,
  codePoints: number[],
) => GlyphInfo;

export function registerAllShapers(): void;

interface BrotliOutput {
  buffer: Uint8Array;
  readonly pos: number;
}

export function brotliDecoder(): {
  readonly BrotliInput: new (bytes: Uint8Array) => object;
  readonly BrotliOutput: new (bytes: Uint8Array) => BrotliOutput;
  readonly BrotliDecompress: (input: object, output: BrotliOutput) => void;
};

/** Flattens the paints of a COLR glyph: https://learn.microsoft.com/typography/opentype/spec/colr */

import { multiply, type Matrix } from '../../../geometry/matrix.js';
import type { PathSegment } from '../../../geometry/path.js';
import type { Ink } from '../../../values/color/ink.js';
import type { GlyphLayer } from '../../face.js';
import type { FontAllowance } from '../allowance.js';
import type { FontStream } from '../font-stream.js';
import { InkReader } from './inks.js';
import { fractionAt, PAINT, paintAfter, transformOf } from './paints.js';

type Tracer = (id: number, matrix: Matrix) => PathSegment[];

/** What the paints above one have set for it. */
interface PaintState {
  readonly matrix: Matrix;
  readonly alpha: number;
  /** A layer has one outline, so of nested ones the innermost stands for their intersection. */
  readonly outline: readonly PathSegment[] | undefined;
  readonly depth: number;
}

const DEEPEST_PAINT = 64;
const STEPS_PER_PAINT = 40;

const MODE = { clear: 0, source: 1, destinationOver: 4, sourceIn: 5, destinationIn: 6 } as const;
/** Layers cannot be blended or cut out, so under most modes only the main picture is shown. */
const SHOWS_ONLY_SOURCE: readonly number[] = [MODE.source, MODE.sourceIn, 7];
const SHOWS_BOTH: readonly number[] = [3, 9, 11, 12, 13, 15, 16, 23];

/** Undefined for a glyph without colours. */
export function colorLayersOf(
  stream: FontStream,
  id: number,
  matrix: Matrix,
  trace: Tracer,
): GlyphLayer[] | undefined {
  const [colr, cpal] = [stream.table('COLR'), stream.table('CPAL')];
  if (colr === undefined || cpal === undefined) return undefined;
  return new PaintWalker(colr, cpal, stream.allowance, trace).layersOf(id, matrix);
}

class PaintWalker {
  readonly #colr: DataView;
  readonly #inks: InkReader;
  readonly #allowance: FontAllowance;
  readonly #trace: Tracer;
  readonly #layers: GlyphLayer[] = [];

  constructor(colr: DataView, cpal: DataView, allowance: FontAllowance, trace: Tracer) {
    this.#colr = colr;
    this.#inks = new InkReader(colr, cpal, allowance);
    this.#allowance = allowance;
    this.#trace = trace;
  }

  layersOf(id: number, matrix: Matrix): GlyphLayer[] | undefined {
    const colr = this.#colr;
    const root = this.#rootOf(id);
    if (root !== undefined) {
      this.#walk(root, { matrix, alpha: 1, outline: undefined, depth: 0 });
      return this.#layers;
    }
    const record = this.#find(id, colr.getUint32(4), colr.getUint16(2));
    if (record === undefined) return undefined;
    for (let layer = 0; layer < colr.getUint16(record + 4); layer++) {
      const at = colr.getUint32(8) + 4 * (colr.getUint16(record + 2) + layer);
      this.#allowance.spend(STEPS_PER_PAINT);
      this.#add(
        this.#trace(colr.getUint16(at), matrix),
        this.#inks.solid(colr.getUint16(at + 2), 1),
      );
    }
    return this.#layers;
  }

  /** In both versions, the records of glyphs take six bytes and are in order. */
  #find(id: number, records: number, count: number): number | undefined {
    let [low, high] = [0, count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = this.#colr.getUint16(records + 6 * middle);
      if (found === id) return records + 6 * middle;
      if (found < id) low = middle + 1;
      else high = middle;
    }
    return undefined;
  }

  #rootOf(id: number): number | undefined {
    const colr = this.#colr;
    const list = colr.getUint16(0) > 0 ? colr.getUint32(14) : 0;
    if (list === 0) return undefined;
    const record = this.#find(id, list + 4, Math.min(colr.getUint32(list), 0xffff));
    return record === undefined ? undefined : list + colr.getUint32(record + 2);
  }

  #walk(at: number, above: PaintState): void {
    if (above.depth > DEEPEST_PAINT) throw new RangeError('a colour glyph contains itself');
    this.#allowance.spend(STEPS_PER_PAINT);
    const colr = this.#colr;
    const state = { ...above, depth: above.depth + 1 };
    const format = colr.getUint8(at);
    if (format === PAINT.layers) {
      const list = colr.getUint32(18);
      for (let layer = 0; layer < colr.getUint8(at + 1); layer++) {
        this.#walk(list + colr.getUint32(list + 4 + 4 * (colr.getUint32(at + 2) + layer)), state);
      }
    } else if (format < PAINT.glyph) {
      if (state.outline) this.#add(state.outline, this.#inks.inkAt(at, state.matrix, state.alpha));
    } else if (format === PAINT.glyph) {
      const outline = this.#trace(colr.getUint16(at + 4), state.matrix);
      this.#walk(paintAfter(colr, at), { ...state, outline });
    } else if (format === PAINT.colorGlyph) {
      const root = this.#rootOf(colr.getUint16(at + 1));
      if (root !== undefined) this.#walk(root, state);
    } else if (format < PAINT.composite) {
      const matrix = multiply(state.matrix, transformOf(colr, at));
      this.#walk(paintAfter(colr, at), { ...state, matrix });
    } else if (format === PAINT.composite) {
      this.#composite(at, state);
    }
  }

  #composite(at: number, state: PaintState): void {
    const colr = this.#colr;
    const [source, backdrop] = [paintAfter(colr, at), paintAfter(colr, at, 5)];
    const mode = colr.getUint8(at + 4);
    // A group is made translucent by keeping it inside a translucent colour.
    const within = (mask: number): PaintState => {
      const isSolid = (colr.getUint8(mask) & ~1) === PAINT.solid;
      return isSolid ? { ...state, alpha: state.alpha * fractionAt(colr, mask + 3) } : state;
    };
    if (mode === MODE.clear) return;
    if (SHOWS_ONLY_SOURCE.includes(mode)) {
      return this.#walk(source, mode === MODE.sourceIn ? within(backdrop) : state);
    }
    if (mode === MODE.destinationOver) this.#walk(source, state);
    this.#walk(backdrop, mode === MODE.destinationIn ? within(source) : state);
    if (SHOWS_BOTH.includes(mode)) this.#walk(source, state);
  }

  #add(outline: readonly PathSegment[], ink: Ink | undefined): void {
    this.#allowance.spend(outline.length);
    if (outline.length > 0) this.#layers.push({ kind: 'shape', outline, ink });
  }
}

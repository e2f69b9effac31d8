/** The outlines and colours of a font's glyphs, thickened or slanted where it has no face for that. */

import type { PathCommand } from 'fontkit';
import { obtain, obtainWithin } from '../../core/maps.js';
import type { Matrix } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Glyph, GlyphLayer, PlacedGlyph } from '../face.js';
import type { TextWork } from '../work.js';
import { bitmapOf } from './color/bitmaps.js';
import { colorLayersOf } from './color/layers.js';
import { embolden } from './embolden.js';
import { finite, type FontGuard } from './guard.js';
import type { ParsedFont } from './parsed-font.js';

export interface Synthesis {
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

const COMMANDS: Readonly<Record<PathCommand['command'], string>> = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'Q',
  bezierCurveTo: 'C',
  closePath: 'Z',
};

/** Skia's measures: how far a faked italic leans, and by how many ems a faked bold stem widens. */
const SLANT = 1 / 4;
const THICKENING = 1 / 28;
const [STEPS_PER_OUTLINE, STEPS_PER_PICTURE] = [10_000, 50_000];
const MOST_OUTLINES = 2048;

/** The upright outlines of a font last as long as it does, as its tables do. */
const uprightOutlines = new WeakMap<ParsedFont, Map<number, readonly PathSegment[]>>();

/** The getters of a class are shared, where those of a literal would make each glyph slow to read. */
class LazyGlyph implements Glyph {
  readonly #readOutline: () => Glyph['outline'];
  readonly #readLayers: () => Glyph['layers'];
  #outline: Glyph['outline'] | undefined;
  #colors: Pick<Glyph, 'layers'> | undefined;

  constructor(readOutline: () => Glyph['outline'], readLayers: () => Glyph['layers']) {
    this.#readOutline = readOutline;
    this.#readLayers = readLayers;
  }

  get outline(): Glyph['outline'] {
    return (this.#outline ??= this.#readOutline());
  }

  get layers(): Glyph['layers'] {
    return (this.#colors ??= { layers: this.#readLayers() }).layers;
  }
}

export class GlyphReader {
  readonly hasColor: boolean;
  readonly #font: ParsedFont;
  readonly #isBold: boolean;
  readonly #guard: FontGuard;
  readonly #work: TextWork | undefined;
  /** From the font's space, in which y points up, to ours. */
  readonly #matrix: Matrix;
  readonly #glyphs = new Map<number, readonly PlacedGlyph[]>();

  constructor(
    font: ParsedFont,
    { isBold, isItalic }: Synthesis,
    guard: FontGuard,
    work?: TextWork,
  ) {
    const { COLR, CPAL, CBDT, CBLC, sbix } = font.stream.tables;
    this.hasColor = Boolean((COLR && CPAL) ?? (CBDT && CBLC) ?? sbix);
    this.#font = font;
    this.#isBold = isBold;
    this.#guard = guard;
    this.#work = work;
    this.#matrix = { a: 1, b: 0, c: isItalic ? SLANT : 0, d: -1, e: 0, f: 0 };
  }

  /** Its parts are read when they are first asked for, since measuring needs none. */
  glyph(id: number): Glyph {
    return this.alone(id)[0].glyph;
  }

  /** The glyphs of a cluster that has just this one, at its origin. */
  alone(id: number): readonly PlacedGlyph[] {
    return obtain(this.#glyphs, id, this.#placeAlone);
  }

  readonly #placeAlone = (id: number): PlacedGlyph[] => {
    const glyph = new LazyGlyph(
      () => this.#outlineOf(id),
      () => this.#layersOf(id),
    );
    return [{ glyph, x: 0, y: 0 }];
  };

  /** A damaged outline is shown as the missing glyph. */
  #outlineOf(id: number): readonly PathSegment[] {
    const outline = this.#guard(STEPS_PER_OUTLINE, () => this.#traceOnce(id));
    if (outline === undefined) return id === 0 ? [] : this.glyph(0).outline;
    return this.#isBold ? embolden(outline, (THICKENING * this.#font.unitsPerEm) / 2) : outline;
  }

  #layersOf(id: number): GlyphLayer[] | undefined {
    if (!this.hasColor) return undefined;
    const { stream } = this.#font;
    return this.#guard(STEPS_PER_PICTURE, () => {
      const layers = colorLayersOf(stream, id, this.#matrix, (...shape) => this.#trace(...shape));
      if (layers !== undefined) return layers;
      const bitmap = bitmapOf(this.#font, id);
      return bitmap && [bitmap];
    });
  }

  #traceOnce(id: number): readonly PathSegment[] {
    if (this.#matrix.c !== 0) return this.#trace(id, this.#matrix);
    const outlines = obtain(uprightOutlines, this.#font, () => new Map());
    // A document pays the same, whether or not an earlier one has read the glyph.
    this.#work?.spend(outlines.get(id)?.length ?? 0, 'segment');
    return obtainWithin(MOST_OUTLINES, outlines, id, () => this.#trace(id, this.#matrix));
  }

  #trace(id: number, { a, b, c, d, e, f }: Matrix): PathSegment[] {
    const commands = this.#font.commandsOf(id);
    this.#work?.spend(commands.length, 'segment');
    const shift = this.#font.shiftOf(id);
    return commands.map(({ command, args }) => {
      const segment: [string, ...number[]] = [COMMANDS[command]];
      for (let at = 0; at < args.length; at += 2) {
        const [x, y] = [args[at] + shift, args[at + 1]];
        segment.push(finite(a * x + c * y + e), finite(b * x + d * y + f));
      }
      return segment;
    });
  }
}

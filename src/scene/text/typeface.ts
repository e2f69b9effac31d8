/** Turns text into something to draw, whether its glyphs come from SVG fonts or from the canvas. */

import { transformBrush } from '../../canvas/brush.js';
import type { Font, FontMetrics, FontRequest, FontSet, RunOptions } from '../../canvas/fonts.js';
import { scaleMetrics, scalePen } from '../../canvas/fonts/font.js';
import { isInRanges } from '../../canvas/fonts/matching.js';
import type { FaceTraits, Range } from '../../canvas/fonts/types.js';
import type { Painter } from '../../canvas/painter.js';
import type { Path } from '../../canvas/path.js';
import { obtain } from '../../core/maps.js';
import { IDENTITY, invert, multiply } from '../../geometry/matrix.js';
import { standsUpright } from './clusters.js';
import type { Glyph, SvgFont } from './svg-font.js';

export type Direction = 'ltr' | 'rtl';

/** Glyphs on a baseline, from the origin rightward. */
export interface GlyphRun {
  readonly width: number;
  draw(painter: Painter, options: RunOptions): void;
}

export abstract class Typeface {
  readonly size: number;
  readonly #kernings = new Map<string, number>();

  constructor(protected readonly request: FontRequest) {
    this.size = request.size;
  }

  abstract get metrics(): FontMetrics;

  abstract shape(text: string, direction: Direction): GlyphRun;

  /** Whether two clusters become one glyph. */
  abstract ligates(first: string, second: string): boolean;

  /** What a cluster's advance gains from the one that follows. */
  kerning(first: string, second: string): number {
    const widthOf = (text: string): number => this.shape(text, 'ltr').width;
    return obtain(this.#kernings, first + second, (pair) =>
      this.ligates(first, second) ? 0 : widthOf(pair) - widthOf(first) - widthOf(second),
    );
  }

  /** Canvases give no vertical metrics: an ideograph takes an em, and all else a line. */
  uprightAdvance(cluster: string): number {
    const { ascent, descent } = this.metrics;
    const height = standsUpright(cluster) ? this.size : ascent + descent;
    return height + (this.request.letterSpacing ?? 0);
  }
}

export interface SvgFace extends FaceTraits {
  readonly font: SvgFont;
  readonly isSmallCaps: boolean;
  readonly unicodeRanges?: readonly Range[];
}

const NO_LIGATURES = ['liga', 'clig', 'dlig'].map((tag) => ({ tag, value: 0 }));

export class CanvasTypeface extends Typeface {
  readonly #font: Font;
  #unligated: Font | undefined;

  constructor(
    private readonly fonts: FontSet,
    request: FontRequest,
  ) {
    super(request);
    this.#font = fonts.resolve(request);
  }

  ligates(first: string, second: string): boolean {
    const features = [...(this.request.features ?? []), ...NO_LIGATURES];
    this.#unligated ??= this.fonts.resolve({ ...this.request, features });
    return this.#unligated.measure(first + second) !== this.#font.measure(first + second);
  }

  get metrics(): FontMetrics {
    return this.#font.metrics;
  }

  shape(text: string, direction: Direction): GlyphRun {
    const font = this.#font;
    return {
      width: font.measure(text),
      draw: (painter, options) => font.draw(painter, text, 0, 0, { ...options, direction }),
    };
  }
}

/** A glyph of an SVG font, or text that none of them has. */
type Piece = { readonly font: SvgFont; readonly glyph: Glyph } | string;

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

export class SvgTypeface extends Typeface {
  readonly metrics: FontMetrics;

  /** Without a `fallback`, a character that no face has gets the first one's missing glyph. */
  constructor(
    private readonly faces: readonly SvgFace[],
    request: FontRequest,
    private readonly fallback: Typeface | undefined,
  ) {
    super(request);
    this.metrics = scaleMetrics(faces[0].font.metrics, request.size);
  }

  ligates(first: string, second: string): boolean {
    return this.#find(first + second, 0)?.glyph.unicode === first + second;
  }

  shape(text: string, direction: Direction): GlyphRun {
    const pieces = this.#piecesOf(text);
    if (direction === 'rtl') pieces.reverse();
    let width = 0;
    const placed = pieces.flatMap((piece, index) => {
      const run =
        typeof piece === 'string'
          ? this.fallback?.shape(piece, direction)
          : this.#glyphRun(piece.font, piece.glyph, pieces.at(index + 1));
      const shift = { ...IDENTITY, e: width };
      width += run?.width ?? 0;
      return run === undefined ? [] : { run, shift };
    });
    const draw: GlyphRun['draw'] = (painter, options) => {
      for (const { run, shift } of placed) {
        run.draw(painter, { ...options, matrix: multiply(options.matrix ?? IDENTITY, shift) });
      }
    };
    return { width, draw };
  }

  #piecesOf(text: string): Piece[] {
    const pieces: Piece[] = [];
    const [{ font }] = this.faces;
    for (let index = 0; index < text.length;) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
      const found = this.#find(text, index);
      const last = pieces.at(-1);
      index += found?.glyph.unicode.length ?? character.length;
      if (found !== undefined) pieces.push(found);
      else if (this.fallback === undefined) {
        if (!INVISIBLE.test(character)) pieces.push({ font, glyph: font.missingGlyph });
      } else if (typeof last === 'string') pieces[pieces.length - 1] = last + character;
      else pieces.push(character);
    }
    return pieces;
  }

  #find(text: string, index: number): Exclude<Piece, string> | undefined {
    const { language = '', letterSpacing = 0 } = this.request;
    for (const { font, unicodeRanges } of this.faces) {
      if (!isInRanges(unicodeRanges, text.codePointAt(index) ?? 0)) continue;
      const glyph = font.glyphAt(text, index, language, letterSpacing === 0);
      if (glyph !== undefined) return { font, glyph };
    }
    return undefined;
  }

  #glyphRun(font: SvgFont, glyph: Glyph, next: Piece | undefined): GlyphRun {
    const { kerning = true, letterSpacing = 0 } = this.request;
    const scale = this.size / font.unitsPerEm;
    const isKerned = kerning && typeof next === 'object' && next.font === font;
    const advance = glyph.advance - (isKerned ? font.kerning(glyph, next.glyph) : 0);
    return {
      width: advance * scale + letterSpacing,
      draw: (painter, options) => drawOutline(painter, font.outlineOf(glyph), scale, options),
    };
  }
}

function drawOutline(painter: Painter, path: Path, scale: number, options: RunOptions): void {
  const { pen, matrix = IDENTITY } = options;
  const placement = multiply(matrix, { ...IDENTITY, a: scale, d: -scale });
  const inverse = invert(placement);
  if (inverse === undefined) return;
  const brush = transformBrush(inverse, options.brush);
  painter.scoped(() => {
    painter.transform(placement);
    if (pen === undefined) painter.fill(path, brush);
    else painter.stroke(path, brush, scalePen(pen, 1 / scale));
  });
}

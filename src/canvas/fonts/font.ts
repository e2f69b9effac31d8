import type { Box } from '../../geometry/box.js';
import { IDENTITY, invert, multiply, type Matrix } from '../../geometry/matrix.js';
import type { FontSetting } from '../../values/font/settings.js';
import { printString } from '../../values/print.js';
import { inflateBox } from '../boxes.js';
import { transformBrush, type Brush } from '../brush.js';
import type { NativeTextMetrics } from '../context-2d.js';
import type { Painter } from '../painter.js';
import { penBounds, type Pen } from '../pen.js';
import { isInRanges } from './matching.js';
import type { FontBackend, FontMetrics, FontRequest, Range, TextContext } from './types.js';

/** An entry of a CSS font list. */
export interface FontSource {
  readonly name: string;
  readonly unicodeRanges?: readonly Range[];
  /** For a size of 1. Undefined for a font of the system, whose file we never see. */
  readonly metrics?: Partial<FontMetrics>;
}

export interface RunOptions {
  readonly brush: Brush;
  /** With a pen, the glyphs are stroked and not filled. */
  readonly pen?: Pen;
  readonly direction?: 'ltr' | 'rtl';
  /** Places the glyphs, and leaves the brush where it is. */
  readonly matrix?: Matrix;
}

/** A stretch of text, and the value of the context's `font` for it. */
interface Piece {
  text: string;
  readonly font: string;
}

/** Canvases round font sizes and limit them. Other sizes are reached by scaling. */
const EXACT_SIZES = { least: 4, most: 2000, step: 0.25 };
/** Canvases round metrics to whole pixels. */
const METRICS_SIZE = 8192;
/** How many ems a glyph may reach from its place on the baseline. */
export const INK_REACH = 2;
const SPACE = 0x20;
const BEYOND_ASCII = /[^\0-\x7f]/;
const CLUSTERS = /[^][\p{M}\u200c\u200d]*/gu;

const STRETCHES: readonly (readonly [number, string])[] = [
  [50, 'ultra-condensed'],
  [62.5, 'extra-condensed'],
  [75, 'condensed'],
  [87.5, 'semi-condensed'],
  [100, 'normal'],
  [112.5, 'semi-expanded'],
  [125, 'expanded'],
  [150, 'extra-expanded'],
];

/** The font that each backend's measuring context is set up for. */
const lastMeasured = new WeakMap<FontBackend, { font: Font; css: string }>();

/** A list of faces at one size. Each character comes from the first face that has it. */
export class Font {
  readonly size: number;
  /** From the size that the canvas is given to the true one. */
  readonly #scale: number;
  readonly #drawnSize: number;
  readonly #plainFont: string | undefined;
  #spareSources: readonly FontSource[] | undefined;
  #metrics: FontMetrics | undefined;

  /** @internal `spares` are tried before the system's fallback, and loaded only if needed. */
  constructor(
    private readonly backend: FontBackend,
    readonly request: FontRequest,
    private readonly sources: readonly FontSource[],
    private readonly spares: () => readonly FontSource[],
  ) {
    const { least, most, step } = EXACT_SIZES;
    this.size = request.size > 0 && Number.isFinite(request.size) ? request.size : 0;
    this.#drawnSize = Math.min(Math.max(Math.round(this.size / step) * step, least), most);
    this.#scale = this.size / this.#drawnSize;
    const hasRanges = sources.some((source) => source.unicodeRanges !== undefined);
    this.#plainFont = hasRanges ? undefined : this.#css(sources);
  }

  /** Those of the first face that has a space. What it does not tell is estimated as in Chromium. */
  get metrics(): FontMetrics {
    return (this.#metrics ??= this.#readMetrics());
  }

  /** How far the text advances. */
  measure(text: string): number {
    let width = 0;
    for (const piece of this.#pieces(text)) width += this.#measure(piece).width;
    return width * this.#scale;
  }

  /** `x` is the left end in either direction, and `y` the baseline. */
  draw(painter: Painter, text: string, x: number, y: number, options: RunOptions): void {
    const { brush, pen, direction = 'ltr', matrix = IDENTITY } = options;
    const { context } = painter;
    const placement = multiply(matrix, { a: this.#scale, b: 0, c: 0, d: this.#scale, e: x, f: y });
    const inverse = invert(placement);
    const pieces = this.#pieces(text);
    if (pieces.length === 0 || inverse === undefined) return;
    if (direction === 'rtl') pieces.reverse();
    painter.scoped(() => {
      painter.transform(placement);
      const drawnPen = pen && scalePen(pen, 1 / this.#scale);
      const bounds = brush.kind === 'solid' ? undefined : this.#reach(text, drawnPen);
      painter.applyBrush(transformBrush(inverse, brush), pen ? 'stroke' : 'fill', bounds);
      if (drawnPen !== undefined) painter.applyPen(drawnPen);
      context.textAlign = 'left';
      context.textBaseline = 'alphabetic';
      context.direction = direction;
      let left = 0;
      for (const piece of pieces) {
        this.#setUp(context, piece.font);
        if (pen) context.strokeText(piece.text, left, 0);
        else context.fillText(piece.text, left, 0);
        if (pieces.length > 1) left += this.#measure(piece).width;
      }
    });
  }

  /** A box around all that a run could paint, at the size that the canvas is given. */
  #reach(text: string, pen: Pen | undefined): Box {
    const width = this.measure(text) / this.#scale;
    const baseline = { x: Math.min(width, 0), y: 0, width: Math.abs(width), height: 0 };
    const box = inflateBox(baseline, INK_REACH * this.#drawnSize);
    return pen === undefined ? box : penBounds(box, pen);
  }

  #measure({ text, font }: Piece): NativeTextMetrics {
    const { context } = this.backend;
    const last = lastMeasured.get(this.backend);
    if (last?.font !== this || last.css !== font) {
      this.#setUp(context, font);
      lastMeasured.set(this.backend, { font: this, css: font });
    }
    return context.measureText(text);
  }

  #setUp(context: TextContext, font: string): void {
    const { stretch = 100, variant = 'normal', kerning = true, letterSpacing = 0 } = this.request;
    context.font = font;
    context.textRendering = 'geometricPrecision';
    context.fontStretch = STRETCHES.find(([most]) => stretch <= most)?.[1] ?? 'ultra-expanded';
    context.fontVariantCaps = variant;
    context.fontKerning = kerning ? 'normal' : 'none';
    context.letterSpacing = `${letterSpacing / this.#scale || 0}px`;
    context.lang = this.request.language ?? 'en';
    context.fontFeatureSettings = printSettings(this.request.features);
    context.fontVariationSettings = printSettings(this.request.variations);
  }

  #css(sources: readonly FontSource[], size = this.#drawnSize): string {
    const { style = 'normal', weight = 400 } = this.request;
    return `${style} ${Math.round(weight)} ${size}px ${sources.map(({ name }) => name).join()}`;
  }

  #pieces(text: string): Piece[] {
    if (text === '' || this.size === 0 || this.sources.length === 0) return [];
    const spares = BEYOND_ASCII.test(text) ? (this.#spareSources ??= this.spares()) : [];
    if (this.#plainFont !== undefined) {
      const font = spares.length === 0 ? this.#plainFont : this.#css([...this.sources, ...spares]);
      return [{ text, font }];
    }
    const pieces: Piece[] = [];
    for (const [cluster] of text.matchAll(CLUSTERS)) {
      const sources = [...this.#sourcesFor(cluster.codePointAt(0) ?? SPACE), ...spares];
      if (sources.length === 0) continue;
      const [font, last] = [this.#css(sources), pieces.at(-1)];
      if (last?.font === font) last.text += cluster;
      else pieces.push({ text: cluster, font });
    }
    return pieces;
  }

  #sourcesFor(codePoint: number): FontSource[] {
    return this.sources.filter(({ unicodeRanges }) => isInRanges(unicodeRanges, codePoint));
  }

  #readMetrics(): FontMetrics {
    const sources = this.#sourcesFor(SPACE);
    const font = this.#css(sources, METRICS_SIZE);
    const measured =
      sources.length > 0 && this.size > 0 ? this.#measure({ text: 'x', font }) : null;
    const ascent = measured ? measured.fontBoundingBoxAscent / METRICS_SIZE : 0.8;
    const descent = measured ? measured.fontBoundingBoxDescent / METRICS_SIZE : 0.2;
    const relative: FontMetrics = {
      ascent,
      descent,
      lineGap: 0,
      xHeight: measured ? measured.actualBoundingBoxAscent / METRICS_SIZE : 0.5,
      underlineOffset: 0.1,
      underlineThickness: 0.1,
      strikeoutOffset: ascent / 3,
      subscriptOffset: (ascent + descent) / 2,
      superscriptOffset: (ascent + descent) / 2,
      ...this.#firstFound(sources, measured)?.metrics,
    };
    return scaleMetrics(relative, this.size);
  }

  /** The backend skips names that the system lacks, so a later file may be the face in use. */
  #firstFound(sources: FontSource[], measured: NativeTextMetrics | null): FontSource | undefined {
    const file = sources.find(({ metrics }) => metrics !== undefined);
    if (file === undefined || file === sources[0] || measured === null) return file;
    const alone = this.#measure({ text: 'x', font: this.#css([file], METRICS_SIZE) });
    return alone.width === measured.width ? file : undefined;
  }
}

export function scaleMetrics(metrics: FontMetrics, factor: number): FontMetrics {
  const scaled = { ...metrics };
  for (const name of Object.keys(scaled) as (keyof FontMetrics)[]) scaled[name] *= factor;
  return scaled;
}

export function scalePen(pen: Pen, factor: number): Pen {
  return {
    ...pen,
    width: pen.width * factor,
    dashes: pen.dashes?.map((length) => length * factor),
    dashOffset: (pen.dashOffset ?? 0) * factor,
  };
}

function printSettings(settings: readonly FontSetting[] = []): string {
  return settings.map(({ tag, value }) => `${printString(tag)} ${value}`).join() || 'normal';
}

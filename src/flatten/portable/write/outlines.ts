/** Text as shapes: a whole run as one path, or in a file with much text, references to shared glyphs. */

import { obtain } from '../../../core/maps.js';
import { plainOutlineOf } from '../../../drawing/elements/text-runs.js';
import { SHAPED, type DrawingTextRun } from '../../../drawing/nodes.js';
import { transformPaint } from '../../../drawing/paint/server.js';
import { multiply, scaling, transformPoint, type Matrix } from '../../../geometry/matrix.js';
import { toPlainPath } from '../../../geometry/plain-path.js';
import type { Glyph, GlyphLayer } from '../../../text/face.js';
import { scaleOfRun, visitGlyphs } from '../../../text/shaped-text.js';
import type { TextFigure } from '../figures.js';
import { tag } from './markup.js';
import { paintingText, paintText } from './paints.js';
import { gridText, pathData, relativePath, type RelativePath } from './path-data.js';
import type { FigureWriter } from './writer.js';

/** A glyph at one size and angle. */
interface SizedGlyph extends RelativePath {
  id?: string;
}

/** The glyphs that have been written at one size and angle. */
interface GlyphSize {
  readonly matrix: Matrix;
  readonly grid: number;
  readonly glyphs: Map<Glyph['outline'], SizedGlyph>;
}

export class OutlineWriter {
  readonly #writer: FigureWriter;
  readonly #sharesGlyphs: boolean;
  readonly #sizes = new Map<string, GlyphSize>();
  #latest: GlyphSize | undefined;

  constructor(writer: FigureWriter, sharesGlyphs: boolean) {
    this.#writer = writer;
    this.#sharesGlyphs = sharesGlyphs;
  }

  /** `label` is the attribute that holds the words. */
  write(figure: TextFigure, runs: readonly DrawingTextRun[], label: string): string {
    const { fill, stroke } = figure;
    const { grid } = this.#writer;
    // A gradient would move with each reference, and a stroke is cut off at its box by some.
    const shares = this.#sharesGlyphs && stroke === undefined && fill?.paint.kind === 'solid';
    let plain = '';
    let colored = '';
    for (const { matrix, [SHAPED]: shaped } of runs) {
      const run = shaped.runs[0];
      const scale = scaleOfRun(run);
      const size = this.#sizeOf(
        multiply(figure.matrix, multiply(matrix, scaling(scale, scale))),
        grid,
      );
      visitGlyphs(run, (glyph, x, y) => {
        const origin = transformPoint(figure.matrix, transformPoint(matrix, { x, y }));
        if (glyph.layers) {
          const placed = { ...size.matrix, e: origin.x, f: origin.y };
          colored += fill ? this.#layers(glyph.layers, placed, figure) : '';
          return;
        }
        const sized = size.glyphs.get(glyph.outline) ?? addGlyph(size, glyph);
        if (sized.steps === '') return;
        const shape = shares
          ? `<use xlink:href="#${this.#idOf(sized)}" x="${gridText(origin.x, grid)}" y="${gridText(origin.y, grid)}"/>`
          : `M${gridText(origin.x + sized.x, grid)} ${gridText(origin.y + sized.y, grid)}${sized.steps}`;
        this.#writer.spend(shape.length);
        plain += shape;
      });
    }
    if (plain === '') return colored && tag('g', label, colored);
    const paint = (colored ? '' : label) + paintingText(figure, this.#writer);
    const shapes = shares ? tag('g', paint, plain) : `<path${paint} d="${plain}"/>`;
    return colored ? tag('g', label, shapes + colored) : shapes;
  }

  #sizeOf({ a, b, c, d }: Matrix, grid: number): GlyphSize {
    const latest = this.#latest;
    const known = latest?.grid === grid ? latest.matrix : undefined;
    if (latest && known?.a === a && known.b === b && known.c === c && known.d === d) return latest;
    return (this.#latest = obtain(this.#sizes, `${a} ${b} ${c} ${d} ${grid}`, () => ({
      matrix: { a, b, c, d, e: 0, f: 0 },
      grid,
      glyphs: new Map(),
    })));
  }

  #idOf(glyph: SizedGlyph): string {
    const { x, y, steps } = glyph;
    return (glyph.id ??= this.#writer.shared.add('path', { d: `M${x} ${y}${steps}` }));
  }

  #layers(layers: readonly GlyphLayer[], matrix: Matrix, { fill }: TextFigure): string {
    const writer = this.#writer;
    const shapes = layers.map((layer) => {
      if (layer.kind === 'bitmap') {
        const image = { bytes: layer.png, mediaType: 'image/png', box: layer.box, isSmooth: true };
        return writer.images.write(image, matrix, true);
      }
      const paint = layer.ink ? transformPaint(matrix, layer.ink) : fill?.paint;
      const d = pathData(toPlainPath(layer.outline), matrix, writer.grid);
      if (paint === undefined || d === '') return '';
      writer.spend(d.length);
      return `<path${paintText('fill', paint, fill?.opacity ?? 1, writer)} d="${d}"/>`;
    });
    return shapes.join('');
  }
}

function addGlyph({ matrix, grid, glyphs }: GlyphSize, glyph: Glyph): SizedGlyph {
  const { x, y, steps } = relativePath(plainOutlineOf(glyph), matrix, grid);
  const sized = { x, y, steps, id: undefined };
  glyphs.set(glyph.outline, sized);
  return sized;
}

/** Text as shapes: a whole run as one path, or in a file with much text, references to shared glyphs. */

import { obtain } from '../../../core/maps.js';
import type { DrawingGlyph, DrawingTextRun } from '../../../drawing/nodes.js';
import { transformPaint } from '../../../drawing/paint/server.js';
import { multiply, type Matrix } from '../../../geometry/matrix.js';
import { toPlainPath, type PlainSegment } from '../../../geometry/plain-path.js';
import type { GlyphLayer } from '../../../text/face.js';
import type { TextFigure } from '../figures.js';
import { tag } from './markup.js';
import { paintingText, paintText } from './paints.js';
import { onGrid, pathData, relativePath, type RelativePath } from './path-data.js';
import type { FigureWriter } from './writer.js';

/** A glyph at one size and angle. */
interface SizedGlyph extends RelativePath {
  readonly matrix: Matrix;
  readonly grid: number;
  id?: string;
}

export class OutlineWriter {
  readonly #writer: FigureWriter;
  readonly #sharesGlyphs: boolean;
  readonly #glyphs = new Map<readonly PlainSegment[], Map<string, SizedGlyph>>();
  readonly #latest = new Map<readonly PlainSegment[], SizedGlyph>();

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
    let [plain, colored] = ['', ''];
    for (const run of runs) {
      for (const glyph of run.glyphs) {
        const matrix = multiply(figure.matrix, glyph.matrix);
        if (glyph.layers) {
          colored += fill ? this.#layers(glyph.layers, matrix, figure) : '';
          continue;
        }
        const sized = this.#sized(glyph, matrix, grid);
        if (sized.steps === '') continue;
        const shape = shares
          ? `<use xlink:href="#${this.#idOf(sized)}" x="${onGrid(matrix.e, grid)}" y="${onGrid(matrix.f, grid)}"/>`
          : `M${onGrid(matrix.e + sized.x, grid)} ${onGrid(matrix.f + sized.y, grid)}${sized.steps}`;
        this.#writer.spend(shape.length);
        plain += shape;
      }
    }
    if (plain === '') return colored && tag('g', label, colored);
    const paint = (colored ? '' : label) + paintingText(figure, this.#writer);
    const shapes = shares ? tag('g', paint, plain) : `<path${paint} d="${plain}"/>`;
    return colored ? tag('g', label, shapes + colored) : shapes;
  }

  #sized({ outline }: DrawingGlyph, { a, b, c, d }: Matrix, grid: number): SizedGlyph {
    const latest = this.#latest.get(outline);
    const known = latest?.grid === grid ? latest.matrix : undefined;
    if (latest && known?.a === a && known.b === b && known.c === c && known.d === d) return latest;
    const sizes = obtain(this.#glyphs, outline, () => new Map<string, SizedGlyph>());
    const sized = obtain(sizes, `${a} ${b} ${c} ${d} ${grid}`, () => {
      const matrix = { a, b, c, d, e: 0, f: 0 };
      return { ...relativePath(outline, matrix, grid), matrix, grid };
    });
    this.#latest.set(outline, sized);
    return sized;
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

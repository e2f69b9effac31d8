import type { Tile, TileBrush } from '../../canvas/brush.js';
import type { Painter } from '../../canvas/painter.js';
import { intoTile } from '../../canvas/surface-pixels.js';
import type { DrawingGroup, DrawingPattern } from '../../drawing/nodes.js';
import { scalesOf } from '../../geometry/box.js';
import { multiply, scaling } from '../../geometry/matrix.js';

type ContentPainter = (painter: Painter, content: DrawingGroup) => void;

/** A tile is drawn coarser than the device rather than with a side longer than this. */
const LONGEST_SIDE = 4096;

/** The pixels of the patterns in one painting. */
export class Tiles {
  readonly #paintContent: ContentPainter;
  /** The latest for each content, since shapes that share a pattern mostly share its pixels too. */
  readonly #recent = new Map<DrawingGroup['children'], { key: string; tile: Tile }>();

  constructor(paintContent: ContentPainter) {
    this.#paintContent = paintContent;
  }

  brushOf(painter: Painter, pattern: DrawingPattern): TileBrush {
    const scales = scalesOf(multiply(painter.matrix, pattern.matrix));
    const width = pixelsFor(pattern.width * scales.x * painter.resolution);
    const height = pixelsFor(pattern.height * scales.y * painter.resolution);
    const matrix = multiply(
      pattern.matrix,
      scaling(pattern.width / width, pattern.height / height),
    );
    return { kind: 'tile', tile: this.#tile(painter, pattern, width, height), matrix };
  }

  #tile(painter: Painter, pattern: DrawingPattern, width: number, height: number): Tile {
    const { content } = pattern;
    const toPixels = scaling(width / pattern.width, height / pattern.height);
    const key = JSON.stringify([width, height, multiply(toPixels, content.matrix)]);
    const recent = this.#recent.get(content.children);
    if (recent?.key === key) return recent.tile;
    const tile = painter.withSurface({ width, height }, (surface) => {
      surface.spendOnLayer();
      surface.setMatrix(toPixels);
      this.#paintContent(surface, content);
      return intoTile(surface, 'repeat');
    });
    this.#recent.set(content.children, { key, tile });
    return tile;
  }
}

function pixelsFor(length: number): number {
  return Math.max(1, Math.min(Math.round(length) || 1, LONGEST_SIDE));
}

import type { TileBrush } from '../../canvas/brush.js';
import type { Bitmap } from '../../canvas/context-2d.js';
import type { Painter } from '../../canvas/painter.js';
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
  readonly #recent = new Map<DrawingGroup['children'], { key: string; bitmap: Bitmap }>();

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
    return {
      kind: 'tile',
      bitmap: this.#bitmap(painter, pattern, width, height),
      repeat: 'repeat',
      matrix,
    };
  }

  #bitmap(painter: Painter, pattern: DrawingPattern, width: number, height: number): Bitmap {
    const { content } = pattern;
    const toPixels = scaling(width / pattern.width, height / pattern.height);
    const key = JSON.stringify([width, height, multiply(toPixels, content.matrix)]);
    const recent = this.#recent.get(content.children);
    if (recent?.key === key) return recent.bitmap;
    const surface = painter.createSurface(width, height);
    surface.spendOnLayer();
    surface.setMatrix(toPixels);
    this.#paintContent(surface, content);
    // A brush is used at once, so nothing reads the tile that this one replaces.
    if (recent) painter.discard(recent.bitmap);
    this.#recent.set(content.children, { key, bitmap: surface.bitmap });
    return surface.bitmap;
  }
}

function pixelsFor(length: number): number {
  return Math.max(1, Math.min(Math.round(length) || 1, LONGEST_SIDE));
}

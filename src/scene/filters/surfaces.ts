/** The way from a canvas to a raster, and back. */

import type { PaintCall, Painter } from '../../canvas/painter.js';
import { readPixels, writePixels } from '../../canvas/surface-pixels.js';
import { transformBox, type Box } from '../../geometry/box.js';
import { multiply, translation, type Matrix } from '../../geometry/matrix.js';
import { grow, isEmpty, pixelsUnder } from './area.js';
import type { Operation } from './operation.js';
import { premultiply, unpremultiply, type Raster } from './raster.js';

/** Draws what lies within `bounds`, through `matrix`. */
export function drawn(draw: PaintCall, bounds: Box, matrix: Matrix): Operation {
  // Hairlines and glyphs may touch a pixel beyond their bounds.
  const extent = isEmpty(bounds) ? bounds : grow(pixelsUnder(transformBox(matrix, bounds)), 1, 1);
  return {
    extent: () => extent,
    run(_, area, painter) {
      const { data } = painter.withSurface(area, (surface) => {
        surface.setMatrix(multiply(translation(-area.x, -area.y), matrix));
        surface.scoped(draw);
        return readPixels(surface);
      });
      const hasColor = premultiply(data);
      return { area, data, space: hasColor ? 'srgb' : undefined };
    },
  };
}

/** Draws an sRGB raster, whose pixels are the painter's user units. That uses the raster up. */
export function drawRaster(painter: Painter, { area, data, space }: Raster, smooth: boolean): void {
  if (isEmpty(area)) return;
  if (space !== undefined) unpremultiply(data);
  painter.withSurface(area, (surface) => {
    writePixels(surface, data);
    painter.drawBitmap(surface.bitmap, area, { smooth });
  });
  painter.backlog.hold(area);
}

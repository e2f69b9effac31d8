/** The way from a canvas to a raster, and back. */

import type { PaintCall, Painter } from '../../canvas/painter.js';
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
      const surface = painter.createSurface(area.width, area.height);
      surface.setMatrix(multiply(translation(-area.x, -area.y), matrix));
      painter.budget.openLayer(area);
      surface.scoped(draw);
      painter.budget.closeLayer(area);
      const { data } = surface.context.getImageData(0, 0, area.width, area.height);
      premultiply(data);
      return { area, data, space: 'srgb' };
    },
  };
}

/** Draws an sRGB raster, whose pixels are the painter's user units. */
export function drawRaster(painter: Painter, { area, data }: Raster, smooth: boolean): void {
  if (isEmpty(area)) return;
  const { context, bitmap } = painter.createSurface(area.width, area.height);
  const pixels = context.createImageData(area.width, area.height);
  pixels.data.set(data);
  unpremultiply(pixels.data);
  context.putImageData(pixels, 0, 0);
  painter.drawBitmap(bitmap, area, { smooth });
}

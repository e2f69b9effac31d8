/** https://drafts.fxtf.org/filter-effects-1/#feFloodElement */

import { EMPTY_BOX } from '../../geometry/box.js';
import type { Rgba } from '../../values/color/color.js';
import { EVERYWHERE } from './area.js';
import type { Operation } from './operation.js';
import { createRaster, pixelsOf } from './raster.js';

export function flood({ red, green, blue, alpha }: Rgba): Operation {
  return {
    extent: () => (alpha > 0 ? EVERYWHERE : EMPTY_BOX),
    run(_, area) {
      const result = createRaster(area, 'srgb');
      result.data.set([red * alpha, green * alpha, blue * alpha, 255 * alpha]);
      const pixels = pixelsOf(result);
      pixels.fill(pixels[0]);
      return result;
    },
  };
}

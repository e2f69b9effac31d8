/** https://drafts.fxtf.org/filter-effects-1/#feFloodElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { Rgba } from '../../values/color/color.js';
import { EVERYWHERE } from './area.js';
import type { Operation } from './operation.js';
import type { Primitive } from './primitive.js';
import { createRaster, pixelsOf } from './raster.js';

export function readFlood({ node }: Primitive): Operation {
  const { red, green, blue, alpha } = floodColor(node);
  return {
    extent: () => EVERYWHERE,
    run(_, area) {
      const result = createRaster(area, 'srgb');
      result.data.set([red * alpha, green * alpha, blue * alpha, 255 * alpha]);
      const pixels = pixelsOf(result);
      pixels.fill(pixels[0]);
      return result;
    },
  };
}

export function floodColor({ style }: StyleNode): Rgba {
  const color = style.get('flood-color');
  return { ...color, alpha: color.alpha * style.get('flood-opacity') };
}

/** https://drafts.fxtf.org/filter-effects-1/#feDisplacementMapElement */

import type { ColorChannel } from '../../drawing/filters/primitives.js';
import type { Box, Point } from '../../geometry/box.js';
import { grow } from './area.js';
import type { Operation } from './operation.js';
import { copyOf, createRaster, pixelsOf, unpremultiply, type ColorSpace } from './raster.js';

const CHANNELS = ['red', 'green', 'blue', 'alpha'];

/** `channels` are those that displace along x and along y. */
export function displacementMap(
  { x: scaleX, y: scaleY }: Point,
  channels: readonly ColorChannel[],
  space: ColorSpace,
): Operation {
  const [channelX, channelY] = channels.map((channel) => CHANNELS.indexOf(channel));
  const withReach = (box: Box): Box =>
    grow(box, Math.ceil(Math.abs(scaleX) / 2), Math.ceil(Math.abs(scaleY) / 2));
  return {
    space,
    cost: 3,
    extent: ([picture]) => withReach(picture),
    needs: (area, input) => (input === 0 ? withReach(area) : area),
    run([picture, displacements], area) {
      const map = copyOf(displacements, area).data;
      unpremultiply(map);
      const result = createRaster(area, picture.space);
      const [source, target] = [pixelsOf(picture), pixelsOf(result)];
      const { x: left, y: top, width, height } = picture.area;
      const [stepsX, stepsY] = [stepsFor(scaleX), stepsFor(scaleY)];
      for (let row = 0, to = 0; row < area.height; row++) {
        for (let column = 0; column < area.width; column++, to++) {
          const x = area.x + column - left + stepsX[map[to * 4 + channelX]];
          const y = area.y + row - top + stepsY[map[to * 4 + channelY]];
          if (x >= 0 && x < width && y >= 0 && y < height) target[to] = source[y * width + x];
        }
      }
      return result;
    },
  };
}

/** How many whole pixels each value of a channel displaces by. */
function stepsFor(scale: number): Float64Array {
  return new Float64Array(256).map((_, value) => Math.round(scale * (value / 255 - 0.5)));
}

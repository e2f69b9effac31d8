/** https://drafts.fxtf.org/filter-effects-1/#feDiffuseLightingElement and its specular sibling */

import type { Lighting } from '../../drawing/filters/primitives.js';
import type { Rgba } from '../../values/color/color.js';
import { EVERYWHERE, grow } from './area.js';
import { convertColor } from './color-space.js';
import { duplicate } from './convolve-matrix.js';
import { depthScale, lightOf, type Light, type Ray } from './lights.js';
import type { Operation, Placement } from './operation.js';
import { specularPower } from './power.js';
import { createRaster, type Raster } from './raster.js';
import { extend } from './tile.js';

interface Material {
  readonly isOpaque: boolean;
  /** The share of the light that reaches the eye, where the normal is along (x, y, 1). */
  reflect(x: number, y: number, ray: Ray): number;
}

interface Illumination {
  readonly material: Material;
  readonly light: Light;
  readonly color: Rgba;
  /** Pixels of height for one step of alpha. */
  readonly relief: number;
}

function diffuse({ constant }: Lighting): Material {
  return {
    isOpaque: true,
    reflect: (x, y, ray) =>
      (constant * (x * ray.x + y * ray.y + ray.z)) / Math.sqrt(x * x + y * y + 1),
  };
}

function specular({ constant, exponent }: Lighting): Material {
  const power = specularPower(exponent);
  return {
    isOpaque: false,
    reflect(x, y, ray) {
      // The vector halfway between the light and the eye is along (ray.x, ray.y, halfway).
      const halfway = ray.z + 1;
      const lengths = Math.sqrt((x * x + y * y + 1) * 2 * halfway);
      const cosine = (x * ray.x + y * ray.y + halfway) / lengths;
      return cosine > 0 ? constant * power(cosine) : 0;
    },
  };
}

export function lighting(given: Lighting, { user, space, clip }: Placement): Operation {
  const material = given.kind === 'diffuse-lighting' ? diffuse(given) : specular(given);
  const light = lightOf(given.light, user);
  const color = convertColor(given.color, space);
  const relief = (given.surfaceScale * depthScale(user)) / 255;
  return {
    cost: 12,
    extent: () => EVERYWHERE,
    needs: (area) => grow(area, 1, 1),
    run([input], area) {
      const surface = extend(input, clip, grow(area, 1, 1), duplicate);
      const result = createRaster(area, space);
      illuminate(surface, { material, light, color, relief }, result);
      return result;
    },
  };
}

/** `surface` is one pixel larger than the result on each side. */
function illuminate(
  surface: Raster,
  illumination: Illumination,
  { area, data: target }: Raster,
): void {
  const { material, light, color, relief } = illumination;
  const { red, green, blue } = color;
  const brightest = Math.max(red, green, blue);
  const heights = surface.data;
  const stride = surface.area.width * 4;
  const ray = { x: 0, y: 0, z: 1, strength: 1 };
  for (let row = 0, to = 0; row < area.height; row++) {
    let at = (row + 1) * stride + 7;
    for (let column = 0; column < area.width; column++, at += 4, to += 4) {
      const normalX = (-relief / 4) * sobel(heights, at, 4, stride);
      const normalY = (-relief / 4) * sobel(heights, at, stride, 4);
      light(area.x + column + 0.5, area.y + row + 0.5, relief * heights[at], ray);
      const share = ray.strength * material.reflect(normalX, normalY, ray);
      target[to] = red * share;
      target[to + 1] = green * share;
      target[to + 2] = blue * share;
      target[to + 3] = material.isOpaque ? 255 : brightest * share;
    }
  }
}

/** The rise in the direction `along`, smoothed `across` it. */
function sobel(heights: Uint8ClampedArray, at: number, along: number, across: number): number {
  const ahead = at + along;
  const behind = at - along;
  return (
    heights[ahead - across] -
    heights[behind - across] +
    2 * (heights[ahead] - heights[behind]) +
    heights[ahead + across] -
    heights[behind + across]
  );
}

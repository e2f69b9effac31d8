/** https://drafts.fxtf.org/filter-effects-1/#LightSourceDefinitions */

import type { LightSource } from '../../drawing/filters/primitives.js';
import { cosDegrees, sinDegrees, transformPoint, type Matrix } from '../../geometry/matrix.js';
import { normalized, plus, type Vector } from '../../geometry/vector.js';
import { specularPower } from './power.js';

/** The unit vector from a point of the surface to the light, and how much of the light arrives. */
export interface Ray {
  x: number;
  y: number;
  z: number;
  strength: number;
}

/** Sets `ray` for a point, in pixels. */
export type Light = (x: number, y: number, z: number, ray: Ray) => void;

/** The width, as a difference of cosines, of the soft edge that Chromium gives a cone. */
const CONE_EDGE = 0.016;

/** `user` leads from user space to pixels. */
export function lightOf(source: LightSource, user: Matrix): Light {
  if (source.type === 'distant') return distantLight(source.azimuth, source.elevation);
  if (source.type === 'spot') return spotLight(source, user);
  return pointLight(inPixels(source.position, user));
}

/** Pixels to a user unit of height. */
export function depthScale({ a, d }: Matrix): number {
  return (a + d) / 2;
}

function inPixels([x, y, z]: Vector, user: Matrix): Vector {
  const point = transformPoint(user, { x, y });
  return [point.x, point.y, z * depthScale(user)];
}

function distantLight(azimuth: number, elevation: number): Light {
  const x = cosDegrees(azimuth) * cosDegrees(elevation);
  const y = sinDegrees(azimuth) * cosDegrees(elevation);
  const z = sinDegrees(elevation);
  return (_x, _y, _z, ray) => {
    ray.x = x;
    ray.y = y;
    ray.z = z;
  };
}

function pointLight([lightX, lightY, lightZ]: Vector): Light {
  return (x, y, z, ray) => {
    const dx = lightX - x;
    const dy = lightY - y;
    const dz = lightZ - z;
    const factor = 1 / (Math.sqrt(dx * dx + dy * dy + dz * dz) || 1);
    ray.x = dx * factor;
    ray.y = dy * factor;
    ray.z = dz * factor;
  };
}

function spotLight(source: Extract<LightSource, { type: 'spot' }>, user: Matrix): Light {
  const position = inPixels(source.position, user);
  const [axisX, axisY, axisZ] = normalized(plus(position, inPixels(source.pointsAt, user), -1));
  const power = specularPower(source.exponent);
  const cutoff = cosDegrees(source.coneAngle);
  const shine = pointLight(position);
  return (x, y, z, ray) => {
    shine(x, y, z, ray);
    const cosine = ray.x * axisX + ray.y * axisY + ray.z * axisZ;
    const edge = Math.min(1, (cosine - cutoff) / CONE_EDGE);
    ray.strength = edge > 0 ? edge * power(cosine) : 0;
  };
}

/** https://drafts.fxtf.org/filter-effects-1/#LightSourceDefinitions */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { normalizedDiagonal } from '../../geometry/box.js';
import { cosDegrees, sinDegrees, transformPoint } from '../../geometry/matrix.js';
import { normalized, plus, type Vector } from '../../geometry/vector.js';
import { readSpecularPower } from './power.js';
import { readNumber, svgChildren, type Primitive } from './primitive.js';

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

/** The first light among the primitive's children. */
export function readLight(primitive: Primitive): Light | undefined {
  for (const child of svgChildren(primitive.node)) {
    if (child.localName === 'feDistantLight') return distantLight(child);
    if (child.localName === 'feSpotLight') return spotLight(child, primitive);
    if (child.localName === 'fePointLight') {
      return pointLight(readPosition(child, ['x', 'y', 'z'], primitive));
    }
  }
  return undefined;
}

/** Pixels to a user unit of height. */
export function depthScale({ user }: Primitive): number {
  return (user.a + user.d) / 2;
}

function readPosition(node: StyleNode, names: readonly string[], primitive: Primitive): Vector {
  const { units, user } = primitive;
  const [x, y, z] = names.map((name) => readNumber(node, name, 0));
  const point = transformPoint(units, { x, y });
  const unit = normalizedDiagonal({ width: units.a / user.a, height: units.d / user.d });
  return [point.x, point.y, z * unit * depthScale(primitive)];
}

function distantLight(node: StyleNode): Light {
  const azimuth = readNumber(node, 'azimuth', 0);
  const elevation = readNumber(node, 'elevation', 0);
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

function spotLight(node: StyleNode, primitive: Primitive): Light {
  const position = readPosition(node, ['x', 'y', 'z'], primitive);
  const target = readPosition(node, ['pointsAtX', 'pointsAtY', 'pointsAtZ'], primitive);
  const [axisX, axisY, axisZ] = normalized(plus(position, target, -1));
  const power = readSpecularPower(node);
  const cutoff = cosDegrees(Math.min(90, Math.abs(readNumber(node, 'limitingConeAngle', 0)) || 90));
  const shine = pointLight(position);
  return (x, y, z, ray) => {
    shine(x, y, z, ray);
    const cosine = ray.x * axisX + ray.y * axisY + ray.z * axisZ;
    const edge = Math.min(1, (cosine - cutoff) / CONE_EDGE);
    ray.strength = edge > 0 ? edge * power(cosine) : 0;
  };
}

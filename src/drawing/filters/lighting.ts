/** https://drafts.fxtf.org/filter-effects-1/#LightSourceDefinitions */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { normalizedDiagonal } from '../../geometry/box.js';
import { transformPoint, type Matrix } from '../../geometry/matrix.js';
import { readNumber, svgChildren } from './attributes.js';
import type { Lighting, LightSource } from './primitives.js';

/** Undefined without a light. */
export function readLighting(node: StyleNode, { units }: { units: Matrix }): Lighting | undefined {
  const light = svgChildren(node)
    .map((child) => readLight(child, units))
    .find(Boolean);
  const isDiffuse = node.localName === 'feDiffuseLighting';
  return (
    light && {
      kind: isDiffuse ? 'diffuse-lighting' : 'specular-lighting',
      light,
      color: node.style.get('lighting-color'),
      surfaceScale: readNumber(node, 'surfaceScale', 1),
      constant: Math.max(
        0,
        readNumber(node, isDiffuse ? 'diffuseConstant' : 'specularConstant', 1),
      ),
      exponent: readExponent(node),
    }
  );
}

function readLight(node: StyleNode, units: Matrix): LightSource | undefined {
  const read = (name: string): number => readNumber(node, name, 0);
  const positionOf = (...names: string[]): [number, number, number] => {
    const [x, y, z] = names.map(read);
    const point = transformPoint(units, { x, y });
    return [point.x, point.y, z * normalizedDiagonal({ width: units.a, height: units.d })];
  };
  switch (node.localName) {
    case 'feDistantLight':
      return { type: 'distant', azimuth: read('azimuth'), elevation: read('elevation') };
    case 'fePointLight':
      return { type: 'point', position: positionOf('x', 'y', 'z') };
    case 'feSpotLight':
      return {
        type: 'spot',
        position: positionOf('x', 'y', 'z'),
        pointsAt: positionOf('pointsAtX', 'pointsAtY', 'pointsAtZ'),
        exponent: readExponent(node),
        coneAngle: Math.min(90, Math.abs(read('limitingConeAngle')) || 90),
      };
    default:
      return undefined;
  }
}

function readExponent(node: StyleNode): number {
  return Math.min(Math.max(readNumber(node, 'specularExponent', 1), 1), 128);
}

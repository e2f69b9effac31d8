import type { Point } from '../../geometry/box.js';
import { invert, transformPoint, type Matrix } from '../../geometry/matrix.js';
import { checkObject, checkPoint, invalidArgument } from '../arguments.js';
import type { BilinearMapping } from './texture.js';

export interface Warp {
  /** The affine map that is nearest to it. */
  readonly matrix: Matrix;
  /** The point of the unit square that goes to a point. Not a number where there is none. */
  readonly unmap: (point: Point) => Point;
}

const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const;

/** About its middle, the mapping is `matrix` applied to (u, v) + u v `twist`. */
export function warpOf(mapping: BilinearMapping): Warp {
  checkObject('mapping', mapping);
  const corners = CORNERS.map((corner) => checkPoint(`mapping.${corner}`, mapping[corner]));
  const weigh = (...weights: number[]): Point => ({
    x: corners.reduce((sum, { x }, index) => sum + x * weights[index], 0),
    y: corners.reduce((sum, { y }, index) => sum + y * weights[index], 0),
  });
  const across = weigh(-0.5, 0.5, 0.5, -0.5);
  const down = weigh(-0.5, -0.5, 0.5, 0.5);
  const origin = weigh(0.75, 0.25, -0.25, 0.25);
  const matrix = { a: across.x, b: across.y, c: down.x, d: down.y, e: origin.x, f: origin.y };
  const inverse = invert(matrix);
  if (inverse === undefined) throw invalidArgument('mapping', 'four corners around some area');
  const twist = transformPoint({ ...inverse, e: 0, f: 0 }, weigh(1, -1, 1, -1));

  const unmap = (point: Point): Point => {
    const flat = transformPoint(inverse, point);
    const x = flat.x - 0.5;
    const y = flat.y - 0.5;
    // The product u v solves a quadratic. This form of its root also holds without a twist.
    const linear = 1 + x * twist.y + y * twist.x;
    const root = Math.sqrt(linear * linear - 4 * twist.x * twist.y * x * y);
    const product = (2 * x * y) / (linear + root);
    return { x: flat.x - product * twist.x, y: flat.y - product * twist.y };
  };
  return { matrix, unmap };
}

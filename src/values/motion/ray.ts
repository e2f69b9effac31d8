/** https://drafts.csswg.org/motion-1/#ray-function */

import { boxContains, type Point, type Size } from '../../geometry/box.js';
import { cosDegrees, sinDegrees } from '../../geometry/matrix.js';
import { blendNumbers, type Blend } from '../blend.js';
import { readAnyOrder } from '../list.js';
import { ANGLE, type SpecifiedNumeric } from '../numeric.js';
import { blendPositions, CENTER, POSITION, type Position } from '../position.js';
import { joinParts } from '../shape/shape-kind.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext } from '../value-type.js';

const RAY_SIZES = [
  'closest-side',
  'closest-corner',
  'farthest-side',
  'farthest-corner',
  'sides',
] as const;

/** The `ray()` function. */
export interface Ray {
  readonly kind: 'ray';
  /** Degrees, clockwise from straight up. Once computed, it is a number. */
  readonly angle: SpecifiedNumeric;
  /** What a distance of 100% reaches. */
  readonly size: (typeof RAY_SIZES)[number];
  /** Whether the ray is shortened to keep the element inside its containing block. */
  readonly contain: boolean;
  /** Where it starts. Null if it was left out, which leaves that to `offset-position`. */
  readonly center: Position | null;
}

export function readRay(reader: ValueReader): Ray | undefined {
  const [angle, size = 'closest-side', contain, center = null] =
    readAnyOrder(reader, [
      ANGLE,
      () => reader.keywordOf(RAY_SIZES),
      () => reader.keyword('contain'),
      () => reader.keyword('at') && POSITION.parse(reader),
    ]) ?? [];
  if (angle === undefined) return undefined;
  return { kind: 'ray', angle, size, contain: contain !== undefined, center };
}

export function computeRay(ray: Ray, context: ComputeContext): Ray {
  const center = ray.center && POSITION.compute(ray.center, context);
  return { ...ray, angle: ANGLE.compute(ray.angle, context), center };
}

export function printRay({ angle, size, contain, center }: Ray): string {
  const parts = joinParts([
    ANGLE.print(Number(angle)),
    size !== 'closest-side' && size,
    contain && 'contain',
    center && `at ${POSITION.print(center)}`,
  ]);
  return `ray(${parts})`;
}

export function blendRays(from: Ray, to: Ray, how: Blend): Ray | undefined {
  if (from.size !== to.size || from.contain !== to.contain) return undefined;
  const center =
    (from.center ?? to.center) && blendPositions(from.center ?? CENTER, to.center ?? CENTER, how);
  return { ...from, angle: blendNumbers(Number(from.angle), Number(to.angle), how), center };
}

/** One pixel along a computed ray. */
export function rayDirection({ angle }: Ray): Point {
  return { x: sinDegrees(Number(angle)), y: -cosDegrees(Number(angle)) };
}

/** The length before `contain`, from a start that is measured from the corner of the box. */
export function rayLength(ray: Ray, start: Point, { width, height }: Size): number {
  const across = [start.x, width - start.x].map(Math.abs);
  const down = [start.y, height - start.y].map(Math.abs);
  if (ray.size === 'sides') {
    if (!boxContains({ x: 0, y: 0, width, height }, start)) return 0;
    const { x, y } = rayDirection(ray);
    return Math.min(reachOfSide(across, x), reachOfSide(down, y));
  }
  const choose = ray.size.startsWith('closest') ? Math.min : Math.max;
  const nearest = [choose(...across), choose(...down)];
  return ray.size.endsWith('side') ? choose(...nearest) : Math.hypot(...nearest);
}

function reachOfSide([behind, ahead]: readonly number[], pace: number): number {
  return pace === 0 ? Infinity : (pace < 0 ? behind : ahead) / Math.abs(pace);
}

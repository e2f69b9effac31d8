import { normalizedDiagonal } from '../../geometry/box.js';
import { ellipseOutline } from '../../geometry/outlines.js';
import { blendPairs } from '../blend.js';
import {
  blendLengths,
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  printLengthPercentage,
  resolveLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { blendPositions, CENTER, POSITION, resolvePosition, type Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import { joinParts, type ShapeKind } from './shape-kind.js';

type Radius = LengthPercentage | 'closest-side' | 'farthest-side';

export interface Ellipse {
  readonly kind: 'circle' | 'ellipse';
  /** One for a circle, two for an ellipse. */
  readonly radii: readonly Radius[];
  /** Null if it was left out, which means the middle of the box. */
  readonly center: Position | null;
}

export const ELLIPSE: ShapeKind<Ellipse> = {
  compute: ({ kind, radii, center }, context) => ({
    kind,
    radii: radii.map((radius) =>
      typeof radius === 'string' ? radius : NON_NEGATIVE_LENGTH_PERCENTAGE.compute(radius, context),
    ),
    center: center && POSITION.compute(center, context),
  }),
  print: ({ radii, center }) =>
    joinParts([
      radii.some((radius) => radius !== 'closest-side') && radii.map(printRadius).join(' '),
      center && `at ${POSITION.print(center)}`,
    ]),
  blend(from, to, how) {
    const radii = blendPairs(from.radii, to.radii, (start, end) =>
      typeof start === 'string' || typeof end === 'string'
        ? undefined
        : blendLengths(start, end, how, 0),
    );
    const center =
      (from.center ?? to.center) && blendPositions(from.center ?? CENTER, to.center ?? CENTER, how);
    return radii && { kind: from.kind, radii, center };
  },
  outline({ kind, radii, center }, size) {
    const point = resolvePosition(center ?? CENTER, size);
    const toSidesX = [point.x, size.width - point.x].map(Math.abs);
    const toSidesY = [point.y, size.height - point.y].map(Math.abs);
    if (kind === 'circle') {
      const radius = resolveRadius(radii[0], normalizedDiagonal(size), [...toSidesX, ...toSidesY]);
      return ellipseOutline(point, radius, radius);
    }
    const radiusX = resolveRadius(radii[0], size.width, toSidesX);
    return ellipseOutline(point, radiusX, resolveRadius(radii[1], size.height, toSidesY));
  },
};

export function readEllipse(reader: ValueReader, kind: Ellipse['kind']): Ellipse | undefined {
  const count = kind === 'circle' ? 1 : 2;
  const radii =
    reader.spaceList(readRadius, count) ?? new Array<Radius>(count).fill('closest-side');
  const center = reader.keyword('at') ? POSITION.parse(reader) : null;
  return radii.length === count && center !== undefined ? { kind, radii, center } : undefined;
}

function readRadius(reader: ValueReader): Radius | undefined {
  return (
    reader.keyword('closest-side', 'farthest-side') ?? NON_NEGATIVE_LENGTH_PERCENTAGE.parse(reader)
  );
}

function printRadius(radius: Radius): string {
  return typeof radius === 'string' ? radius : printLengthPercentage(radius);
}

function resolveRadius(radius: Radius, basis: number, toSides: readonly number[]): number {
  if (radius === 'closest-side') return Math.min(...toSides);
  if (radius === 'farthest-side') return Math.max(...toSides);
  return Math.max(0, resolveLengthPercentage(radius, basis));
}

import { polygonOutline } from '../../geometry/outlines.js';
import { blendPairs } from '../blend.js';
import {
  blendLengths,
  NON_NEGATIVE_LENGTH,
  printLengthPercentage,
  resolveLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { blendPositions, POSITION, resolvePosition, type Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import {
  joinParts,
  readCoordinates,
  readFillRule,
  type FillRule,
  type ShapeKind,
} from './shape-kind.js';

export interface Polygon {
  readonly kind: 'polygon';
  readonly fillRule: FillRule;
  /** Of the corners. It is never a percentage. */
  readonly radius: LengthPercentage;
  readonly points: readonly Position[];
}

export const POLYGON: ShapeKind<Polygon> = {
  compute: (shape, context) => ({
    ...shape,
    radius: NON_NEGATIVE_LENGTH.compute(shape.radius, context),
    points: shape.points.map((point) => POSITION.compute(point, context)),
  }),
  print({ fillRule, radius, points }) {
    const options = joinParts([
      fillRule === 'evenodd' && fillRule,
      radius !== 0 && `round ${printLengthPercentage(radius)}`,
    ]);
    return joinParts([options, ...points.map(POSITION.print)], ', ');
  },
  blend(from, to, how) {
    const points = blendPairs(from.points, to.points, (start, end) =>
      blendPositions(start, end, how),
    );
    return points && { ...from, radius: blendLengths(from.radius, to.radius, how, 0), points };
  },
  outline: ({ radius, points }, size) =>
    polygonOutline(
      points.map((point) => resolvePosition(point, size)),
      resolveLengthPercentage(radius, 0),
    ),
};

export function readPolygon(reader: ValueReader): Polygon | undefined {
  const start = reader.peek;
  const fillRule = readFillRule(reader) ?? 'nonzero';
  const radius = reader.keyword('round') ? NON_NEGATIVE_LENGTH.parse(reader) : 0;
  const hasOptions = reader.peek !== start;
  if (radius === undefined || (hasOptions && !reader.comma())) return undefined;
  const points = reader.commaList(readCoordinates);
  return points && { kind: 'polygon', fillRule, radius, points };
}

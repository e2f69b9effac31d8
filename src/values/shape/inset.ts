import { roundedBoxOutline } from '../../geometry/outlines.js';
import {
  blendLengths,
  fromFarEdge,
  LENGTH_PERCENTAGE,
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  percentage,
  printLengthPercentage,
  resolveLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { resolvePosition } from '../position.js';
import { printSides } from '../print.js';
import type { ValueReader } from '../value-reader.js';
import type { ShapeKind } from './shape-kind.js';

type Four = readonly LengthPercentage[];

/** Also what `rect()` and `xywh()` compute to. */
export interface Inset {
  readonly kind: 'inset';
  /** Top, right, bottom and left. */
  readonly insets: Four;
  /** Clockwise from the top left corner. */
  readonly radiiX: Four;
  readonly radiiY: Four;
}

const SQUARE: Four = [0, 0, 0, 0];

export const INSET: ShapeKind<Inset> = {
  compute: ({ kind, insets, radiiX, radiiY }, context) => ({
    kind,
    insets: insets.map((inset) => LENGTH_PERCENTAGE.compute(inset, context)),
    radiiX: radiiX.map((radius) => NON_NEGATIVE_LENGTH_PERCENTAGE.compute(radius, context)),
    radiiY: radiiY.map((radius) => NON_NEGATIVE_LENGTH_PERCENTAGE.compute(radius, context)),
  }),
  print(shape) {
    const [insets, x, y] = [shape.insets, shape.radiiX, shape.radiiY].map((four) =>
      printSides(four.map(printLengthPercentage)),
    );
    if (x !== y) return `${insets} round ${x} / ${y}`;
    return x === '0px' ? insets : `${insets} round ${x}`;
  },
  blend(from, to, how) {
    const blendFour = (name: 'insets' | 'radiiX' | 'radiiY', min: number): Four =>
      from[name].map((length, index) => blendLengths(length, to[name][index], how, min));
    return {
      kind: 'inset',
      insets: blendFour('insets', -Infinity),
      radiiX: blendFour('radiiX', 0),
      radiiY: blendFour('radiiY', 0),
    };
  },
  outline({ insets, radiiX, radiiY }, size) {
    const [top, right, bottom, left] = insets.map((inset, side) =>
      resolveLengthPercentage(inset, side % 2 === 0 ? size.height : size.width),
    );
    const width = Math.max(0, size.width - left - right);
    const height = Math.max(0, size.height - top - bottom);
    const radii = radiiX.map((x, corner) => resolvePosition({ x, y: radiiY[corner] }, size));
    return roundedBoxOutline({ x: left, y: top, width, height }, radii);
  },
};

export function readInset(reader: ValueReader): Inset | undefined {
  const insets = reader.spaceList(LENGTH_PERCENTAGE, 4);
  return insets && readCorners(reader, expandSides(insets));
}

export function readRect(reader: ValueReader): Inset | undefined {
  const edges = reader.spaceList(
    () => reader.keyword('auto') ?? LENGTH_PERCENTAGE.parse(reader),
    4,
  );
  if (edges?.length !== 4) return undefined;
  const insets = edges.map((edge, side) => {
    if (edge === 'auto') return percentage(0);
    return side === 1 || side === 2 ? fromFarEdge(edge) : edge;
  });
  return readCorners(reader, insets);
}

export function readXywh(reader: ValueReader): Inset | undefined {
  const corner = reader.spaceList(LENGTH_PERCENTAGE, 2);
  const size = reader.spaceList(NON_NEGATIVE_LENGTH_PERCENTAGE, 2);
  if (corner?.length !== 2 || size?.length !== 2) return undefined;
  const [x, y] = corner;
  const [width, height] = size;
  return readCorners(reader, [y, fromFarEdge(x, width), fromFarEdge(y, height), x]);
}

function readCorners(reader: ValueReader, insets: Four): Inset | undefined {
  if (!reader.keyword('round')) return { kind: 'inset', insets, radiiX: SQUARE, radiiY: SQUARE };
  const x = reader.spaceList(NON_NEGATIVE_LENGTH_PERCENTAGE, 4);
  const y = reader.slash() ? reader.spaceList(NON_NEGATIVE_LENGTH_PERCENTAGE, 4) : x;
  return x && y && { kind: 'inset', insets, radiiX: expandSides(x), radiiY: expandSides(y) };
}

function expandSides([top, right = top, bottom = top, left = right]: Four): Four {
  return [top, right, bottom, left];
}

import type { Point, Size } from '../geometry/box.js';
import { blendable, type Blend } from './blend.js';
import {
  blendLengths,
  fromFarEdge,
  LENGTH_PERCENTAGE,
  percentage,
  printLengthPercentage,
  resolveLengthPercentage,
  type LengthPercentage,
} from './length.js';
import type { ValueReader } from './value-reader.js';
import type { ComputeContext, ValueType } from './value-type.js';

/** Offsets from the left and the top, specified or computed. */
export interface Position {
  readonly x: LengthPercentage;
  readonly y: LengthPercentage;
}

export const CENTER: Position = { x: percentage(50), y: percentage(50) };

/** One word of a position. */
interface Part {
  readonly fits: 'x' | 'y' | 'either';
  readonly offset: LengthPercentage;
  readonly isKeyword: boolean;
}

const MIDDLE: Part = { fits: 'either', offset: percentage(50), isKeyword: true };

const KEYWORDS = new Map<string, Part>([
  ['left', { fits: 'x', offset: percentage(0), isKeyword: true }],
  ['right', { fits: 'x', offset: percentage(100), isKeyword: true }],
  ['top', { fits: 'y', offset: percentage(0), isKeyword: true }],
  ['bottom', { fits: 'y', offset: percentage(100), isKeyword: true }],
  ['center', MIDDLE],
]);

/** https://drafts.csswg.org/css-values-4/#position. What its percentages measure is the user's. */
export const POSITION = {
  parse: (reader: ValueReader): Position | undefined =>
    reader.attempt(readEdgeOffsets) ?? reader.attempt(readShortPosition),
  compute: ({ x, y }: Position, context: ComputeContext): Position => ({
    x: LENGTH_PERCENTAGE.compute(x, context),
    y: LENGTH_PERCENTAGE.compute(y, context),
  }),
  print: ({ x, y }: Position): string => `${printLengthPercentage(x)} ${printLengthPercentage(y)}`,
  use: (computed: Position): Position => computed,
  ...blendable(blendPositions),
} satisfies ValueType<Position>;

export function blendPositions(from: Position, to: Position, how: Blend): Position {
  return { x: blendLengths(from.x, to.x, how), y: blendLengths(from.y, to.y, how) };
}

/** The offset from the top left corner of a box of this size. */
export function resolvePosition({ x, y }: Position, { width, height }: Size): Point {
  return { x: resolveLengthPercentage(x, width), y: resolveLengthPercentage(y, height) };
}

/** The forms with one word or two. It does not rewind on failure. */
export function readShortPosition(reader: ValueReader): Position | undefined {
  const first = readPart(reader);
  if (first === undefined) return undefined;
  const second = readPart(reader) ?? MIDDLE;
  return (
    arrange(first, second) ??
    (first.isKeyword && second.isKeyword ? arrange(second, first) : undefined)
  );
}

function readPart(reader: ValueReader): Part | undefined {
  const offset = LENGTH_PERCENTAGE.parse(reader);
  return offset === undefined
    ? reader.lookUp(KEYWORDS)
    : { fits: 'either', offset, isKeyword: false };
}

function arrange(x: Part, y: Part): Position | undefined {
  return x.fits !== 'y' && y.fits !== 'x' ? { x: x.offset, y: y.offset } : undefined;
}

/** The form with four words, such as `right 1px bottom 2px`. */
function readEdgeOffsets(reader: ValueReader): Position | undefined {
  const first = readEdgeOffset(reader);
  const second = first && readEdgeOffset(reader);
  return first && second && (arrange(first, second) ?? arrange(second, first));
}

function readEdgeOffset(reader: ValueReader): Part | undefined {
  const edge = reader.keyword('left', 'right', 'top', 'bottom');
  const offset = edge && LENGTH_PERCENTAGE.parse(reader);
  if (offset === undefined) return undefined;
  return {
    fits: edge === 'left' || edge === 'right' ? 'x' : 'y',
    offset: edge === 'left' || edge === 'top' ? offset : fromFarEdge(offset),
    isKeyword: true,
  };
}

import type { Size } from '../../geometry/box.js';
import type { PathSegment } from '../../geometry/path.js';
import type { Blend } from '../blend.js';
import { LENGTH_PERCENTAGE } from '../length.js';
import type { Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext } from '../value-type.js';

export type FillRule = 'nonzero' | 'evenodd';

/** What each basic shape does with its value, which has one structure specified and computed. */
export interface ShapeKind<Shape> {
  compute(shape: Shape, context: ComputeContext): Shape;
  /** The text between the function's parentheses. */
  print(shape: Shape): string;
  /** The two have the same `kind`. */
  blend(from: Shape, to: Shape, how: Blend): Shape | undefined;
  /** The outline in a reference box of this size, from its top left corner. */
  outline(shape: Shape, size: Size): readonly PathSegment[];
}

export function readFillRule(reader: ValueReader): FillRule | undefined {
  return reader.keyword('nonzero', 'evenodd');
}

/** Two offsets, with no keywords. */
export function readCoordinates(reader: ValueReader): Position | undefined {
  const pair = reader.spaceList(LENGTH_PERCENTAGE, 2);
  return pair?.length === 2 ? { x: pair[0], y: pair[1] } : undefined;
}

/** Joins the parts that are present. */
export function joinParts(parts: readonly (string | false | null)[], separator = ' '): string {
  return parts.filter(Boolean).join(separator);
}

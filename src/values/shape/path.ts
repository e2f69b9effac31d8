import { interpolatePaths } from '../../geometry/path-blend.js';
import { parsePath, type PathSegment } from '../../geometry/path.js';
import { printPathString } from '../path-data.js';
import type { ValueReader } from '../value-reader.js';
import { joinParts, readFillRule, type FillRule, type ShapeKind } from './shape-kind.js';

export interface Path {
  readonly kind: 'path';
  readonly fillRule: FillRule;
  readonly segments: readonly PathSegment[];
}

export const PATH: ShapeKind<Path> = {
  compute: (shape) => shape,
  print: ({ fillRule, segments }) =>
    joinParts([fillRule === 'evenodd' && fillRule, printPathString(segments)], ', '),
  blend(from, to, how) {
    const segments = how === 'add' ? undefined : interpolatePaths(from.segments, to.segments, how);
    return segments && { ...from, segments };
  },
  outline: ({ segments }) => segments,
};

export function readPath(reader: ValueReader): Path | undefined {
  const fillRule = readFillRule(reader);
  if (fillRule !== undefined && !reader.comma()) return undefined;
  const { segments, valid } = parsePath(reader.string() ?? '');
  if (!valid || segments.length === 0) return undefined;
  return { kind: 'path', fillRule: fillRule ?? 'nonzero', segments };
}

import { interpolatePaths } from '../geometry/path-blend.js';
import { parsePath, printPath, type PathSegment } from '../geometry/path.js';
import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

/**
 * The type of `d`. Its value is the path data as written, and empty for `none`: most paths are
 * never asked for, so that of an attribute is parsed only when it is printed or used.
 */
export const PATH_DATA: ValueType<string, string, readonly PathSegment[]> = {
  parse: (reader) => (reader.keyword('none') ? '' : reader.inFunction('path', readPathString)),
  parseAttribute: (text) => text,
  compute: (data) => data,
  print(data) {
    const { segments } = parsePath(data);
    return segments.length === 0 ? 'none' : `path(${printPathString(segments)})`;
  },
  use: (data) => parsePath(data).segments,
  interpolate(from, to, progress) {
    const segments = interpolatePaths(parsePath(from).segments, parsePath(to).segments, progress);
    return segments && printPath(segments);
  },
};

function readPathString(reader: ValueReader): string | undefined {
  const data = reader.string();
  return data !== undefined && parsePath(data).valid ? data : undefined;
}

/** Chromium writes exponents here as JavaScript does, and not as it does elsewhere in CSS. */
export function printPathString(segments: readonly PathSegment[]): string {
  const printNumber = (value: number): string => {
    const rounded = Number(value.toPrecision(6));
    return Math.abs(rounded) < 1e6 ? String(rounded) : value.toPrecision(6);
  };
  return `"${printPath(segments, printNumber)}"`;
}

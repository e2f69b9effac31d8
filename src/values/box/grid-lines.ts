/** Where an item lies in a grid: https://drafts.csswg.org/css-grid-2/#line-placement */

import { readCustomIdent } from '../keyword.js';
import { readAnyOrder, type PartType } from '../list.js';
import { clamp } from '../math/units.js';
import { INTEGER, type SpecifiedNumeric } from '../numeric.js';
import { printIdent, printNumber } from '../print.js';
import type { ValueReader } from '../value-reader.js';

/** A negative number counts lines from the end. */
export type GridLine = 'auto' | number | { readonly span: number };

export interface NamedLine<Count = number> {
  readonly isSpan: boolean;
  readonly count: Count | null;
  readonly name: string | null;
}

/** Chromium's bound. */
const FARTHEST_LINE = 10_000_000;

/** Layout knows no names of lines, and places such an item by itself. */
export const GRID_LINE: PartType<
  'auto' | NamedLine<SpecifiedNumeric>,
  'auto' | NamedLine,
  GridLine
> = {
  parse: (reader) => reader.keyword('auto') ?? reader.attempt(readLine),
  compute(line, context) {
    if (line === 'auto') return line;
    const count =
      line.count === null
        ? null
        : clamp(INTEGER.compute(line.count, context), -FARTHEST_LINE, FARTHEST_LINE);
    if (!line.isSpan) return count === 0 ? 'auto' : { ...line, count };
    return {
      ...line,
      count: line.name !== null && count === 1 ? null : count && Math.max(1, count),
    };
  },
  print: (line) =>
    line === 'auto'
      ? line
      : [
          line.isSpan && 'span',
          line.count && printNumber(line.count),
          line.name && printIdent(line.name),
        ]
          .filter(Boolean)
          .join(' '),
  use(line) {
    if (line === 'auto' || line.name !== null || line.count === null) return 'auto';
    return line.isSpan ? { span: line.count } : line.count;
  },
  isLostInUse: (line) => line !== 'auto' && line.name !== null,
};

/** Whether a line is a name alone, which a shorthand repeats for the lines that it leaves out. */
export function isBareName(line: unknown): boolean {
  const { isSpan, count } = line as Partial<NamedLine>;
  return isSpan === false && count === null;
}

export function readLineName(reader: ValueReader): string | undefined {
  return reader.attempt(() =>
    reader.keyword('span', 'auto') ? undefined : readCustomIdent(reader),
  );
}

function readLine(reader: ValueReader): NamedLine<SpecifiedNumeric> | undefined {
  const leads = reader.keyword('span') !== undefined;
  const isLiteral = reader.peek?.isNumber() === true;
  const [count = null, name = null] = readAnyOrder(reader, [INTEGER, readLineName]) ?? [];
  const isSpan = leads || reader.keyword('span') !== undefined;
  if ((count ?? name) === null || (count === 0 && (isLiteral || !isSpan))) return undefined;
  if (!isSpan || typeof count !== 'number' || count > 0) return { isSpan, count, name };
  return isLiteral || name !== null ? undefined : { isSpan, count: 1, name };
}

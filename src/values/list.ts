import { blendable, blendAs, blendPairs, repeatList } from './blend.js';
import type { Parsable, Read, ValueReader } from './value-reader.js';
import type { ComputeContext, ValueType } from './value-type.js';

/** A type that computes without the parent's value, and so can be a part of a larger one. */
export interface PartType<Specified, Computed = Specified, Used = Computed> extends ValueType<
  Specified,
  Computed,
  Used
> {
  compute(specified: Specified, context: ComputeContext): Computed;
}

export type ListType<Specified, Computed, Used> = PartType<
  readonly Specified[],
  readonly Computed[],
  readonly Used[]
>;

/** `item#` */
export function commaListType<Specified, Computed, Used>(
  item: PartType<Specified, Computed, Used>,
): ListType<Specified, Computed, Used> {
  return listType(item, (reader) => reader.commaList(item), ', ');
}

/** `item#`, where lists of unequal length blend: https://drafts.csswg.org/web-animations-1/#repeatable-list */
export function repeatableListType<Specified, Computed, Used>(
  item: PartType<Specified, Computed, Used>,
): ListType<Specified, Computed, Used> {
  const list = commaListType(item);
  return {
    ...list,
    ...blendable<readonly Computed[]>((from, to, how, context) =>
      blendAs(list, repeatList(from, to), repeatList(to, from), how, context),
    ),
  };
}

/** `item+` */
export function spaceListType<Specified, Computed, Used>(
  item: PartType<Specified, Computed, Used>,
): ListType<Specified, Computed, Used> {
  return listType(item, (reader) => reader.spaceList(item), ' ');
}

function listType<Specified, Computed, Used>(
  item: PartType<Specified, Computed, Used>,
  parse: Read<readonly Specified[]>,
  separator: string,
): ListType<Specified, Computed, Used> {
  return {
    parse,
    compute: (values, context) => values.map((value) => item.compute(value, context)),
    print: (values, context) => values.map((value) => item.print(value, context)).join(separator),
    use: (values, context) => values.map((value) => item.use(value, context)),
    ...blendable<readonly Computed[]>((from, to, how, context) =>
      blendPairs(from, to, (start, end) => blendAs(item, start, end, how, context)),
    ),
  };
}

type Found<Parts> = {
  -readonly [Index in keyof Parts]: Parts[Index] extends Parsable<infer Value>
    ? Value | undefined
    : never;
};

/**
 * `a || b || c`: one part or more, in any order, each at most once. The result has a place for
 * each part. Where two parts could read what comes next, the earlier does.
 */
export function readAnyOrder<const Parts extends readonly Parsable<unknown>[]>(
  reader: ValueReader,
  parts: Parts,
): Found<Parts> | undefined {
  const found = parts.map((): unknown => undefined);
  const readPart = (part: Parsable<unknown>, index: number): boolean =>
    found[index] === undefined && (found[index] = reader.attempt(part)) !== undefined;
  let count = 0;
  while (!reader.atEnd && parts.some(readPart)) count++;
  return count > 0 ? (found as Found<Parts>) : undefined;
}

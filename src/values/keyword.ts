import { asciiLowerCase } from '../core/text.js';
import { blendable, blendAs } from './blend.js';
import { readAnyOrder, type PartType } from './list.js';
import type { Read, ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

/** https://drafts.csswg.org/css-values-4/#custom-idents */
const RESERVED_IDENTS = ['initial', 'inherit', 'unset', 'revert', 'revert-layer', 'default'];

export function isReservedIdent(name: string): boolean {
  return RESERVED_IDENTS.includes(asciiLowerCase(name));
}

export function readCustomIdent(reader: ValueReader): string | undefined {
  return reader.peek !== null && isReservedIdent(reader.peek.text) ? undefined : reader.ident();
}

/** A type whose values are the same at every stage. */
export function plainType<Value>(
  parse: Read<Value>,
  print: (value: Value) => string,
): PartType<Value> {
  return { parse, compute: identity, print, use: identity };
}

/** One of some lower-case keywords, or an older name for one of them. */
export function keywordType<const Keyword extends string>(
  keywords: readonly Keyword[],
  aliases?: Readonly<Record<string, NoInfer<Keyword>>>,
): PartType<Keyword> {
  const type = plainType<Keyword>((reader) => reader.keywordOf(keywords), identity);
  return aliases === undefined ? type : withNamedValues(type, aliases);
}

/** Adds keywords that only stand for values of the type, as `condensed` does for 75%. */
export function withNamedValues<Specified, Computed, Used>(
  type: PartType<Specified, Computed, Used>,
  values: Readonly<Record<string, NoInfer<Specified>>>,
): PartType<Specified, Computed, Used> {
  const table = new Map(Object.entries(values));
  return { ...type, parse: (reader) => reader.lookUp(table) ?? type.parse(reader) };
}

/** Adds keywords that stay keywords, to a type whose own values are not strings. */
export function keywordOr<const Keyword extends string, Specified, Computed, Used>(
  keywords: readonly Keyword[],
  type: PartType<Specified, Computed, Used>,
): PartType<Keyword | Specified, Keyword | Computed, Keyword | Used> {
  const isKeyword = (value: unknown): value is Keyword => typeof value === 'string';
  return {
    parse: (reader) => reader.keywordOf(keywords) ?? type.parse(reader),
    compute: (value, context) => (isKeyword(value) ? value : type.compute(value, context)),
    print: (value, context) => (isKeyword(value) ? value : type.print(value, context)),
    use: (value, context) => (isKeyword(value) ? value : type.use(value, context)),
    ...blendable<Keyword | Computed>((from, to, how, context) => {
      if (isKeyword(from) || isKeyword(to)) return from === to ? from : undefined;
      return blendAs(type, from, to, how, context);
    }),
  };
}

export interface KeywordSetType<Keyword> extends ValueType<readonly Keyword[]> {
  /** A reader for each group, for a shorthand that lets other values come between them. */
  readonly groups: readonly Read<Keyword>[];
}

/**
 * `empty | alone | [a | b] || [c | d]...`: at most one keyword of each group, kept in the order of
 * the groups. The keyword `empty` is the empty list.
 */
export function keywordSetType<const Keyword extends string, const Alone extends string = never>(
  empty: string,
  keywordGroups: readonly (readonly Keyword[])[],
  alone: readonly Alone[] = [],
): KeywordSetType<Keyword | NoInfer<Alone>> {
  const groups = keywordGroups.map((group) => (reader: ValueReader) => reader.keywordOf(group));
  const parse: Read<readonly (Keyword | Alone)[]> = (reader) => {
    if (reader.keyword(empty) !== undefined) return [];
    const single = reader.keywordOf(alone);
    if (single !== undefined) return [single];
    return readAnyOrder(reader, groups)?.filter((keyword) => keyword !== undefined);
  };
  return { ...plainType(parse, (keywords) => keywords.join(' ') || empty), groups };
}

function identity<Value>(value: Value): Value {
  return value;
}

/** https://drafts.css-houdini.org/css-properties-values-api/#syntax-strings */

import { parseValue } from '../sac/parse-value.js';
import type { SpecifiedColor } from './color/expression.js';
import { isReservedIdent, plainType } from './keyword.js';
import { commaListType, spaceListType, type PartType } from './list.js';
import { printIdent } from './print.js';
import { DATA_TYPES } from './registered-types.js';
import type { Written } from './value-reader.js';
import type { ValueType } from './value-type.js';

type Component = PartType<unknown>;

/** A value, with the index of the alternative that it fits. */
interface Choice {
  readonly index: number;
  readonly value: unknown;
  /** Only parsing sets this. */
  readonly isColor?: boolean;
}

/** The type that the `syntax` descriptor of `@property` describes, if it is valid. */
export function parseSyntax(
  descriptor: string,
): ValueType<unknown, unknown, unknown> | 'universal' | undefined {
  if (descriptor.trim() === '*') return 'universal';
  const components = descriptor.split('|').map(parseComponent);
  return components.every((each) => each !== undefined) ? choiceType(components) : undefined;
}

/** Of a value that a syntax has parsed, the colour, if it was read as one. */
export function colorOfChoice(specified: unknown): SpecifiedColor | undefined {
  const { isColor, value } = specified as Choice;
  return isColor ? (value as Written<SpecifiedColor>).value : undefined;
}

function parseComponent(text: string): Component | undefined {
  const written = text.trim();
  const multiplier = /[+#]$/.exec(written)?.[0];
  const name = multiplier === undefined ? written : written.slice(0, -1);
  const type = DATA_TYPES.get(name) ?? literalType(name);
  if (type === undefined || multiplier === undefined) return type;
  if (name === '<transform-list>') return undefined;
  return multiplier === '+' ? spaceListType(type) : commaListType(type);
}

/** An identifier, which matches only in its own case. Chromium lets none begin with a hyphen. */
function literalType(source: string): Component | undefined {
  const unit = /^-|\/\*|\s$/.test(source) ? undefined : parseValue(source);
  if (!unit?.isIdent() || unit.next !== null || isReservedIdent(unit.text)) return undefined;
  const { text } = unit;
  return plainType(
    (reader) => (reader.peek?.text === text ? reader.ident() : undefined),
    printIdent,
  );
}

/** The first alternative that fits the whole value. */
function choiceType(alternatives: readonly Component[]): ValueType<Choice, Choice, unknown> {
  const combine = (
    { index }: Choice,
    other: Choice,
    stage: (type: Component) => unknown,
  ): Choice | undefined => {
    const value = index === other.index ? stage(alternatives[index]) : undefined;
    return value === undefined ? undefined : { index, value };
  };
  return {
    parse(reader) {
      for (const [index, alternative] of alternatives.entries()) {
        const value = reader.parseAll(alternative);
        if (value !== undefined)
          return { index, value, isColor: alternative === DATA_TYPES.get('<color>') };
      }
      return undefined;
    },
    compute: ({ index, value }, context) => ({
      index,
      value: alternatives[index].compute(value, context),
    }),
    print: ({ index, value }, context) => alternatives[index].print(value, context),
    use: ({ index, value }, context) => alternatives[index].use(value, context),
    interpolate: (from, to, progress, context) =>
      combine(from, to, (type) => type.interpolate?.(from.value, to.value, progress, context)),
    add: (base, other, context) =>
      combine(base, other, (type) => type.add?.(base.value, other.value, context)),
    accumulate: (base, other, context) =>
      combine(base, other, (type) =>
        type[type.accumulate ? 'accumulate' : 'add']?.(base.value, other.value, context),
      ),
  };
}

import type { Arithmetic } from '../../animation/value-kind.js';
import { parseNumberList } from '../../geometry/attribute-scanner.js';
import { parseTransformAttribute } from '../../values/transform/attribute.js';
import { fixed, printSingles, type AnimatedType } from './animated-type.js';
import { NUMBER_LISTS } from './plain-types.js';

/** A function of the `transform` attribute, with the arguments that may be left out filled in. */
interface Transform {
  readonly name: string;
  readonly values: readonly number[];
}

type Transforms = readonly Transform[];

export const TRANSFORM_NAMES = ['translate', 'scale', 'rotate', 'skewX', 'skewY'];

function complete(name: string, values: readonly number[]): Transform {
  if (values.length > 1) return { name, values };
  const [first] = values;
  if (name === 'translate') return { name, values: [first, 0] };
  if (name === 'scale') return { name, values: [first, first] };
  return { name, values: name === 'rotate' ? [first, 0, 0] : values };
}

function parseTransforms(text: string): Transforms | undefined {
  if (parseTransformAttribute(text) === undefined) return undefined;
  return [...text.matchAll(/(\w+)\s*\(([^)]*)\)/g)].map(([, name, values]) =>
    complete(name, parseNumberList(values) ?? []),
  );
}

/** The arguments that a list starts with, if they are those of the function `name`; else zeros. */
function valuesFor(name: string, list: Transforms): readonly number[] {
  return list[0]?.name === name ? list[0].values : [];
}

/** An animation's own values are lists of one. Only the underlying value can be longer. */
const TRANSFORMS: Arithmetic<Transforms> = {
  interpolate: (from, to, share) =>
    to.map(({ name, values }) => ({
      name,
      values: NUMBER_LISTS.interpolate(valuesFor(name, from), values, share),
    })),
  add: (value, addend, times) =>
    value.map(({ name, values }) => ({
      name,
      values: NUMBER_LISTS.add(values, valuesFor(name, addend), times),
    })),
  stack: (underlying, value) => [...underlying, ...value],
};

/** The type of an `<animateTransform>` whose `type` is `name`. */
export function transformType(name: string): AnimatedType<Transforms> {
  return {
    description: `what ${name}() takes`,
    zero: [],
    arithmetic: TRANSFORMS,
    parse(text) {
      const list = parseTransforms(`${name}(${text})`);
      return list?.length === 1 ? fixed(list) : undefined;
    },
    parseBase: (text) => fixed(parseTransforms(text)),
    print: (list) => list.map((each) => `${each.name}(${printSingles(each.values)})`).join(' '),
  };
}

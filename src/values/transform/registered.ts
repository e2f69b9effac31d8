/** Transforms in registered custom properties, which keep each function as it was named. */

import { blendable, type Blend } from '../blend.js';
import { keywordOr } from '../keyword.js';
import { LENGTH_PERCENTAGE, type LengthPercentage } from '../length.js';
import { spaceListType, type PartType } from '../list.js';
import { ANGLE_OR_ZERO, NUMBER_OR_PERCENTAGE } from '../numeric.js';
import { ValueReader } from '../value-reader.js';
import type { UseContext } from '../value-type.js';
import { blendTransforms } from './blend.js';
import { readTransformFunction, toPrimitive } from './css-functions.js';
import type { TransformFunction } from './primitives.js';

interface FunctionCall {
  readonly name: string;
  readonly values: readonly unknown[];
}

const OFFSET = keywordOr(['none'], LENGTH_PERCENTAGE);

export const TRANSFORM_FUNCTION: PartType<FunctionCall> = {
  parse(reader) {
    const name = reader.functionName;
    const isValid = readTransformFunction(new ValueReader(reader.peek, reader.context));
    if (name === undefined || isValid === undefined) return undefined;
    let index = 0;
    const values = reader.enter((inside) =>
      inside.commaList(() => argumentType(name, index++).parse(inside)),
    );
    return values && { name, values };
  },
  compute: ({ name, values }, context) => ({
    name,
    values: values.map((value, index) => argumentType(name, index).compute(value, context)),
  }),
  print({ name, values }, context) {
    const texts = values.map((value, index) => argumentType(name, index).print(value, context));
    const spelling = name.replace(/(?<=translate|scale|rotate|skew)[xyz]$/, (axis) =>
      axis.toUpperCase(),
    );
    return `${spelling}(${texts.join(', ')})`;
  },
  use: (call) => call,
  ...blendable<FunctionCall>(
    (from, to, how, context) => blendCalls([from], [to], how, context)?.[0],
  ),
};

type Calls = readonly FunctionCall[];

const CALLS = spaceListType(TRANSFORM_FUNCTION);

export const TRANSFORM_LIST: PartType<Calls> = {
  ...CALLS,
  parse: (reader) => (reader.keyword('none') ? [] : CALLS.parse(reader)),
  print: (calls, context) => CALLS.print(calls, context) || 'none',
  // Unlike in `transform`, Chromium does not interpolate `none` here.
  interpolate: (from, to, progress, context) =>
    from.length === 0 || to.length === 0 ? undefined : blendCalls(from, to, progress, context),
  add: (base, calls) => [...base, ...calls],
  accumulate: (base, calls, context) => blendCalls(base, calls, 'add', context),
};

function argumentType(name: string, index: number): PartType<unknown> {
  if (name.startsWith('translate') || name === 'perspective') return OFFSET;
  const isAngle = name === 'rotate3d' ? index === 3 : /^(rotate|skew)/.test(name);
  return isAngle ? ANGLE_OR_ZERO : NUMBER_OR_PERCENTAGE;
}

function blendCalls(from: Calls, to: Calls, how: Blend, context: UseContext): Calls | undefined {
  const [starts, ends] = [from, to].map((calls) =>
    calls.flatMap(({ name, values }) => toPrimitive(name, values.filter(isLength)) ?? []),
  );
  return blendTransforms(starts, ends, how, context.transformBox)?.map(toCall);
}

function isLength(value: unknown): value is LengthPercentage {
  return value !== 'none';
}

/** The two-dimensional function if there is one for these values. */
function toCall({ name, values }: TransformFunction): FunctionCall {
  const [x, y, z, angle] = values;
  const solid = { name: `${name}3d`, values };
  switch (name) {
    case 'translate':
      return z === 0 ? { name, values: y === 0 ? [x] : [x, y] } : solid;
    case 'scale':
      return z === 1 ? { name, values: x === y ? [x] : [x, y] } : solid;
    case 'rotate':
      return x === 0 && y === 0 && z === 1 ? { name, values: [angle] } : solid;
    case 'skew':
      return { name, values };
    case 'skewX':
      return { name: 'skewx', values: [x] };
    case 'skewY':
      return { name: 'skewy', values: [y] };
    case 'perspective':
      return { name, values: values.length === 0 ? ['none'] : values };
    case 'matrix':
      return values.length === 6 ? { name, values } : solid;
  }
}

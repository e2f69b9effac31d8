/**
 * The data types of registered custom properties. Their printed values are substituted for `var()`,
 * so they keep what other properties resolve: `currentcolor`, and each function of a transform.
 */

import { blendable } from './blend.js';
import { blendComputedColors, COLOR } from './color/color-type.js';
import {
  dependsOnCurrentColor,
  type ComputedColor,
  type SpecifiedColor,
} from './color/expression.js';
import { readGradient } from './color/gradient.js';
import { keywordOr, plainType, readCustomIdent } from './keyword.js';
import { LENGTH, LENGTH_PERCENTAGE } from './length.js';
import { spaceListType, type PartType } from './list.js';
import * as numeric from './numeric.js';
import { printIdent, printString } from './print.js';
import { readTransformFunction } from './transform/css-functions.js';
import { printUrl, readUrl } from './url.js';
import { ValueReader, type Parsable } from './value-reader.js';

interface Written<Value> {
  readonly value: Value;
  readonly text: string;
}

const REGISTERED_COLOR: PartType<Written<SpecifiedColor>, Written<ComputedColor>, unknown> = {
  parse: (reader) => readWithText(reader, COLOR),
  compute: ({ value, text }, context) => ({ value: COLOR.compute(value, context), text }),
  print({ value, text }, context) {
    if (value === 'currentcolor') return value;
    return dependsOnCurrentColor(value) ? text : COLOR.print(value, context);
  },
  use: ({ value }, context) => COLOR.use(value, context),
  ...blendable<Written<ComputedColor>>((from, to, how, context) => ({
    value: blendComputedColors(from.value, to.value, how, context),
    text: '',
  })),
};

/** Chromium keeps a gradient as it was written. */
const REGISTERED_IMAGE = plainType((reader) => {
  const reference = readUrl(reader);
  return reference ? printUrl(reference) : readWithText(reader, readGradient)?.text;
}, String);

interface FunctionCall {
  readonly name: string;
  readonly values: readonly unknown[];
}

const OFFSET = keywordOr(['none'], LENGTH_PERCENTAGE);

const TRANSFORM_FUNCTION: PartType<FunctionCall> = {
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
};

/** https://drafts.css-houdini.org/css-properties-values-api/#supported-names */
export const DATA_TYPES: ReadonlyMap<string, PartType<unknown>> = new Map(
  Object.entries<PartType<unknown>>({
    '<angle>': numeric.ANGLE,
    '<color>': REGISTERED_COLOR,
    '<custom-ident>': plainType(readCustomIdent, printIdent),
    '<image>': REGISTERED_IMAGE,
    '<integer>': numeric.INTEGER,
    '<length>': LENGTH,
    '<length-percentage>': LENGTH_PERCENTAGE,
    '<number>': numeric.NUMBER,
    '<percentage>': numeric.PERCENTAGE,
    '<resolution>': numeric.RESOLUTION,
    '<string>': plainType((reader) => reader.string(), printString),
    '<time>': numeric.TIME,
    '<transform-function>': TRANSFORM_FUNCTION,
    '<transform-list>': keywordOr(['none'], spaceListType(TRANSFORM_FUNCTION)),
    '<url>': plainType(readUrl, printUrl),
  }),
);

function argumentType(name: string, index: number): PartType<unknown> {
  if (name.startsWith('translate') || name === 'perspective') return OFFSET;
  const isAngle = name === 'rotate3d' ? index === 3 : /^(rotate|skew)/.test(name);
  return isAngle ? numeric.ANGLE_OR_ZERO : numeric.NUMBER_OR_PERCENTAGE;
}

/** Reads an item, and keeps its text if it is a function. */
function readWithText<Value>(
  reader: ValueReader,
  item: Parsable<Value>,
): Written<Value> | undefined {
  const name = reader.functionName;
  const text = name === undefined ? '' : `${name}(${reader.peek?.parameters?.toString() ?? ''})`;
  const value = reader.attempt(item);
  return value === undefined ? undefined : { value, text };
}

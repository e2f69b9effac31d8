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
import { plainType, readCustomIdent } from './keyword.js';
import { LENGTH, LENGTH_PERCENTAGE } from './length.js';
import type { PartType } from './list.js';
import * as numeric from './numeric.js';
import { printIdent, printString } from './print.js';
import { TRANSFORM_FUNCTION, TRANSFORM_LIST } from './transform/registered.js';
import { printUrl, readUrl } from './url.js';
import type { Parsable, ValueReader } from './value-reader.js';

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
    '<transform-list>': TRANSFORM_LIST,
    '<url>': plainType(readUrl, printUrl),
  }),
);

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

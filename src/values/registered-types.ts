/**
 * The data types of registered custom properties. Their printed values are substituted for `var()`,
 * so they keep what other properties resolve: `currentcolor`, and each function of a transform.
 */

import { blendable } from './blend.js';
import { blendComputedColors, COLOR } from './color/color-type.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import { printComputedColor } from './color/print-computed.js';
import { readImageText } from './image-text.js';
import { plainType, readCustomIdent } from './keyword.js';
import { LENGTH, LENGTH_PERCENTAGE } from './length.js';
import type { PartType } from './list.js';
import * as numeric from './numeric.js';
import { printIdent, printString } from './print.js';
import { TRANSFORM_FUNCTION, TRANSFORM_LIST } from './transform/registered.js';
import { printUrl, readUrl } from './url.js';
import type { Written } from './value-reader.js';

const REGISTERED_COLOR: PartType<Written<SpecifiedColor>, Written<ComputedColor>, unknown> = {
  parse: (reader) => reader.withText(COLOR),
  compute: ({ value, text }, context) => ({ value: COLOR.compute(value, context), text }),
  print: ({ value, text }) => printComputedColor(value) ?? text,
  use: ({ value }, context) => COLOR.use(value, context),
  ...blendable<Written<ComputedColor>>((from, to, how, context) => ({
    value: blendComputedColors(from.value, to.value, how, context),
    text: '',
  })),
};

/** https://drafts.css-houdini.org/css-properties-values-api/#supported-names */
export const DATA_TYPES: ReadonlyMap<string, PartType<unknown>> = new Map(
  Object.entries<PartType<unknown>>({
    '<angle>': numeric.ANGLE,
    '<color>': REGISTERED_COLOR,
    '<custom-ident>': plainType(readCustomIdent, printIdent),
    '<image>': plainType((reader) => readImageText(reader)?.css, String),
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

import {
  isPixels,
  lengthPercentageType,
  printLengthPercentage,
  type LengthPercentage,
} from './length.js';
import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

/** Empty for `none`. */
export type DashArray = readonly LengthPercentage[];

const DASH = lengthPercentageType({ min: 0, unitless: 'always' });

/** https://svgwg.org/svg2-draft/painting.html#StrokeDashing. An odd list is not repeated. */
export const DASH_ARRAY: ValueType<DashArray, DashArray, readonly number[]> = {
  parse: (reader) => (reader.keyword('none') ? [] : reader.commaList(readDashes)?.flat()),
  compute: (dashes, context) =>
    dashes.every(isPixels) ? dashes : dashes.map((dash) => DASH.compute(dash, context)),
  print: (dashes) => (dashes.length === 0 ? 'none' : dashes.map(printLengthPercentage).join(', ')),
  use: (dashes, context) => dashes.map((dash) => DASH.use(dash, context)),
};

function readDashes(reader: ValueReader): DashArray | undefined {
  return reader.spaceList(DASH);
}

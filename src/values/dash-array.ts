import { blendPairs, repeatList } from './blend.js';
import {
  blendLengths,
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
  interpolate: interpolateDashes,
};

function readDashes(reader: ValueReader): DashArray | undefined {
  return reader.spaceList(DASH);
}

function interpolateDashes(
  from: DashArray,
  to: DashArray,
  progress: number,
): DashArray | undefined {
  if (from.length === 0 || to.length === 0) return undefined;
  return blendPairs(repeatList(from, to), repeatList(to, from), (start, end) =>
    blendLengths(start, end, progress, 0),
  );
}

import { blendable, blendPairs, repeatList, type Blend } from './blend.js';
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
  interpolate: blendable(blendDashes).interpolate,
};

function readDashes(reader: ValueReader): DashArray | undefined {
  return reader.spaceList(DASH);
}

/** To Chromium, `none` is as many zeros as the other list needs. */
function blendDashes(from: DashArray, to: DashArray, how: Blend): DashArray | undefined {
  if (from.length + to.length === 0) return from;
  const [starts, ends] = [from, to].map((dashes) => (dashes.length === 0 ? [0] : dashes));
  return blendPairs(repeatList(starts, ends), repeatList(ends, starts), (start, end) =>
    blendLengths(start, end, how, 0),
  );
}

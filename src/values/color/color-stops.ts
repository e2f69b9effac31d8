import { LENGTH_PERCENTAGE, printLengthPercentage, type LengthPercentage } from '../length.js';
import { evaluateMath } from '../math/evaluate.js';
import { isQuantity } from '../math/node.js';
import { parseMath } from '../math/parse.js';
import { ANGLE_OR_ZERO, type SpecifiedNumeric } from '../numeric.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext, UseContext } from '../value-type.js';
import { COLOR } from './color-type.js';
import type { ComputedColor, SpecifiedColor } from './expression.js';

/** One without a colour is a transition hint. */
export interface ColorStop<C> {
  readonly color: C | null;
  /** A plain number is in pixels or, round a cone, in degrees. */
  readonly offset: LengthPercentage | null;
}

/** How far along a gradient a stop lies. */
export interface OffsetType {
  parse(reader: ValueReader): SpecifiedNumeric | undefined;
  compute(specified: SpecifiedNumeric, context: ComputeContext): LengthPercentage;
  print(computed: LengthPercentage): string;
}

export const ANGLE_PERCENTAGE: OffsetType = {
  parse(reader) {
    if (reader.peek?.text === '%') return LENGTH_PERCENTAGE.parse(reader);
    const calculation = parseMath(reader, { accepts: ['angle'], percentages: 'angle' });
    return calculation?.root ?? ANGLE_OR_ZERO.parse(reader);
  },
  compute(specified, context) {
    if (typeof specified === 'number' || (isQuantity(specified) && specified.unit === '%'))
      return specified;
    return evaluateMath(specified, { context, percentageBasis: 360 });
  },
  print: (computed) =>
    typeof computed === 'number' ? ANGLE_OR_ZERO.print(computed) : printLengthPercentage(computed),
};

/** https://drafts.csswg.org/css-images-4/#color-stop-syntax */
export function readStops(
  reader: ValueReader,
  offsets: OffsetType,
): ColorStop<SpecifiedColor>[] | undefined {
  const stops = reader.commaList(() => readStop(reader, offsets))?.flat();
  const hintsAreBetweenColors = stops?.every(
    ({ color }, index) => color !== null || (stops[index - 1]?.color && stops[index + 1]?.color),
  );
  return hintsAreBetweenColors ? stops : undefined;
}

/** A colour with two offsets is two stops. */
function readStop(reader: ValueReader, type: OffsetType): ColorStop<SpecifiedColor>[] | undefined {
  const color = COLOR.parse(reader) ?? null;
  const offsets = reader.spaceList(type, color === null ? 1 : 2);
  if (offsets !== undefined) return offsets.map((offset) => ({ color, offset }));
  return color === null ? undefined : [{ color, offset: null }];
}

export function computeStop(
  { color, offset }: ColorStop<SpecifiedColor>,
  offsets: OffsetType,
  context: ComputeContext,
): ColorStop<ComputedColor> {
  return {
    color: color && COLOR.compute(color, context),
    offset: offset === null ? null : offsets.compute(offset, context),
  };
}

export function printStop(
  { color, offset }: ColorStop<ComputedColor>,
  offsets: OffsetType,
  context: UseContext,
): string {
  const colorText = color === null ? '' : COLOR.print(color, context);
  return offset === null ? colorText : `${colorText} ${offsets.print(offset)}`.trimStart();
}

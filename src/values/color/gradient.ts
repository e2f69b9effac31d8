import {
  LENGTH_PERCENTAGE,
  NON_NEGATIVE_LENGTH,
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  printLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { ANGLE_OR_ZERO, type SpecifiedNumeric } from '../numeric.js';
import { POSITION, type Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext, UseContext } from '../value-type.js';
import {
  ANGLE_PERCENTAGE,
  computeStop,
  printStop,
  readStops,
  type ColorStop,
  type OffsetType,
} from './color-stops.js';
import { isAbsolute, type ComputedColor, type SpecifiedColor } from './expression.js';
import type { InterpolationMethod } from './mix.js';
import { readInterpolationMethod } from './read-color.js';

type Form = 'linear' | 'radial' | 'conic';

/** What comes before the stops. */
interface Layout<Angle> {
  /** Such as `to left top` or `circle closest-side`, without those that are the default. */
  readonly keywords: string;
  readonly angle: Angle | null;
  readonly radii: readonly LengthPercentage[];
  readonly center: Position | null;
}

interface Gradient<C, Angle> extends Layout<Angle> {
  readonly kind: 'gradient';
  readonly form: Form;
  readonly repeating: boolean;
  readonly method: InterpolationMethod | null;
  readonly stops: readonly ColorStop<C>[];
}

type SpecifiedLayout = Layout<SpecifiedNumeric>;
export type SpecifiedGradient = Gradient<SpecifiedColor, SpecifiedNumeric>;
export type ComputedGradient = Gradient<ComputedColor, number>;

const DEFAULT_LAYOUT: SpecifiedLayout = { keywords: '', angle: null, radii: [], center: null };
const EXTENTS = ['closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'];

const FORMS: Readonly<
  Record<
    Form,
    { offsets: OffsetType; readLayout(reader: ValueReader): SpecifiedLayout | undefined }
  >
> = {
  linear: { offsets: LENGTH_PERCENTAGE, readLayout: readLinearLayout },
  radial: { offsets: LENGTH_PERCENTAGE, readLayout: readRadialLayout },
  conic: { offsets: ANGLE_PERCENTAGE, readLayout: readConicLayout },
};

/** https://drafts.csswg.org/css-images-4/#gradients */
export function readGradient(reader: ValueReader): SpecifiedGradient | undefined {
  const name = /^(repeating-)?(linear|radial|conic)-gradient$/.exec(reader.functionName ?? '');
  if (name === null) return undefined;
  return reader.enter((inside) => readArguments(inside, name[2] as Form, name[1] !== undefined));
}

function readArguments(
  reader: ValueReader,
  form: Form,
  repeating: boolean,
): SpecifiedGradient | undefined {
  const start = reader.peek;
  const leadingMethod = readInterpolationMethod(reader);
  const layout = FORMS[form].readLayout(reader);
  const method = leadingMethod ?? readInterpolationMethod(reader) ?? null;
  if (layout === undefined || (reader.peek !== start && !reader.comma())) return undefined;
  const stops = readStops(reader, FORMS[form].offsets);
  return stops && { kind: 'gradient', form, repeating, ...layout, method, stops };
}

function readLinearLayout(reader: ValueReader): SpecifiedLayout | undefined {
  if (!reader.keyword('to'))
    return { ...DEFAULT_LAYOUT, angle: ANGLE_OR_ZERO.parse(reader) ?? null };
  const leading = reader.keyword('left', 'right');
  const vertical = reader.keyword('top', 'bottom');
  const sides = words(leading ?? reader.keyword('left', 'right'), vertical);
  if (sides === '') return undefined;
  return { ...DEFAULT_LAYOUT, keywords: sides === 'bottom' ? '' : `to ${sides}` };
}

function readRadialLayout(reader: ValueReader): SpecifiedLayout | undefined {
  const leadingShape = reader.keyword('circle', 'ellipse');
  const extent = reader.keywordOf(EXTENTS);
  const radii = extent === undefined ? readRadii(reader) : [];
  const shape = leadingShape ?? reader.keyword('circle', 'ellipse');
  const center = readCenter(reader);
  if (center === undefined || (shape === 'circle' && radii.length === 2)) return undefined;
  if (shape === 'ellipse' && radii.length === 1) return undefined;
  const keywords = words(
    shape === 'circle' && radii.length === 0 && shape,
    extent !== 'farthest-corner' && extent,
  );
  return { keywords, angle: null, radii, center };
}

/** Only the two radii of an ellipse may be percentages. */
function readRadii(reader: ValueReader): SpecifiedNumeric[] {
  const pair = reader.attempt(() => {
    const radii = reader.spaceList(NON_NEGATIVE_LENGTH_PERCENTAGE, 2);
    return radii?.length === 2 ? radii : undefined;
  });
  return pair ?? reader.spaceList(NON_NEGATIVE_LENGTH, 1) ?? [];
}

function readConicLayout(reader: ValueReader): SpecifiedLayout | undefined {
  const angle = reader.keyword('from') ? ANGLE_OR_ZERO.parse(reader) : null;
  const center = readCenter(reader);
  return angle === undefined || center === undefined
    ? undefined
    : { ...DEFAULT_LAYOUT, angle, center };
}

function readCenter(reader: ValueReader): Position | null | undefined {
  return reader.keyword('at') ? POSITION.parse(reader) : null;
}

export function computeGradient(
  gradient: SpecifiedGradient,
  context: ComputeContext,
): ComputedGradient {
  const { form, angle, radii, center, stops } = gradient;
  return {
    ...gradient,
    angle: angle === null ? null : ANGLE_OR_ZERO.compute(angle, context),
    radii: radii.map((radius) => NON_NEGATIVE_LENGTH_PERCENTAGE.compute(radius, context)),
    center: center && POSITION.compute(center, context),
    stops: stops.map((stop) => computeStop(stop, FORMS[form].offsets, context)),
  };
}

/** Leaves out whatever is the default. */
export function printGradient(gradient: ComputedGradient, context: UseContext): string {
  const { form, repeating, keywords, radii, center } = gradient;
  const position = center && POSITION.print(center);
  const layout = words(
    keywords,
    printAngle(gradient),
    ...radii.map(printLengthPercentage),
    position !== null && position !== '50% 50%' && `at ${position}`,
    printMethod(gradient),
  );
  const stops = gradient.stops.map((stop) => printStop(stop, FORMS[form].offsets, context));
  const list = layout === '' ? stops : [layout, ...stops];
  return `${repeating ? 'repeating-' : ''}${form}-gradient(${list.join(', ')})`;
}

function printAngle({ form, angle }: ComputedGradient): string {
  if (angle === null || angle === (form === 'conic' ? 0 : 180)) return '';
  return words(form === 'conic' && 'from', ANGLE_OR_ZERO.print(angle));
}

function printMethod({ method, stops }: ComputedGradient): string {
  const isLegacy = stops.every(
    ({ color }) =>
      color === null || color === 'currentcolor' || (isAbsolute(color) && color.legacy),
  );
  if (method === null || method.space === (isLegacy ? 'srgb' : 'oklab')) return '';
  return words('in', method.space, method.hue !== 'shorter' && `${method.hue} hue`);
}

function words(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

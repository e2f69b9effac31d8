import { LENGTH, LENGTH_PERCENTAGE, NON_NEGATIVE_LENGTH } from '../length.js';
import { ANGLE_OR_ZERO, NUMBER, NUMBER_OR_PERCENTAGE, type SpecifiedNumeric } from '../numeric.js';
import type { Parsable, ValueReader } from '../value-reader.js';
import type { TransformFunction } from './primitives.js';

type Argument = Parsable<SpecifiedNumeric>;

interface Signature {
  readonly primitive: TransformFunction['name'];
  readonly parameters: readonly Argument[];
  readonly required: number;
  /** The values of the primitive, from the arguments. */
  readonly expand: (values: SpecifiedNumeric[]) => SpecifiedNumeric[];
}

function signature(
  primitive: Signature['primitive'],
  parameters: Signature['parameters'],
  expand: Signature['expand'] = (values) => values,
  required = parameters.length,
): Signature {
  return { primitive, parameters, required, expand };
}

const OFFSET = LENGTH_PERCENTAGE;
const FACTOR = NUMBER_OR_PERCENTAGE;
const ANGLE = ANGLE_OR_ZERO;

/** https://drafts.csswg.org/css-transforms-2/#transform-functions */
const SIGNATURES = new Map([
  ['translate', signature('translate', [OFFSET, OFFSET], ([x, y = 0]) => [x, y, 0], 1)],
  ['translatex', signature('translate', [OFFSET], ([x]) => [x, 0, 0])],
  ['translatey', signature('translate', [OFFSET], ([y]) => [0, y, 0])],
  ['translatez', signature('translate', [LENGTH], ([z]) => [0, 0, z])],
  ['translate3d', signature('translate', [OFFSET, OFFSET, LENGTH])],
  ['scale', signature('scale', [FACTOR, FACTOR], ([x, y = x]) => [x, y, 1], 1)],
  ['scalex', signature('scale', [FACTOR], ([x]) => [x, 1, 1])],
  ['scaley', signature('scale', [FACTOR], ([y]) => [1, y, 1])],
  ['scalez', signature('scale', [FACTOR], ([z]) => [1, 1, z])],
  ['scale3d', signature('scale', [FACTOR, FACTOR, FACTOR])],
  ['rotate', signature('rotate', [ANGLE], ([angle]) => [0, 0, 1, angle])],
  ['rotatex', signature('rotate', [ANGLE], ([angle]) => [1, 0, 0, angle])],
  ['rotatey', signature('rotate', [ANGLE], ([angle]) => [0, 1, 0, angle])],
  ['rotatez', signature('rotate', [ANGLE], ([angle]) => [0, 0, 1, angle])],
  ['rotate3d', signature('rotate', [NUMBER, NUMBER, NUMBER, ANGLE])],
  ['skew', signature('skew', [ANGLE, ANGLE], ([x, y = 0]) => [x, y], 1)],
  ['skewx', signature('skewX', [ANGLE], ([x]) => [x, 0])],
  ['skewy', signature('skewY', [ANGLE], ([y]) => [0, y])],
  ['perspective', signature('perspective', [NON_NEGATIVE_LENGTH])],
  ['matrix', signature('matrix', new Array<Argument>(6).fill(NUMBER))],
  ['matrix3d', signature('matrix', new Array<Argument>(16).fill(NUMBER))],
]);

export function readTransformFunction(reader: ValueReader): TransformFunction | undefined {
  const known = SIGNATURES.get(reader.functionName ?? '');
  return known && reader.enter((inside) => readArguments(inside, known));
}

/** The general form of a function, from its lower-case name and its valid arguments. */
export function toPrimitive(
  name: string,
  values: SpecifiedNumeric[],
): TransformFunction | undefined {
  const known = SIGNATURES.get(name);
  return known && { name: known.primitive, values: known.expand(values) };
}

function readArguments(reader: ValueReader, known: Signature): TransformFunction | undefined {
  const { primitive: name, parameters, required, expand } = known;
  if (name === 'perspective' && reader.keyword('none')) return { name, values: [] };
  const values: SpecifiedNumeric[] = [];
  do {
    const value = reader.attempt(parameters[values.length]);
    if (value === undefined) return undefined;
    values.push(value);
  } while (values.length < parameters.length && reader.comma());
  return values.length >= required ? { name, values: expand(values) } : undefined;
}

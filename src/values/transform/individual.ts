import {
  LENGTH,
  LENGTH_PERCENTAGE,
  printLengthPercentage,
  type LengthPercentage,
} from '../length.js';
import { ANGLE, NUMBER, NUMBER_OR_PERCENTAGE, type SpecifiedNumeric } from '../numeric.js';
import { printNumber } from '../print.js';
import type { Read, ValueReader } from '../value-reader.js';
import { computeTransforms, type TransformFunction, type TransformList } from './primitives.js';
import { BLENDED_TRANSFORMS, useTransforms, type TransformType } from './transform.js';

type Values = readonly SpecifiedNumeric[];

const Z_AXIS = [0, 0, 1];
const AXES = new Map([
  ['x', [1, 0, 0]],
  ['y', [0, 1, 0]],
  ['z', Z_AXIS],
]);

export const TRANSLATE = individualTransform('translate', readTranslate, printTranslate);
export const ROTATE = individualTransform('rotate', readRotate, printRotate);
export const SCALE: TransformType = {
  ...individualTransform('scale', readScale, printScale),
  add: multiplyScales,
};

/**
 * A property whose value is a list of one function, or of none:
 * https://drafts.csswg.org/css-transforms-2/#individual-transforms
 */
function individualTransform(
  name: TransformFunction['name'],
  read: Read<Values>,
  print: (values: readonly LengthPercentage[]) => string,
): TransformType {
  return {
    parse(reader) {
      if (reader.keyword('none')) return [];
      const values = reader.attempt(read);
      return values && [{ name, values }];
    },
    compute: computeTransforms,
    print: (list) => (list.length === 0 ? 'none' : print(list[0].values)),
    use: useTransforms,
    ...BLENDED_TRANSFORMS,
  };
}

function readTranslate(reader: ValueReader): Values | undefined {
  const offsets = reader.spaceList(LENGTH_PERCENTAGE, 2);
  if (offsets === undefined) return undefined;
  return offsets.length === 1 ? [...offsets, 0, 0] : [...offsets, LENGTH.parse(reader) ?? 0];
}

function printTranslate(values: readonly LengthPercentage[]): string {
  const count = Math.max(1, values.findLastIndex((value) => value !== 0) + 1);
  return values.slice(0, count).map(printLengthPercentage).join(' ');
}

function readRotate(reader: ValueReader): Values | undefined {
  const angleBefore = ANGLE.parse(reader);
  const axis = reader.lookUp(AXES) ?? reader.spaceList(NUMBER, 3) ?? Z_AXIS;
  const angle = angleBefore ?? ANGLE.parse(reader);
  return angle !== undefined && axis.length === 3 ? [...axis, angle] : undefined;
}

function printRotate(values: readonly LengthPercentage[]): string {
  const [x, y, z, angle] = values.map(Number);
  const components = [x, y, z].filter((component) => component !== 0);
  if (components.length !== 1)
    return `${[x, y, z].map(printNumber).join(' ')} ${ANGLE.print(angle)}`;
  const turn = ANGLE.print(angle * Math.sign(components[0]));
  return z === 0 ? `${x === 0 ? 'y' : 'x'} ${turn}` : turn;
}

function readScale(reader: ValueReader): Values | undefined {
  const factors = reader.spaceList(NUMBER_OR_PERCENTAGE, 3);
  if (factors === undefined) return undefined;
  const [x, y = x, z = 1] = factors;
  return [x, y, z];
}

function printScale(values: readonly LengthPercentage[]): string {
  const [x, y, z] = values.map(Number).map(printNumber);
  if (z !== '1') return `${x} ${y} ${z}`;
  return x === y ? x : `${x} ${y}`;
}

function multiplyScales(base: TransformList, other: TransformList): TransformList {
  if (base.length === 0 || other.length === 0) return [...base, ...other];
  const values = base[0].values.map(
    (factor, axis) => Number(factor) * Number(other[0].values[axis]),
  );
  return [{ name: 'scale', values }];
}

/** Easing functions: https://drafts.csswg.org/css-easing-2/ */

import { cubicBezier } from '../geometry/cubic-bezier.js';
import { plainType } from './keyword.js';
import { readAnyOrder } from './list.js';
import { integerType, NUMBER, PERCENTAGE, type NumericType } from './numeric.js';
import { printNumber } from './print.js';
import type { Read, ValueReader } from './value-reader.js';

export { cubicBezier };

export type Easing = BezierEasing | StepsEasing | LinearEasing;

export interface BezierEasing {
  readonly kind: 'cubic-bezier';
  readonly controls: readonly [x1: number, y1: number, x2: number, y2: number];
  /** The keyword that it was written as, if any. */
  readonly keyword: string;
}

const STEP_POSITIONS = [
  'start',
  'end',
  'jump-start',
  'jump-end',
  'jump-both',
  'jump-none',
] as const;

export interface StepsEasing {
  readonly kind: 'steps';
  readonly count: number;
  readonly position: (typeof STEP_POSITIONS)[number];
}

export interface LinearEasing {
  readonly kind: 'linear';
  /** None for the keyword; otherwise at least two, in the order of their inputs. */
  readonly points: readonly Point[];
}

interface Point {
  readonly input: number;
  readonly output: number;
}

export const LINEAR: Easing = { kind: 'linear', points: [] };
export const EASE = namedBezier('ease', 0.25, 0.1, 0.25, 1);

const KEYWORDS = new Map<string, Easing>([
  ['linear', LINEAR],
  ['ease', EASE],
  ['ease-in', namedBezier('ease-in', 0.42, 0, 1, 1)],
  ['ease-out', namedBezier('ease-out', 0, 0, 0.58, 1)],
  ['ease-in-out', namedBezier('ease-in-out', 0.42, 0, 0.58, 1)],
  ['step-start', { kind: 'steps', count: 1, position: 'start' }],
  ['step-end', { kind: 'steps', count: 1, position: 'end' }],
]);

export const EASING = plainType(readEasing, printEasing);

/** `isBefore` says that the animation has yet to reach `progress`, so a step there is not taken. */
export function ease(easing: Easing, progress: number, isBefore = false): number {
  switch (easing.kind) {
    case 'cubic-bezier':
      return cubicBezier(...easing.controls, progress);
    case 'steps':
      return easeInSteps(easing, progress, isBefore);
    case 'linear':
      return easing.points.length === 0 ? progress : easeThrough(easing.points, progress);
  }
}

function easeInSteps(
  { count, position }: StepsEasing,
  progress: number,
  isBefore: boolean,
): number {
  const jumpsAtStart = position.endsWith('start') || position === 'jump-both';
  const jumpsAtEnd = position.endsWith('end') || position === 'jump-both';
  const jumps = count - 1 + Number(jumpsAtStart) + Number(jumpsAtEnd);
  let step = Math.floor(progress * count) + Number(jumpsAtStart);
  if (isBefore && Number.isInteger(progress * count)) step--;
  if (progress >= 0) step = Math.max(step, 0);
  if (progress <= 1) step = Math.min(step, jumps);
  return step / jumps;
}

function easeThrough(points: readonly Point[], progress: number): number {
  const reached = points.findLastIndex(({ input }) => input <= progress);
  const index = Math.min(Math.max(reached, 0), points.length - 2);
  const from = points[index];
  const to = points[index + 1];
  if (from.input === to.input) return reached < 0 ? from.output : to.output;
  return (
    from.output + ((to.output - from.output) * (progress - from.input)) / (to.input - from.input)
  );
}

function namedBezier(keyword: string, ...controls: BezierEasing['controls']): Easing {
  return { kind: 'cubic-bezier', controls, keyword };
}

/** Reads a number that needs no element to be known. */
function constant(type: NumericType): Read<number> {
  return (reader) => {
    const value = type.parse(reader);
    return typeof value === 'number' ? value : undefined;
  };
}

const readNumber = constant(NUMBER);
const readPercentage = constant(PERCENTAGE);
const readCount = constant(integerType({ min: 1 }));

function readEasing(reader: ValueReader): Easing | undefined {
  return (
    reader.lookUp(KEYWORDS) ??
    reader.inFunction('cubic-bezier', readBezier) ??
    reader.inFunction('steps', readSteps) ??
    reader.inFunction('linear', readLinear)
  );
}

function readBezier(reader: ValueReader): Easing | undefined {
  const first = readControlPoint(reader);
  const second = reader.comma() ? readControlPoint(reader) : undefined;
  return first && second && namedBezier('', ...first, ...second);
}

function readControlPoint(reader: ValueReader): [x: number, y: number] | undefined {
  const x = readNumber(reader);
  const y = reader.comma() ? readNumber(reader) : undefined;
  return x === undefined || x < 0 || x > 1 || y === undefined ? undefined : [x, y];
}

function readSteps(reader: ValueReader): Easing | undefined {
  const isCalculated = reader.functionName !== undefined;
  const count = readCount(reader);
  const position = reader.comma() ? reader.keywordOf(STEP_POSITIONS) : 'end';
  if (count === undefined || position === undefined) return undefined;
  const fewest = position === 'jump-none' ? 2 : 1;
  if (count < fewest && !isCalculated) return undefined;
  return { kind: 'steps', count: Math.max(Math.round(count), fewest), position };
}

/** A point whose input may be left for its neighbours to imply. */
interface Stop {
  input: number | undefined;
  readonly output: number;
}

function readLinear(reader: ValueReader): Easing | undefined {
  const stops = reader.commaList(readStops);
  if (stops === undefined || stops.length < 2) return undefined;
  return { kind: 'linear', points: placeStops(stops.flat()) };
}

function readStops(reader: ValueReader): Stop[] | undefined {
  const [output, percentages] =
    readAnyOrder(reader, [
      readNumber,
      (): number[] | undefined => reader.spaceList(readPercentage, 2),
    ]) ?? [];
  if (output === undefined) return undefined;
  return (
    percentages?.map((each) => ({ input: each / 100, output })) ?? [{ input: undefined, output }]
  );
}

/** https://drafts.csswg.org/css-easing-2/#linear-easing-function-parsing */
function placeStops(stops: readonly Stop[]): Point[] {
  stops[stops.length - 1].input ??= 1;
  const points = [{ input: stops[0].input ?? 0, output: stops[0].output }];
  stops.forEach(({ input }, index) => {
    if (input === undefined || index === 0) return;
    const start = points[points.length - 1].input;
    const run = stops.slice(points.length, index + 1);
    const gap = Math.max(input - start, 0) / run.length;
    run.forEach(({ output }, place) => points.push({ input: start + gap * (place + 1), output }));
  });
  return points;
}

function printEasing(easing: Easing): string {
  switch (easing.kind) {
    case 'cubic-bezier':
      return easing.keyword || `cubic-bezier(${easing.controls.map(printNumber).join(', ')})`;
    case 'steps':
      return `steps(${easing.count}${easing.position.endsWith('end') ? '' : `, ${easing.position}`})`;
    case 'linear':
      return easing.points.length === 0
        ? 'linear'
        : `linear(${easing.points.map(printPoint).join(', ')})`;
  }
}

function printPoint({ input, output }: Point): string {
  return `${printNumber(output)} ${printNumber(input * 100)}%`;
}

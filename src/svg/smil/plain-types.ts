/** The animated types whose values mean the same on every element. */

import { listArithmetic, mix, NUMBERS } from '../../animation/value-kind.js';
import { AttributeScanner, parseNumberList } from '../../geometry/attribute-scanner.js';
import { addPaths, interpolatePaths } from '../../geometry/path-blend.js';
import { parsePath, printPath, type PathSegment } from '../../geometry/path.js';
import { fixed, printSingle, printSingles, type AnimatedType } from './animated-type.js';

type Numbers = readonly number[];

/** Null is the base value, which a type without arithmetic has no need to read. */
function discreteType(
  description: string,
  isValid: (text: string) => boolean,
): AnimatedType<string | null> {
  return {
    description,
    zero: null,
    parse: (text) => (isValid(text) ? () => text : undefined),
    parseBase: () => undefined,
    print: (text) => text,
  };
}

export const STRING = discreteType('text', () => true);

export const ASPECT_RATIO = discreteType('an alignment such as "xMidYMid meet"', (text) =>
  /^(?:none|xM(?:in|id|ax)YM(?:in|id|ax))\s*(?:meet|slice)?$/.test(text.trim()),
);

/** `words` has spaces between them. */
export function enumeration(words: string): AnimatedType<string | null> {
  const list = words.split(' ');
  return discreteType(`one of ${list.join(', ')}`, (text) => list.includes(text));
}

export function parseNumber(text: string): number | undefined {
  const numbers = parseNumberList(text);
  return numbers?.length === 1 ? numbers[0] : undefined;
}

export const NUMBER: AnimatedType<number> = {
  description: 'a number',
  zero: 0,
  arithmetic: NUMBERS,
  parse: (text) => fixed(parseNumber(text)),
  parseBase(text) {
    const scanner = new AttributeScanner(text);
    const number = scanner.number();
    const divisor = scanner.skip('%') ? 100 : 1;
    return number !== undefined && scanner.atEnd ? fixed(number / divisor) : undefined;
  },
  print: printSingle,
};

function roundAway(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}

export const INTEGER: AnimatedType<number> = {
  description: 'a whole number',
  zero: 0,
  arithmetic: NUMBERS,
  parse: (text) => (/^\s*[+-]?\d+\s*$/.test(text) ? fixed(Number(text)) : undefined),
  print: (value) => printSingle(roundAway(value)),
};

export const NUMBER_LISTS = listArithmetic(0, NUMBERS);

/** `complete` checks the numbers, and supplies those that may be left out. */
function listType(
  description: string,
  complete: (numbers: Numbers) => Numbers | undefined,
): AnimatedType<Numbers> {
  return {
    description,
    zero: [],
    arithmetic: NUMBER_LISTS,
    parse(text) {
      const numbers = parseNumberList(text);
      return fixed(numbers && complete(numbers));
    },
    print: (numbers) => (numbers.length === 0 ? null : printSingles(numbers)),
  };
}

function completePair(numbers: Numbers): Numbers | undefined {
  if (numbers.length === 1) return [numbers[0], numbers[0]];
  return numbers.length === 2 ? numbers : undefined;
}

export const NUMBER_LIST = listType('a list of numbers', (numbers) => numbers);
export const NUMBER_PAIR = listType('one or two numbers', completePair);
export const INTEGER_PAIR: AnimatedType<Numbers> = {
  ...listType('one or two numbers', (numbers) => completePair(numbers)?.map(Math.trunc)),
  print: (numbers) => printSingles(numbers.map(roundAway)),
};
export const POINTS = listType('a list of points', (numbers) =>
  numbers.length % 2 === 0 ? numbers : numbers.slice(0, -1),
);
export const VIEW_BOX = listType('four numbers', (numbers) =>
  numbers.length === 4 ? numbers : undefined,
);

/** Degrees, or a keyword. */
type Orientation = number | string;

const DEGREES_PER_UNIT = new Map([
  ['', 1],
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
]);

function parseOrientation(text: string): Orientation | undefined {
  if (text === 'auto' || text === 'auto-start-reverse') return text;
  const scanner = new AttributeScanner(text);
  const number = scanner.number();
  const factor = DEGREES_PER_UNIT.get(scanner.word());
  return number !== undefined && factor && scanner.atEnd ? number * factor : undefined;
}

export const ORIENTATION: AnimatedType<Orientation> = {
  description: 'an angle, auto or auto-start-reverse',
  zero: 0,
  arithmetic: {
    interpolate(from, to, share) {
      if (typeof from === 'number' && typeof to === 'number') return mix(from, to, share);
      return share < 0.5 ? from : to;
    },
    add: (value, addend, times) =>
      typeof value === 'number' && typeof addend === 'number' ? value + addend * times : value,
    distance: (from, to) => Math.abs((Number(to) || 0) - (Number(from) || 0)),
  },
  parse: (text) => fixed(parseOrientation(text)),
  print: (value) => (typeof value === 'number' ? printSingle(value) : value),
};

type Path = readonly PathSegment[];

/** Where a by-animation starts: the commands of its other end, with zeros for arguments. */
const ZERO_PATH: Path = [];

export const PATH: AnimatedType<Path> = {
  description: 'path data',
  zero: ZERO_PATH,
  arithmetic: {
    interpolate(from, to, share) {
      const start = from === ZERO_PATH ? addPaths(to, to, -1) : from;
      return (start && interpolatePaths(start, to, share)) ?? (share < 0.5 ? from : to);
    },
    add: (value, addend, times) => addPaths(value, addend, times) ?? value,
  },
  parse(text) {
    const { segments, valid } = parsePath(text);
    return valid ? fixed(segments) : undefined;
  },
  parseBase: (text) => fixed(parsePath(text).segments),
  print: (segments) => printPath(segments, printSingle),
};

import svgpath from 'svgpath';
import { watchMemory } from '../core/memory.js';
import { AttributeScanner } from './attribute-scanner.js';
import type { Matrix } from './matrix.js';

/** An upper-case command of SVG path data, and its arguments in absolute coordinates. */
export type PathSegment = readonly [command: string, ...values: number[]];

export interface ParsedPath {
  /** Everything before the first error, which is what gets drawn. */
  readonly segments: PathSegment[];
  readonly valid: boolean;
}

interface CommandSyntax {
  readonly command: string;
  /** Its arguments: `x` and `y` are coordinates, `n` is a number and `f` a flag. */
  readonly roles: string;
  readonly isRelative: boolean;
}

// prettier-ignore
const ROLES = {
  M: 'xy', L: 'xy', H: 'x', V: 'y', C: 'xyxyxy', S: 'xyxy', Q: 'xyxy', T: 'xy', A: 'nnnffxy', Z: '',
};

const COMMANDS = new Map<string, CommandSyntax>();
for (const [command, roles] of Object.entries(ROLES)) {
  COMMANDS.set(command, { command, roles, isRelative: false });
  COMMANDS.set(command.toLowerCase(), { command, roles, isRelative: true });
}

/** svgpath's own parser is not used: it refuses `01`, and takes `1.` and `R`, unlike browsers. */
export function parsePath(data: string): ParsedPath {
  const scanner = new AttributeScanner(data);
  const segments: PathSegment[] = [];
  const pen = { x: 0, y: 0 };
  const values = [NaN, NaN, NaN, NaN, NaN, NaN, NaN];
  let startX = 0;
  let startY = 0;
  let syntax: CommandSyntax | undefined;
  while (!scanner.atEnd) {
    syntax = readCommand(scanner, syntax);
    const segment = syntax && readSegment(scanner, syntax, pen, values);
    if (segment === undefined || (segments.length === 0 && segment[0] !== 'M')) {
      return { segments, valid: false };
    }
    if (segment[0] === 'M') {
      startX = pen.x;
      startY = pen.y;
    } else if (segment[0] === 'Z') {
      pen.x = startX;
      pen.y = startY;
    }
    watchMemory();
    segments.push(segment);
  }
  return { segments, valid: true };
}

/** Numbers with no letter before them repeat the previous command, if there is one. */
function readCommand(
  scanner: AttributeScanner,
  previous: CommandSyntax | undefined,
): CommandSyntax | undefined {
  const letter = scanner.peek;
  const named = COMMANDS.get(letter);
  if (named !== undefined) {
    scanner.skip(letter);
    return named;
  }
  if (previous?.command === 'M') return COMMANDS.get(previous.isRelative ? 'l' : 'L');
  return previous?.command === 'Z' ? undefined : previous;
}

/** Moves the pen to the segment's last coordinates. `values` is room for its arguments. */
function readSegment(
  scanner: AttributeScanner,
  { command, roles, isRelative }: CommandSyntax,
  pen: { x: number; y: number },
  values: number[],
): PathSegment | undefined {
  const fromX = isRelative ? pen.x : 0;
  const fromY = isRelative ? pen.y : 0;
  for (let index = 0; index < roles.length; index++) {
    const role = roles[index];
    let value = role === 'f' ? scanner.flag() : scanner.number();
    if (value === undefined) return undefined;
    if (role === 'x') pen.x = value += fromX;
    else if (role === 'y') pen.y = value += fromY;
    values[index] = value;
  }
  return segmentOf(command, roles.length, values);
}

/** Literals take the least room, and are of one kind with the segments that are made elsewhere. */
function segmentOf(command: string, count: number, values: readonly number[]): PathSegment {
  const { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f, 6: g } = values;
  if (count === 2) return [command, a, b];
  if (count === 6) return [command, a, b, c, d, e, f];
  if (count === 4) return [command, a, b, c, d];
  if (count === 1) return [command, a];
  return count === 0 ? [command] : [command, a, b, c, d, e, f, g];
}

export function printPath(
  segments: readonly PathSegment[],
  printNumber: (value: number) => string = String,
): string {
  return segments
    .map(([command, ...values]) =>
      [command, ...values.map((value) => printNumber(value))].join(' '),
    )
    .join(' ');
}

/** The path under a matrix, with `S` and `T` written out as `C` and `Q`. Arcs stay arcs. */
export function transformPath(segments: readonly PathSegment[], matrix: Matrix): PathSegment[] {
  const { a, b, c, d, e, f } = matrix;
  const path = svgpath('');
  path.segments = segments.map((segment) => [...segment]) as typeof path.segments;
  path.matrix([a, b, c, d, e, f]).unshort();
  // A mirrored arc comes back with a string for its sweep flag.
  return path.segments.map(([command, ...values]) => [command, ...values.map(Number)]);
}

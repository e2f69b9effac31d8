import type { Point } from '../../../geometry/box.js';
import type { Outline } from '../../deck/geometry.js';
import {
  parameterAt,
  parameterToward,
  PathBuilder,
  pointOn,
  sweepBetween,
  type Ellipse,
} from '../../deck/path-builder.js';

/** Gives the value of a parameter, which is a coordinate if it has an axis. */
export type Resolver = (word: string, axis: 'x' | 'y' | undefined) => number;

interface Command {
  /** For each parameter, `x` or `y` if it is a coordinate, and otherwise `n`. */
  readonly roles: string;
  /** A command is repeated while it has parameters, and `turn` counts that from 0. */
  readonly draw: (path: PathBuilder, values: number[], turn: number) => void;
}

const WORD = /[A-Z]|\?\w+|\$\d+|[a-z]+|[+-]?[\d.]+(?:[eE][+-]?\d+)?/g;
const SHADES = new Map([
  ['H', -0.4],
  ['I', -0.2],
  ['J', 0.4],
  ['K', 0.2],
]);

function pointsOf(values: readonly number[]): Point[] {
  return Array.from({ length: values.length / 2 }, (_, at) => ({
    x: values[2 * at],
    y: values[2 * at + 1],
  }));
}

function boxedArc(isClockwise: boolean, lifts: boolean): Command {
  return {
    roles: 'xyxyxyxy',
    draw(path, values) {
      const [first, second, ...rays] = pointsOf(values);
      const ellipse: Ellipse = {
        x: (first.x + second.x) / 2,
        y: (first.y + second.y) / 2,
        radiusX: Math.abs(second.x - first.x) / 2,
        radiusY: Math.abs(second.y - first.y) / 2,
      };
      const [from, to] = rays.map(({ x, y }) =>
        parameterToward(ellipse, x - ellipse.x, y - ellipse.y),
      );
      if (lifts) path.lift();
      path.arc(ellipse, from, sweepBetween(from, to, isClockwise));
    },
  };
}

function angledArc(lifts: boolean): Command {
  return {
    roles: 'xynnnn',
    draw(path, [x, y, radiusX, radiusY, start, end]) {
      const ellipse = { x, y, radiusX, radiusY };
      const from = parameterAt(ellipse, start);
      if (lifts) path.lift();
      path.arc(ellipse, from, sweepBetween(from, parameterAt(ellipse, end), true));
    },
  };
}

/** The arc of Office Open XML, which starts at the pen. */
function swingArc(path: PathBuilder, [radiusX, radiusY, start, swing]: number[]): void {
  if (swing === 0) return;
  const centred = { x: 0, y: 0, radiusX, radiusY };
  const from = parameterAt(centred, start);
  const offset = pointOn(centred, from);
  const to = Math.abs(swing) >= 360 ? from : parameterAt(centred, start + swing);
  const ellipse = { ...centred, x: path.pen.x - offset.x, y: path.pen.y - offset.y };
  path.arc(ellipse, from, sweepBetween(from, to, swing > 0));
}

function curve(path: PathBuilder, values: number[]): void {
  path.curveTo(...pointsOf(values));
}

const COMMANDS = new Map<string, Command>([
  [
    'M',
    {
      roles: 'xy',
      draw: (path, [x, y], turn) => (turn === 0 ? path.moveTo({ x, y }) : path.lineTo({ x, y })),
    },
  ],
  ['L', { roles: 'xy', draw: (path, [x, y]) => path.lineTo({ x, y }) }],
  ['C', { roles: 'xyxyxy', draw: curve }],
  ['Q', { roles: 'xyxy', draw: curve }],
  ['X', { roles: 'xy', draw: (path, [x, y], turn) => path.quadrantTo({ x, y }, turn % 2 === 0) }],
  ['Y', { roles: 'xy', draw: (path, [x, y], turn) => path.quadrantTo({ x, y }, turn % 2 === 1) }],
  ['A', boxedArc(false, false)],
  ['B', boxedArc(false, true)],
  ['W', boxedArc(true, false)],
  ['V', boxedArc(true, true)],
  ['T', angledArc(false)],
  ['U', angledArc(true)],
  ['G', { roles: 'nnnn', draw: swingArc }],
]);

function readOutline(words: readonly string[], resolve: Resolver): Outline {
  const path = new PathBuilder();
  const looks = { isFilled: true, isStroked: true, shade: 0 };
  let command: Command | undefined;
  let values: number[] = [];
  let turn = 0;
  for (const word of words) {
    if (/^[A-Z]$/.test(word)) {
      if (word === 'Z') path.close();
      if (word === 'F') looks.isFilled = false;
      if (word === 'S') looks.isStroked = false;
      looks.shade = SHADES.get(word) ?? looks.shade;
      command = COMMANDS.get(word);
      values = [];
      turn = 0;
    } else if (command !== undefined) {
      const role = command.roles[values.length];
      values.push(resolve(word, role === 'x' || role === 'y' ? role : undefined));
      if (values.length === command.roles.length) command.draw(path, values.splice(0), turn++);
    }
  }
  return { ...looks, segments: path.segments };
}

/** Reads `draw:enhanced-path` (OpenDocument 1.3, part 3): an outline for each part that `N` ends. */
export function readEnhancedPath(text: string, resolve: Resolver): Outline[] {
  const parts: string[][] = [[]];
  for (const [word] of text.matchAll(WORD)) {
    if (word === 'N') parts.push([]);
    else parts[parts.length - 1].push(word);
  }
  return parts.filter((words) => words.length > 0).map((words) => readOutline(words, resolve));
}

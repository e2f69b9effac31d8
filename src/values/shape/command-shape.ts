import { normalizedDiagonal, type Point, type Size } from '../../geometry/box.js';
import type { PathSegment } from '../../geometry/path.js';
import { blendPairs } from '../blend.js';
import { LENGTH_PERCENTAGE, printLengthPercentage, resolveLengthPercentage } from '../length.js';
import { ANGLE } from '../numeric.js';
import { blendPositions, POSITION, resolvePosition, type Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext } from '../value-type.js';
import {
  blendCommands,
  defaultAnchor,
  readCommand,
  type Arc,
  type AxisLine,
  type ShapeCommand,
  type Stroke,
} from './commands.js';
import { joinParts, readFillRule, type FillRule, type ShapeKind } from './shape-kind.js';

/** The `shape()` function. */
export interface CommandShape {
  readonly kind: 'shape';
  readonly fillRule: FillRule;
  readonly from: Position;
  readonly commands: readonly ShapeCommand[];
}

const ORIGIN: Point = { x: 0, y: 0 };

export const COMMAND_SHAPE: ShapeKind<CommandShape> = {
  compute: (shape, context) => ({
    ...shape,
    from: POSITION.compute(shape.from, context),
    commands: shape.commands.map((command) => computeCommand(command, context)),
  }),
  print({ fillRule, from, commands }) {
    const start = joinParts([fillRule === 'evenodd' && fillRule, 'from', POSITION.print(from)]);
    return [start, ...commands.map(printCommand)].join(', ');
  },
  blend(first, second, how) {
    const commands = blendPairs(first.commands, second.commands, (start, end) =>
      blendCommands(start, end, how),
    );
    return commands && { ...first, from: blendPositions(first.from, second.from, how), commands };
  },
  outline({ from, commands }, size) {
    let start = resolvePosition(from, size);
    let pen = start;
    const segments: PathSegment[] = [['M', pen.x, pen.y]];
    for (const command of commands) {
      const end = command.verb === 'close' ? start : endPoint(command, pen, size);
      segments.push(toSegment(command, pen, end, size));
      if (command.verb === 'move') start = end;
      pen = end;
    }
    return segments;
  },
};

export function readCommandShape(reader: ValueReader): CommandShape | undefined {
  const fillRule = readFillRule(reader) ?? 'nonzero';
  const from = reader.keyword('from') && POSITION.parse(reader);
  const commands = reader.comma() ? reader.commaList(readCommand) : undefined;
  return from && commands && { kind: 'shape', fillRule, from, commands };
}

function computeCommand(command: ShapeCommand, context: ComputeContext): ShapeCommand {
  if (command.verb === 'close') return command;
  if ('offset' in command) {
    return { ...command, offset: LENGTH_PERCENTAGE.compute(command.offset, context) };
  }
  const end = POSITION.compute(command.end, context);
  if (command.verb === 'arc') {
    const radii = command.radii.map((radius) => LENGTH_PERCENTAGE.compute(radius, context));
    return { ...command, end, radii, angle: ANGLE.compute(command.angle, context) };
  }
  const controls = command.controls.map(({ offset, anchor }) => ({
    offset: POSITION.compute(offset, context),
    anchor,
  }));
  return { ...command, end, controls };
}

function printCommand(command: ShapeCommand): string {
  if (command.verb === 'close') return command.verb;
  const { verb, reach } = command;
  if ('offset' in command) return `${verb} ${reach} ${printLengthPercentage(command.offset)}`;
  const details = command.verb === 'arc' ? printArc(command) : printControls(command);
  return joinParts([verb, reach, POSITION.print(command.end), details]);
}

function printControls({ reach, controls }: Stroke): string {
  const points = controls.map(({ offset, anchor }) =>
    joinParts([POSITION.print(offset), anchor !== defaultAnchor(reach) && `from ${anchor}`]),
  );
  return points.length === 0 ? '' : `with ${points.join(' / ')}`;
}

function printArc({ radii, clockwise, large, angle }: Arc): string {
  return joinParts([
    'of',
    ...radii.map(printLengthPercentage),
    clockwise && 'cw',
    large && 'large',
    angle !== 0 && `rotate ${ANGLE.print(Number(angle))}`,
  ]);
}

function endPoint(command: AxisLine | Stroke | Arc, pen: Point, size: Size): Point {
  const base = command.reach === 'by' ? pen : ORIGIN;
  if (!('offset' in command)) return offsetFrom(base, command.end, size);
  const { x, y } = offsetFrom(base, { x: command.offset, y: command.offset }, size);
  return command.verb === 'hline' ? { x, y: pen.y } : { x: pen.x, y };
}

function offsetFrom(base: Point, offset: Position, size: Size): Point {
  const { x, y } = resolvePosition(offset, size);
  return { x: base.x + x, y: base.y + y };
}

function toSegment(command: ShapeCommand, start: Point, end: Point, size: Size): PathSegment {
  switch (command.verb) {
    case 'close':
      return ['Z'];
    case 'move':
      return ['M', end.x, end.y];
    case 'arc': {
      const { angle, large, clockwise } = command;
      const { x, y } = resolveRadii(command, size);
      return ['A', x, y, Number(angle), Number(large), Number(clockwise), end.x, end.y];
    }
    case 'curve':
    case 'smooth': {
      const anchors = { start, end, origin: ORIGIN };
      const points = command.controls.map(({ offset, anchor }) =>
        offsetFrom(anchors[anchor], offset, size),
      );
      const letters = command.verb === 'curve' ? ['L', 'Q', 'C'] : ['T', 'S'];
      return [letters[points.length], ...[...points, end].flatMap(({ x, y }) => [x, y])];
    }
    default:
      return ['L', end.x, end.y];
  }
}

function resolveRadii({ radii }: Arc, size: Size): Point {
  if (radii.length === 2) return resolvePosition({ x: radii[0], y: radii[1] }, size);
  const radius = resolveLengthPercentage(radii[0], normalizedDiagonal(size));
  return { x: radius, y: radius };
}

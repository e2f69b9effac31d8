import { blendNumbers, blendPairs, type Blend } from '../blend.js';
import { blendLengths, LENGTH_PERCENTAGE, percentage, type LengthPercentage } from '../length.js';
import { ANGLE, type SpecifiedNumeric } from '../numeric.js';
import { blendPositions, POSITION, type Position } from '../position.js';
import type { ValueReader } from '../value-reader.js';
import { readCoordinates } from './shape-kind.js';

/** A step of `shape()`: https://drafts.csswg.org/css-shapes-1/#shape-function */
export type ShapeCommand = { readonly verb: 'close' } | AxisLine | Stroke | Arc;

/** `by` measures from the start of the step, and `to` from the corner of the box. */
export type Reach = 'to' | 'by';

export interface AxisLine {
  readonly verb: 'hline' | 'vline';
  readonly reach: Reach;
  readonly offset: LengthPercentage;
}

export interface Stroke {
  readonly verb: 'move' | 'line' | 'curve' | 'smooth';
  readonly reach: Reach;
  readonly end: Position;
  readonly controls: readonly ControlPoint[];
}

export interface ControlPoint {
  readonly offset: Position;
  readonly anchor: 'start' | 'end' | 'origin';
}

export interface Arc {
  readonly verb: 'arc';
  readonly reach: Reach;
  readonly end: Position;
  /** One for a circle, whose percentage measures the box's diagonal, or two. */
  readonly radii: readonly LengthPercentage[];
  readonly clockwise: boolean;
  readonly large: boolean;
  readonly angle: SpecifiedNumeric;
}

const EDGES = {
  hline: edgeKeywords('left', 'right', 'x'),
  vline: edgeKeywords('top', 'bottom', 'y'),
};

function edgeKeywords(near: string, far: string, axis: string): Map<string, LengthPercentage> {
  return new Map([
    [near, percentage(0)],
    [`${axis}-start`, percentage(0)],
    ['center', percentage(50)],
    [far, percentage(100)],
    [`${axis}-end`, percentage(100)],
  ]);
}

export function defaultAnchor(reach: Reach): ControlPoint['anchor'] {
  return reach === 'to' ? 'origin' : 'start';
}

export function readCommand(reader: ValueReader): ShapeCommand | undefined {
  if (reader.keyword('close')) return { verb: 'close' };
  const verb = reader.keyword('move', 'line', 'hline', 'vline', 'curve', 'smooth', 'arc');
  const reach = reader.keyword('to', 'by');
  if (verb === undefined || reach === undefined) return undefined;
  if (verb === 'hline' || verb === 'vline') {
    const edge = reach === 'to' ? reader.lookUp(EDGES[verb]) : undefined;
    const offset = edge ?? LENGTH_PERCENTAGE.parse(reader);
    return offset === undefined ? undefined : { verb, reach, offset };
  }
  const end = reach === 'to' ? POSITION.parse(reader) : readCoordinates(reader);
  if (end === undefined) return undefined;
  if (verb === 'arc') return readArc(reader, reach, end);
  const controls = readControls(reader, verb, reach);
  return controls && { verb, reach, end, controls };
}

function readControls(
  reader: ValueReader,
  verb: Stroke['verb'],
  reach: Reach,
): ControlPoint[] | undefined {
  if (verb === 'move' || verb === 'line') return [];
  if (!reader.keyword('with')) return verb === 'smooth' ? [] : undefined;
  const first = readControl(reader, reach);
  if (verb === 'smooth' || !reader.slash()) return first && [first];
  const second = readControl(reader, reach);
  return first && second && [first, second];
}

function readControl(reader: ValueReader, reach: Reach): ControlPoint | undefined {
  const anchored = reader.attempt(() => {
    const offset = readCoordinates(reader);
    const anchor = reader.keyword('from') && reader.keyword('start', 'end', 'origin');
    return offset && anchor && { offset, anchor };
  });
  if (anchored !== undefined) return anchored;
  const offset = reach === 'to' ? POSITION.parse(reader) : readCoordinates(reader);
  return offset && { offset, anchor: defaultAnchor(reach) };
}

/** The four options come in any order, each at most once. */
function readArc(reader: ValueReader, reach: Reach, end: Position): Arc | undefined {
  let radii, sweep, size, angle;
  let before;
  do {
    before = reader.peek;
    radii ??= reader.attempt(() => reader.keyword('of') && reader.spaceList(LENGTH_PERCENTAGE, 2));
    sweep ??= reader.keyword('cw', 'ccw');
    size ??= reader.keyword('large', 'small');
    angle ??= reader.attempt(() => reader.keyword('rotate') && ANGLE.parse(reader));
  } while (reader.peek !== before);
  if (radii === undefined) return undefined;
  const clockwise = sweep === 'cw';
  return { verb: 'arc', reach, end, radii, clockwise, large: size === 'large', angle: angle ?? 0 };
}

/** https://drafts.csswg.org/css-shapes-1/#interpolating-shape */
export function blendCommands(
  from: ShapeCommand,
  to: ShapeCommand,
  how: Blend,
): ShapeCommand | undefined {
  if (from.verb !== to.verb) return undefined;
  if (from.verb === 'close' || to.verb === 'close') return from;
  if (from.reach !== to.reach) return undefined;
  if ('radii' in from && 'radii' in to) return blendArcs(from, to, how);
  if ('controls' in from && 'controls' in to) return blendStrokes(from, to, how);
  return 'offset' in from && 'offset' in to
    ? { ...from, offset: blendLengths(from.offset, to.offset, how) }
    : undefined;
}

function blendStrokes(from: Stroke, to: Stroke, how: Blend): Stroke | undefined {
  const controls = blendPairs(from.controls, to.controls, ({ offset, anchor }, end) =>
    anchor === end.anchor ? { offset: blendPositions(offset, end.offset, how), anchor } : undefined,
  );
  return controls && { ...from, end: blendPositions(from.end, to.end, how), controls };
}

function blendArcs(from: Arc, to: Arc, how: Blend): Arc {
  const count = Math.max(from.radii.length, to.radii.length);
  const blendFlags = (start: boolean, end: boolean): boolean =>
    blendNumbers(Number(start), Number(end), how) > 0;
  return {
    ...from,
    end: blendPositions(from.end, to.end, how),
    radii: Array.from({ length: count }, (_, axis) =>
      blendLengths(from.radii[axis] ?? from.radii[0], to.radii[axis] ?? to.radii[0], how),
    ),
    clockwise: blendFlags(from.clockwise, to.clockwise),
    large: blendFlags(from.large, to.large),
    angle: blendNumbers(Number(from.angle), Number(to.angle), how),
  };
}

import type { PathSegment } from '../../geometry/path.js';
import type { CommandShape } from './command-shape.js';
import type { ShapeCommand } from './commands.js';
import type { Path } from './path.js';

/** A `path()` blends with a `shape()` as one: https://drafts.csswg.org/css-shapes-1/#interpolating-shape */
export function toCommandShape({ fillRule, segments }: Path): CommandShape {
  const [[, x, y], ...rest] = segments;
  return { kind: 'shape', fillRule, from: { x, y }, commands: rest.map(commandOfSegment) };
}

function commandOfSegment([letter, ...values]: PathSegment): ShapeCommand {
  if (letter === 'Z') return { verb: 'close' };
  if (letter === 'H' || letter === 'V') {
    return { verb: letter === 'H' ? 'hline' : 'vline', reach: 'to', offset: values[0] };
  }
  const [x, y] = values.splice(-2);
  const step = { reach: 'to', end: { x, y } } as const;
  if (letter === 'A') {
    const [angle, large, sweep] = values.splice(2);
    return { ...step, verb: 'arc', radii: values, angle, large: !!large, clockwise: !!sweep };
  }
  const controls = values.flatMap((value, index) =>
    index % 2 === 0
      ? ({ offset: { x: value, y: values[index + 1] }, anchor: 'origin' } as const)
      : [],
  );
  if (letter === 'M' || letter === 'L') {
    return { ...step, verb: letter === 'M' ? 'move' : 'line', controls };
  }
  return { ...step, verb: letter === 'C' || letter === 'Q' ? 'curve' : 'smooth', controls };
}

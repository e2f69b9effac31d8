/** https://www.w3.org/TR/SMIL3/smil-transitions.html#TransitionEffects-Appendix */

import type { PolyPolygon } from '../../../canvas/poly-polygon.js';
import type { Point, Size } from '../../../geometry/box.js';
import type { TransitionStyle } from '../script.js';

type Outline = readonly Point[];

/** The parts of the unit square that have been uncovered. They do not overlap. */
export type Wipe = (progress: number) => Outline[];

const SLATS = 6;
/** Of the polygon that stands for a circle. */
const CORNERS = 96;

function rectangle(x: number, y: number, width: number, height: number): Outline {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

function boxFrom(x: number, y: number): Wipe {
  return (progress) => [rectangle(x * (1 - progress), y * (1 - progress), progress, progress)];
}

function bars(count: number): Wipe {
  return (progress) =>
    Array.from({ length: count }, (_, index) => rectangle(index / count, 0, progress / count, 1));
}

function transposed(wipe: Wipe): Wipe {
  return (progress) => wipe(progress).map((outline) => outline.map(({ x, y }) => ({ x: y, y: x })));
}

function diamond(progress: number): Outline[] {
  return [
    [
      { x: 0.5, y: 0.5 - progress },
      { x: 0.5 + progress, y: 0.5 },
      { x: 0.5, y: 0.5 + progress },
      { x: 0.5 - progress, y: 0.5 },
    ],
  ];
}

function doors(progress: number): Outline[] {
  return [rectangle((1 - progress) / 2, 0, progress, 1)];
}

/** Around the centre, clockwise from the top. */
function arc(radius: number, turns: number): Point[] {
  return Array.from({ length: CORNERS + 1 }, (_, index) => {
    const angle = (2 * Math.PI * turns * index) / CORNERS;
    return { x: 0.5 + radius * Math.sin(angle), y: 0.5 - radius * Math.cos(angle) };
  });
}

export function wipeOf({ type, subtype }: TransitionStyle): Wipe | undefined {
  switch (`${type} ${subtype ?? 'default'}`) {
    case 'barWipe default':
    case 'barWipe leftToRight':
      return bars(1);
    case 'barWipe topToBottom':
      return transposed(bars(1));
    case 'blindsWipe default':
    case 'blindsWipe vertical':
      return bars(SLATS);
    case 'blindsWipe horizontal':
      return transposed(bars(SLATS));
    case 'irisWipe default':
    case 'irisWipe rectangle':
      return boxFrom(0.5, 0.5);
    case 'irisWipe diamond':
      return diamond;
    case 'barnDoorWipe default':
    case 'barnDoorWipe vertical':
      return doors;
    case 'barnDoorWipe horizontal':
      return transposed(doors);
    case 'ellipseWipe default':
    case 'ellipseWipe circle':
      return (progress) => [arc(progress * Math.SQRT1_2, 1)];
    case 'clockWipe default':
    case 'clockWipe clockwiseTwelve':
      return (progress) => [[{ x: 0.5, y: 0.5 }, ...arc(1, progress)]];
    case 'boxWipe default':
    case 'boxWipe topLeft':
      return boxFrom(0, 0);
    case 'boxWipe topCenter':
      return boxFrom(0.5, 0);
    case 'boxWipe topRight':
      return boxFrom(1, 0);
    case 'boxWipe rightCenter':
      return boxFrom(1, 0.5);
    case 'boxWipe bottomRight':
      return boxFrom(1, 1);
    case 'boxWipe bottomCenter':
      return boxFrom(0.5, 1);
    case 'boxWipe bottomLeft':
      return boxFrom(0, 1);
    case 'boxWipe leftCenter':
      return boxFrom(0, 0.5);
    default:
      return undefined;
  }
}

/** In reverse, the edge goes back the way that it came, and what lies behind it is uncovered. */
export function wipeClip(
  wipe: Wipe,
  isReversed: boolean,
  progress: number,
  { width, height }: Size,
): PolyPolygon {
  const outlines = isReversed ? [rectangle(0, 0, 1, 1), ...wipe(1 - progress)] : wipe(progress);
  const outline = outlines.map((points) => ({
    points: points.map(({ x, y }) => ({ x: x * width, y: y * height })),
  }));
  return { outline, fillRule: 'evenodd' };
}

import type { Box, Point, Size } from '../../geometry/box.js';
import type { ChartSide } from './model.js';

export const OUTWARDS: Readonly<Record<ChartSide, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
};

/** The share of a chart's size that stays free at its edges, and between its parts. */
export const CHART_MARGIN = 0.02;

export function isFlank(side: ChartSide): boolean {
  return side === 'left' || side === 'right';
}

/** How much of the room something takes that lies along a side. */
export function depthOf({ width, height }: Size, side: ChartSide): number {
  return isFlank(side) ? width : height;
}

/** What is left of a box without a strip along one side. */
export function without(box: Box, side: ChartSide, wanted: number): Box {
  const depth = Math.min(wanted, depthOf(box, side));
  if (isFlank(side))
    return { ...box, x: box.x + (side === 'left' ? depth : 0), width: box.width - depth };
  return { ...box, y: box.y + (side === 'top' ? depth : 0), height: box.height - depth };
}

export function middleOfSide({ x, y, width, height }: Box, side: ChartSide): Point {
  const direction = OUTWARDS[side];
  return { x: x + ((1 + direction.x) * width) / 2, y: y + ((1 + direction.y) * height) / 2 };
}

/** The box to give a plot in place of `tried`, so that with its labels it fills the room. */
export function fittedInto(room: Box, tried: Box, withLabels: Box): Box {
  const width = Math.max(room.width / 3, room.width - withLabels.width + tried.width);
  const height = Math.max(room.height / 3, room.height - withLabels.height + tried.height);
  return {
    x: room.x + Math.min(tried.x - withLabels.x, room.width - width),
    y: room.y + Math.min(tried.y - withLabels.y, room.height - height),
    width,
    height,
  };
}

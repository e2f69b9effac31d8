/** Which cells each item of a grid takes: https://drafts.csswg.org/css-grid-2/#placement */

import type { GridLine } from '../../../values/box/grid-lines.js';
import { largest, within } from '../amounts.js';
import type { Layouter } from '../layouter.js';
import { ownValue, type HtmlBox } from '../tree/boxes.js';
import { orderedItemsOf, type BoxAxis } from './alignment.js';

export interface TrackSpan {
  readonly start: number;
  readonly count: number;
}

/** Its columns are `width`, and its rows are `height`. */
export interface GridItem extends Record<BoxAxis, TrackSpan> {
  readonly box: HtmlBox;
}

/** A style cannot ask for more tracks than this, though items may add some. */
export const MOST_TRACKS = 1000;

export function placeGridItems(
  grid: HtmlBox,
  explicit: Record<BoxAxis, number>,
  layouter: Layouter,
): GridItem[] {
  const fillsRows = grid.node.style.get('grid-auto-flow') === 'row';
  // Items follow each other along a lane, which is a row or a column.
  const [along, across] = fillsRows
    ? (['width', 'height'] as const)
    : (['height', 'width'] as const);
  const wishes = orderedItemsOf(grid).map((box) => ({
    box,
    slot: wishOf(box, along, explicit[along]),
    lane: wishOf(box, across, explicit[across]),
  }));
  const length = Math.max(
    explicit[along],
    largest(wishes.map(({ slot }) => (slot.start ?? 0) + slot.count)),
  );
  const taken = new Set<string>();
  const cellsOf = (
    { slot, lane }: (typeof wishes)[number],
    atSlot: number,
    atLane: number,
  ): string[] => {
    layouter.spend(slot.count * lane.count);
    return Array.from(
      { length: slot.count * lane.count },
      (_, index) => `${atSlot + (index % slot.count)} ${atLane + Math.floor(index / slot.count)}`,
    );
  };
  const rankOf = ({ slot, lane }: (typeof wishes)[number]): number =>
    lane.start === undefined ? 2 : Number(slot.start === undefined);
  let [nextSlot, nextLane] = [0, 0];
  for (const wish of wishes.toSorted((first, second) => rankOf(first) - rankOf(second))) {
    const { slot, lane } = wish;
    const isTaken = (atSlot: number, atLane: number): boolean =>
      cellsOf(wish, atSlot, atLane).some((cell) => taken.has(cell));
    if (lane.start === undefined) {
      if (slot.start !== undefined && slot.start < nextSlot) nextLane++;
      nextSlot = slot.start ?? nextSlot;
      while (nextSlot + slot.count > length || isTaken(nextSlot, nextLane)) {
        if (slot.start === undefined && nextSlot + slot.count < length) nextSlot++;
        else [nextSlot, nextLane] = [slot.start ?? 0, nextLane + 1];
      }
      [slot.start, lane.start] = [nextSlot, nextLane];
    } else if (slot.start === undefined) {
      for (slot.start = 0; isTaken(slot.start, lane.start);) slot.start++;
    }
    for (const cell of cellsOf(wish, slot.start, lane.start)) taken.add(cell);
  }
  return wishes.map(({ box, slot, lane }) => {
    const [first, second] = [slot, lane].map(({ start = 0, count }) => ({ start, count }));
    return fillsRows
      ? { box, width: first, height: second }
      : { box, width: second, height: first };
  });
}

/** https://drafts.csswg.org/css-grid-2/#line-placement. No tracks are added before the first. */
function wishOf(box: HtmlBox, axis: BoxAxis, explicit: number): { start?: number; count: number } {
  const name = axis === 'width' ? 'column' : 'row';
  const lines = [ownValue(box, `grid-${name}-start`), ownValue(box, `grid-${name}-end`)];
  const indexOf = (line: GridLine): number | undefined =>
    typeof line === 'number'
      ? within(line > 0 ? line - 1 : explicit + 1 + line, { min: 0, max: MOST_TRACKS })
      : undefined;
  const [start, end] = lines.map(indexOf);
  if (start !== undefined && end !== undefined) {
    return { start: Math.min(start, end), count: Math.max(1, Math.abs(end - start)) };
  }
  const count = Math.min(lines.find((line) => typeof line === 'object')?.span ?? 1, MOST_TRACKS);
  return { start: end === undefined ? start : Math.max(0, end - count), count };
}

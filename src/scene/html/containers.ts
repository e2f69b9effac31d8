/** The ways in which a block arranges other blocks. */

import type { Placement } from '../../svg/html-style.js';
import type { Block } from './blocks.js';
import {
  combineWidths,
  contentOf,
  largest,
  outerHeight,
  outerWidth,
  shareWidth,
  sum,
  type Content,
  type Formatting,
  type Layouter,
  type Placed,
  type Room,
  type Widths,
} from './frame.js';

/** The usual `border-spacing` of a table. */
const CELL_SPACING = 2;

/** https://drafts.csswg.org/css2/#block-formatting */
export const FLOW: Formatting = {
  widthsOf: ({ children }, layouter) => combineWidths(widthsOfAll(children, layouter), largest),

  layOut(block, room, layouter) {
    const [opensTop, opensBottom] = openEnds(block);
    const placed: Placed[] = [];
    let [y, pending, top] = [0, 0, 0];
    for (const child of block.children) {
      const frame = layouter.layOut(child, room);
      const gap = collapse(pending, frame.margin[0]);
      if (placed.length === 0 && opensTop) top = gap;
      else y += gap;
      placed.push({ frame, x: 0, y: y - frame.margin[0] });
      y += frame.height;
      pending = frame.margin[2];
    }
    const content = contentOf(placed, opensBottom ? y : y + pending);
    return { ...content, escaped: [top, opensBottom ? pending : 0] };
  },
};

/** https://drafts.csswg.org/css2/#collapsing-margins */
export function collapse(first: number, second: number): number {
  return Math.max(first, second, 0) + Math.min(first, second, 0);
}

/** Whether the margins of its first and last children reach out of a block. */
function openEnds({ node, display, html }: Block): [top: boolean, bottom: boolean] {
  const isPlain =
    (display === 'block' || display === 'list-item') &&
    node.style.get('overflow-y') === 'visible' &&
    node.parent?.style.get('display').endsWith('flex') === false;
  const isOpen = (side: number): boolean =>
    isPlain && html.padding[side] === 0 && !html.border[side];
  return [isOpen(0), isOpen(2) && html.height === undefined];
}

/** https://drafts.csswg.org/css-flexbox-1/, for one line of items that do not grow. */
export const FLEX: Formatting = {
  widthsOf: ({ children, html }, layouter) =>
    combineWidths(widthsOfAll(children, layouter), html.isColumn ? largest : sum),
  layOut: (block, room, layouter) => (block.html.isColumn ? column : row)(block, room, layouter),
};

function row({ children, html }: Block, room: Room, layouter: Layouter): Content {
  const widths = shareWidth(widthsOfAll(children, layouter), room.width);
  const frames = children.map((child, index) => layouter.layOut(child, room, widths[index]));
  const height = room.height ?? largest(frames.map(outerHeight));
  const start = offsetIn(room.width - sum(frames.map(outerWidth)), html.justifyContent);
  const lefts = startsOf(frames.map(outerWidth), start);
  const placed = frames.map((frame, index) => ({
    frame,
    x: lefts[index],
    y: offsetIn(height - outerHeight(frame), html.alignItems),
  }));
  return contentOf(placed, height);
}

function column({ children, html }: Block, room: Room, layouter: Layouter): Content {
  const frames = children.map((child) => {
    const [fitted] = shareWidth([layouter.widthsOf(child)], room.width);
    return layouter.layOut(child, room, html.alignItems ? fitted : room.width);
  });
  const total = sum(frames.map(outerHeight));
  const height = room.height ?? total;
  const tops = startsOf(frames.map(outerHeight), offsetIn(height - total, html.justifyContent));
  const placed = frames.map((frame, index) => ({
    frame,
    x: offsetIn(room.width - outerWidth(frame), html.alignItems),
    y: tops[index],
  }));
  return contentOf(placed, height);
}

function offsetIn(free: number, placement: Placement | undefined): number {
  if (placement === undefined || (placement.isSafe && free < 0)) return 0;
  return free * placement.share;
}

/** https://drafts.csswg.org/css2/#auto-table-layout, for cells that span nothing. */
export const TABLE: Formatting = {
  widthsOf(block, layouter) {
    const columns = columnsOf(block, layouter);
    const spacing = (columns.length + 1) * CELL_SPACING;
    return combineWidths([...columns, { least: spacing, most: spacing }], sum);
  },

  layOut(block, room, layouter) {
    const columns = columnsOf(block, layouter);
    const inner = room.width - (columns.length + 1) * CELL_SPACING;
    const shared = shareWidth(columns, inner);
    const growth = Math.max(1, inner / (sum(shared) || inner));
    const widths = shared.map((width) => width * growth);
    const lefts = startsOf(widths, CELL_SPACING, CELL_SPACING);
    const rows = block.children.map((each) =>
      cellsOf(each).map((cell, index) => layouter.layOut(cell, room, widths[index])),
    );
    const heights = rows.map((frames) => largest(frames.map(outerHeight)));
    const tops = startsOf(heights, CELL_SPACING, CELL_SPACING);
    const placed = rows.flatMap((frames, at) =>
      frames.map((frame, index) => ({
        frame: frame.grownTo(heights[at]),
        x: lefts[index],
        y: tops[at],
      })),
    );
    return contentOf(placed, sum(heights) + (heights.length + 1) * CELL_SPACING);
  },
};

function cellsOf(row: Block): readonly Block[] {
  return row.display === 'table-row' ? row.children : [row];
}

function columnsOf({ children }: Block, layouter: Layouter): Widths[] {
  const columns: Widths[] = [];
  for (const each of children) {
    widthsOfAll(cellsOf(each), layouter).forEach((widths, index) => {
      columns[index] = combineWidths([columns.at(index) ?? widths, widths], largest);
    });
  }
  return columns;
}

function widthsOfAll(blocks: readonly Block[], layouter: Layouter): Widths[] {
  return blocks.map((block) => layouter.widthsOf(block));
}

/** Where things of some lengths start, one after another. */
function startsOf(lengths: readonly number[], first: number, gap = 0): number[] {
  const starts = [first];
  lengths.forEach((length, index) => starts.push(starts[index] + length + gap));
  return starts;
}

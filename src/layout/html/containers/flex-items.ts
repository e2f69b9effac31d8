/** The main sizes of flex items: https://drafts.csswg.org/css-flexbox-1/#line-sizing */

import { WIDTH_SLACK } from '../../../text/line-filler.js';
import type { BoxAlignment } from '../../../values/box/alignment.js';
import { lengthWithGaps, sum, within } from '../amounts.js';
import { naturalHeight, type Edges, type Room } from '../frames.js';
import type { Layouter } from '../layouter.js';
import {
  borderSizeOf,
  edgesOf,
  heightRangeOf,
  impliedWidthOf,
  sizeByRatio,
  type SizeRange,
} from '../sizes.js';
import { ownValue, scrolls, type HtmlBox } from '../tree/boxes.js';
import { stretchesAlong, type BoxAxis } from './alignment.js';

/** Its sizes are those of its border box along the main axis. */
export interface FlexItem {
  readonly box: HtmlBox;
  readonly edges: Edges;
  readonly alignment: BoxAlignment;
  readonly base: number;
  readonly min: number;
  readonly max: number;
  readonly margins: number;
  /** In a column, the width at which it was measured. */
  readonly width: number;
}

export interface FlexSetting {
  readonly main: BoxAxis;
  readonly wraps: boolean;
  readonly room: Room;
  readonly layouter: Layouter;
}

interface MainSizes {
  readonly range: SizeRange;
  readonly least: number;
  readonly most: number;
  readonly width: number;
}

export function flexItemOf(box: HtmlBox, alignment: BoxAlignment, setting: FlexSetting): FlexItem {
  const { main, room } = setting;
  const edges = edgesOf(box.dimensions, room.width);
  const { range, least, most, width } = (main === 'width' ? sizesInRow : sizesInColumn)(
    box,
    edges,
    alignment,
    setting,
  );
  const basis = ownValue(box, 'flex-basis');
  const byContent = basis === 'min-content' ? least : most;
  const wanted =
    basis === 'content' ? undefined : borderSizeOf(box, basis, room[main], edges.insets[main]);
  // https://drafts.csswg.org/css-flexbox-1/#min-size-auto
  const keepsContent = box.dimensions[main].min === 'auto' && !scrolls(box);
  const needed = keepsContent ? Math.min(least, range.size ?? Infinity, range.max) : 0;
  return {
    box,
    edges,
    alignment,
    base: (basis === 'auto' ? range.size : wanted) ?? byContent,
    min: Math.max(range.min, needed),
    max: range.max,
    margins: edges.margins[main],
    width,
  };
}

function sizesInRow(
  box: HtmlBox,
  edges: Edges,
  alignment: BoxAlignment,
  { room, layouter, wraps }: FlexSetting,
): MainSizes {
  const available = room.width - edges.margins.width;
  const range = layouter.widthRangeOf(box, edges, room.basis, available);
  const heights = heightRangeOf(box, edges, room.basis);
  const isStretched =
    !wraps && room.height !== undefined && stretchesAlong(box, 'height', alignment);
  const size = isStretched ? room.height - edges.margins.height : heights.size;
  const { least, most } = layouter.contentWidthsOf(box, edges, room.basis);
  const implied = impliedWidthOf(box, edges, { ...heights, size }, available);
  return {
    range,
    least: isStretched ? (implied ?? least) : least,
    most: implied ?? most,
    width: 0,
  };
}

function sizesInColumn(
  box: HtmlBox,
  edges: Edges,
  alignment: BoxAlignment,
  { room, layouter, wraps }: FlexSetting,
): MainSizes {
  const { basis } = room;
  const available = room.width - edges.margins.width;
  const width =
    !wraps && stretchesAlong(box, 'width', alignment)
      ? within(available, layouter.widthRangeOf(box, edges, basis, available))
      : layouter.widthIn(box, basis, room.width, 'fit');
  const natural = naturalHeight(layouter.layOut(box, { width, basis }));
  const height = Math.max(natural, sizeByRatio(box, edges, 'height', width) ?? 0);
  return { range: heightRangeOf(box, edges, basis), least: height, most: height, width };
}

/** With its margins, before it grows or shrinks. */
export function hypotheticalSize(item: FlexItem): number {
  return within(item.base, item) + item.margins;
}

export function flexLinesOf(items: readonly FlexItem[], length: number, gap: number): FlexItem[][] {
  const lines: FlexItem[][] = [];
  let used = 0;
  for (const item of items) {
    used += gap + hypotheticalSize(item);
    if (lines.length === 0 || used > length + WIDTH_SLACK) {
      lines.push([]);
      used = hypotheticalSize(item);
    }
    lines[lines.length - 1].push(item);
  }
  return lines;
}

/** https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths */
export function flexedSizes(
  line: readonly FlexItem[],
  length: number,
  gap: number,
  { main, layouter }: FlexSetting,
): number[] {
  const grows = lengthWithGaps(line.map(hypotheticalSize), gap) < length;
  const room =
    length -
    lengthWithGaps(
      line.map(({ margins }) => margins),
      gap,
    );
  const states = line.map((item) => {
    const factor = ownValue(item.box, grows ? 'flex-grow' : 'flex-shrink');
    const size = within(item.base, item);
    const weight = grows ? factor : factor * (item.base - item.edges.insets[main]);
    const isFrozen = weight === 0 || (grows ? item.base > size : item.base < size);
    return { item, factor, weight, size, isFrozen, excess: 0 };
  });
  const spareNow = (): number =>
    room - sum(states.map((each) => (each.isFrozen ? each.size : each.item.base)));
  const initialSpare = spareNow();
  for (let open = states.filter((each) => !each.isFrozen); open.length > 0;) {
    layouter.spend(states.length);
    const [factors, weights] = [
      sum(open.map(({ factor }) => factor)),
      sum(open.map(({ weight }) => weight)),
    ];
    let spare = spareNow();
    if (factors < 1 && Math.abs(initialSpare * factors) < Math.abs(spare))
      spare = initialSpare * factors;
    for (const state of open) {
      const target = state.item.base + spare * (state.weight / weights || 0);
      state.size = within(target, state.item);
      state.excess = state.size - target;
    }
    const direction = Math.sign(sum(open.map(({ excess }) => excess)));
    for (const state of open) state.isFrozen = !direction || Math.sign(state.excess) === direction;
    open = open.filter(({ isFrozen }) => !isFrozen);
  }
  return states.map(({ size }) => size);
}

/** https://drafts.csswg.org/css-flexbox-1/#layout-algorithm */

import { combineWidths, largest, lengthWithGaps, startsOf, within } from '../amounts.js';
import {
  baselineOf,
  firstItemBaselines,
  outerSize,
  placeMargins,
  type Content,
  type Formatting,
  type Frame,
  type PlacedFrame,
  type Room,
  type StaticPlace,
} from '../frames.js';
import type { Layouter } from '../layouter.js';
import { heightRangeOf } from '../sizes.js';
import { runsLeftward, type HtmlBox } from '../tree/boxes.js';
import {
  alignedOffset,
  autoMarginShare,
  gapAlong,
  isStretching,
  orderedItemsOf,
  selfAlignmentOf,
  shareOfSpare,
  SIDES_ALONG,
  spreadOut,
  stretchesAlong,
  type BoxAxis,
} from './alignment.js';
import {
  flexedSizes,
  flexItemOf,
  flexLinesOf,
  hypotheticalSize,
  type FlexItem,
  type FlexSetting,
} from './flex-items.js';

interface FramedItem extends FlexItem {
  readonly frame: Frame;
}

export const FLEX: Formatting = {
  widthsOf(box, layouter) {
    const all = orderedItemsOf(box).map((item) => layouter.widthsOf(item));
    const widest = combineWidths(all, largest);
    if (directionOf(box).startsWith('column')) return widest;
    const inRow = combineWidths(all, (widths) => lengthWithGaps(widths, gapAlong(box, 'width')));
    return box.node.style.get('flex-wrap') === 'nowrap' ? inRow : { ...inRow, least: widest.least };
  },

  layOut: (box, room, layouter) => new FlexLayout(box, room, layouter).layOut(),
};

function directionOf({ node: { style } }: HtmlBox): string {
  if (!style.get('display').startsWith('-webkit-')) return style.get('flex-direction');
  return style.get('-webkit-box-orient') === 'vertical' ? 'column' : 'row';
}

/** Offsets count from where the first item and the first line lie, and are mirrored at the end. */
class FlexLayout implements FlexSetting {
  readonly main: BoxAxis;
  readonly wraps: boolean;
  readonly room: Room;
  readonly layouter: Layouter;
  readonly #box: HtmlBox;
  readonly #cross: BoxAxis;
  /** Whether the container turns an axis around, and whether that then runs leftward or upward. */
  readonly #isReversed: Record<BoxAxis, boolean>;
  readonly #isMirrored: Record<BoxAxis, boolean>;

  constructor(box: HtmlBox, room: Room, layouter: Layouter) {
    const [direction, wrap] = [directionOf(box), box.node.style.get('flex-wrap')];
    const isRow = direction.startsWith('row');
    const reversals = [direction.endsWith('reverse'), wrap === 'wrap-reverse'];
    const [width, height] = isRow ? reversals : reversals.reverse();
    this.main = isRow ? 'width' : 'height';
    this.wraps = wrap !== 'nowrap';
    this.room = room;
    this.layouter = layouter;
    this.#box = box;
    this.#cross = isRow ? 'height' : 'width';
    this.#isReversed = { width, height };
    this.#isMirrored = { width: width !== runsLeftward(box), height };
  }

  layOut(): Content {
    const { main, room, wraps } = this;
    const [box, cross] = [this.#box, this.#cross];
    const [gap, lineGap] = [gapAlong(box, main, room[main]), gapAlong(box, cross, room[cross])];
    const heights = { min: room.minHeight, max: room.maxHeight };
    const items = orderedItemsOf(box).map((item) =>
      flexItemOf(item, selfAlignmentOf(item, box, 'align'), this),
    );
    const rows = flexLinesOf(items, wraps ? (room[main] ?? room.maxHeight) : Infinity, gap);
    const neededLength = largest(rows.map((row) => lengthWithGaps(row.map(hypotheticalSize), gap)));
    const length = room[main] ?? within(neededLength, heights);
    const lines = rows.map((row) =>
      flexedSizes(row, length, gap, this).map((size, index) => this.#framed(row[index], size)),
    );
    const needs = lines.map((line) => this.#thicknessOf(line));
    const neededDepth = lengthWithGaps(needs, lineGap);
    const depth = room[cross] ?? within(neededDepth, heights);
    const alignment = box.node.style.get('align-content');
    const spare = depth - neededDepth;
    const growth = !wraps ? spare : isStretching(alignment) ? Math.max(0, spare) / lines.length : 0;
    const thicknesses = needs.map((need) => need + growth);
    const { first, between } = spreadOut(
      alignment,
      growth === 0 ? spare : 0,
      lines.length,
      this.#isReversed[cross],
    );
    const lineStarts = startsOf(thicknesses, lineGap + between, first);
    const placed = lines.flatMap((line, row) => {
      const starts = this.#startsAlong(line, length, gap);
      const ascent = largest(line.map((item) => this.#ascentOf(item) ?? 0));
      return line.map((item, index): PlacedFrame => {
        const frame = this.#stretched(item, thicknesses[row]);
        const offset = this.#offsetAcross({ ...item, frame }, thicknesses[row], ascent);
        const along = this.#physical(frame, main, starts[index], length);
        const across = this.#physical(frame, cross, lineStarts[row] + offset, depth);
        return main === 'width'
          ? placeMargins(frame, along, across)
          : placeMargins(frame, across, along);
      });
    });
    const absolutes = box.children.filter(({ placement }) => placement === 'absolute');
    const height = main === 'width' ? depth : length;
    const onBaseline = lines.at(0)?.findIndex((item) => this.#ascentOf(item) !== undefined) ?? 0;
    return {
      height: main === 'width' ? neededDepth : neededLength,
      children: [...placed, ...absolutes.map((child) => this.#staticPlaceOf(child, height))],
      baselines: firstItemBaselines(placed.at(Math.max(0, onBaseline))),
    };
  }

  #framed(item: FlexItem, size: number): FramedItem {
    const {
      layouter,
      room: { basis },
    } = this;
    if (this.main === 'width')
      return { ...item, frame: layouter.layOut(item.box, { width: size, basis }) };
    const measured = layouter.layOut(item.box, { width: item.width, basis });
    const isSettled = basis.height === undefined && size === measured.height;
    return { ...item, frame: isSettled ? measured : layouter.withHeight(measured, size, basis) };
  }

  /** Above its baseline and with its margin, if it is aligned by that. */
  #ascentOf({ alignment, frame, edges }: FramedItem): number | undefined {
    if (alignment.keyword !== 'baseline' || this.main !== 'width') return undefined;
    return edges.margin[0] + (baselineOf(frame) ?? frame.height);
  }

  #thicknessOf(line: readonly FramedItem[]): number {
    const ascent = largest(line.map((item) => this.#ascentOf(item) ?? 0));
    return largest(
      line.map(
        (item) => outerSize(item.frame, this.#cross) + ascent - (this.#ascentOf(item) ?? ascent),
      ),
    );
  }

  #stretched({ box, frame, edges, alignment }: FramedItem, thickness: number): Frame {
    const {
      layouter,
      room: { basis },
    } = this;
    if (!stretchesAlong(box, this.#cross, alignment)) return frame;
    const size = thickness - edges.margins[this.#cross];
    if (this.main === 'width')
      return layouter.withHeight(frame, within(size, heightRangeOf(box, edges, basis)), basis);
    const width = within(size, layouter.widthRangeOf(box, edges, basis, size));
    return width === frame.width
      ? frame
      : layouter.layOut(box, { width, height: frame.height, basis });
  }

  /** https://drafts.csswg.org/css-flexbox-1/#main-alignment */
  #startsAlong(line: readonly FramedItem[], length: number, gap: number): number[] {
    const { main } = this;
    const sizes = line.map(({ frame }) => outerSize(frame, main));
    const spare = length - lengthWithGaps(sizes, gap);
    const sides = this.#isMirrored[main] ? SIDES_ALONG[main].toReversed() : SIDES_ALONG[main];
    const autos = line.map(({ box }) =>
      sides.map((side) => Number(box.dimensions.margin[side] === 'auto')),
    );
    const count = autos.flat().filter(Boolean).length;
    if (count > 0 && spare > 0) {
      const each = spare / count;
      const grown = sizes.map((size, index) => size + each * (autos[index][0] + autos[index][1]));
      const starts = startsOf(grown, gap);
      return autos.map(([before], index) => starts[index] + each * before);
    }
    const alignment = this.#box.node.style.get('justify-content');
    const isPhysical = alignment.keyword === 'left' || alignment.keyword === 'right';
    const isReversed = (isPhysical ? this.#isMirrored : this.#isReversed)[main];
    const { first, between } = spreadOut(alignment, spare, line.length, isReversed);
    return startsOf(sizes, gap + between, first);
  }

  /** https://drafts.csswg.org/css-flexbox-1/#cross-alignment */
  #offsetAcross(item: FramedItem, thickness: number, lineAscent: number): number {
    const cross = this.#cross;
    const spare = thickness - outerSize(item.frame, cross);
    const share = autoMarginShare(item.box, cross);
    if (share !== undefined)
      return Math.max(0, spare) * (this.#isMirrored[cross] ? 1 - share : share);
    const ascent = this.#ascentOf(item);
    if (ascent !== undefined) return lineAscent - ascent;
    return alignedOffset(item.alignment, spare, this.#isReversed[cross]);
  }

  #physical(frame: Frame, axis: BoxAxis, offset: number, extent: number): number {
    return this.#isMirrored[axis] ? extent - offset - outerSize(frame, axis) : offset;
  }

  #staticPlaceOf(box: HtmlBox, height: number): StaticPlace {
    const shareAlong = (axis: BoxAxis): number => {
      const { keyword } =
        axis === this.main
          ? this.#box.node.style.get('justify-content')
          : selfAlignmentOf(box, this.#box, 'align');
      const share = shareOfSpare(keyword, this.#isReversed[axis]);
      return this.#isMirrored[axis] ? 1 - share : share;
    };
    const area = { x: 0, y: 0, width: this.room.width, height };
    return { box, area, shares: { x: shareAlong('width'), y: shareAlong('height') } };
  }
}

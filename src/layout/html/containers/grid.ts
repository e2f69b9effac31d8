/** Grids whose lines go by number: https://drafts.csswg.org/css-grid-2/#layout-algorithm */

import type { TrackSize } from '../../../values/box/grid.js';
import { largest, lengthWithGaps, startsOf, within } from '../amounts.js';
import {
  baselineOf,
  firstItemBaselines,
  outerSize,
  placeMargins,
  type Formatting,
  type Frame,
  type Widths,
} from '../frames.js';
import type { Layouter } from '../layouter.js';
import { edgesOf, heightRangeOf } from '../sizes.js';
import { runsLeftward, scrolls, type HtmlBox } from '../tree/boxes.js';
import {
  alignedOffset,
  autoMarginShare,
  gapAlong,
  isStretching,
  selfAlignmentOf,
  spreadOut,
  stretchesAlong,
  type BoxAxis,
} from './alignment.js';
import { placeGridItems, type GridItem, type TrackSpan } from './grid-placement.js';
import {
  explicitTracksOf,
  sizeTracks,
  type TrackDemand,
  type TrackSetting,
} from './grid-tracks.js';

type GridSize = Record<BoxAxis, number | undefined>;

interface GridPlan {
  readonly items: readonly GridItem[];
  readonly tracks: Record<BoxAxis, readonly TrackSize[]>;
}

const WAYS = { width: 'justify', height: 'align' } as const;

export const GRID: Formatting = {
  widthsOf(box, layouter) {
    const { items, tracks } = planOf(box, { width: undefined, height: undefined }, layouter);
    const demands = items.map((item) => demandOf(item, 'width', layouter.widthsOf(item.box)));
    const widthWith = (asked: readonly TrackDemand[]): number =>
      lengthWithGaps(
        sizeTracks(tracks.width, asked, settingOf(box, 'width', undefined)),
        gapAlong(box, 'width'),
      );
    return {
      least: widthWith(demands.map((each) => ({ ...each, most: each.least }))),
      most: widthWith(demands),
    };
  },

  layOut(box, room, layouter) {
    const { items, tracks } = planOf(box, room, layouter);
    const widthDemands = items.map((item) => demandOf(item, 'width', layouter.widthsOf(item.box)));
    const columns = layOutTracks(box, 'width', tracks.width, widthDemands, room.width);
    const frameIn = (item: HtmlBox, width: number, height?: number): Frame => {
      const basis = { width, height };
      const auto = stretchesAlong(item, 'width', selfAlignmentOf(item, box, 'justify'))
        ? 'fill'
        : 'fit';
      const frame = layouter.layOut(item, {
        width: layouter.widthIn(item, basis, width, auto),
        basis,
      });
      const keepsRatio = item.kind === 'replaced' || item.dimensions.ratio !== undefined;
      if (
        height === undefined ||
        keepsRatio ||
        !stretchesAlong(item, 'height', selfAlignmentOf(item, box, 'align'))
      )
        return frame;
      const range = heightRangeOf(item, frame.edges, basis);
      return layouter.withHeight(frame, within(height - frame.edges.margins.height, range), basis);
    };
    const measured = items.map((item) => frameIn(item.box, columns.areaOf(item.width).size));
    const drops = baselineDropsOf(box, items, measured);
    const heightDemands = items.map((item, index) => {
      const height = drops[index] + outerSize(measured[index], 'height');
      return demandOf(item, 'height', { least: height, most: height });
    });
    const natural = layOutTracks(box, 'height', tracks.height, heightDemands, undefined).length;
    const height = room.height ?? within(natural, { min: room.minHeight, max: room.maxHeight });
    const rows = layOutTracks(box, 'height', tracks.height, heightDemands, height);
    const placed = items.map((item, index) => {
      const [column, row] = [columns.areaOf(item.width), rows.areaOf(item.height)];
      const frame = frameIn(item.box, column.size, row.size);
      const x = column.start + offsetIn(box, frame, 'width', column.size);
      const left = runsLeftward(box) ? room.width - x - outerSize(frame, 'width') : x;
      return placeMargins(
        frame,
        left,
        row.start + drops[index] + offsetIn(box, frame, 'height', row.size),
      );
    });
    const area = { x: 0, y: 0, width: room.width, height };
    const absolutes = box.children
      .filter(({ placement }) => placement === 'absolute')
      .map((child) => {
        const [x, y] = Object.values(WAYS).map((way) =>
          alignedOffset(selfAlignmentOf(child, box, way), 1),
        );
        return { box: child, area, shares: { x, y } };
      });
    return {
      height: natural,
      children: [...placed, ...absolutes],
      baselines: firstItemBaselines(placed.at(0)),
    };
  },
};

function settingOf(box: HtmlBox, axis: BoxAxis, length: number | undefined): TrackSetting {
  const stretches = isStretching(box.node.style.get(`${WAYS[axis]}-content`));
  return { length, gap: gapAlong(box, axis, length), stretches };
}

function planOf(box: HtmlBox, size: GridSize, layouter: Layouter): GridPlan {
  const [columns, rows] = (['width', 'height'] as const).map((axis) =>
    explicitTracksOf(box, axis, settingOf(box, axis, size[axis])),
  );
  const items = placeGridItems(box, { width: columns.length, height: rows.length }, layouter);
  const withImplicit = (explicit: readonly TrackSize[], axis: BoxAxis): TrackSize[] => {
    const implicit = box.node.style.get(axis === 'width' ? 'grid-auto-columns' : 'grid-auto-rows');
    const length = Math.max(
      explicit.length,
      largest(items.map((item) => item[axis].start + item[axis].count)),
    );
    layouter.spend(length);
    return Array.from(
      { length },
      (_, index) => explicit.at(index) ?? implicit[(index - explicit.length) % implicit.length],
    );
  };
  return {
    items,
    tracks: { width: withImplicit(columns, 'width'), height: withImplicit(rows, 'height') },
  };
}

/** https://drafts.csswg.org/css-grid-2/#min-size-auto */
function demandOf(item: GridItem, axis: BoxAxis, widths: Widths): TrackDemand {
  const { dimensions } = item.box;
  const { size, min } = dimensions[axis];
  const { insets, margins } = edgesOf(dimensions);
  const canShrink = typeof size !== 'number' && (min !== 'auto' || scrolls(item.box));
  const floor = Math.max(insets[axis], typeof min === 'number' ? min : 0) + margins[axis];
  return { ...item[axis], ...widths, needed: canShrink ? floor : widths.least };
}

function layOutTracks(
  box: HtmlBox,
  axis: BoxAxis,
  tracks: readonly TrackSize[],
  demands: readonly TrackDemand[],
  room: number | undefined,
): { length: number; areaOf(span: TrackSpan): { start: number; size: number } } {
  const setting = settingOf(box, axis, room);
  const sizes = sizeTracks(tracks, demands, setting);
  const length = lengthWithGaps(sizes, setting.gap);
  const alignment = box.node.style.get(`${WAYS[axis]}-content`);
  const { first, between } = spreadOut(alignment, (room ?? length) - length, sizes.length);
  const gap = setting.gap + between;
  const starts = startsOf(sizes, gap, first);
  return {
    length,
    areaOf: ({ start, count }) => ({
      start: starts[start],
      size: starts[start + count] - starts[start] - gap,
    }),
  };
}

/** How far each item moves down to share a baseline with the others of its row. */
function baselineDropsOf(
  grid: HtmlBox,
  items: readonly GridItem[],
  frames: readonly Frame[],
): number[] {
  const lowest = new Map<number, number>();
  const ascents = frames.map((frame, index) => {
    if (selfAlignmentOf(frame.box, grid, 'align').keyword !== 'baseline') return undefined;
    const ascent = frame.edges.margin[0] + (baselineOf(frame) ?? frame.height);
    const row = items[index].height.start;
    lowest.set(row, Math.max(lowest.get(row) ?? 0, ascent));
    return ascent;
  });
  return ascents.map((ascent, index) =>
    ascent === undefined ? 0 : (lowest.get(items[index].height.start) ?? 0) - ascent,
  );
}

function offsetIn(grid: HtmlBox, frame: Frame, axis: BoxAxis, size: number): number {
  const spare = size - outerSize(frame, axis);
  const share = autoMarginShare(frame.box, axis);
  if (share !== undefined) return Math.max(0, spare) * share;
  return alignedOffset(selfAlignmentOf(frame.box, grid, WAYS[axis]), spare);
}

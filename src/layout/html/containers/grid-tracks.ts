/** The sizes of rows and columns: https://drafts.csswg.org/css-grid-2/#algo-track-sizing */

import { isFraction, type TrackBreadth, type TrackSize } from '../../../values/box/grid.js';
import { largest, lengthWithGaps, sum, within } from '../amounts.js';
import type { Widths } from '../frames.js';
import { definitePixels } from '../sizes.js';
import type { HtmlBox } from '../tree/boxes.js';
import type { BoxAxis } from './alignment.js';
import { MOST_TRACKS, type TrackSpan } from './grid-placement.js';

/** What an item asks of the tracks that it lies in. */
export interface TrackDemand extends TrackSpan, Widths {
  /** What a track whose minimum is `auto` must give it. */
  readonly needed: number;
}

export interface TrackSetting {
  /** Undefined if the tracks decide it. */
  readonly length: number | undefined;
  readonly gap: number;
  /** Whether `auto` tracks share what is left. */
  readonly stretches: boolean;
}

interface GridTrack {
  readonly wanted: TrackSize;
  readonly fr: number | undefined;
  size: number;
  limit: number;
}

/** The tracks of the template. `auto-fit` repeats no more often than there are items. */
export function explicitTracksOf(
  { node, children }: HtmlBox,
  axis: BoxAxis,
  { length, gap }: TrackSetting,
): TrackSize[] {
  const template = node.style.get(
    axis === 'width' ? 'grid-template-columns' : 'grid-template-rows',
  );
  const lengthOf = (tracks: readonly TrackSize[]): number =>
    sum(
      tracks.map(
        ({ min, max }) =>
          gap + Math.max(1, fixedSize(max, length) ?? 0, fixedSize(min, length) ?? 0),
      ),
    );
  const expand = (
    autoCount: (tracks: readonly TrackSize[], fits: boolean) => number,
  ): TrackSize[] => {
    const all: TrackSize[] = [];
    for (const entry of template) {
      const { count, tracks } = entry.form === 'repeat' ? entry : { count: 1, tracks: [entry] };
      const times = typeof count === 'number' ? count : autoCount(tracks, count === 'auto-fit');
      for (let index = 0; index < times * tracks.length && all.length < MOST_TRACKS; index++) {
        all.push(tracks[index % tracks.length]);
      }
    }
    return all;
  };
  const spare = (length ?? 0) + gap - lengthOf(expand(() => 0));
  return expand((tracks, fits) =>
    within(Math.floor(spare / lengthOf(tracks)), {
      min: 1,
      max: fits ? Math.ceil(children.length / tracks.length) : Infinity,
    }),
  );
}

export function sizeTracks(
  wanted: readonly TrackSize[],
  demands: readonly TrackDemand[],
  { length, gap, stretches }: TrackSetting,
): number[] {
  const tracks = wanted.map((track): GridTrack => {
    const size = fixedSize(track.min, length) ?? 0;
    const limit = track.form === 'fit-content' ? 0 : (fixedSize(track.max, length) ?? 0);
    return { wanted: track, fr: isFraction(track.max) ? track.max.fr : undefined, size, limit };
  });
  for (const demand of demands.toSorted((first, second) => first.count - second.count)) {
    meetDemand(tracks.slice(demand.start, demand.start + demand.count), demand, gap, length);
  }
  const spare = (): number =>
    (length ?? Infinity) -
    lengthWithGaps(
      tracks.map(({ size }) => size),
      gap,
    );
  growToLimits(
    tracks.filter(({ fr, size, limit }) => fr === undefined && limit > size),
    spare(),
  );
  const fraction =
    length === undefined
      ? largest([
          ...tracks.map(({ size, fr }) => (fr === undefined ? 0 : size / Math.max(1, fr))),
          ...demands.map(({ start, count, most }) =>
            fractionIn(tracks.slice(start, start + count), most, gap),
          ),
        ])
      : fractionIn(tracks, length, gap);
  for (const track of tracks) track.size = Math.max(track.size, fraction * (track.fr ?? 0));
  const autos =
    stretches && length !== undefined ? tracks.filter((track) => track.wanted.max === 'auto') : [];
  const growth = Math.max(0, spare()) / autos.length;
  for (const track of autos) track.size += growth;
  return tracks.map(({ size }) => size);
}

function fixedSize(breadth: TrackBreadth, length: number | undefined): number | undefined {
  return isFraction(breadth) ? undefined : definitePixels(breadth, length);
}

/** https://drafts.csswg.org/css-grid-2/#algo-content */
function meetDemand(
  spanned: readonly GridTrack[],
  demand: TrackDemand,
  gap: number,
  length: number | undefined,
): void {
  const flexible = spanned.filter(({ fr }) => fr !== undefined);
  const growing = flexible.length > 0 ? flexible : spanned;
  const byMin = growing.filter(({ wanted }) => fixedSize(wanted.min, length) === undefined);
  const mins = byMin.map(({ wanted }) => wanted.min);
  const automatic = flexible.length > 0 && spanned.length > 1 ? 0 : demand.needed;
  const needed = mins.includes('max-content')
    ? demand.most
    : mins.includes('min-content')
      ? demand.least
      : automatic;
  const lack = Math.max(
    0,
    needed -
      lengthWithGaps(
        spanned.map(({ size }) => size),
        gap,
      ),
  );
  for (const track of byMin) track.size += lack / byMin.length;
  for (const track of spanned) track.limit = Math.max(track.limit, track.size);
  const byMax = growing.filter(
    ({ wanted }) => wanted.form === 'fit-content' || fixedSize(wanted.max, length) === undefined,
  );
  const wish = byMax.every(({ wanted }) => wanted.max === 'min-content')
    ? demand.least
    : demand.most;
  const want = Math.max(
    0,
    wish -
      lengthWithGaps(
        spanned.map(({ limit }) => limit),
        gap,
      ),
  );
  for (const track of byMax) {
    track.limit = Math.min(
      track.limit + want / byMax.length,
      fixedSize(track.wanted.max, length) ?? Infinity,
    );
  }
}

function growToLimits(tracks: GridTrack[], spare: number): void {
  let left = Math.max(0, spare);
  tracks.sort((first, second) => first.limit - first.size - (second.limit - second.size));
  tracks.forEach((track, index) => {
    const growth = Math.min(track.limit - track.size, left / (tracks.length - index));
    track.size += growth;
    left -= growth;
  });
}

/** https://drafts.csswg.org/css-grid-2/#algo-find-fr-size */
function fractionIn(tracks: readonly GridTrack[], length: number, gap: number): number {
  const flexible = tracks.flatMap(({ size, fr }) => (fr ? [{ size, fr }] : []));
  let left =
    length -
    lengthWithGaps(
      tracks.map(({ size, fr }) => (fr ? 0 : size)),
      gap,
    );
  let shares = sum(flexible.map(({ fr }) => fr));
  // A track that needs more than its share keeps its size, and the neediest is the first to.
  for (const { size, fr } of flexible.sort(
    (first, second) => second.size / second.fr - first.size / first.fr,
  )) {
    if ((left / Math.max(1, shares)) * fr >= size) return left / Math.max(1, shares);
    [left, shares] = [left - size, shares - fr];
  }
  return 0;
}

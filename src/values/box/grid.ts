/** The tracks and lines of https://drafts.csswg.org/css-grid-2/, without names or subgrids. */

import { asciiLowerCase } from '../../core/text.js';
import { plainType } from '../keyword.js';
import { printLengthPercentage, type LengthPercentage } from '../length.js';
import { readAnyOrder, spaceListType, type PartType } from '../list.js';
import { INTEGER } from '../numeric.js';
import { printNumber } from '../print.js';
import type { ValueReader } from '../value-reader.js';
import type { ComputeContext } from '../value-type.js';
import { BOX_EXTENT } from './sizes.js';

/** A share of the free room. */
export interface TrackFraction {
  readonly fr: number;
}

export type TrackBreadth =
  'auto' | 'min-content' | 'max-content' | LengthPercentage | TrackFraction;

/** A lone `1fr` has the minimum `auto`; any other lone breadth is both bounds. */
export interface TrackSize {
  readonly form: 'breadth' | 'minmax' | 'fit-content';
  readonly min: TrackBreadth;
  readonly max: TrackBreadth;
}

export interface TrackRepeat {
  readonly form: 'repeat';
  readonly count: number | 'auto-fill' | 'auto-fit';
  readonly tracks: readonly TrackSize[];
}

export const AUTO_TRACK: TrackSize = { form: 'breadth', min: 'auto', max: 'auto' };

const TRACK_SIZE: PartType<TrackSize> = {
  ...plainType(readTrackSize, printTrackSize),
  compute: ({ form, min, max }, context) => ({
    form,
    min: computeBreadth(min, context),
    max: computeBreadth(max, context),
  }),
};

/** `grid-auto-columns` and `grid-auto-rows` */
export const TRACK_SIZES = spaceListType(TRACK_SIZE);

const TRACKS = spaceListType<
  TrackSize | TrackRepeat,
  TrackSize | TrackRepeat,
  TrackSize | TrackRepeat
>({
  parse: (reader) => reader.inFunction('repeat', readRepeat) ?? readTrackSize(reader),
  compute: (track, context) =>
    track.form === 'repeat'
      ? { ...track, tracks: TRACK_SIZES.compute(track.tracks, context) }
      : TRACK_SIZE.compute(track, context),
  print: (track, context) =>
    track.form === 'repeat'
      ? `repeat(${track.count}, ${TRACK_SIZES.print(track.tracks, context)})`
      : printTrackSize(track),
  use: (track) => track,
});

/** `none` is the empty list. */
export const GRID_TEMPLATE: typeof TRACKS = {
  ...TRACKS,
  parse: (reader) => (reader.keyword('none') ? [] : TRACKS.parse(reader)),
  print: (tracks, context) => TRACKS.print(tracks, context) || 'none',
};

/** A negative number counts lines from the end. */
export type GridLine = 'auto' | number | { readonly span: number };

export const GRID_LINE = plainType<GridLine>(
  (reader) => reader.keyword('auto') ?? reader.attempt(readLine),
  (line) => (typeof line === 'object' ? `span ${line.span}` : String(line)),
);

function readLine(reader: ValueReader): GridLine | undefined {
  const [span, line] = readAnyOrder(reader, [() => reader.keyword('span'), INTEGER]) ?? [];
  if (typeof line !== 'number' || line === 0) return undefined;
  if (span === undefined) return line;
  return line > 0 ? { span: line } : undefined;
}

export function isFraction(breadth: TrackBreadth): breadth is TrackFraction {
  return typeof breadth === 'object' && 'fr' in breadth;
}

function readRepeat(reader: ValueReader): TrackRepeat | undefined {
  const count = reader.keyword('auto-fill', 'auto-fit') ?? INTEGER.parse(reader);
  const isValid = typeof count === 'string' || (typeof count === 'number' && count > 0);
  if (!isValid || !reader.comma()) return undefined;
  const tracks = TRACK_SIZES.parse(reader);
  return tracks && { form: 'repeat', count, tracks };
}

function readTrackSize(reader: ValueReader): TrackSize | undefined {
  const limit = reader.inFunction('fit-content', BOX_EXTENT);
  if (limit !== undefined) return { form: 'fit-content', min: 'auto', max: limit };
  const max = readBreadth(reader);
  if (max === undefined) return reader.inFunction('minmax', readBounds);
  return { form: 'breadth', min: isFraction(max) ? 'auto' : max, max };
}

function readBounds(reader: ValueReader): TrackSize | undefined {
  const min = readBreadth(reader);
  const max = reader.comma() ? readBreadth(reader) : undefined;
  if (min === undefined || max === undefined || isFraction(min)) return undefined;
  return { form: 'minmax', min, max };
}

function readBreadth(reader: ValueReader): TrackBreadth | undefined {
  const unit = reader.peek;
  if (unit?.isDimension() && asciiLowerCase(unit.text) === 'fr' && unit.number >= 0) {
    reader.next();
    return { fr: unit.number };
  }
  return reader.keyword('auto', 'min-content', 'max-content') ?? BOX_EXTENT.parse(reader);
}

function computeBreadth(breadth: TrackBreadth, context: ComputeContext): TrackBreadth {
  if (typeof breadth === 'string' || isFraction(breadth)) return breadth;
  return BOX_EXTENT.compute(breadth, context);
}

function printTrackSize({ form, min, max }: TrackSize): string {
  if (form === 'breadth') return printBreadth(max);
  return `${form}(${(form === 'minmax' ? [min, max] : [max]).map(printBreadth).join(', ')})`;
}

function printBreadth(breadth: TrackBreadth): string {
  if (typeof breadth === 'string') return breadth;
  return isFraction(breadth) ? `${printNumber(breadth.fr)}fr` : printLengthPercentage(breadth);
}

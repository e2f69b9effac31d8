/** The sizes of tracks: https://drafts.csswg.org/css-grid-2/#typedef-track-size */

import { asciiLowerCase } from '../../core/text.js';
import { plainType } from '../keyword.js';
import { printLengthPercentage, type LengthPercentage } from '../length.js';
import { spaceListType, type PartType } from '../list.js';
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

export const TRACK_SIZE: PartType<TrackSize> = {
  ...plainType(readTrackSize, printTrackSize),
  compute: ({ form, min, max }, context) => ({
    form,
    min: computeBreadth(min, context),
    max: computeBreadth(max, context),
  }),
};

/** `grid-auto-columns` and `grid-auto-rows` */
export const TRACK_SIZES = spaceListType(TRACK_SIZE);

export function isFraction(breadth: TrackBreadth): breadth is TrackFraction {
  return typeof breadth === 'object' && 'fr' in breadth;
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

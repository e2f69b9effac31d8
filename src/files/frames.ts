import { SaccadeError } from '../core/errors.js';
import { nodePath } from '../core/platform.js';
import type { SvgDocument } from '../svg/document.js';
import type { Wording } from './failures.js';

export interface Moments {
  readonly time?: number | 'end';
  /** How many to a second. */
  readonly frames?: number;
}

/** More than an hour at 25 frames a second is surely not what was meant. */
const MOST_FRAMES = 100_000;
const LEAST_DIGITS = 4;

/** How many frames begin before the end. `advice` is for someone who has asked for too many. */
export function countFrames(seconds: number, rate: number, advice: string): number {
  const count = Math.max(1, Math.ceil(Number((seconds * rate).toPrecision(12))));
  if (count <= MOST_FRAMES) return count;
  throw new SaccadeError('too-many-frames', `that would be ${count} frames; ${advice}`);
}

/**
 * Takes the document to each moment that is wanted, and gives the file for it. Frames run up to the
 * end but leave it out, so that those of an endless animation loop without a pause.
 */
export function* visitMoments(
  doc: SvgDocument,
  output: string,
  { frames, time }: Moments,
  wording: Wording,
): Generator<string> {
  if (time !== undefined) doc.stopwatch.time(() => doc.setTime(time));
  if (frames === undefined) {
    yield output;
    return;
  }
  const seconds = typeof time === 'number' ? time : doc.duration;
  const count = countFrames(seconds, frames, `stop sooner with ${wording.time}`);
  const digits = Math.max(LEAST_DIGITS, String(count - 1).length);
  const { dir, name, ext } = nodePath().parse(output);
  for (const index of doc.stopwatch.lap(Array<undefined>(count).keys())) {
    doc.setTime(index / frames);
    yield nodePath().join(dir, `${name}-${String(index).padStart(digits, '0')}${ext}`);
  }
}

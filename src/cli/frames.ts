import path from 'node:path';
import { SaccadeError } from '../core/errors.js';
import type { SvgDocument } from '../svg/document.js';
import type { StyleFlags } from './flags.js';

export interface FrameFlags extends Pick<StyleFlags, 'time'> {
  readonly frames?: number;
}

/** More than an hour at 25 frames a second is surely not what was meant. */
const MOST_FRAMES = 100_000;
const LEAST_DIGITS = 4;

/**
 * Takes the document to each moment that is wanted, and gives the file for it. Frames run up to the
 * end but leave it out, so that those of an endless animation loop without a pause.
 */
export function* visitMoments(
  doc: SvgDocument,
  output: string,
  { frames, time }: FrameFlags,
): Generator<string> {
  if (time !== undefined) doc.setTime(time);
  if (frames === undefined) {
    yield output;
    return;
  }
  const seconds = typeof time === 'number' ? time : doc.duration;
  const count = Math.max(1, Math.ceil(Number((seconds * frames).toPrecision(12))));
  if (count > MOST_FRAMES) {
    throw new SaccadeError(
      'too-many-frames',
      `that would be ${count} frames; stop sooner with --time`,
    );
  }
  const digits = Math.max(LEAST_DIGITS, String(count - 1).length);
  const { dir, name, ext } = path.parse(output);
  for (let index = 0; index < count; index++) {
    doc.setTime(index / frames);
    yield path.join(dir, `${name}-${String(index).padStart(digits, '0')}${ext}`);
  }
}

/** What to tell someone who may not have meant the first frame. */
export function hintOfAnimation(
  doc: SvgDocument,
  { frames, time }: FrameFlags,
): string | undefined {
  if (frames !== undefined || time !== undefined || !doc.animated) return undefined;
  return 'it is animated, and this is its first moment; choose another with --time SECONDS or --time end';
}

export function describeWritten(files: readonly string[]): string {
  return files.length === 1 ? files[0] : `${files.length} frames, ${files[0]} to ${files.at(-1)},`;
}

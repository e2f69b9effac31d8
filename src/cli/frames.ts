import type { Moments } from '../files/frames.js';

/** What to tell someone who may not have meant the first frame. */
export function hintOfAnimation(
  isAnimated: boolean,
  { frames, time }: Moments,
): string | undefined {
  if (frames !== undefined || time !== undefined || !isAnimated) return undefined;
  return 'it is animated, and this is its first moment; choose another with --time SECONDS or --time end';
}

export function describeWritten(files: readonly string[]): string {
  return files.length === 1 ? files[0] : `${files.length} frames, ${files[0]} to ${files.at(-1)},`;
}

/** The model counts whole microseconds, as Chromium does, so sums are exact and loops never drift. */
const TICKS_PER_SECOND = 1e6;

export function toTicks(seconds: number): number {
  return Math.round(seconds * TICKS_PER_SECOND);
}

export function toSeconds(ticks: number): number {
  return ticks / TICKS_PER_SECOND;
}

export interface IterationProgress {
  /** Counted from 0. */
  readonly iteration: number;
  /** From 0 to 1. */
  readonly progress: number;
}

/** Decimal seconds are inexact in binary: 0.3 / 0.1 must still be three whole iterations. */
const TOLERANCE = 1e-14;

/**
 * Where an animation is, `activeTime` after it began. From `activeDuration` on it stays where it
 * stopped, and if that is the end of an iteration, the progress is 1 and not the next one's 0.
 * The three may be in any one unit.
 */
export function iterationProgress(
  activeTime: number,
  simpleDuration: number,
  activeDuration: number,
): IterationProgress {
  if (simpleDuration === Infinity) return { iteration: 0, progress: 0 };
  if (simpleDuration === 0) return { iteration: 0, progress: 1 };
  const exact = Math.max(0, Math.min(activeTime, activeDuration)) / simpleDuration;
  const whole = Math.round(exact);
  if (Math.abs(exact - whole) > whole * TOLERANCE) {
    const iteration = Math.floor(exact);
    return { iteration, progress: exact - iteration };
  }
  const hasFinished = activeTime >= activeDuration && whole > 0;
  return hasFinished ? { iteration: whole - 1, progress: 1 } : { iteration: whole, progress: 0 };
}

/** https://www.w3.org/TR/SMIL3/smil-timemanip.html#TimeManip-accelerateSyntax */
export function accelerate(progress: number, acceleration: number, deceleration: number): number {
  const runRate = 1 / (1 - acceleration / 2 - deceleration / 2);
  if (progress < acceleration) return (runRate * progress ** 2) / (2 * acceleration);
  if (progress === 1) return 1;
  if (progress > 1 - deceleration) return 1 - (runRate * (1 - progress) ** 2) / (2 * deceleration);
  return runRate * (progress - acceleration / 2);
}

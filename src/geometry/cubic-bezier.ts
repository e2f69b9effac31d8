const TOLERANCE = 1e-9;
const MOST_STEPS = 48;

/**
 * The height at `x` of the curve from (0, 0) to (1, 1) with these control points, whose `x1` and `x2`
 * lie in 0..1. Past its ends it follows its tangents: https://drafts.csswg.org/css-easing-2/#cubic-bezier-algo
 */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number, x: number): number {
  if (x <= 0) return x === 0 ? 0 : x * startSlope(x1, y1, x2, y2);
  if (x >= 1) return 1 + (x - 1) * startSlope(1 - x2, 1 - y2, 1 - x1, 1 - y1);
  return coordinateAt(y1, y2, parameterOf(x1, x2, x));
}

function startSlope(x1: number, y1: number, x2: number, y2: number): number {
  if (x1 > 0) return y1 / x1;
  if (y1 !== 0) return 0;
  if (x2 > 0) return y2 / x2;
  return y2 === 0 ? 1 : 0;
}

function coordinateAt(first: number, second: number, t: number): number {
  return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
}

function slopeAt(first: number, second: number, t: number): number {
  return (
    3 * ((1 - t) * (1 - t) * first + 2 * (1 - t) * t * (second - first) + t * t * (1 - second))
  );
}

/** Newton's method, which bisects whenever a step would leave the bracket. */
function parameterOf(x1: number, x2: number, x: number): number {
  let low = 0;
  let high = 1;
  let t = x;
  for (let step = 0; step < MOST_STEPS; step++) {
    const error = coordinateAt(x1, x2, t) - x;
    if (Math.abs(error) < TOLERANCE) break;
    if (error < 0) low = t;
    else high = t;
    const guess = t - error / slopeAt(x1, x2, t);
    t = guess > low && guess < high ? guess : (low + high) / 2;
  }
  return t;
}

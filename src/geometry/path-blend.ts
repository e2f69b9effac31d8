/** Arithmetic on paths that have the same commands: https://svgwg.org/svg2-draft/paths.html#TheDProperty */

import type { PathSegment } from './path.js';

type Path = readonly PathSegment[];

/** The places of an arc's two flags among its arguments. */
const ARC_FLAGS = [3, 4];

export function interpolatePaths(from: Path, to: Path, progress: number): Path | undefined {
  return combinePaths(from, to, (start, end) => start + (end - start) * progress);
}

/** `base` plus `times` the other path. An arc's flag is set if it is set in either. */
export function addPaths(base: Path, other: Path, times = 1): Path | undefined {
  return combinePaths(base, other, (first, second) => first + second * times);
}

function combinePaths(
  first: Path,
  second: Path,
  combine: (first: number, second: number) => number,
): Path | undefined {
  if (first.length !== second.length) return undefined;
  if (first.some(([command], index) => command !== second[index][0])) return undefined;
  return first.map(([command, ...values], index) => {
    const [, ...others] = second[index];
    const combined = values.map((value, place) => combine(value, others[place]));
    if (command === 'A') {
      for (const place of ARC_FLAGS) combined[place] = Number(combined[place] >= 0.5);
    }
    return [command, ...combined];
  });
}

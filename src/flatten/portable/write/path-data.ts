/** Path data on a grid. Steps are relative, and taken between rounded points so that no error adds up. */

import type { Matrix } from '../../../geometry/matrix.js';
import type { PlainSegment } from '../../../geometry/plain-path.js';

const RELATIVE = { M: 'm', L: 'l', Q: 'q', C: 'c' } as const;

/** `grid` is how many steps a unit has, and a power of ten. */
export function onGrid(value: number, grid: number): number {
  return Math.round(value * grid) / grid;
}

export function pathData(segments: readonly PlainSegment[], matrix: Matrix, grid: number): string {
  const { x, y, steps } = relativePath(segments, matrix, grid);
  return steps === '' ? '' : `M${x} ${y}${steps}`;
}

/** Where a path starts, and the rest of its data, which is the same wherever it is moved to. */
export interface RelativePath {
  readonly x: number;
  readonly y: number;
  readonly steps: string;
}

export function relativePath(
  segments: readonly PlainSegment[],
  { a, b, c, d, e, f }: Matrix,
  grid: number,
): RelativePath {
  let [x, y, startX, startY, firstX, firstY] = [0, 0, 0, 0, 0, 0];
  let steps = '';
  let previous = '';
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const command = segment[0];
    if (command === 'Z') {
      if (previous !== 'Z') steps += previous === 'M' ? `h${stepText(1, grid, false)}` : 'z';
      x = previous === 'M' ? startX + 1 : previous === 'Z' ? x : startX;
      y = startY;
      previous = command;
      continue;
    }
    // A move that leads nowhere makes some renderers draw a dot, or throw.
    if (command === 'M' && (segments[index + 1]?.[0] ?? 'M') === 'M') continue;
    let numbers = '';
    let toX = x;
    let toY = y;
    for (let at = 1; at < segment.length; at += 2) {
      const givenX = segment[at] as number;
      const givenY = segment[at + 1] as number;
      toX = Math.round((a * givenX + c * givenY + e) * grid);
      toY = Math.round((b * givenX + d * givenY + f) * grid);
      numbers += stepText(toX - x, grid, at > 1) + stepText(toY - y, grid, true);
    }
    const isHome = command === 'L' && toX === startX && toY === startY;
    if (isHome && previous !== 'Z' && segments[index + 1]?.[0] === 'Z') continue;
    if (previous === 'Z' && command !== 'M') steps += 'm0 0';
    if (previous === '') [firstX, firstY] = [toX, toY];
    else if (previous === 'M' && isDot(segments, index, numbers))
      steps += `h${stepText(++toX - x, grid, false)}`;
    else if (command === 'L' && toY === y) steps += `h${stepText(toX - x, grid, false)}`;
    else if (command === 'L' && toX === x) steps += `v${stepText(toY - y, grid, false)}`;
    else steps += RELATIVE[command] + numbers;
    x = toX;
    y = toY;
    if (command === 'M') [startX, startY] = [x, y];
    previous = command;
  }
  return { x: firstX / grid, y: firstY / grid, steps };
}

/** Several renderers give no caps to a subpath that goes nowhere, so it is made one step long. */
function isDot(segments: readonly PlainSegment[], index: number, numbers: string): boolean {
  return 'MZ'.includes(segments[index + 1]?.[0] ?? 'M') && !/[1-9]/.test(numbers);
}

function stepText(count: number, grid: number, follows: boolean): string {
  const size = Math.abs(count) / grid;
  const digits = size > 1e-6 && size < 1 ? String(size).slice(1) : String(size);
  return count < 0 ? `-${digits}` : follows ? ` ${digits}` : digits;
}

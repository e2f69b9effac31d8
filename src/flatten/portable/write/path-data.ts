/** Path data on a grid. Steps are relative, and taken between rounded points so that no error adds up. */

import type { Matrix } from '../../../geometry/matrix.js';
import type { PlainSegment } from '../../../geometry/plain-path.js';
import { StepWriter } from './step-writer.js';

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
  const steps = new StepWriter(grid);
  /** From the pen to each point of a segment, in x and in y. */
  const offsets = [0, 0, 0, 0, 0, 0];
  let [x, y, startX, startY, firstX, firstY] = [0, 0, 0, 0, 0, 0];
  let previous = '';
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index];
    const command = segment[0];
    if (command === 'Z') {
      if (previous === 'M') steps.command('h').step(1);
      else if (previous !== 'Z') steps.command('z');
      x = previous === 'M' ? startX + 1 : previous === 'Z' ? x : startX;
      y = startY;
      previous = command;
      continue;
    }
    const next = index + 1 < segments.length ? segments[index + 1][0] : 'M';
    // A move that leads nowhere makes some renderers draw a dot, or throw.
    if (command === 'M' && next === 'M') continue;
    let toX = x;
    let toY = y;
    let isStill = true;
    for (let at = 1; at < segment.length; at += 2) {
      const givenX = segment[at] as number;
      const givenY = segment[at + 1] as number;
      toX = Math.round((a * givenX + c * givenY + e) * grid);
      toY = Math.round((b * givenX + d * givenY + f) * grid);
      offsets[at - 1] = toX - x;
      offsets[at] = toY - y;
      isStill &&= toX === x && toY === y;
    }
    const isHome = command === 'L' && toX === startX && toY === startY;
    if (isHome && previous !== 'Z' && next === 'Z') continue;
    if (previous === 'Z' && command !== 'M') steps.command('m').step(0).step(0);
    // Several renderers give no caps to a subpath that goes nowhere, so it is made one step long.
    const isDot = previous === 'M' && isStill && (next === 'M' || next === 'Z');
    if (previous === '') [firstX, firstY] = [toX, toY];
    else if (isDot) steps.command('h').step(++toX - x);
    else if (command === 'L' && toY === y) steps.command('h').step(toX - x);
    else if (command === 'L' && toX === x) steps.command('v').step(toY - y);
    else {
      steps.command(RELATIVE[command]);
      for (let at = 1; at < segment.length; at++) steps.step(offsets[at - 1]);
    }
    x = toX;
    y = toY;
    if (command === 'M') [startX, startY] = [x, y];
    previous = command;
  }
  return { x: firstX / grid, y: firstY / grid, steps: steps.text };
}

/** Path data on a grid. Steps are relative, and taken between rounded points so that no error adds up. */

import type { Matrix } from '../../../geometry/matrix.js';
import type { PlainSegment } from '../../../geometry/plain-path.js';
import { FINEST_GRID, LONGEST_STEP, StepWriter } from './step-writer.js';

/** `grid` is how many steps a unit has, and a power of ten. */
export function onGrid(value: number, grid: number): number {
  return Math.round(value * grid) / grid;
}

/** The text of `onGrid`. Whole numbers print several times faster than fractions do. */
export function gridText(value: number, grid: number): string {
  const steps = Math.round(value * grid);
  if (!(steps >= 0 && steps < LONGEST_STEP && grid <= FINEST_GRID)) return String(steps / grid);
  const whole = (steps / grid) | 0;
  let rest = (steps - whole * grid) | 0;
  if (rest === 0) return String(whole);
  let text = `${whole}.`;
  for (let place = (grid / 10) | 0; place > rest; place = (place / 10) | 0) text += '0';
  while (rest % 10 === 0) rest = (rest / 10) | 0;
  return text + rest;
}

export function pathData(segments: readonly PlainSegment[], matrix: Matrix, grid: number): string {
  const { x, y, steps } = relativePath(segments, matrix, grid);
  return steps === '' ? '' : `M${gridText(x, grid)} ${gridText(y, grid)}${steps}`;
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
  let x = 0;
  let y = 0;
  let startX = 0;
  let startY = 0;
  let firstX = 0;
  let firstY = 0;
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
    if (previous === '') {
      firstX = toX;
      firstY = toY;
    } else if (isDot) steps.command('h').step(++toX - x);
    else if (command === 'L' && toY === y) steps.command('h').step(toX - x);
    else if (command === 'L' && toX === x) steps.command('v').step(toY - y);
    else {
      steps.command(command === 'C' ? 'c' : command === 'Q' ? 'q' : command === 'L' ? 'l' : 'm');
      for (let at = 1; at < segment.length; at++) steps.step(offsets[at - 1]);
    }
    x = toX;
    y = toY;
    if (command === 'M') {
      startX = x;
      startY = y;
    }
    previous = command;
  }
  return { x: firstX / grid, y: firstY / grid, steps: steps.text };
}

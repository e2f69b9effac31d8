import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Failure } from './suite.js';

export interface Comparison {
  /** The size of the top left corner that is compared. */
  readonly width: number;
  readonly height: number;
  /** The colour distance, from 0 to 1, past which two pixels differ. */
  readonly threshold: number;
  /** The percentage of pixels that may differ. */
  readonly tolerance: number;
}

export const OUTPUT_FOLDER = path.join('out', 'conformance');
const WHITE = 255;

/** Cuts or extends a picture to the compared size, on white. */
function onWhite(bytes: Buffer, { width, height }: Comparison): PNG {
  const source = PNG.sync.read(bytes);
  const result = new PNG({ width, height });
  result.data.fill(WHITE);
  for (let y = 0; y < Math.min(height, source.height); y++) {
    for (let x = 0; x < Math.min(width, source.width); x++) {
      const from = (y * source.width + x) * 4;
      const to = (y * width + x) * 4;
      const alpha = source.data[from + 3] / 255;
      for (let channel = 0; channel < 3; channel++) {
        result.data[to + channel] = Math.round(
          WHITE + (source.data[from + channel] - WHITE) * alpha,
        );
      }
    }
  }
  return result;
}

/** Compares two PNG files, ignoring anti-aliasing. */
export function comparePictures(
  expected: Buffer,
  actual: Buffer,
  how: Comparison,
): Difference | undefined {
  if (expected.equals(actual)) return undefined;
  const { width, height, threshold, tolerance } = how;
  const pictures = {
    expected: onWhite(expected, how),
    actual: onWhite(actual, how),
    diff: new PNG({ width, height }),
  };
  const differing = pixelmatch(
    pictures.expected.data,
    pictures.actual.data,
    pictures.diff.data,
    width,
    height,
    { threshold },
  );
  const percentage = (differing * 100) / (width * height);
  return percentage > tolerance ? { percentage, pictures } : undefined;
}

export interface Difference {
  readonly percentage: number;
  readonly pictures: Readonly<Record<'expected' | 'actual' | 'diff', PNG>>;
}

/** Leaves the pictures and the SVG of a failed case on disk, and clears those of an earlier run. */
export function reportDifference(name: string, svg: string, difference?: Difference): Failure {
  const folder = path.join(OUTPUT_FOLDER, name);
  rmSync(folder, { recursive: true, force: true });
  if (difference === undefined) return undefined;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'flattened.svg'), svg);
  for (const [role, picture] of Object.entries(difference.pictures)) {
    writeFileSync(path.join(folder, `${role}.png`), PNG.sync.write(picture));
  }
  return `${difference.percentage.toFixed(2)}% of the pixels differ; see ${folder}`;
}

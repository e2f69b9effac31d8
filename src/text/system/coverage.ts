/** Which characters a file may have, so that a search for one need not open every font. */

import { readParts, type TablePlace } from './font-header.js';

/** The first and the last character of each run, in order. */
export type Coverage = Uint32Array;

/** https://learn.microsoft.com/typography/opentype/spec/cmap */
export function readCoverage(path: string, cmap: TablePlace): Coverage {
  try {
    return Uint32Array.from(runsOf(readParts(path, (read) => read(...cmap))));
  } catch {
    return new Uint32Array();
  }
}

function runsOf(table: DataView): number[] {
  const starts = new Map<number, number>();
  for (let at = 4, end = 4 + 8 * table.getUint16(2); at < end; at += 8) {
    const start = table.getUint32(at + 4);
    if (table.getUint16(at) !== 1) starts.set(table.getUint16(start), start);
  }
  const [wide, narrow] = [starts.get(12), starts.get(4)];
  const runs: number[] = [];
  if (wide !== undefined) {
    for (let at = wide + 16, end = at + 12 * table.getUint32(wide + 12); at < end; at += 12) {
      runs.push(table.getUint32(at), table.getUint32(at + 4));
    }
  } else if (narrow !== undefined) {
    const size = table.getUint16(narrow + 6);
    for (let at = narrow + 14, end = at + size; at < end; at += 2) {
      runs.push(table.getUint16(at + size + 2), table.getUint16(at));
    }
  }
  return runs;
}

/** A run may have holes, so the opened face has the last word. */
export function isCovered(runs: Coverage, codePoint: number): boolean {
  let low = 0;
  for (let high = runs.length / 2; low < high;) {
    const middle = (low + high) >> 1;
    if (runs[2 * middle + 1] < codePoint) low = middle + 1;
    else high = middle;
  }
  return 2 * low < runs.length && runs[2 * low] <= codePoint;
}

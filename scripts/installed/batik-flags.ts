import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, run } from './run.js';

/** Where the header of a PNG has its bits to a pixel, and then its type of colour. */
const DEPTH_OFFSET = 24;
const INDEXED = 3;

/** A command line that was written for Batik makes a folder, with an indexed PNG in it. */
export function checkBatikFlags(folder: string): void {
  const flags = ['-d', 'batik', '-indexed', '4', '-font-family', 'serif', '-anyScriptOrigin'];
  run(folder, COMMAND, 'rasterize', ...flags, '--quiet', 'sample.svg');
  const png = readFileSync(path.join(folder, 'batik', 'sample.png'));
  assert.deepEqual([...png.subarray(DEPTH_OFFSET, DEPTH_OFFSET + 2)], [4, INDEXED]);
}

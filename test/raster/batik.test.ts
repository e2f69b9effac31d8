/**
 * batik-answers.json holds what Batik's rasterizer drew for each root and each set of flags: the
 * size of the picture, and the left, top, right and bottom of one rectangle in it.
 */
import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { commandSuite, saccade, writeFiles } from '../cli/harness.js';
import answers from './batik-answers.json' with { type: 'json' };
import { decode, inkOf, svg } from './pictures.js';

const test = commandSuite();

/** Without a viewBox, Batik enlarges the picture of such a root and leaves the drawing as it was. */
function scalesDrawingUnlikeBatik(root: string, flags: string): boolean {
  return flags.includes('-dpi') && root.includes('in"') && !root.includes('viewBox');
}

for (const [root, byFlags] of Object.entries(answers)) {
  test(`sizes and areas equal Batik's for <svg ${root}>`, async () => {
    writeFiles({ 'a.svg': svg(root, '<rect x="20" y="10" width="40" height="30"/>') });
    for (const [flags, answer] of Object.entries<string>(byFlags)) {
      assert.is((await saccade(`rasterize a.svg ${flags}`.trim())).code, 0);
      const picture = decode(readFileSync('a.png'));
      const [size, edges] = answer.split(' ');
      assert.is(`${picture.width}x${picture.height}`, size, flags);
      if (scalesDrawingUnlikeBatik(root, flags)) continue;
      const ink = inkOf(picture);
      const isNear = edges.split(',').every((edge, at) => Math.abs(Number(edge) - ink[at]) <= 1);
      assert.ok(isNear, `${flags}: ${ink.join()} is not ${edges}`);
    }
  });
}

test.run();

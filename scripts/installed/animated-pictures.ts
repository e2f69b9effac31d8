import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, run } from './run.js';

const SLIDING = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="4"><rect width="4" height="4">
<animate attributeName="x" to="25" dur="1s" repeatCount="indefinite"/></rect></svg>`;

const PROGRAM = `import { writeFileSync } from 'node:fs';
import { loadSvg } from 'saccade';
import { rasterize } from 'saccade/render';
const doc = await loadSvg('sliding.svg');
writeFileSync('library.gif', await rasterize(doc, { format: 'gif', frames: 25 }));`;

export function checkAnimatedPictures(folder: string): void {
  const read = (name: string): string => readFileSync(path.join(folder, name), 'latin1');
  writeFileSync(path.join(folder, 'sliding.svg'), SLIDING);
  writeFileSync(path.join(folder, 'sliding.js'), PROGRAM);
  run(folder, process.execPath, 'sliding.js');
  run(folder, COMMAND, 'rasterize', 'sliding.svg', '-o', 'sliding.gif', '--quiet');
  run(folder, COMMAND, 'rasterize', 'sliding.svg', '--format', 'apng', '--quiet');
  assert.match(read('sliding.gif'), /^GIF89a.{10}NETSCAPE/s);
  assert.equal(read('library.gif'), read('sliding.gif'));
  assert.equal(read('sliding.gif').split('\x21\xf9\x04').length - 1, 25);
  assert.equal(read('sliding.apng').split('fcTL').length - 1, 25);
  console.log('The library and the command write an animation as a GIF and as an APNG.');
}

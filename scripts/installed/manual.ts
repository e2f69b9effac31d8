import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from './run.js';

const LINK = /\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g;
const SAMPLE = /^```js\n([^]*?)^```$/gm;

export function checkManual(folder: string): void {
  const home = path.join(folder, 'node_modules/saccade');
  const manual = readdirSync(path.join(home, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...manual.map((name) => `docs/${name}`)]) {
    for (const [, target] of readFileSync(path.join(home, page), 'utf8').matchAll(LINK)) {
      assert.ok(existsSync(path.join(home, page, '..', target)), `${page} links to ${target}`);
    }
  }
  const samples = [...readFileSync(path.join(home, 'README.md'), 'utf8').matchAll(SAMPLE)];
  assert.notEqual(samples.length, 0);
  for (const [, sample] of samples) {
    writeFileSync(path.join(folder, 'readme.js'), sample);
    run(folder, process.execPath, 'readme.js');
  }
  console.log("The manual's links lead to installed files, and the README's samples run.");
}

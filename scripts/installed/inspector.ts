import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { COMMAND, run } from './run.js';

const INSPECTED = '<svg xmlns="http://www.w3.org/2000/svg"><text>café</text><script/></svg>';

/** The package has the inspector's script, and the page holds that and the file. */
export function checkInspector(folder: string): void {
  writeFileSync(path.join(folder, 'inspected.svg'), INSPECTED);
  run(folder, COMMAND, 'inspect', 'inspected.svg', '-o', 'inspector.html', '--quiet');
  const page = readFileSync(path.join(folder, 'inspector.html'), 'utf8');
  const [data, script] = page.matchAll(/<script[^>]*>(.*?)<\/script>/gs);
  assert.equal(JSON.parse(data[1]).source.text, INSPECTED);
  assert.match(script[1], /aria-activedescendant/);
  assert.doesNotThrow(() => new Script(script[1]));
}

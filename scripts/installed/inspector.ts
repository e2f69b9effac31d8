import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { COMMAND, run } from './run.js';

/** The package has the inspector's script, and the page holds that and the file. */
export function checkInspector(folder: string): void {
  run(folder, COMMAND, 'inspect', 'sample.svg', '-o', 'inspector.html', '--quiet');
  const read = (name: string): string => readFileSync(path.join(folder, name), 'utf8');
  const [data, script] = read('inspector.html').matchAll(/<script[^>]*>(.*?)<\/script>/gs);
  assert.equal(JSON.parse(data[1]).source.text, read('sample.svg'));
  assert.match(script[1], /aria-activedescendant/);
  assert.doesNotThrow(() => new Script(script[1]));
}

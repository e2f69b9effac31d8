import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, run } from './run.js';

const LINKED = `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">
  <title>Linked</title>
  <a href="https://example.com/"><rect width="40" height="40"/></a>
  <a href="#end"><rect id="end" x="40" width="20" height="40"/></a>
  <a href="javascript:void(0)"><rect x="60" width="20" height="40"/></a>
</svg>`;

/** A PDF has the document's title, and only its safe links. */
export function checkPdfLinks(folder: string): void {
  writeFileSync(path.join(folder, 'linked.svg'), LINKED);
  run(folder, COMMAND, 'rasterize', 'linked.svg', '-o', 'linked.pdf', '--quiet');
  const pdf = readFileSync(path.join(folder, 'linked.pdf'), 'latin1');
  assert.match(pdf, /\/Title \(Linked\)/);
  assert.deepEqual(pdf.match(/\/URI \(.*\)/g), ['/URI (https://example.com/)']);
  assert.match(pdf, /\/Dest \/end\b/);
}

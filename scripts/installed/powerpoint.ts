import assert from 'node:assert/strict';
import path from 'node:path';
import { COMMAND, run } from './run.js';

const DECK = path.resolve(import.meta.dirname, '../../corpus/slides/shapes.pptx');

/** PowerPoint's reader and its preset shapes are in a chunk that is loaded on first need. */
export function checkPowerPoint(folder: string): void {
  const svg = run(folder, COMMAND, 'slides', 'export', DECK, '--slides', '1', '-o', '-', '--quiet');
  assert.match(svg, /<g data-element="slide-1"[^]*<path d="M/);
}

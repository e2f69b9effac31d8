import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as assert from 'uvu/assert';

export const svg = (content, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${attributes}>${content}</svg>`;

export const valueOf = (doc, selector, property) =>
  doc.styleOf(doc.querySelector(selector)).getPropertyValue(property);

export const codesOf = (doc) => doc.diagnostics.map(({ code }) => code);

/** Runs `work` with a function that gives the path of each of some temporary files. */
export async function withFiles(files, work) {
  const folder = mkdtempSync(path.join(tmpdir(), 'saccade-'));
  const at = (name) => path.join(folder, name);
  try {
    for (const name of Object.keys(files)) {
      mkdirSync(path.dirname(at(name)), { recursive: true });
      writeFileSync(at(name), files[name]);
    }
    await work(at);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function errorOf(work) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  assert.unreachable('expected an error');
}

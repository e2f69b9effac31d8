import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { ParseContext } from '../../../src/values/value-type.js';
import { declare, propertyNamed } from './declare.js';

const ROW = /^(?:\[(\w+)\] )?([\w-]+): (.*) => /;

function computeRow(row: string): string {
  const [question, mode, name, value] = ROW.exec(row) ?? [];
  const declared = declare(name, value, mode as ParseContext['mode'] | undefined);
  return question + (declared?.print(propertyNamed(name)) ?? 'invalid');
}

const [, ...paragraphs] = readFileSync(new URL('declarations.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n\n');

for (const paragraph of paragraphs) {
  const rows = paragraph.split('\n');
  test(`${ROW.exec(rows[0])?.[2]} computes as in Chromium`, () => {
    assert.equal(rows.map(computeRow), rows);
  });
}

test.run();

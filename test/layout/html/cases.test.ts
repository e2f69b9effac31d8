import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describe, layOut } from './support.js';

const cases = readFileSync('test/layout/html/cases.txt', 'utf8').matchAll(/^(.+)\n=> (.*)$/gm);

for (const [, html, expected] of cases) {
  test(`lays out ${html}`, () => {
    const { marks, diagnostics } = layOut(html.replaceAll('\\n', '\n').replaceAll('\\t', '\t'));
    assert.is(describe(marks), expected);
    assert.equal(diagnostics, []);
  });
}

test.run();

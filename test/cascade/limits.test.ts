import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LimitError, type Limits } from '../../src/core/limits.js';
import { loadSvg } from '../../src/svg/load.js';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { BLUE, BODY, RED, styled, svgText, valueOf } from './support.js';

function importing(css: string, depth: number): string {
  return depth === 0
    ? css
    : importing(`@import "data:text/css,${encodeURIComponent(css)}";`, depth - 1);
}

function exceeds(limit: keyof Limits): (error: unknown) => boolean {
  return (error) => error instanceof LimitError && error.limit === limit;
}

test('sheets that import each other apply once', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'saccade-'));
  try {
    writeFileSync(path.join(folder, 'a.css'), '@import "b.css"; rect { fill: red }');
    writeFileSync(path.join(folder, 'b.css'), '@import "a.css"; rect { fill: blue; stroke: blue }');
    writeFileSync(path.join(folder, 'a.svg'), svgText('@import "a.css";'));
    const doc = await loadSvg(path.join(folder, 'a.svg'));
    assert.equal([valueOf(doc, 'fill'), valueOf(doc, 'stroke')], [RED, BLUE]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

test('imports may be as deep as limits.importDepth', () => {
  const fillAt = (depth: number): string =>
    valueOf(
      styled(importing('rect { fill: red }', depth), BODY, { limits: { importDepth: 3 } }),
      'fill',
    );
  assert.is(fillAt(3), RED);
  assert.throws(() => fillAt(4), exceeds('importDepth'));
});

test('instances count towards limits.elements', () => {
  const body = '<g id="g"><rect/><rect/><rect/></g><use id="t" href="#g"/>';
  assert.throws(() => styled('', body, { limits: { elements: 9 } }), exceeds('elements'));
});

test('nesting that doubles its selector at each level still matches', () => {
  const css = `rect { ${'&& { '.repeat(100)} fill: red ${'}'.repeat(101)}`;
  assert.is(valueOf(styled(css), 'fill'), RED);
});

test.run();

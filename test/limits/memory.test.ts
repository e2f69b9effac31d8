import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runModule, sourceUrl } from './support.js';

test('a heap that fills up gives a LimitError, and the next document is not affected', async () => {
  const code = `
    import { flatten, parseSvg } from ${sourceUrl('index.ts')};
    for (const body of [
      '<g/>'.repeat(1e6),
      '<style>a{x:' + '1 '.repeat(3e6) + '}</style>',
      '<g/>'.repeat(2e4),
    ]) {
      try {
        flatten(parseSvg('<svg>' + body + '</svg>'));
        console.log('done');
      } catch (error) {
        console.log(error.name, error.code);
      }
    }`;
  const { stdout } = await runModule(code, ['--max-old-space-size=96']);
  assert.is(stdout, 'LimitError out-of-memory\nLimitError out-of-memory\ndone\n');
});

test('small documents do not fail for the memory that the application holds', async () => {
  const code = `
    import { getHeapStatistics } from 'node:v8';
    import { flatten, parseSvg } from ${sourceUrl('index.ts')};
    const held = [];
    do {
      for (let count = 0; count < 40; count++) held.push(new Array(20000).fill(0.5));
      gc();
    } while (getHeapStatistics().used_heap_size < 0.83 * 200 * 2 ** 20);
    for (let count = 0; count < 300; count++) flatten(parseSvg('<svg>' + '<g/>'.repeat(200) + '</svg>'));
    console.log(held.length > 0 && 'done');`;
  // On a busy machine V8 would itself give up on a heap this full, for collecting too slowly.
  const flags = ['--expose-gc', '--no-detect-ineffective-gcs-near-heap-limit'];
  const { stdout } = await runModule(code, ['--max-old-space-size=200', ...flags]);
  assert.is(stdout, 'done\n');
});

test.run();

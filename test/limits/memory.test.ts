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

test.run();

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withFiles } from './svg/support.js';

const SAMPLE = 'corpus/samples/pipeline.svg';

function run(example, ...args) {
  const env = { ...process.env, TSX_TSCONFIG_PATH: 'test/tsconfig.json' };
  return execFileSync(process.execPath, ['--import', 'tsx', `examples/${example}`, ...args], {
    env,
    encoding: 'utf8',
  });
}

function pixelOf(file, x, y) {
  const { data, width } = PNG.sync.read(readFileSync(file));
  return [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

test('sharp and resvg-js draw the background of each colour scheme', () =>
  withFiles({}, (at) => {
    run('sharp.js', SAMPLE, at('light.png'));
    run('resvg.js', SAMPLE, at('dark.png'));
    assert.equal(pixelOf(at('light.png'), 5, 5), [0xf8, 0xfa, 0xfc]);
    assert.equal(pixelOf(at('dark.png'), 5, 5), [0x11, 0x18, 0x27]);
  }));

test('the small renderer draws its own tree', () => {
  const output = run('own-tree.js');
  assert.match(output, '0 0 1 setrgbcolor 10 0 24 20 rectfill');
  assert.match(
    output,
    '[1 0 0 1 40 0] concat\ngsave [1 0 0 1 0 0] concat\n1 0 0 setrgbcolor 0 0 24 40 rectfill',
  );
});

test('the converter writes a page of the same size, with shapes and gradients', () =>
  withFiles({}, (at) => {
    run('svg-to-pdf.js', 'corpus/rendering/paint-servers.svg', at('out.pdf'));
    const pdf = readFileSync(at('out.pdf'), 'latin1');
    const [, width] = /width="(\d+)"/.exec(
      readFileSync('corpus/rendering/paint-servers.svg', 'utf8'),
    );
    assert.match(pdf, `/MediaBox [0 0 ${width * 0.75} `);
    for (const shading of [2, 3]) assert.match(pdf, `/ShadingType ${shading}`);
  }));

test.run();

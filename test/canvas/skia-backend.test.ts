import { execFileSync } from 'node:child_process';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const SCRIPT = `
  import { createRequire } from 'node:module';
  import { loadSkia } from './src/canvas/skia-backend.ts';
  const ours = loadSkia();
  const theirs = createRequire(process.cwd() + '/')('@napi-rs/canvas');
  const widths = [ours, theirs].map((skia) => skia.createCanvas(3, 3).getContext('2d').getImageData(0, 0, 2, 2).width);
  console.log('DISABLE_SYSTEM_FONTS_LOAD' in process.env, ours === theirs, ...widths);`;

test('a host that loads Skia after us starts it in the usual way', () => {
  const env = { ...process.env, DISABLE_SYSTEM_FONTS_LOAD: undefined, FORCE_COLOR: '0' };
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', SCRIPT];
  assert.is(execFileSync(process.execPath, flags, { env, encoding: 'utf8' }), 'false false 2 2\n');
});

test.run();

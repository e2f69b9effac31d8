import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { svg } from './harness.js';

const NODE_ARGS = [
  '--import',
  'tsx',
  fileURLToPath(new URL('../../src/cli/main.ts', import.meta.url)),
];

function runProcess(args: string[], input = '') {
  return spawnSync(process.execPath, [...NODE_ARGS, ...args], { input, encoding: 'utf8' });
}

test('a result larger than a pipe arrives whole', () => {
  const input = svg('rect { fill: teal }', '<rect/>'.repeat(10_000));
  const { status, stdout, stderr } = runProcess(['flatten', '-'], input);
  assert.equal([status, stderr], [0, '']);
  assert.is(stdout.match(/#008080/g)?.length, 10_000);
});

test('a missing file is one line and exit code 1', () => {
  const { status, stderr } = runProcess(['parse', 'no-such-file.css']);
  assert.is(status, 1);
  assert.match(stderr, /^no-such-file\.css: .+\n$/);
});

test('ends quietly when its reader leaves, though input is still open', async () => {
  const child = spawn(process.execPath, [...NODE_ARGS, 'parse', '-']);
  child.stdin.on('error', () => {}).write('a { fill: red }\n'.repeat(20_000));
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  assert.equal([code, stderr], [0, '']);
});

test.run();

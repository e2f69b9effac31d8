import * as assert from 'uvu/assert';
import manifest from '../../package.json' with { type: 'json' };
import { commandSuite, failingStdout, saccade } from './harness.js';

const test = commandSuite();

test('prints its version', async () => {
  assert.equal(await saccade('--version'), {
    code: 0,
    stdout: `${manifest.version}\n`,
    stderr: '',
  });
});

for (const args of ['--help', 'flatten --help', 'styles -h', 'help parse']) {
  test(`${args} gives examples`, async () => {
    const { code, stdout, stderr } = await saccade(args);
    assert.equal([code, stderr], [0, '']);
    assert.match(stdout, /^Usage: saccade[^]*\nExamples:\n {2}saccade /);
  });
}

const WRONG_USAGES: [args: string | string[], message: string][] = [
  [[], 'Usage: saccade'],
  ['flaten a.svg', 'Did you mean flatten?'],
  ['flatten', "saccade: missing required argument 'input'"],
  ['flatten a.svg --colour red', 'Did you mean --color?'],
  ['flatten a.svg --color-scheme sepia', 'light, dark'],
  ['flatten a.svg --viewport 800', 'WIDTHxHEIGHT'],
  ['flatten a.svg --viewport 0x600', 'WIDTHxHEIGHT'],
  ['flatten a.svg --var accent', 'name=value'],
  ['flatten a.svg --limit constructor=1', 'The limits are documentBytes'],
  ['flatten a.svg --limit elements=', 'A limit is a number'],
  ['flatten a.svg --limit elements=-1', 'A limit is a number'],
  ['flatten a.svg --allow . --allow-none', 'cannot be used with'],
  ['styles a.svg --explain fill --property fill', 'cannot be used with'],
  ['parse a.css b.css', 'too many arguments'],
  ['parse a.css --format xml', 'json, css'],
];

for (const [args, message] of WRONG_USAGES) {
  test(`"${args}" is wrong usage`, async () => {
    const { code, stdout, stderr } = await saccade(args);
    assert.equal([code, stdout], [2, '']);
    assert.match(stderr, message);
  });
}

test('a reader that has left is no failure', async () => {
  assert.equal(await saccade('--help', failingStdout('EPIPE')), {
    code: 0,
    stdout: '',
    stderr: '',
  });
});

test('any other failure to write is one', async () => {
  const { code, stderr } = await saccade('--help', failingStdout('ENOSPC'));
  assert.equal([code, stderr], [1, 'saccade: cannot write to standard output: ENOSPC\n']);
});

test.run();

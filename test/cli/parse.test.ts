import { Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import * as assert from 'uvu/assert';
import { commandSuite, failingStdout, saccade, stdin, writeFiles } from './harness.js';

const test = commandSuite();

const MANY_RULES = Buffer.from('a { fill: red }\n'.repeat(500));
const CHUNKS = 100;

function countedInput() {
  const progress = { chunksRead: 0 };
  async function* chunks() {
    while (progress.chunksRead++ < CHUNKS) yield MANY_RULES;
  }
  return { progress, stdin: chunks() };
}

test('writes a line of JSON for each event', async () => {
  const css =
    '@media print, (color) { @supports (a: b) {\n a > b, .c { fill: rgb(1 2 3) !important } } }';
  const { code, stdout, stderr } = await saccade('parse -', stdin(css));
  assert.equal([code, stderr], [0, '']);
  const events = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  assert.equal(events.slice(0, 5), [
    { type: 'startDocument', line: 1, column: 1 },
    { type: 'startMedia', media: ['print', '(color)'], line: 1, column: 1 },
    { type: 'startSupports', condition: '(a: b)', line: 1, column: 25 },
    { type: 'startSelector', selectors: ['a > b', '.c'], line: 2, column: 2 },
    { type: 'property', name: 'fill', value: 'rgb(1 2 3)', important: true, line: 2, column: 14 },
  ]);
  assert.is(events.at(-1).type, 'endDocument');
});

for (const flag of ['--css', '--format css']) {
  test(`${flag} writes CSS`, async () => {
    writeFiles({ 'a.css.gz': gzipSync('a{fill:red}') });
    assert.is((await saccade(`parse a.css.gz ${flag}`)).stdout, 'a {\n  fill: red;\n}\n');
  });
}

test('--encoding', async () => {
  const bytes = Buffer.from('.\xe9{}', 'latin1');
  assert.match((await saccade('parse - --css --encoding koi8-r', stdin(bytes))).stdout, '.И');
  assert.match(
    (await saccade('parse - --css --no-guess-encoding', stdin(bytes))).stdout,
    '.\uFFFD',
  );
  const unknown = await saccade('parse - --encoding klingon', stdin(bytes));
  assert.equal([unknown.code, unknown.stdout], [2, '']);
  assert.match(unknown.stderr, 'klingon');
});

test('invalid CSS is reported, and fails only under --strict', async () => {
  writeFiles({ 'a.css': 'a {\n  fill red; x: 1 }\n$ {}' });
  const lenient = await saccade('parse a.css --css');
  assert.equal([lenient.code, lenient.stdout], [0, 'a {\n  x: 1;\n}\n']);
  assert.match(lenient.stderr, /^a\.css:2:\d+: .+\na\.css:3:1: .+\n$/);
  assert.equal(await saccade('parse a.css --css --strict'), {
    ...lenient,
    code: 1,
    stderr: `${lenient.stderr}a.css: 2 problems, and --strict allows none\n`,
  });
});

test('a rule is written before more input comes', async () => {
  const { promise: written, resolve } = withResolver();
  async function* slowInput() {
    yield MANY_RULES.subarray(0, 2048);
    await written;
  }
  const stdout = new Writable({
    write(chunk: Buffer, _encoding, done) {
      if (chunk.includes('fill')) resolve();
      done();
    },
  });
  assert.is((await saccade('parse -', { stdin: slowInput(), stdout })).code, 0);
});

function withResolver() {
  let resolve = (): void => {};
  const promise = new Promise<void>((given) => (resolve = given));
  return { promise, resolve };
}

test('stops reading while its reader takes nothing', async () => {
  const { progress, stdin } = countedInput();
  const { promise: stalled, resolve } = withResolver();
  let leave = (): void => {};
  const stdout = new Writable({
    write(_chunk, _encoding, done) {
      leave = () => done(Object.assign(new Error('gone'), { code: 'EPIPE' }));
      resolve();
    },
  });
  const running = saccade('parse -', { stdin, stdout });
  await stalled;
  for (let turn = 0; turn < CHUNKS; turn++) await nextTurn();
  assert.ok(progress.chunksRead < 5);
  leave();
  assert.is((await running).code, 0);
});

test('control characters in an event are escaped', async () => {
  const { stdout } = await saccade('parse -', stdin('/*\x1b\x9b*/'));
  assert.match(stdout, '"text":"\\u001b\\u009b"');
});

test('stops reading when its output fails', async () => {
  const { progress, stdin } = countedInput();
  const { code, stderr } = await saccade('parse -', { stdin, ...failingStdout('ENOSPC') });
  assert.equal([code, stderr], [1, '<stdin>: cannot write to standard output: ENOSPC\n']);
  assert.ok(progress.chunksRead < 5);
});

test('--verbatim gives the bytes back in any encoding, and still reports faults', async () => {
  const sheets = [
    Buffer.from('\xef\xbb\xbfa { *b: "\xff\xc3" }\r\n', 'latin1'),
    Buffer.from('@charset "shift_jis";a { *b: "\x87\x90\x81\xe0" }', 'latin1'),
    Buffer.from('\uFEFFa { *b: c }', 'utf16le'),
  ];
  for (const sheet of sheets) {
    for (const input of [sheet, gzipSync(sheet)]) {
      const chunks: Buffer[] = [];
      const stdout = new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
      const { code, stderr } = await saccade('parse - --css --verbatim', {
        ...stdin(input),
        stdout,
      });
      assert.is(code, 0);
      assert.match(stderr, 'expected "name: value"');
      assert.ok(Buffer.concat(chunks).equals(sheet));
    }
  }
});

test('--verbatim does not go with JSON', async () => {
  const { code, stderr } = await saccade('parse - --format json --verbatim');
  assert.is(code, 2);
  assert.match(stderr, '--verbatim writes CSS');
});

test.run();

import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import * as assert from 'uvu/assert';
import { COMMAND_WORDING } from '../../src/cli/flags.js';
import { InputSource, LimitError, type SaccadeError } from '../../src/index.js';
import { packConversion } from '../../src/raster/batch/messages.js';
import { runBatch } from '../../src/raster/batch/run.js';
import {
  rasterizeFiles,
  type RasterizedFile,
  type RasterizeFilesOptions,
} from '../../src/render.js';
import { commandSuite, listFiles, writeFiles } from '../cli/harness.js';
import { decode, pixelAt, svg } from './pictures.js';

const test = commandSuite();
const SQUARE = svg('width="2" height="2"', '<rect width="2" height="2"/>');
const TREE = {
  'in/a.svg': SQUARE,
  'in/deep/b.svg': SQUARE,
  'in/deep/draft-c.svg': SQUARE,
  'in/notes.txt': '',
};

const inRepository = (file: string): string =>
  fileURLToPath(new URL(`../../${file}`, import.meta.url));
const failure = (work: Promise<unknown>): Promise<SaccadeError> =>
  work.then(
    () => assert.unreachable('it succeeded') as never,
    (error) => error,
  );

const CHOICES: [RasterizeFilesOptions, string[]][] = [
  [{}, ['a.png', 'deep/b.png', 'deep/draft-c.png']],
  [{ format: 'jpeg', exclude: ['draft-*'] }, ['a.jpg', 'deep/b.jpg']],
  [{ exclude: ['deep/'] }, ['a.png']],
  [{ include: ['deep/*.svg'], exclude: ['**/b.svg'] }, ['deep/draft-c.png']],
  [{ include: ['{a,b}.svg'] }, ['a.png', 'deep/b.png']],
  [{ include: ['[!ad]*'], exclude: ['draft-*'] }, ['deep/b.png']],
  [{ include: ['@(a|b).svg'] }, ['a.png', 'deep/b.png']],
  [{ exclude: ['/a.svg', '/b.svg'] }, ['deep/b.png', 'deep/draft-c.png']],
];

test('parentheses in a pattern stand for themselves', async () => {
  writeFiles({ 'in/a (1).svg': SQUARE, 'in/a 1.svg': SQUARE, 'in/b (2).svg': SQUARE });
  await rasterizeFiles('in', { exclude: ['* (1).svg', 'b \\(2\\).svg'], outputFolder: 'out' });
  assert.equal(listFiles('out'), ['a 1.png']);
});

for (const [options, files] of CHOICES) {
  test(`${JSON.stringify(options)} gives ${files.join(', ')}`, async () => {
    writeFiles(TREE);
    await rasterizeFiles('in', { ...options, outputFolder: 'out' });
    assert.equal(listFiles('out'), files.map(path.normalize));
  });
}

test('one bad file is reported, and the rest go on', async () => {
  writeFiles({ 'a.svg': '<svg', 'b.svg': SQUARE });
  const progress: string[] = [];
  const results = await rasterizeFiles(['a.svg', 'b.svg'], {
    onProgress: ({ input }, finished, total) => progress.push(`${input} ${finished}/${total}`),
  });
  assert.equal(
    results.map(({ error, outputs }) => error?.code ?? outputs),
    ['malformed-xml', ['b.png']],
  );
  assert.equal(progress, ['a.svg 1/2', 'b.svg 2/2']);
  assert.equal(listFiles('.'), ['a.svg', 'b.png', 'b.svg']);
});

test('what would fail every input rejects before anything is written', async () => {
  writeFiles({ 'a.svg': SQUARE, 'a.svgz': SQUARE, 'b.png': SQUARE });
  const cases: [unknown, RasterizeFilesOptions, string][] = [
    [['a.svg', 'a.svgz'], {}, 'invalid-batch'],
    ['b.png', {}, 'invalid-batch'],
    ['.', { include: ['z*'] }, 'invalid-batch'],
    ['a.svg', { threads: 0.5 }, 'invalid-option'],
    ['a.svg', { exclude: [''] }, 'invalid-option'],
    ['a.svg', { color: 'reddish' }, 'invalid-option'],
    [7, {}, 'invalid-argument'],
  ];
  for (const [inputs, options, code] of cases) {
    assert.is((await failure(rasterizeFiles(inputs as string[], options))).code, code);
  }
  assert.equal(listFiles('.'), ['a.svg', 'a.svgz', 'b.png']);
});

test('a signal stops the batch', async () => {
  writeFiles(TREE);
  const controller = new AbortController();
  const { signal } = controller;
  const onProgress = (): void => controller.abort();
  const error = await failure(rasterizeFiles('in', { outputFolder: 'out', signal, onProgress }));
  assert.equal([error.name, listFiles('out')], ['AbortError', ['a.png']]);
});

test('a worker gets the sheets, and sends back diagnostics and errors', async () => {
  const folder = inRepository(`out/worker-${process.pid}`);
  const workerFile = path.join(folder, 'worker.js');
  mkdirSync(folder, { recursive: true });
  const entryPoints = [inRepository('src/raster/batch/worker.ts')];
  buildSync({ entryPoints, outfile: workerFile, bundle: true, format: 'esm' });
  const texts = [
    SQUARE,
    svg('width="2" height="2" fill="reddish"', '<rect width="2" height="2"/>'),
    svg('width="9" height="9"'),
    '<svg',
    SQUARE,
    SQUARE,
    SQUARE,
  ];
  const jobs = texts.map((_, index) => ({ input: `${index}.svg`, output: `${index}.png` }));
  writeFiles(Object.fromEntries(jobs.map(({ input }, index) => [input, texts[index]])));
  const conversion = {
    css: [':root { --tone: lime }', InputSource.fromText('rect { fill: var(--tone) }')],
    userCss: [InputSource.fromBytes(Buffer.from('rect { opacity: 0.2 }'))],
    limits: { pixels: 50 },
    wording: COMMAND_WORDING,
  };
  let workers = 0;
  process.once('worker', () => workers++);
  const setup = { workerFile, threads: 2, workPerWorker: 1e-9 };
  const results = await runBatch(jobs, conversion, setup).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  assert.is(workers, 1);
  assert.equal(pixelAt(decode(readFileSync('1.png')), 0, 0), [0, 255, 0, 51]);
  assert.is(results[1].diagnostics.length, 1);
  assert.instance(results[2].error, LimitError);
  assert.equal([results[3].error?.code, results[3].error?.line], ['malformed-xml', 1]);
});

/** Converts six files with a worker that is given as text. */
async function runWithWorker(code: string): Promise<RasterizedFile[]> {
  const jobs = [...'abcdef'].map((name) => ({ input: `${name}.svg`, output: `${name}.png` }));
  writeFiles({ ...Object.fromEntries(jobs.map(({ input }) => [input, SQUARE])), 'work.mjs': code });
  const setup = { workerFile: path.resolve('work.mjs'), threads: 2, workPerWorker: 1e-9 };
  return runBatch(jobs, { wording: COMMAND_WORDING }, setup);
}

test('when workers cannot start, the files are converted without them', async () => {
  for (const code of ['throw new Error("broken")', 'process.exit(1)']) {
    const results = await runWithWorker(code);
    assert.equal(
      results.map(({ error, outputs }) => error ?? outputs[0]),
      [...'abcdef'].map((name) => `${name}.png`),
    );
  }
});

test('a worker that dies fails only the file that it died of', async () => {
  const results = await runWithWorker(`
    export default async ({ job, port }) => {
      port.postMessage('begun');
      await new Promise((resolve) => setTimeout(resolve, job.input === 'b.svg' ? 0 : 20));
      if (job.input === 'b.svg') process.exit(1);
      port.postMessage('done');
      return { input: job.input, outputs: [job.output], animated: false, diagnostics: [] };
    };`);
  assert.equal(
    results.filter(({ error }) => error).map(({ input }) => input),
    ['b.svg'],
  );
});

test('a loader or a streamed sheet keeps the work on this thread', () => {
  const wording = COMMAND_WORDING;
  assert.is(packConversion({ wording, loader: () => Promise.reject(new Error()) }), undefined);
  assert.is(packConversion({ wording, css: [InputSource.fromText(['a{}'])] }), undefined);
});

test.run();

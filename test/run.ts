/**
 * Runs every `*.test.ts` file in one process: `npm test [-- PART_OF_A_PATH...]`.
 *
 * uvu's own command succeeds when a file forgets `test.run()` or no test is found, and waits for
 * ever on a hang. This runner takes uvu's queue and treats each of those as a failure.
 */
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

type SuiteResult = [errors: string | true, passed: number, skipped: number, total: number];
type QueuedSuite = () => Promise<SuiteResult>;

const SECONDS_FOR_A_FILE = 120;

/** On its own thread, so that it also catches a loop that never yields. */
const WATCHDOG = `
  const { writeSync } = require('node:fs');
  let timer;
  require('node:worker_threads').parentPort.on('message', (file) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      writeSync(2, '\\n' + file + ' is still running after ${SECONDS_FOR_A_FILE} seconds.\\n');
      process.kill(process.pid, 'SIGKILL');
    }, ${SECONDS_FOR_A_FILE * 1000});
  });`;

const queue: QueuedSuite[] = [];
const count = { passed: 0, failed: 0, skipped: 0 };

function findTestFiles(filters: string[]): string[] {
  return readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => path.relative('.', path.join(import.meta.dirname, name)))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    .sort();
}

function fail(reason: unknown): void {
  console.error(reason);
  count.failed++;
}

async function runFile(file: string): Promise<void> {
  queue.length = 0;
  await import(pathToFileURL(file).href);
  if (queue.length === 0) fail(`${file} never calls test.run().`);
  for (const runSuite of queue) {
    const [errors, passed, skipped, total] = await runSuite();
    if (errors !== true) console.log(`\n${errors}`);
    else if (passed < total) console.error(`A hook of ${file} threw.`);
    if (total + skipped === 0) fail(`${file} runs a suite that has no test.`);
    count.passed += passed;
    count.failed += total - passed;
    count.skipped += skipped;
  }
}

async function runAll(files: string[]): Promise<void> {
  const watchdog = new Worker(WATCHDOG, { eval: true, execArgv: [] });
  for (const file of files) {
    watchdog.postMessage(file);
    process.stdout.write(`${file} `);
    await runFile(file).catch(fail);
  }
}

function failOnEarlyExit(): void {
  console.error('\nThe process ended before the tests did.');
  process.exitCode = 1;
}

Object.assign(globalThis, { UVU_DEFER: true, UVU_QUEUE: [queue] });
process.on('uncaughtException', fail).on('exit', failOnEarlyExit);

const files = findTestFiles(process.argv.slice(2));
if (files.length === 0) fail('No test file was found.');
await runAll(files);

process.off('exit', failOnEarlyExit);
const skipped = count.skipped > 0 ? `, ${count.skipped} skipped` : '';
// Exiting outright keeps the watchdog, or a server that a test left open, from holding the run.
process.stdout.write(`\n${count.passed} passed, ${count.failed} failed${skipped}\n`, () =>
  process.exit(count.failed === 0 ? 0 : 1),
);

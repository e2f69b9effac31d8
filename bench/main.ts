/** `npm run bench [-- NAME... --no-memory]`: see docs/performance.md. */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { closeChromium } from '../conformance/chromium.js';
import { formatTable } from '../conformance/table.js';
import { bundleSizes } from './bundles.js';
import type { Comparison, Target } from './comparison.js';
import { COMPARISONS } from './comparisons.js';
import { measureMemory, measureTimes, type Memory } from './measure.js';

const { positionals: names, values: flags } = parseArgs({
  allowPositionals: true,
  options: { 'no-memory': { type: 'boolean' } },
});

const UNMEASURED: Memory = { peak: NaN, kept: NaN };

const show = (value: number): string =>
  Number.isNaN(value) ? '-' : String(Number(value.toPrecision(3)));
const megabytes = (bytes: number): string =>
  Number.isNaN(bytes) ? '-' : (bytes / 2 ** 20).toFixed(1);

function verdict(
  { name, atLeast = -Infinity, atMost = Infinity }: Target,
  value: number,
): string[] {
  if (atLeast === -Infinity && atMost === Infinity) return [name, show(value), '-', '-'];
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const outcome = value >= atLeast && value <= atMost ? 'met' : 'MISSED';
  return [name, show(value), bound, Number.isNaN(value) ? '-' : outcome];
}

async function run(comparison: Comparison): Promise<void> {
  const times = await measureTimes(comparison);
  await closeChromium();
  const memories = new Map<string, Memory>();
  for (const contender of flags['no-memory'] ? [] : comparison.contenders) {
    if (!contender.isRemote) memories.set(contender.name, measureMemory(comparison, contender));
  }
  const time = (name: string): number => times.get(name) ?? NaN;
  const memory = (name: string): Memory => memories.get(name) ?? UNMEASURED;
  const rows = comparison.contenders.map(({ name }) => [
    name,
    show(time(name)),
    megabytes(memory(name).peak),
    megabytes(memory(name).kept),
  ]);
  console.log(
    `\n${formatTable([[comparison.name, 'median ms', 'peak MB', 'kept MB'], ...rows])}\n`,
  );
  console.log(
    formatTable(comparison.targets.map((target) => verdict(target, target.value(time, memory)))),
  );
}

const known = [...COMPARISONS.map(({ name }) => name), 'bundles'];
if (names.some((name) => !known.includes(name))) {
  console.error(`The benchmarks are ${known.join(', ')}.`);
  process.exit(2);
}
const comparison = COMPARISONS.find(({ name }) => name === names[0]);

if (names.length !== 1) {
  // Peers share state: svgo is several times slower once its css-tree has parsed a large sheet.
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
  const options = flags['no-memory'] ? ['--no-memory'] : [];
  for (const name of names.length === 0 ? known : names) {
    execFileSync(process.execPath, [...process.execArgv, process.argv[1], name, ...options], {
      stdio: 'inherit',
    });
  }
} else if (comparison !== undefined) await run(comparison);
else {
  console.log(
    `\n${formatTable([['bundles', 'minified KB', 'gzipped KB'], ...(await bundleSizes())])}`,
  );
}

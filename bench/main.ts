/** `npm run bench [-- NAME... --each --no-memory]`: see docs/performance.md. */
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { formatTable } from '../conformance/table.js';
import { obtain } from '../src/core/maps.js';
import { bundleSizes } from './bundles.js';
import type { Memory, Target } from './comparison.js';
import { COMPARISONS } from './comparisons.js';
import { buildContenders, geometricMean, measureMemory, measureTimes } from './measure.js';

const { positionals: names, values: flags } = parseArgs({
  allowPositionals: true,
  options: { each: { type: 'boolean' }, 'no-memory': { type: 'boolean' } },
});

const UNMEASURED: Memory = { peak: NaN, kept: NaN };

const show = (value: number): string =>
  Number.isNaN(value) ? '-' : String(Number(value.toPrecision(3)));

function verdict(
  { name, atLeast = -Infinity, atMost = Infinity }: Target,
  value: number,
): string[] {
  if (atLeast === -Infinity && atMost === Infinity) return [name, show(value), '-', '-'];
  const bound = atLeast > -Infinity ? `at least ${atLeast}` : `at most ${atMost}`;
  const outcome = value >= atLeast && value <= atMost ? 'met' : 'MISSED';
  return [name, show(value), bound, Number.isNaN(value) ? '-' : outcome];
}

function print(rows: readonly (readonly string[])[]): void {
  console.log(`\n${formatTable(rows)}`);
}

async function compare(name: string): Promise<void> {
  const comparison = await COMPARISONS[name]();
  const { contenders, inputs, targets } = comparison;
  const times = measureTimes(name, comparison);
  const memories = new Map<string, Memory>();
  const time = (contender: string): number => geometricMean(times.get(contender) ?? []);
  const memory = (contender: string): Memory =>
    flags['no-memory']
      ? UNMEASURED
      : obtain(memories, contender, () => measureMemory(name, contender));
  print([[name, 'ms'], ...contenders.map((each) => [each.name, show(time(each.name))])]);
  if (flags.each && inputs !== undefined) {
    const timesOf = (index: number): string[] => [...times.values()].map((all) => show(all[index]));
    print([['', ...times.keys()], ...inputs.map((input, index) => [input, ...timesOf(index)])]);
  }
  print(targets.map((target) => verdict(target, target.value(time, memory))));
}

const known = [...Object.keys(COMPARISONS), 'bundles'];
if (names.some((name) => !known.includes(name))) {
  console.error(`The benchmarks are ${known.join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
await buildContenders();
for (const name of names.length === 0 ? known : names) {
  if (name !== 'bundles') await compare(name);
  else print([['bundles', 'minified KB', 'gzipped KB'], ...(await bundleSizes())]);
}

/** `npm run fuzz -- [--seconds N] [--seed N] [TARGET...]`; see docs/fuzzing.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../conformance/generated/random.js';
import { inputMakers, isTargetName, SHARES, type TargetName } from './inputs.js';
import { type Finding, Runner } from './runner.js';
import { shrink } from './shrink.js';

interface Settings {
  readonly seconds: number;
  readonly seed: number;
  readonly targets: readonly TargetName[];
}

interface Tally {
  readonly target: TargetName;
  runs: number;
  findings: number;
  milliseconds: number;
}

const runner = new Runner();

function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '60' },
      seed: { type: 'string', default: String(Date.now() % 1e9) },
    },
  });
  const names = positionals.length > 0 ? positionals : Object.keys(SHARES);
  const [seconds, seed] = [Number(values.seconds), Number(values.seed)];
  if (names.every(isTargetName) && seconds > 0 && Number.isInteger(seed)) {
    return { seconds, seed, targets: names };
  }
  console.error(`usage: fuzz [--seconds N] [--seed N] [${Object.keys(SHARES).join('|')}]...`);
  process.exit(2);
}

function run(target: TargetName, input: string): Promise<Finding | null> {
  return runner.run({ target, bytes: Buffer.from(input, 'latin1') });
}

async function keep(
  name: string,
  target: TargetName,
  input: string,
  found: Finding,
): Promise<void> {
  let { details } = found;
  const stillFails = async (candidate: string): Promise<boolean> => {
    const finding = await run(target, candidate);
    if (finding?.kind !== found.kind) return false;
    details = finding.details;
    return true;
  };
  const smallest = found.isFatal ? input : await shrink(input, stillFails);
  const file = path.join('out', 'fuzz', target, name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, smallest, 'latin1');
  writeFileSync(`${file}.log`, `${details}\n`);
  console.log(`${file}: ${found.kind}`);
}

function mostNeglected(tallies: readonly Tally[]): Tally {
  const served = ({ target, milliseconds }: Tally): number => milliseconds / SHARES[target];
  return tallies.reduce((least, tally) => (served(tally) < served(least) ? tally : least));
}

async function fuzz({ seconds, seed, targets }: Settings): Promise<Tally[]> {
  const makers = inputMakers(new Random(seed));
  const tallies = targets.map((target) => ({ target, runs: 0, findings: 0, milliseconds: 0 }));
  const kinds = new Set<string>();
  // The worker's start is not to count against a target.
  await run('scanner', '');
  const deadline = performance.now() + seconds * 1000;
  while (performance.now() < deadline) {
    const tally = mostNeglected(tallies);
    const start = performance.now();
    const input = makers[tally.target]();
    const finding = await run(tally.target, input);
    tally.milliseconds += performance.now() - start;
    tally.runs++;
    // Nothing tells one hang or crash from another, so each is kept.
    if (finding === null || (kinds.has(finding.kind) && !finding.isFatal)) continue;
    kinds.add(finding.kind);
    await keep(`${seed}-${++tally.findings}`, tally.target, input, finding);
  }
  return tallies;
}

const settings = readSettings();
console.log(`Fuzzing for ${settings.seconds} seconds with seed ${settings.seed}.`);
const tallies = await fuzz(settings).finally(() => runner.stop());
console.table(tallies, ['target', 'runs', 'findings']);
console.log(`Done after ${Math.round(process.uptime())} seconds.`);
process.exitCode = tallies.some(({ findings }) => findings > 0) ? 1 : 0;

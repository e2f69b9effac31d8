import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { build } from 'esbuild';
import type { Comparison, Memory } from './comparison.js';

/** Inside the package, so that its name leads through `exports` to what was built. */
const FOLDER = 'out/bench';

/** Contenders run as plain JavaScript, since a loader for TypeScript would slow their imports. */
export async function buildContenders(): Promise<void> {
  rmSync(FOLDER, { recursive: true, force: true });
  await build({
    entryPoints: ['bench/contender-process.ts'],
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
}

function inFreshProcess(args: readonly string[], flags: readonly string[] = []): unknown {
  const command = [...flags, `${FOLDER}/contender-process.js`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** For each contender and input, the median of its processes. The contenders take turns. */
export function measureTimes(
  name: string,
  { contenders, schedule }: Comparison,
): Map<string, number[]> {
  const runs = contenders.map((): number[][] => []);
  for (let round = 0; round < schedule.processes; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      runs[index].push(inFreshProcess([name, contenders[index].name]) as number[]);
    }
  }
  return new Map(
    runs.map((processes, index) => [
      contenders[index].name,
      processes[0].map((_, input) => median(processes.map((times) => times[input]))),
    ]),
  );
}

export function measureMemory(comparison: string, contender: string): Memory {
  return inFreshProcess([comparison, contender, 'memory'], ['--expose-gc']) as Memory;
}

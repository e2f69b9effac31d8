import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Comparison, Contender, Timed, Work } from './comparison.js';

const WARM_UP_ROUNDS = 3;

function isTimed(result: unknown): result is Timed {
  return typeof result === 'object' && result !== null && 'milliseconds' in result;
}

async function takeTurn(work: Work, repeats: number): Promise<number> {
  const start = performance.now();
  let result: unknown;
  for (let count = 0; count < repeats; count++) result = work();
  result = await result;
  return isTimed(result) ? result.milliseconds : (performance.now() - start) / repeats;
}

/** The median milliseconds of each contender. Each round starts with another one. */
export async function measureTimes({
  contenders,
  rounds,
}: Comparison): Promise<Map<string, number>> {
  const runs: { contender: Contender; work: Work; times: number[] }[] = [];
  for (const contender of contenders)
    runs.push({ contender, work: await contender.prepare(), times: [] });
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const { contender, work, times } = runs[(round + turn) % runs.length];
      const time = await takeTurn(work, contender.repeats ?? 1);
      if (round >= WARM_UP_ROUNDS) times.push(time);
    }
  }
  return new Map(
    runs.map(({ contender, times }) => [
      contender.name,
      times.sort((a, b) => a - b)[times.length >> 1],
    ]),
  );
}

export interface Memory {
  /** The most bytes that the work added to the heap and its buffers, garbage included. */
  readonly peak: number;
  /** The heap that its result holds on to. */
  readonly kept: number;
}

export function measureMemory(comparison: Comparison, contender: Contender): Memory {
  const script = fileURLToPath(new URL('memory.ts', import.meta.url));
  const args = [...process.execArgv, script, comparison.name, contender.name];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';
import { HOSTILE_INPUTS } from './hostile-inputs.js';
import type { Failure, Suite } from './suite.js';

/** Only there to end a hang, even on a busy machine. */
const TIMEOUT = 300_000;

let script: string | undefined;

/** Loading the sources afresh in each process would take longer than most cases do. */
function bundleScript(): string {
  const entry = fileURLToPath(new URL('hostile-run.ts', import.meta.url));
  const outfile = fileURLToPath(new URL('../out/hostile/run.js', import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm', external: ['node:*'] });
  return outfile;
}

async function check(name: string): Promise<Failure> {
  script ??= bundleScript();
  const options = ['--max-old-space-size=1024', script, name];
  const { stdout } = await promisify(execFile)(process.execPath, options, { timeout: TIMEOUT });
  const { limit = '' } = HOSTILE_INPUTS[name];
  return stdout === limit ? undefined : `${stdout || 'a result'} instead of ${limit || 'a result'}`;
}

/** Each input ends in a result or at its limit, in a heap of 1 GB. */
export const HOSTILE_SUITE: Suite = {
  name: 'hostile',
  floor: 100,
  cases: () => Object.keys(HOSTILE_INPUTS).map((name) => ({ name, check: () => check(name) })),
};

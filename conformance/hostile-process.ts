/** Runs an input in a process of its own, where its time and memory can be measured. */
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import type { Limits } from '../src/index.js';
import type { UseName } from './upload-uses.js';

export interface Outcome {
  readonly use: string;
  /** The limit that ended it, if any did. */
  readonly limit?: keyof Limits;
  /** Of processor time, which a busy machine does not stretch. */
  readonly seconds: number;
  /** The most resident memory that the process has had so far, in bytes. */
  readonly peak: number;
}

/** Only there to end a hang, even on a busy machine. */
const TIMEOUT = 300_000;
const MOST_SECONDS = 10;
const MOST_BYTES = 1e9;

let script: string | undefined;
let turn: Promise<unknown> = Promise.resolve();

/** Loading the sources afresh in each process would take longer than most cases do. */
function bundleScript(): string {
  const entry = fileURLToPath(new URL('hostile-run.ts', import.meta.url));
  const outfile = fileURLToPath(new URL('../out/hostile/run.js', import.meta.url));
  buildSync({ entryPoints: [entry], outfile, bundle: true, format: 'esm', external: ['node:*'] });
  return outfile;
}

function start(input: string | Uint8Array, uses: readonly UseName[]): Promise<Outcome[]> {
  script ??= bundleScript();
  const options = ['--max-old-space-size=1024', script, ...uses];
  const ending = { timeout: TIMEOUT, killSignal: 'SIGKILL' } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, options, ending, (error, stdout, stderr) => {
      const outcomes = (stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line) as Outcome);
      if (error === null) return resolve(outcomes);
      const cause = /^\w*error.*/im.exec(stderr)?.[0] ?? (stderr || 'it passed 2 GB');
      reject(
        new Error(`${uses[outcomes.length] ?? 'it'} ${error.killed ? 'hung' : `died: ${cause}`}`),
      );
    });
    child.stdin?.on('error', reject).end(input);
  });
}

/** One process runs at a time, since each may take a gigabyte. */
export function runApart(
  make: () => string | Uint8Array,
  uses: readonly UseName[],
): Promise<Outcome[]> {
  const outcomes = turn.then(() => start(make(), uses));
  turn = outcomes.catch(() => undefined);
  return outcomes;
}

/** Whether it breaks the promise of `UPLOAD_LIMITS`. */
export function isTooCostly({ seconds, peak }: Outcome): boolean {
  return seconds > MOST_SECONDS || peak > MOST_BYTES;
}

export function describeOutcome({ use, limit, seconds, peak }: Outcome): string {
  return `${use}: ${limit ?? 'a result'}, ${seconds.toFixed(1)} s, ${Math.round(peak / 1e6)} MB`;
}

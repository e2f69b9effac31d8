import { type ChildProcess, fork } from 'node:child_process';
import type { TargetName } from './inputs.js';

export interface Job {
  readonly target: TargetName;
  readonly bytes: Uint8Array;
}

export interface Finding {
  /** The same for findings that seem to have one cause. */
  readonly kind: string;
  readonly details: string;
  /** It ended the worker, so it takes too long to shrink. */
  readonly isFatal?: boolean;
}

/** Generous, so that a busy machine is not taken for a hang. */
const SECONDS_FOR_A_JOB = 45;

/** Runs jobs one by one in another process, as a thread would not contain a crash of Skia. */
export class Runner {
  #worker: ChildProcess | undefined;

  run(job: Job): Promise<Finding | null> {
    const worker = (this.#worker ??= fork(new URL('worker.ts', import.meta.url), {
      execArgv: [...process.execArgv, '--max-old-space-size=1024'],
      serialization: 'advanced',
    }));
    return new Promise((resolve) => {
      const settle = (finding: Finding | null): void => {
        clearTimeout(watchdog);
        worker.removeAllListeners('message').removeAllListeners('exit');
        resolve(finding);
      };
      const abandon = (details: string): void => {
        settle({ kind: `${job.target} ${details}`, details, isFatal: true });
        this.stop();
      };
      const watchdog = setTimeout(() => abandon('hangs'), SECONDS_FOR_A_JOB * 1000);
      worker.on('message', ({ finding }: { finding: Finding | null }) => settle(finding));
      worker.on('exit', (code, signal) => abandon(`crashes with ${signal ?? code}`));
      worker.send(job);
    });
  }

  stop(): void {
    this.#worker?.kill('SIGKILL');
    this.#worker = undefined;
  }
}

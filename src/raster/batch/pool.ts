import { loadPackage } from '../../core/platform.js';
import type { Job } from '../../files/jobs.js';
import { asFailure, type Conversion } from './convert.js';
import { packConversion, unpackResult, type PlainResult } from './messages.js';
import type { RasterizedFile } from './types.js';
import type { Task } from './worker.js';

export interface Pool {
  /** How many jobs it should be given at once. */
  readonly capacity: number;
  readonly convert: (job: Job) => Promise<RasterizedFile>;
  readonly close: () => Promise<void>;
}

/** The caller's thread hands out work only between its own jobs, so a worker keeps some in hand. */
const JOBS_PER_WORKER = 3;

/** There is no pool for a conversion that cannot leave this thread. */
export function startPool(
  filename: string,
  workers: number,
  original: Conversion,
): Pool | undefined {
  const conversion = packConversion(original);
  const Piscina = conversion && loadPackage('piscina')?.Piscina;
  if (conversion === undefined || Piscina === undefined) return undefined;
  const piscina = new Piscina<Task, PlainResult>({
    filename,
    minThreads: workers,
    maxThreads: workers,
    concurrentTasksPerWorker: JOBS_PER_WORKER,
    execArgv: [],
    recordTiming: false,
  });
  // A worker that dies also fails its jobs, and that is where it is reported.
  piscina.on('error', () => undefined);
  return {
    capacity: workers * JOBS_PER_WORKER,
    async convert(job) {
      try {
        return unpackResult(await piscina.run({ job, conversion }), original.limits);
      } catch (cause) {
        const error = asFailure(cause);
        return { input: job.input, outputs: [], animated: false, diagnostics: [], error };
      }
    },
    close: () => piscina.destroy(),
  };
}

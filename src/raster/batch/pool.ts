import { loadPackage } from '../../core/platform.js';
import type { Job } from '../../files/jobs.js';
import { asFailure, FILES, type Conversion, type Storage } from './convert.js';
import { packConversion, unpackResult, type PlainResult } from './messages.js';
import type { RasterizedFile } from './types.js';
import type { Parcel, Task } from './worker.js';

export interface Pool {
  /** How many jobs it should be given at once. */
  readonly capacity: number;
  readonly convert: (job: Job) => Promise<RasterizedFile>;
  readonly close: () => Promise<void>;
}

/** The caller's thread hands out work only between its own jobs, so a worker keeps some in hand. */
const JOBS_PER_WORKER = 3;

/** Writes the files that a worker sends for one job, in order. */
function receiveFiles(port: MessagePort, storage: Storage): Promise<void> {
  return new Promise((resolve, reject) => {
    let written = Promise.resolve();
    port.onmessage = ({ data }: MessageEvent<Parcel>): void => {
      written = written.then(() => (data === null ? resolve() : storage.write(...data)));
      written.catch(reject);
    };
  });
}

/** There is no pool for a conversion that cannot leave this thread. */
export function startPool(
  filename: string,
  workers: number,
  original: Conversion,
  storage = FILES,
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
      const { port1: inbox, port2: port } = new MessageChannel();
      try {
        const [result] = await Promise.all([
          piscina.run({ job, conversion, port }, { transferList: [port] as never }),
          receiveFiles(inbox, storage),
        ]);
        return unpackResult(result, original.limits);
      } catch (cause) {
        const error = asFailure(cause);
        return { input: job.input, outputs: [], animated: false, diagnostics: [], error };
      } finally {
        inbox.close();
      }
    },
    close: () => piscina.destroy(),
  };
}

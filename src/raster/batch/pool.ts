import type * as PiscinaPackage from 'piscina';
import { requireInstalled } from '../../core/platform.js';
import type { Job } from '../../files/jobs.js';
import { asFailure, FILES, type Conversion, type Storage } from './convert.js';
import {
  packConversion,
  unpackResult,
  type PlainConversion,
  type PlainResult,
} from './messages.js';
import type { RasterizedFile } from './types.js';
import type { Parcel, Task } from './worker.js';

type Workers = PiscinaPackage.Piscina<Task, PlainResult>;

/** How a job ended in a worker. `death` is why the worker did, before or after it began the job. */
type Outcome =
  { readonly result: RasterizedFile } | { readonly death: unknown; readonly hasBegun: boolean };

/** The caller's thread hands out work only between its own jobs, so a worker keeps some in hand. */
const JOBS_PER_WORKER = 3;

/** There is no pool for a conversion that cannot leave this thread. */
export function startPool(
  filename: string,
  workers: number,
  original: Conversion,
  storage = FILES,
): Pool | undefined {
  const conversion = packConversion(original);
  return conversion && new Pool(filename, workers, conversion, storage);
}

/** Workers that convert files. One that dies takes all its jobs with it, so each is then tried alone. */
export class Pool {
  /** How many jobs it should be given at once. */
  readonly capacity: number;
  readonly #filename: string;
  readonly #size: number;
  readonly #conversion: PlainConversion;
  readonly #storage: Storage;
  #shared: Workers | undefined;
  #retries: Promise<unknown> = Promise.resolve();
  #canStart = true;

  constructor(filename: string, size: number, conversion: PlainConversion, storage: Storage) {
    this.capacity = size * JOBS_PER_WORKER;
    this.#filename = filename;
    this.#size = size;
    this.#conversion = conversion;
    this.#storage = storage;
  }

  /** Undefined if workers cannot start, which leaves the job to the caller. */
  async convert(job: Job): Promise<RasterizedFile | undefined> {
    if (!this.#canStart) return undefined;
    const workers = (this.#shared ??= this.#start(this.#size));
    const outcome = await this.#run(workers, job);
    if ('result' in outcome) return outcome.result;
    if (this.#shared === workers) await this.close();
    const retry = this.#retries.then(() => this.#convertAlone(job));
    this.#retries = retry;
    return retry;
  }

  async close(): Promise<void> {
    const workers = this.#shared;
    this.#shared = undefined;
    await workers?.destroy();
  }

  async #convertAlone(job: Job): Promise<RasterizedFile | undefined> {
    if (!this.#canStart) return undefined;
    const worker = this.#start(1);
    const outcome = await this.#run(worker, job);
    await worker.destroy();
    if ('result' in outcome) return outcome.result;
    this.#canStart = outcome.hasBegun;
    return outcome.hasBegun ? failureOf(job, outcome.death) : undefined;
  }

  #start(size: number): Workers {
    const { Piscina } = requireInstalled('piscina') as typeof PiscinaPackage;
    const workers: Workers = new Piscina({
      filename: this.#filename,
      minThreads: size,
      maxThreads: size,
      concurrentTasksPerWorker: JOBS_PER_WORKER,
      execArgv: [],
      recordTiming: false,
    });
    // piscina does not replace a worker that failed to start, and its jobs would wait for ever.
    return workers.on('error', () => void workers.destroy());
  }

  async #run(workers: Workers, job: Job): Promise<Outcome> {
    const { port1: inbox, port2: port } = new MessageChannel();
    const delivery = new Delivery(inbox, this.#storage);
    try {
      const task = { job, conversion: this.#conversion, port };
      const result = await workers.run(task, { transferList: [port] as never });
      const failure = await delivery.end;
      return {
        result: failure
          ? failureOf(job, failure.cause)
          : unpackResult(result, this.#conversion.limits),
      };
    } catch (death) {
      // The port closes once all that the worker sent has arrived.
      await workers.destroy();
      port.close();
      await delivery.end;
      return { death, hasBegun: delivery.hasBegun };
    } finally {
      inbox.close();
    }
  }
}

/** Writes the files that a worker sends for one job, in order. */
class Delivery {
  hasBegun = false;
  /** Resolves once all is written, or to what has gone wrong in writing. */
  readonly end: Promise<{ readonly cause: unknown } | undefined>;

  constructor(port: MessagePort, storage: Storage) {
    let written = Promise.resolve();
    this.end = new Promise((resolve) => {
      const finish = (): void =>
        void written.then(
          () => resolve(undefined),
          (cause: unknown) => resolve({ cause }),
        );
      port.addEventListener('close', finish);
      port.onmessage = ({ data }: MessageEvent<Parcel>): void => {
        if (data === 'begun') this.hasBegun = true;
        else if (data === 'done') finish();
        else (written = written.then(() => storage.write(...data))).catch(() => undefined);
      };
    });
  }
}

function failureOf({ input }: Job, cause: unknown): RasterizedFile {
  return { input, outputs: [], animated: false, diagnostics: [], error: asFailure(cause) };
}

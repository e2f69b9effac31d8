import { defaultBackend } from '../../canvas/default-backend.js';
import { builtFile, nextTask, nodeOs } from '../../core/platform.js';
import type { Job } from '../../files/jobs.js';
import { checkRasterizeOptions } from '../options.js';
import { convert, type Conversion, type Storage } from './convert.js';
import { startPool, type Pool } from './pool.js';
import type { RasterizedFile, RasterizeFilesOptions } from './types.js';

export interface BatchSetup extends Pick<RasterizeFilesOptions, 'threads' | 'onProgress'> {
  /** Workers open files for themselves, and write through this. */
  readonly storage?: Storage;
  readonly workerFile?: string;
  /** The milliseconds of waiting work that repay the start of one worker. */
  readonly workPerWorker?: number;
}

const WORK_PER_WORKER = 1000;

/** This thread starts on the jobs, and calls in workers once it sees that enough work is left. */
class Batch {
  readonly #results: RasterizedFile[] = [];
  readonly #lanes: Promise<void>[] = [];
  #taken = 0;
  #finished = 0;
  #hasAskedForHelp = false;
  #pool: Pool | undefined;
  #stop: { readonly reason: unknown } | undefined;

  constructor(
    readonly jobs: readonly Job[],
    readonly conversion: Conversion,
    readonly setup: BatchSetup,
  ) {}

  async run(): Promise<RasterizedFile[]> {
    await this.#work((job) => this.#convertHere(job));
    await Promise.all(this.#lanes);
    await this.#pool?.close();
    if (this.#stop !== undefined) throw this.#stop.reason;
    return this.#results;
  }

  /** Takes jobs one after another. What goes wrong here stops the batch, once those begun are done. */
  async #work(convertOne: (job: Job) => Promise<RasterizedFile>): Promise<void> {
    try {
      while (this.#stop === undefined && this.#taken < this.jobs.length) {
        const index = this.#taken++;
        const result = await convertOne(this.jobs[index]);
        this.conversion.signal?.throwIfAborted();
        if (result.error?.code === 'invalid-option') throw result.error;
        this.#results[index] = result;
        this.setup.onProgress?.(result, ++this.#finished, this.jobs.length);
      }
    } catch (reason) {
      this.#stop ??= { reason };
    }
  }

  async #convertHere(job: Job): Promise<RasterizedFile> {
    const start = performance.now();
    const result = await convert(job, this.conversion, this.setup.storage);
    if (!this.#hasAskedForHelp) this.#considerHelp(performance.now() - start);
    // Workers' answers arrive, and Skia's memory is freed, only when the event loop turns.
    await nextTask();
    return result;
  }

  #considerHelp(millisecondsPerJob: number): void {
    const { threads = nodeOs().availableParallelism(), workPerWorker = WORK_PER_WORKER } =
      this.setup;
    const waiting = this.jobs.length - this.#taken;
    const repaid = Math.floor((waiting * millisecondsPerJob) / workPerWorker);
    const workers = Math.min(threads - 1, waiting - 1, repaid);
    if (workers < 1) return;
    this.#hasAskedForHelp = true;
    const file = this.setup.workerFile ?? builtFile('raster-worker.js');
    const pool =
      file === undefined
        ? undefined
        : startPool(file, workers, this.conversion, this.setup.storage);
    if (pool === undefined) return;
    this.#pool = pool;
    const lanes = Math.min(
      pool.capacity,
      Math.ceil((waiting * workers) / (workers + 1)),
      waiting - 1,
    );
    const convertOne = async (job: Job): Promise<RasterizedFile> =>
      (await pool.convert(job)) ?? this.#convertHere(job);
    for (let lane = 0; lane < lanes; lane++) this.#lanes.push(this.#work(convertOne));
  }
}

/** Resolves to a result for each job, in order. It rejects only for what would fail them all. */
export async function runBatch(
  jobs: readonly Job[],
  conversion: Conversion,
  setup: BatchSetup = {},
): Promise<RasterizedFile[]> {
  checkRasterizeOptions(conversion);
  defaultBackend();
  return new Batch(jobs, conversion, setup).run();
}

/** The entry of a worker thread, which the build makes into `dist/raster-worker.js`. */
import type { Job } from '../../files/jobs.js';
import { sourceAt } from '../../files/locations.js';
import { convert, type Storage } from './convert.js';
import {
  packResult,
  unpackConversion,
  type PlainConversion,
  type PlainResult,
} from './messages.js';

export interface Task {
  readonly job: Job;
  readonly conversion: PlainConversion;
  /** Takes each {@link Parcel}. */
  readonly port: MessagePort;
}

/** A file for the caller's thread to write, which alone hears signals; or how far the job has come. */
export type Parcel = Parameters<Storage['write']> | 'begun' | 'done';

export default async function work({ job, conversion, port }: Task): Promise<PlainResult> {
  const send = (parcel: Parcel): void => port.postMessage(parcel);
  const storage: Storage = { open: sourceAt, write: (...file) => send(file) };
  send('begun');
  const result = await convert(job, unpackConversion(conversion), storage);
  send('done');
  return packResult(result);
}

/** The entry of a worker thread, which the build makes into `dist/raster-worker.js`. */
import type { Job } from '../../files/jobs.js';
import { convert } from './convert.js';
import {
  packResult,
  unpackConversion,
  type PlainConversion,
  type PlainResult,
} from './messages.js';

export interface Task {
  readonly job: Job;
  readonly conversion: PlainConversion;
}

export default async function work({ job, conversion }: Task): Promise<PlainResult> {
  return packResult(await convert(job, unpackConversion(conversion)));
}

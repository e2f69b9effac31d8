import { SaccadeError } from '../core/errors.js';
import { fileSystem, namesIgnoreCase, nodePath } from '../core/platform.js';
import { invalidBatch, type Wording } from './failures.js';
import { findSvgFiles, type Patterns } from './find.js';
import { examine, identityOf, isFolder, localPathOf, STANDARD_STREAM } from './locations.js';

/** One input, and the file that its result goes to. Either may be {@link STANDARD_STREAM}. */
export interface Job {
  readonly input: string;
  readonly output: string;
}

export interface Plan extends Patterns {
  /** A file or a folder. Without one, each result goes beside its input. */
  readonly output?: string;
  /** Replaces the extension of an input in the name of its result. */
  readonly extension?: string;
  readonly overwrite?: boolean;
  readonly frames?: number;
  /** Files that every job reads. */
  readonly otherInputs: readonly string[];
  readonly wording: Wording;
}

const PICTURE_NAME = /\.(?:svgz?|png|jpe?g|webp|tiff?|pdf|gif|apng)$/i;

function resultIn(folder: string, file: string, { extension }: Plan): string {
  const { dir, name, base } = nodePath().parse(file);
  return nodePath().join(folder, dir, extension === undefined ? base : `${name}.${extension}`);
}

function jobsForFolder(folder: string, plan: Plan): Job[] {
  const { output = folder, include, exclude } = plan;
  const files = findSvgFiles(folder, output, plan);
  if (files.length === 0) {
    const which = include || exclude ? ' that the patterns choose' : '';
    throw invalidBatch(`there is no .svg or .svgz file in ${folder}${which}`);
  }
  return files.map((file) => ({
    input: nodePath().join(folder, file),
    output: resultIn(output, file, plan),
  }));
}

function jobForFile(input: string, plan: Plan): Job {
  const file = localPathOf(input);
  if (file === undefined) {
    const what = input === STANDARD_STREAM ? 'standard input' : 'a URL';
    throw invalidBatch(`${what} has no file name; ${plan.wording.nameless}`);
  }
  const { dir, base } = nodePath().parse(file);
  return { input, output: resultIn(plan.output ?? dir, base, plan) };
}

function refuseClashes(jobs: readonly Job[]): void {
  const writers = new Map<string, string>();
  for (const { input, output } of jobs) {
    const resolved = nodePath().resolve(output);
    const key = namesIgnoreCase() ? resolved.toLowerCase() : resolved;
    const other = writers.get(key);
    if (other !== undefined) {
      throw invalidBatch(`${other} and ${input} would both be written to ${output}`);
    }
    writers.set(key, input);
  }
}

/** The files that are already there with the names of a job's frames. */
function existingFrames(output: string): string[] {
  const { dir, name, ext } = nodePath().parse(output);
  const isFrame = (file: string): boolean =>
    file.startsWith(name) &&
    file.endsWith(ext) &&
    /^-\d+$/.test(file.slice(name.length, file.length - ext.length));
  const files = isFolder(dir || '.') ? fileSystem().readdirSync(dir || '.') : [];
  return files.filter(isFrame).map((file) => nodePath().join(dir, file));
}

function refuseOverwriting(jobs: readonly Job[], { frames, otherInputs, wording }: Plan): void {
  const inputs = new Set([...jobs.map(({ input }) => input), ...otherInputs].map(identityOf));
  inputs.delete(undefined);
  const output = jobs
    .flatMap((job) => (frames === undefined ? job.output : existingFrames(job.output)))
    .find((file) => inputs.has(identityOf(file)));
  if (output !== undefined) throw invalidBatch(replacesInput(output, wording));
}

/** What a document refers to is an input too, but is known only once it has been read. */
export function spareReferences(output: string, urls: readonly string[], wording: Wording): void {
  const identity = urls.length === 0 ? undefined : identityOf(output);
  if (identity === undefined || !urls.some((url) => identityOf(url) === identity)) return;
  throw new SaccadeError('unwritable', replacesInput(output, wording));
}

function replacesInput(output: string, { overwrite }: Wording): string {
  return `${output} is an input; add ${overwrite} to replace it`;
}

export function namesFolder(output: string): boolean {
  return output.endsWith('/') || output.endsWith(nodePath().sep) || isFolder(output);
}

function pairUp(inputs: readonly string[], plan: Plan): Job[] {
  const { output, wording } = plan;
  if (output !== undefined && !namesFolder(output)) {
    if (inputs.length === 1 && !isFolder(inputs[0])) return [{ input: inputs[0], output }];
    const need = `several files need ${wording.outputFolder}`;
    if (output === STANDARD_STREAM) throw invalidBatch(need);
    if (PICTURE_NAME.test(output) || examine(output) !== undefined) {
      throw invalidBatch(`${need}, and ${output} names a file`);
    }
  }
  return inputs.flatMap((input) =>
    isFolder(input) ? jobsForFolder(input, plan) : jobForFile(input, plan),
  );
}

/**
 * Decides where each result goes, and refuses before any work if one would replace another, or
 * replace an input.
 */
export function planJobs(inputs: readonly string[], plan: Plan): Job[] {
  const jobs = pairUp([...new Set(inputs)], plan);
  refuseClashes(jobs);
  if (!plan.overwrite) refuseOverwriting(jobs, plan);
  return jobs;
}

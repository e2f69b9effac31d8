import { readdirSync, statSync, type BigIntStats } from 'node:fs';
import path from 'node:path';
import { reasonFor, UsageError } from './failures.js';
import { isUrl, localPathOf, STANDARD_STREAM } from './inputs.js';

/** One input, and the file that its result goes to. Either may be {@link STANDARD_STREAM}. */
export interface Job {
  readonly input: string;
  readonly output: string;
}

export interface OutputFlags {
  readonly output?: string;
  readonly overwrite?: boolean;
  readonly frames?: number;
}

const SVG_NAME = /\.svgz?$/i;
const NAMES_IGNORE_CASE = process.platform === 'win32' || process.platform === 'darwin';

/** A file that cannot be examined is reported later, when it is read or written. */
function examine(location: string): BigIntStats | undefined {
  const file = localPathOf(location);
  try {
    return file === undefined ? undefined : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function isFolder(location: string): boolean {
  return !isUrl(location) && examine(location)?.isDirectory() === true;
}

/** The same for every name of a file, through links too. */
function identityOf(location: string): string | undefined {
  const stats = examine(location);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Leaves out hidden files, links to folders, and the results of an earlier run. */
function findSvgFiles(folder: string, outputFolder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.') || path.relative(file, outputFolder) === '') return [];
    if (entry.isDirectory()) return findSvgFiles(file, outputFolder);
    return SVG_NAME.test(entry.name) ? [file] : [];
  });
}

function jobsForFolder(folder: string, outputFolder: string): Job[] {
  let files: string[];
  try {
    files = findSvgFiles(folder, outputFolder).sort();
  } catch (error) {
    throw new UsageError(`cannot list the files in ${folder}: ${reasonFor(error)}`);
  }
  if (files.length === 0) throw new UsageError(`there is no .svg or .svgz file in ${folder}`);
  return files.map((input) => ({
    input,
    output: path.join(outputFolder, path.relative(folder, input)),
  }));
}

function jobForFile(input: string, outputFolder: string): Job {
  const file = localPathOf(input);
  if (file === undefined) {
    const what = input === STANDARD_STREAM ? 'standard input' : 'a URL';
    throw new UsageError(`${what} has no file name; give it alone, with -o FILE`);
  }
  return { input, output: path.join(outputFolder, path.basename(file)) };
}

function refuseClashes(jobs: readonly Job[]): void {
  const writers = new Map<string, string>();
  for (const { input, output } of jobs) {
    const key = NAMES_IGNORE_CASE ? output.toLowerCase() : output;
    const other = writers.get(key);
    if (other !== undefined) {
      throw new UsageError(`${other} and ${input} would both be written to ${output}`);
    }
    writers.set(key, input);
  }
}

/** The files that are already there with the names of a job's frames. */
function existingFrames(output: string): string[] {
  const { dir, name, ext } = path.parse(output);
  const isFrame = (file: string): boolean =>
    file.startsWith(name) &&
    file.endsWith(ext) &&
    /^-\d+$/.test(file.slice(name.length, file.length - ext.length));
  const files = isFolder(dir || '.') ? readdirSync(dir || '.') : [];
  return files.filter(isFrame).map((file) => path.join(dir, file));
}

function refuseOverwriting(outputs: readonly string[], inputFiles: readonly string[]): void {
  const inputs = new Set(inputFiles.map(identityOf));
  inputs.delete(undefined);
  const output = outputs.find((file) => inputs.has(identityOf(file)));
  if (output !== undefined) {
    throw new UsageError(`${output} is an input; add --overwrite to replace it`);
  }
}

function pairUp(inputs: readonly string[], output: string): Job[] {
  const isBatch = inputs.length > 1 || inputs.some(isFolder);
  const toFolder = isFolder(output) || output.endsWith('/') || output.endsWith(path.sep);
  if (!isBatch && !toFolder) return [{ input: inputs[0], output }];
  if (output === STANDARD_STREAM) throw new UsageError('several files need -o FOLDER');
  if (!toFolder && (SVG_NAME.test(output) || examine(output) !== undefined)) {
    throw new UsageError(`several files need -o FOLDER, and ${output} names a file`);
  }
  return inputs.flatMap((input) =>
    isFolder(input) ? jobsForFolder(input, output) : jobForFile(input, output),
  );
}

/**
 * Decides where each result goes, and refuses before any work if one would replace another, or
 * replace an input. `otherInputs` are files that every job reads.
 */
export function planJobs(
  inputs: readonly string[],
  { output = STANDARD_STREAM, overwrite, frames }: OutputFlags,
  otherInputs: readonly string[],
): Job[] {
  if (output === '') throw new UsageError('-o needs the name of a file or a folder');
  const jobs = pairUp([...new Set(inputs)], output);
  refuseClashes(jobs);
  if (frames !== undefined && output === STANDARD_STREAM) {
    throw new UsageError('--frames needs -o, with a file name to number or a folder');
  }
  if (!overwrite) {
    const outputs = jobs.flatMap((job) =>
      frames === undefined ? job.output : existingFrames(job.output),
    );
    refuseOverwriting(outputs, [...jobs.map(({ input }) => input), ...otherInputs]);
  }
  return jobs;
}

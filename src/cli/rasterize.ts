import { namesFolder, planJobs, type Job } from '../files/jobs.js';
import { STANDARD_STREAM } from '../files/locations.js';
import { type Conversion, type Storage } from '../raster/batch/convert.js';
import { runBatch } from '../raster/batch/run.js';
import type { RasterizedFile } from '../raster/batch/types.js';
import {
  FORMAT_NAMES,
  formatOfFile,
  FORMATS,
  isAnimatedFormat,
  type RasterFormat,
} from '../raster/formats.js';
import { notesOnIdleFlags, sheetForFamily, withBatikMeanings } from './batik-meanings.js';
import { OutputClosed, UsageError } from './failures.js';
import { COMMAND_WORDING } from './flags.js';
import { describeWritten, hintOfAnimation } from './frames.js';
import { displayName, sourceOf } from './inputs.js';
import { ProgressBar } from './progress.js';
import type { RasterizeFlags } from './raster-flags.js';
import { Report, tellFailures } from './report.js';
import { saveFile } from './save.js';
import { optionsFrom, planFrom } from './style-options.js';
import { print, tell, type Streams } from './terminal.js';

function chooseFormat(inputs: readonly string[], { format, output }: RasterizeFlags): RasterFormat {
  if (format !== undefined) return format;
  if (output === undefined || namesFolder(output)) return 'png';
  const named = formatOfFile(output);
  const isFile = inputs.length === 1 && !namesFolder(inputs[0]);
  if (named !== undefined || !isFile || !/\.[a-z]\w*$/i.test(output)) return named ?? 'png';
  throw new UsageError(
    `the name ${output} tells no format; choose one of ${FORMAT_NAMES.join(', ')} with --format`,
  );
}

function planFor(
  inputs: readonly string[],
  flags: RasterizeFlags,
  format: RasterFormat,
  streams: Streams,
): Job[] {
  const isPiped = inputs.length === 1 && inputs[0] === STANDARD_STREAM;
  const frames = isAnimatedFormat(format) ? undefined : flags.frames;
  const plan = planFrom({ ...flags, frames }, isPiped ? STANDARD_STREAM : undefined);
  if (plan.output === STANDARD_STREAM && streams.stdout.isTTY) {
    throw new UsageError('a terminal cannot show the picture; redirect it, or give -o FILE');
  }
  const { include, exclude } = flags;
  return planJobs(inputs, { ...plan, include, exclude, extension: FORMATS[format].extensions[0] });
}

function conversionFrom(flags: RasterizeFlags, format: RasterFormat): Conversion {
  const options = optionsFrom(flags);
  return {
    ...flags,
    ...options,
    userCss: [...sheetForFamily(flags.fontFamily), ...(options.userCss ?? [])],
    media: flags.cssMedia ?? flags.media,
    fonts: flags.font,
    format,
    wording: COMMAND_WORDING,
  };
}

function storageWith(streams: Streams): Storage {
  return {
    open: (input) => sourceOf(input, streams),
    write: (output, bytes) =>
      output === STANDARD_STREAM ? print(streams, bytes) : saveFile(output, bytes),
  };
}

function tellOf(file: RasterizedFile, flags: RasterizeFlags, streams: Streams): void {
  const { input, outputs, error } = file;
  if (error?.cause instanceof OutputClosed) throw error.cause;
  const report = new Report(input, flags, streams);
  for (const diagnostic of file.diagnostics) report.problem(diagnostic);
  report.flush();
  const hint = hintOfAnimation(file.animated && !isAnimatedFormat(flags.format), flags);
  if (hint !== undefined) report.note(`${displayName(input)}: ${hint}`);
  if (error !== undefined) report.failure(error);
  else if (outputs[0] !== STANDARD_STREAM) {
    report.note(`wrote ${describeWritten(outputs)} from ${displayName(input)}`);
  }
}

export async function runRasterize(
  inputs: readonly string[],
  given: RasterizeFlags,
  streams: Streams,
): Promise<boolean> {
  const flags = withBatikMeanings(inputs, given);
  const format = chooseFormat(inputs, flags);
  const jobs = planFor(inputs, flags, format, streams);
  for (const note of flags.quiet ? [] : notesOnIdleFlags(flags, format)) tell(streams, note);
  const isBatch = jobs.length > 1;
  const bar = new ProgressBar(streams, (isBatch || isAnimatedFormat(format)) && !flags.quiet);
  // The bar counts the files of a batch, or else the frames of the one file.
  const onFrame = isBatch ? undefined : bar.show.bind(bar);
  const conversion = { ...conversionFrom(flags, format), onFrame };
  const results = await runBatch(jobs, conversion, {
    threads: flags.threads,
    storage: storageWith(streams),
    onProgress(file, finished, total) {
      bar.hide();
      tellOf(file, { ...flags, format }, streams);
      if (isBatch) bar.show(finished, total);
    },
  }).finally(() => bar.hide());
  const failures = results.filter(({ error }) => error !== undefined).length;
  tellFailures(streams, failures, jobs.length);
  return failures === 0;
}

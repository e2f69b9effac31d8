import { flatten } from '../flatten/flatten.js';
import type { SvgOptions } from '../svg/document.js';
import { loadSvg } from '../svg/load.js';
import type { StyleFlags } from './flags.js';
import { describeWritten, hintOfAnimation, visitMoments, type FrameFlags } from './frames.js';
import { displayName, sourceOf, STANDARD_STREAM } from './inputs.js';
import { planJobs, type Job, type OutputFlags } from './jobs.js';
import { Report } from './report.js';
import { optionsFrom } from './style-options.js';
import { print, tell, type Streams } from './terminal.js';
import { writeWholeFile } from './write-file.js';

export interface FlattenFlags extends StyleFlags, OutputFlags, FrameFlags {
  readonly keepCurrentColor?: boolean;
}

async function encodeFor(file: string, svg: string): Promise<string | Uint8Array> {
  if (!/\.svgz$/i.test(file)) return svg;
  const { gzipSync } = await import('node:zlib');
  return gzipSync(svg);
}

function runJob(
  { input, output }: Job,
  options: SvgOptions,
  flags: FlattenFlags,
  streams: Streams,
): Promise<boolean> {
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const doc = await loadSvg(sourceOf(input, streams), options);
    for (const diagnostic of doc.diagnostics) report.problem(diagnostic);
    for (const diagnostic of doc.diagnostics) report.problem(diagnostic);
    const hint = hintOfAnimation(doc, flags);
    if (hint !== undefined) report.note(`${displayName(input)}: ${hint}`);
    const written: string[] = [];
    for (const file of visitMoments(doc, output, flags)) {
      const svg = flatten(doc, {
        keepCurrentColor: flags.keepCurrentColor,
        onDiagnostic: (diagnostic) => report.problem(diagnostic),
      });
      report.enforceStrictness();
      if (file === STANDARD_STREAM) return print(streams, svg);
      writeWholeFile(file, await encodeFor(file, svg));
      written.push(file);
    }
    report.note(`wrote ${describeWritten(written)} from ${displayName(input)}`);
  });
}

export async function runFlatten(
  inputs: readonly string[],
  flags: FlattenFlags,
  streams: Streams,
): Promise<boolean> {
  const jobs = planJobs(inputs, flags, [...(flags.css ?? []), ...(flags.userCss ?? [])]);
  const options = optionsFrom(flags);
  let failures = 0;
  for (const job of jobs) {
    if (!(await runJob(job, options, flags, streams))) failures++;
  }
  if (failures > 0 && jobs.length > 1) {
    tell(streams, `saccade: ${failures} of ${jobs.length} files failed`);
  }
  return failures === 0;
}

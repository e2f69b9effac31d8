import { visitMoments } from '../files/frames.js';
import { planJobs, spareReferences, type Job } from '../files/jobs.js';
import { STANDARD_STREAM } from '../files/locations.js';
import { flatten } from '../flatten/flatten.js';
import { EMBEDDED_FONT } from '../flatten/text/lettering.js';
import { needsFonts } from '../flatten/text/needs-fonts.js';
import type { SvgOptions } from '../svg/document.js';
import { loadSvg } from '../svg/load.js';
import type { Fonts } from '../text/fonts.js';
import { COMMAND_WORDING, type OutputFlags, type StyleFlags } from './flags.js';
import { describeWritten, hintOfAnimation } from './frames.js';
import { displayName, sourceOf } from './inputs.js';
import { Report, tellFailures } from './report.js';
import { saveFile } from './save.js';
import { optionsFrom, planFrom } from './style-options.js';
import { print, type Streams } from './terminal.js';

export interface FlattenFlags extends StyleFlags, OutputFlags {
  readonly keepCurrentColor?: boolean;
  readonly portable?: boolean;
  readonly text?: 'keep' | 'outlines';
  readonly font?: readonly string[];
}

type FontLoader = (report: Report) => Promise<Fonts>;

/** Fonts are slow to find, so that waits for the first file that needs them. */
function fontLoader({ font = [] }: FlattenFlags): FontLoader {
  let fonts: Promise<Fonts> | undefined;
  return (report) =>
    (fonts ??= import('../text/load-fonts.js').then(({ loadFonts }) =>
      loadFonts(font, { onDiagnostic: (diagnostic) => report.problem(diagnostic) }),
    ));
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
  loadFonts: FontLoader,
): Promise<boolean> {
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const doc = await loadSvg(sourceOf(input, streams), options);
    const wantsFonts = flags.font !== undefined || needsFonts(doc, flags);
    const fonts = wantsFonts ? await loadFonts(report) : undefined;
    if (wantsFonts || flags.portable) await doc.loadMedia();
    for (const diagnostic of doc.diagnostics) report.problem(diagnostic);
    const hint = hintOfAnimation(doc.animated, flags);
    if (hint !== undefined) report.note(`${displayName(input)}: ${hint}`);
    const written: string[] = [];
    for (const file of visitMoments(doc, output, flags, COMMAND_WORDING)) {
      const svg = flatten(doc, {
        keepCurrentColor: flags.keepCurrentColor,
        portable: flags.portable,
        fonts,
        text: fonts && flags.text,
        onDiagnostic: (diagnostic) =>
          diagnostic.code === EMBEDDED_FONT
            ? report.advise(diagnostic)
            : report.problem(diagnostic),
      });
      report.enforceStrictness();
      if (file === STANDARD_STREAM) return print(streams, svg);
      if (!flags.overwrite) spareReferences(file, doc.resources.requested, COMMAND_WORDING);
      await saveFile(file, await encodeFor(file, svg));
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
  const jobs = planJobs(inputs, planFrom(flags, STANDARD_STREAM));
  const options = optionsFrom(flags);
  const loadFonts = fontLoader(flags);
  let failures = 0;
  for (const job of jobs) {
    if (!(await runJob(job, options, flags, streams, loadFonts))) failures++;
  }
  tellFailures(streams, failures, jobs.length);
  return failures === 0;
}

import { planJobs } from '../files/jobs.js';
import { isFolder, STANDARD_STREAM } from '../files/locations.js';
import { loadPresentation } from '../slides.js';
import { UsageError } from './failures.js';
import type { OutputFlags, StyleFlags } from './flags.js';
import { displayName, sourceOf } from './inputs.js';
import { Report } from './report.js';
import { saveFile } from './save.js';
import { reportLines } from './slides-report.js';
import { deckOptionsFrom, planFrom } from './style-options.js';
import { print, type Streams } from './terminal.js';

export type RestyleFlags = StyleFlags & OutputFlags;

export function runRestyle(input: string, flags: RestyleFlags, streams: Streams): Promise<boolean> {
  if (isFolder(input)) throw new UsageError(`${input} is a folder; give one deck`);
  if (flags.output === undefined && !flags.overwrite) {
    throw new UsageError('give -o FILE for the restyled deck, or --overwrite to replace this one');
  }
  const [{ output }] = planJobs([input], planFrom(flags));
  if (output === STANDARD_STREAM && streams.stdout.isTTY) {
    throw new UsageError('a terminal cannot show the deck; redirect it, or give -o FILE');
  }
  const options = deckOptionsFrom(flags);
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const presentation = await loadPresentation(sourceOf(input, streams), options);
    const bytes = await presentation.save();
    for (const diagnostic of presentation.diagnostics) report.problem(diagnostic);
    report.enforceStrictness();
    const lines = flags.quiet ? [] : reportLines(await presentation.restylingReport());
    if (output === STANDARD_STREAM) await print(streams, bytes);
    else {
      await saveFile(output, bytes);
      report.note(`wrote ${output} from ${displayName(input)}`);
    }
    for (const line of lines) report.note(line);
  });
}

import { planJobs, spareReferences } from '../files/jobs.js';
import { isFolder, STANDARD_STREAM } from '../files/locations.js';
import { packParcel } from '../inspector/pack.js';
import { writeInspectorPage } from '../inspector/page.js';
import { UsageError } from './failures.js';
import { COMMAND_WORDING, type OutputFlags, type StyleFlags } from './flags.js';
import { displayName, sourceOf } from './inputs.js';
import { pageScript } from './page-script.js';
import { Report } from './report.js';
import { saveFile } from './save.js';
import { optionsFrom, planFrom } from './style-options.js';
import { print, type Streams } from './terminal.js';

export interface InspectFlags extends StyleFlags, OutputFlags {}

export function runInspect(input: string, flags: InspectFlags, streams: Streams): Promise<boolean> {
  if (isFolder(input)) throw new UsageError(`${input} is a folder; give one SVG file`);
  const plan = planFrom(flags, input === STANDARD_STREAM ? STANDARD_STREAM : undefined);
  const [{ output }] = planJobs([input], { ...plan, extension: 'html' });
  const options = { ...optionsFrom(flags), time: flags.time };
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const { parcel, diagnostics, requested } = await packParcel(sourceOf(input, streams), options);
    for (const diagnostic of diagnostics) report.problem(diagnostic);
    report.enforceStrictness();
    const page = await writeInspectorPage(parcel, await pageScript('inspector'));
    if (output === STANDARD_STREAM) return print(streams, page);
    if (!flags.overwrite) spareReferences(output, requested, COMMAND_WORDING);
    await saveFile(output, page);
    report.note(`wrote ${output} from ${displayName(input)}`);
  });
}

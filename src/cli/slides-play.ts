import { planJobs } from '../files/jobs.js';
import { isFolder, STANDARD_STREAM } from '../files/locations.js';
import { loadPresentation } from '../slides/load.js';
import { packDeck } from '../slides/player/pack-deck.js';
import { writePage } from '../slides/player/page.js';
import { UsageError } from './failures.js';
import type { OutputFlags, StyleFlags } from './flags.js';
import { displayName, sourceOf } from './inputs.js';
import { pageScript } from './page-script.js';
import { Report } from './report.js';
import { saveFile } from './save.js';
import { reportUnlessAboutSaving } from './slides-problems.js';
import { deckOptionsFrom, planFrom } from './style-options.js';
import { print, type Streams } from './terminal.js';

export interface PlayFlags extends StyleFlags, OutputFlags {
  readonly title?: string;
  readonly notes?: boolean;
}

export function runPlay(input: string, flags: PlayFlags, streams: Streams): Promise<boolean> {
  if (isFolder(input)) throw new UsageError(`${input} is a folder; give one deck`);
  const plan = planFrom(flags, input === STANDARD_STREAM ? STANDARD_STREAM : undefined);
  const [{ output }] = planJobs([input], { ...plan, extension: 'html' });
  const options = deckOptionsFrom(flags);
  const report = new Report(input, flags, streams);
  return report.attempt(async () => {
    const presentation = await loadPresentation(sourceOf(input, streams), options);
    const deck = await packDeck(presentation, { notes: flags.notes });
    reportUnlessAboutSaving(presentation, report);
    report.enforceStrictness();
    const title = flags.title ?? deck.slides.find(({ hidden }) => !hidden)?.text.at(0) ?? 'Slides';
    const page = await writePage({ title, deck, script: await pageScript('player') });
    if (output === STANDARD_STREAM) return print(streams, page);
    await saveFile(output, page);
    report.note(`wrote ${output} from ${displayName(input)}`);
  });
}

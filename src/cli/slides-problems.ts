import type { Presentation } from '../slides/deck/presentation.js';
import type { Report } from './report.js';

const ABOUT_SAVING = new Set(['unsaved-declaration', 'broken-signature']);

/** For the commands that do not save the deck: what its file cannot hold may still be shown. */
export function reportUnlessAboutSaving(deck: Presentation, report: Report): void {
  for (const problem of deck.diagnostics) {
    if (!ABOUT_SAVING.has(problem.code)) report.problem(problem);
  }
}

/** The results of ten renderers, in Markdown. */
import type { Verdict } from './judge.js';
import { OTHER_RENDERERS, versionsOf, type OtherRendererName } from './others/renderers.js';
import type { PreparationName } from './preparations.js';

/** One renderer's verdicts, by preparation and then by the file's name. */
export interface SurveyRow {
  readonly renderer: OtherRendererName;
  readonly verdicts: ReadonlyMap<PreparationName, ReadonlyMap<string, Verdict>>;
}

export const COLUMN_TITLES: Record<PreparationName, string> = {
  none: 'Alone',
  flatten: '`flatten`',
  outlines: '`--text outlines`',
  portable: '`--portable`',
  'portable-outlines': '`--portable --text outlines`',
};

/** Debian puts an epoch before a version, and its own revision after it. */
const UPSTREAM_VERSION = /\d+(?:\.\d+)+/;

function rankOf({ isAlike, isRefused }: Verdict): number {
  return isAlike ? 2 : isRefused ? 0 : 1;
}

/** The files that plain `flatten` turns from right to wrong, or from drawn to refused. */
export function findSetbacks({ renderer, verdicts }: SurveyRow): string[] {
  return [...(verdicts.get('flatten') ?? [])]
    .filter(([name, after]) => rankOf(after) < rankOf(verdicts.get('none')?.get(name) ?? after))
    .map(([name, { summary }]) => `\`${name}\` in ${renderer}: ${summary}`)
    .sort();
}

function cellOf(column: ReadonlyMap<string, Verdict>): string {
  const passed = [...column.values()].filter(({ isAlike }) => isAlike).length;
  const refused = [...column.values()].filter(({ isRefused }) => isRefused).length;
  const share = `${passed} (${Math.floor((100 * passed) / column.size)}%)`;
  return refused === 0 ? share : `${share}, ${refused} refused`;
}

function cellsOfRow({ renderer, verdicts }: SurveyRow): string[] {
  const version = UPSTREAM_VERSION.exec(versionsOf(renderer)[0])?.[0];
  return [`${OTHER_RENDERERS[renderer].title} ${version}`, ...[...verdicts.values()].map(cellOf)];
}

function listOf(subject: string, entries: readonly string[]): string {
  if (entries.length === 0) return `${subject}: none.`;
  return `${subject}:\n\n${entries.map((entry) => `- ${entry}`).join('\n')}`;
}

export function describeSurvey(
  rows: readonly SurveyRow[],
  setbacks: readonly string[],
  excesses: readonly string[],
): string {
  const heading = ['Renderer', ...Object.values(COLUMN_TITLES)];
  const table = [heading, heading.map(() => '---'), ...rows.map(cellsOfRow)];
  return [
    `How many of ${rows[0].verdicts.get('none')?.size} files look as they do in Chromium:`,
    table.map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    listOf('Files that a renderer does worse on after plain `flatten` than alone', setbacks),
    listOf('Portable files over 2 MB, and other rewritten files over 8 MB', excesses),
  ].join('\n\n');
}

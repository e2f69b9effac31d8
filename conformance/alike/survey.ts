/** `npm run renderers`: holds ten renderers against Chromium, and renews the table in the docs. */
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { format, resolveConfig } from 'prettier';
import { closeChromium } from '../chromium.js';
import { forEachInParallel } from '../parallel.js';
import { judge, type Verdict } from './judge.js';
import { OTHER_RENDERERS, stopOtherRenderers, type OtherRendererName } from './others/renderers.js';
import { excessOf, prepare, type PreparationName } from './preparations.js';
import { DRAWING_FOLDERS, svgFilesIn } from './suites.js';
import { COLUMN_TITLES, describeSurvey, findSetbacks, type SurveyRow } from './survey-report.js';

const PAGE = fileURLToPath(new URL('../../docs/renderers.md', import.meta.url));
const RENEWED_PART = /(?<=<!-- results -->\n)[^]*(?=<!-- end of results -->)/;

const COLUMNS = Object.keys(COLUMN_TITLES) as PreparationName[];

async function surveyRenderer(
  drawer: OtherRendererName,
  files: readonly string[],
  root: string,
): Promise<SurveyRow> {
  const verdicts = new Map(COLUMNS.map((column) => [column, new Map<string, Verdict>()]));
  for (const [preparation, column] of verdicts) {
    await forEachInParallel(files, async (file) => {
      column.set(path.basename(file), await judge({ file, drawer, preparation }, { root }));
    });
    const passed = [...column.values()].filter(({ isAlike }) => isAlike).length;
    console.log(`${passed} of ${files.length} look alike with ${drawer} after ${preparation}.`);
  }
  stopOtherRenderers();
  return { renderer: drawer, verdicts };
}

async function findExcesses(files: readonly string[]): Promise<string[]> {
  const excesses: string[] = [];
  for (const column of COLUMNS) {
    for (const file of files) {
      const excess = excessOf(await prepare(file, column), column);
      if (excess) excesses.push(`\`${path.basename(file)}\`, ${COLUMN_TITLES[column]}: ${excess}`);
    }
  }
  return excesses;
}

async function survey(folder: string): Promise<void> {
  const root = path.resolve(folder);
  const files = svgFilesIn(path.join(root, DRAWING_FOLDERS.wild));
  const rows: SurveyRow[] = [];
  for (const name of Object.keys(OTHER_RENDERERS) as OtherRendererName[]) {
    rows.push(await surveyRenderer(name, files, root));
  }
  const [setbacks, excesses] = [rows.flatMap(findSetbacks), await findExcesses(files)];
  const style = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  const results = await format(describeSurvey(rows, setbacks, excesses), style);
  const page = await readFile(PAGE, 'utf8');
  await writeFile(
    PAGE,
    page.replace(RENEWED_PART, () => `\n${results}\n`),
  );
  console.log(`\n${results}`);
  if (setbacks.length + excesses.length > 0) process.exitCode = 1;
}

try {
  await new Command('npm run renderers --')
    .argument('<folder>', 'the folder of all suites')
    .action(survey)
    .parseAsync();
} finally {
  stopOtherRenderers();
  await closeChromium();
}

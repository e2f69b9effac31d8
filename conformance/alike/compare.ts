/** `npm run compare`: holds any SVG files against Chromium, by the look-alike rule. */
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError } from 'commander';
import { closeChromium } from '../chromium.js';
import { DRAWERS, type DrawerName } from './drawers.js';
import { judge, type Trial, type Verdict } from './judge.js';
import { stopOtherRenderers } from './others/renderers.js';
import { PREPARATIONS, type PreparationName } from './preparations.js';

interface CompareFlags {
  readonly with: readonly DrawerName[];
  readonly after: readonly PreparationName[];
  readonly out: string;
  readonly suites: string;
  readonly always?: boolean;
}

const USUAL_SUITES = fileURLToPath(new URL('../../../shared/suites', import.meta.url));

/** npm runs a script in the project's folder, and says where it was called from. */
function fromCaller(file: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', file);
}

function namesIn(table: object): (list: string) => string[] {
  return (list) => {
    const names = list.split(',');
    if (names.every((name) => Object.hasOwn(table, name))) return names;
    throw new InvalidArgumentError(`Choose from ${Object.keys(table).join(', ')}.`);
  };
}

async function verdictOn(trial: Trial, flags: CompareFlags): Promise<Verdict> {
  const name = [path.parse(trial.file).name, trial.drawer, trial.preparation].join('.');
  const evidence = path.join(fromCaller(flags.out), name);
  try {
    return await judge(trial, {
      root: fromCaller(flags.suites),
      evidence,
      keepsAllEvidence: flags.always,
    });
  } catch (error) {
    return { isAlike: false, summary: String(error).split('\n')[0] };
  }
}

async function compare(files: string[], flags: CompareFlags): Promise<void> {
  for (const preparation of flags.after) {
    for (const drawer of flags.with) {
      let passed = 0;
      for (const file of files) {
        const { isAlike, summary } = await verdictOn(
          { file: fromCaller(file), drawer, preparation },
          flags,
        );
        console.log(`${isAlike ? 'ok  ' : 'FAIL'} ${path.basename(file)}: ${summary}`);
        if (isAlike) passed++;
        else process.exitCode = 1;
      }
      console.log(`${passed} of ${files.length} look alike with ${drawer} after ${preparation}.\n`);
    }
  }
}

try {
  await new Command('npm run compare --')
    .argument('<files...>', 'SVG files')
    .option('--with <ways>', `any of ${Object.keys(DRAWERS).join(',')}`, namesIn(DRAWERS), [
      'saccade',
    ])
    .option(
      '--after <ways>',
      `any of ${Object.keys(PREPARATIONS).join(',')}`,
      namesIn(PREPARATIONS),
      ['none'],
    )
    .option('--out <folder>', 'where pictures go', 'out/compare')
    .option('--always', 'write the pictures of files that pass too')
    .option('--suites <folder>', 'where look-alike.mjs is', USUAL_SUITES)
    .action(compare)
    .parseAsync();
} finally {
  stopOtherRenderers();
  await closeChromium();
}

/** Real files give a result under `UPLOAD_LIMITS`, for each use that a service has for them. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describeOutcome, isTooCostly, runApart } from './hostile-process.js';
import type { Case, Failure, Suite } from './suite.js';
import { DECK_USE_NAMES, type UseName } from './upload-uses.js';

const DRAWING_USES: readonly UseName[] = ['flatten', 'outlines', 'portable', 'png'];

async function check(file: string, uses: readonly UseName[]): Promise<Failure> {
  const outcomes = await runApart(() => readFileSync(file), uses);
  if (process.env.HOSTILE_FIGURES) console.log(file, outcomes.map(describeOutcome));
  // The limits hold for each slide, so a long deck may take longer as a whole.
  const failed = outcomes.filter((one) => one.limit ?? (uses === DRAWING_USES && isTooCostly(one)));
  return failed.map(describeOutcome).join('\n') || undefined;
}

function casesIn(root: string, folder: string, kind: RegExp, uses: readonly UseName[]): Case[] {
  return readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => kind.test(name))
    .sort()
    .map((name) => ({
      name: `${folder}/${name}`,
      check: () => check(path.join(root, folder, name), uses),
    }));
}

export const UPLOADS_SUITE: Suite = {
  name: 'uploads',
  floor: 100,
  cases: (root) => [
    ...casesIn(root, 'wild', /\.svgz?$/, DRAWING_USES),
    ...casesIn(root, 'talks', /\.odp$/, DECK_USE_NAMES),
  ],
};

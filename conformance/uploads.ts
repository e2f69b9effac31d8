/** Real files give a result under `UPLOAD_LIMITS`, for each use that a service has for them. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { LimitError, UPLOAD_LIMITS } from '../src/index.js';
import { onProcessorClock } from './processor-clock.js';
import type { Case, Failure, Suite } from './suite.js';
import { DECK_USE_NAMES, UPLOAD_USES, type UseName } from './upload-uses.js';

const DRAWING_USES: readonly UseName[] = ['flatten', 'outlines', 'portable', 'png'];

/** The files share one clock, so they take turns. */
let turn: Promise<unknown> = Promise.resolve();

async function tryUses(file: string, uses: readonly UseName[]): Promise<Failure> {
  const bytes = readFileSync(file);
  for (const use of uses) {
    try {
      await UPLOAD_USES[use](bytes, UPLOAD_LIMITS);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return `${use}: ${error.message}`;
    }
  }
  return undefined;
}

function check(file: string, uses: readonly UseName[]): Promise<Failure> {
  const failure = turn.then(() => onProcessorClock(() => tryUses(file, uses)));
  turn = failure.catch(() => undefined);
  return failure;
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
    ...casesIn(root, 'pptx', /^(ms|ossf|sample)-.*\.pptx$/, DECK_USE_NAMES),
  ],
};

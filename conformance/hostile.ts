/** Set `HOSTILE_FIGURES` to see what each case took, and `HOSTILE_UNTIMED` to lift `limits.time`. */
import { HOSTILE_INPUTS, type HostileInput, type HostileUpload } from './hostile-inputs.js';
import { HOSTILE_PAINTING } from './hostile-painting.js';
import { describeOutcome, isTooCostly, runApart } from './hostile-process.js';
import { HOSTILE_TEXT } from './hostile-text.js';
import type { Failure, Suite } from './suite.js';
import { SVG_USE_NAMES } from './upload-uses.js';

const UPLOADS: Readonly<Record<string, HostileUpload>> = {
  ...HOSTILE_INPUTS,
  ...HOSTILE_PAINTING,
  ...HOSTILE_TEXT,
};

/** It ends in a result or at its own limit, in a heap of 1 GB. */
async function checkDefaults({ make, limit }: HostileInput): Promise<Failure> {
  const [outcome] = await runApart(make, []);
  if (outcome.limit === limit) return undefined;
  return `${outcome.limit ?? 'a result'} instead of ${limit ?? 'a result'}`;
}

/** Each use ends in a result or at any limit, within 10 seconds and 1 GB of resident memory. */
async function checkUpload(name: string, upload: HostileUpload): Promise<Failure> {
  const outcomes = await runApart(upload.make, upload.uses ?? SVG_USE_NAMES);
  if (process.env.HOSTILE_FIGURES) console.log(name, outcomes.map(describeOutcome));
  return outcomes.filter(isTooCostly).map(describeOutcome).join('\n') || undefined;
}

export const HOSTILE_SUITES: readonly Suite[] = [
  {
    name: 'hostile/defaults',
    floor: 100,
    cases: () =>
      Object.entries(HOSTILE_INPUTS).map(([name, input]) => ({
        name,
        check: () => checkDefaults(input),
      })),
  },
  {
    name: 'hostile/upload-limits',
    floor: 100,
    cases: () =>
      Object.entries(UPLOADS).map(([name, upload]) => ({
        name,
        check: () => checkUpload(name, upload),
      })),
  },
];

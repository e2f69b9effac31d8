import { obtain } from '../../src/core/maps.js';
import type { Case, Failure, Suite } from '../suite.js';
import { DocumentWriter } from './documents.js';
import { checkEdits } from './edits.js';
import { checkFlattened, withSizedShapes } from './flattened.js';
import { askChromium, disagreement, type Answer } from './live.js';
import { Random } from './random.js';
import { SUBSTITUTION_OBSERVED, SubstitutionWriter } from './substitutions.js';
import { TREE_OBSERVED, TreeFeatureWriter } from './tree-features.js';

const DOCUMENTS = 2000;
const EDITED_DOCUMENTS = 300;
const SIZED_DOCUMENTS = 500;
const FEATURE_DOCUMENTS = 300;
const EDITED_FEATURE_DOCUMENTS = 100;
const BATCH = 100;

function documentOf(seed: number, Writer = DocumentWriter): string {
  return new Writer(new Random(seed)).document();
}

function seeded(count: number, check: (seed: number) => ReturnType<Case['check']>): Case[] {
  return Array.from({ length: count }, (_, seed) => ({
    name: `seed-${seed}`,
    check: () => check(seed),
  }));
}

/** Documents for which Chromium has no right answer, by seed. Later seeds take their place. */
type ChromiumFaults = Readonly<Record<number, string>>;

const PLAIN_FAULTS: ChromiumFaults = {
  557: ':has() finds an element in the instance of a <use>, if another test has passed it before',
  1921: ':has() misses an element once an empty rule elsewhere has asked another :has()',
};

const SUBSTITUTION_FAULTS: ChromiumFaults = {
  0: 'it crashes',
  92: '`color` reads a registered length in em before `font-size` is known, and that value stays',
  220: 'as in 92',
  238: 'it crashes',
};

function liveCases(
  count: number,
  faults: ChromiumFaults,
  Writer = DocumentWriter,
  names?: string[],
): Case[] {
  const seeds = Array.from(
    { length: count + Object.keys(faults).length },
    (_, seed) => seed,
  ).filter((seed) => !(seed in faults));
  const batches = new Map<number, Promise<Answer[]>>();
  const askFrom = (first: number): Promise<Answer[]> =>
    askChromium(
      seeds.slice(first, first + BATCH).map((seed) => documentOf(seed, Writer)),
      names,
    );
  const check = async (seed: number, place: number): Promise<Failure> => {
    const text = documentOf(seed, Writer);
    // Custom functions can crash Chromium in a long run of documents, so then each is asked alone.
    const answer = await obtain(batches, place - (place % BATCH), askFrom).then(
      (answers) => answers[place % BATCH],
      async () => (await askChromium([text], names))[0],
    );
    const failure = disagreement(text, answer, names);
    return failure && `${failure}\n${text}`;
  };
  return seeds.map((seed, place) => ({ name: `seed-${seed}`, check: () => check(seed, place) }));
}

function flattenedCases(): Case[] {
  const check = (text: string): Failure => {
    const failure = checkFlattened(text);
    return failure && `${failure}\n${text}`;
  };
  const kind = (prefix: string, count: number, write: (seed: number) => string): Case[] =>
    seeded(count, (seed) => check(write(seed))).map((each) => ({
      ...each,
      name: prefix + each.name,
    }));
  return [
    ...kind('', DOCUMENTS, documentOf),
    ...kind('sized-', SIZED_DOCUMENTS, (seed) => withSizedShapes(documentOf(seed))),
    ...kind('containers-', EDITED_FEATURE_DOCUMENTS, (seed) => documentOf(seed, TreeFeatureWriter)),
    ...kind('functions-', EDITED_FEATURE_DOCUMENTS, (seed) => documentOf(seed, SubstitutionWriter)),
  ];
}

export const GENERATED_SUITES: readonly Suite[] = [
  { name: 'generated/chromium', floor: 100, cases: () => liveCases(DOCUMENTS, PLAIN_FAULTS) },
  { name: 'generated/flattened', floor: 100, cases: flattenedCases },
  { name: 'generated/edits', floor: 100, cases: () => seeded(EDITED_DOCUMENTS, checkEdits) },
  {
    name: 'generated/containers',
    floor: 100,
    cases: () => liveCases(FEATURE_DOCUMENTS, {}, TreeFeatureWriter, TREE_OBSERVED),
  },
  {
    name: 'generated/container-edits',
    floor: 100,
    cases: () => seeded(EDITED_FEATURE_DOCUMENTS, (seed) => checkEdits(seed, TreeFeatureWriter)),
  },
  {
    name: 'generated/functions',
    floor: 100,
    cases: () =>
      liveCases(FEATURE_DOCUMENTS, SUBSTITUTION_FAULTS, SubstitutionWriter, SUBSTITUTION_OBSERVED),
  },
  {
    name: 'generated/function-edits',
    floor: 100,
    cases: () => seeded(EDITED_FEATURE_DOCUMENTS, (seed) => checkEdits(seed, SubstitutionWriter)),
  },
];

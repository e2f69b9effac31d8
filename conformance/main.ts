import { existsSync } from 'node:fs';
import path from 'node:path';
import { stopOtherRenderers } from './alike/others/renderers.js';
import { closeChromium } from './chromium.js';
import { forEachInParallel } from './parallel.js';
import type { Case, Failure, Suite } from './suite.js';
import { SUITES } from './suites.js';
import { formatScores, isBelowFloor, type Score } from './table.js';

const USAGE = `Usage: npm run conformance -- FOLDER [NAME...] [--without NAME...]

FOLDER holds the suites. A NAME is part of a suite's name (styles, cascade, styles/cascade),
or else part of a case's name (selector-nth.svg, styles/resvg/tests/paint-servers).`;

function namesSuite(name: string, suite: Suite): boolean {
  return `/${suite.name}/`.includes(`/${name}/`);
}

async function selectCases(suite: Suite, root: string, names: string[]): Promise<readonly Case[]> {
  if (names.length === 0 || names.some((name) => namesSuite(name, suite))) return suite.cases(root);
  const caseNames = names.filter((name) => !SUITES.some((other) => namesSuite(name, other)));
  if (caseNames.length === 0) return [];
  const cases = await suite.cases(root);
  return cases.filter(({ name }) => caseNames.some((x) => `${suite.name}/${name}`.includes(x)));
}

async function attempt(testCase: Case): Promise<Failure> {
  try {
    return await testCase.check();
  } catch (error) {
    const text = error instanceof Error ? (error.stack ?? error.message) : String(error);
    return `threw ${text.split('\n').slice(0, 3).join('\n')}`;
  }
}

async function runSuite(suite: Suite, cases: readonly Case[]): Promise<Score> {
  const started = performance.now();
  let passed = 0;
  await forEachInParallel(cases, async (testCase) => {
    const failure = await attempt(testCase);
    if (failure === undefined) passed++;
    else if (suite.floor !== undefined) {
      console.log(`FAIL ${suite.name}/${testCase.name}\n${failure.replace(/^/gm, '     ')}`);
    }
  });
  return { suite, passed, total: cases.length, seconds: (performance.now() - started) / 1000 };
}

async function main([folder, ...words]: string[]): Promise<number> {
  const split = words.includes('--without') ? words.indexOf('--without') : words.length;
  const [names, leftOut] = [words.slice(0, split), words.slice(split + 1)];
  if (folder === undefined || !existsSync(folder)) {
    console.error(folder === undefined ? USAGE : `There is no folder ${folder}.\n\n${USAGE}`);
    return 2;
  }
  const scores: Score[] = [];
  for (const suite of SUITES) {
    if (leftOut.some((name) => namesSuite(name, suite))) continue;
    const cases = await selectCases(suite, path.resolve(folder), names);
    if (cases.length > 0 || names.length === 0) scores.push(await runSuite(suite, cases));
  }
  if (scores.length === 0) {
    console.error(`Nothing ran. The suites are: ${SUITES.map(({ name }) => name).join(', ')}.`);
    return 1;
  }
  console.log(`\n${formatScores(scores)}`);
  return scores.some(isBelowFloor) ? 1 : 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} finally {
  stopOtherRenderers();
  await closeChromium();
}

import path from 'node:path';
import { checkFlattened } from './pictures.js';
import { readAnimatedSamples, type Sample } from './samples.js';
import { checkStyles } from './styles.js';
import type { Failure, Suite } from './suite.js';

type Check = (sample: Sample) => Promise<Failure>;

async function checkEach(moments: readonly Sample[], check: Check): Promise<Failure> {
  for (const sample of moments) {
    const failure = await check(sample);
    if (failure !== undefined) return `at ${sample.seconds} s: ${failure}`;
  }
  return undefined;
}

/** An animated file passes when its styles, or its flattened frames, are right at every moment. */
export function momentsSuites(folder: string, floor: number): Suite[] {
  const suite = (name: string, check: Check): Suite => ({
    name,
    floor,
    cases: (root) =>
      readAnimatedSamples(path.join(root, folder)).map((moments) => ({
        name: moments[0].name,
        check: () => checkEach(moments, check),
      })),
  });
  const frames = `moments/frames/${folder}`;
  return [
    suite(`moments/computed/${folder}`, checkStyles),
    suite(frames, (sample) => checkFlattened(frames, sample)),
  ];
}

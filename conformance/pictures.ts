import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { flatten, InputSource } from '../src/index.js';
import { VIEWPORT } from './chromium.js';
import { comparePictures, reportDifference, type Comparison } from './comparison.js';
import { loadSample, pathOf, readStillSamples, type Sample } from './samples.js';
import { showInPlaceOf, showOriginal } from './screenshots.js';
import type { Failure, Suite } from './suite.js';

export const WHOLE_WINDOW: Comparison = { ...VIEWPORT, threshold: 0.1, tolerance: 0.1 };
const EXCERPT_RADIUS = 40;

async function checkSecondPass(sample: Sample, first: string): Promise<Failure> {
  const source = InputSource.fromBytes(Buffer.from(first), { uri: pathToFileURL(pathOf(sample)) });
  const second = flatten(await loadSample(sample, source));
  if (second === first) return undefined;
  let offset = 0;
  while (first[offset] === second[offset]) offset++;
  const [before, after] = [first, second].map((text) =>
    JSON.stringify(text.slice(Math.max(0, offset - EXCERPT_RADIUS), offset + EXCERPT_RADIUS)),
  );
  return `flattening again changes\n${before} to\n${after}`;
}

export async function checkFlattened(suiteName: string, sample: Sample): Promise<Failure> {
  const svg = flatten(await loadSample(sample));
  const original = await showOriginal(sample);
  const { png, selectors } = await showInPlaceOf(sample, svg);
  const difference = comparePictures(original.png, png, WHOLE_WINDOW);
  return (
    reportDifference(`${suiteName}/${sample.name}`, svg, difference) ??
    (selectors.length > 0 ? `a style rule is left: ${selectors[0]}` : undefined) ??
    checkSecondPass(sample, svg)
  );
}

/** A flattened file looks like its original in Chromium, has no style rule, and is final. */
export function picturesSuite(folder: string, floor: number): Suite {
  const name = `pictures/${folder}`;
  return {
    name,
    floor,
    cases: (root) =>
      readStillSamples(path.join(root, folder)).map((sample) => ({
        name: sample.name,
        check: () => checkFlattened(name, sample),
      })),
  };
}

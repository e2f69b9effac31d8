/** How often a file still looks the same in Chromium after svgo: by itself, and with our plugin first. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { optimize, type PluginConfig } from 'svgo';
import { flattenPlugin } from '../src/svgo.js';
import { VIEWPORT } from './chromium.js';
import { comparePictures, reportDifference } from './comparison.js';
import { WHOLE_WINDOW } from './pictures.js';
import { pathOf, readStillSamples, type Sample } from './samples.js';
import { showInPlaceOf, showOriginal } from './screenshots.js';
import type { Failure, Suite } from './suite.js';

const FOLDERS = ['cascade', 'reports'];

function svgoSuite(name: string, first: (sample: Sample) => PluginConfig[], floor?: number): Suite {
  const check = async (sample: Sample, caseName: string): Promise<Failure> => {
    const file = pathOf(sample);
    const plugins: PluginConfig[] = [...first(sample), 'preset-default'];
    const { data } = optimize(readFileSync(file, 'utf8'), { path: file, plugins });
    const original = await showOriginal(sample);
    const { png } = await showInPlaceOf(sample, data);
    const difference = comparePictures(original.png, png, WHOLE_WINDOW);
    return reportDifference(`${name}/${caseName}`, data, difference);
  };
  return {
    name,
    floor,
    cases: (root) =>
      FOLDERS.flatMap((folder) =>
        readStillSamples(path.join(root, folder)).map((sample) => {
          const caseName = `${folder}/${sample.name}`;
          return { name: caseName, check: () => check(sample, caseName) };
        }),
      ),
  };
}

/** The cases hold wrong CSS on purpose, so their diagnostics are of no interest. */
function pluginFor({ folder }: Sample): PluginConfig[] {
  return [flattenPlugin({ viewport: VIEWPORT, allow: [folder], onDiagnostic: () => undefined })];
}

export const SVGO_SUITES: readonly Suite[] = [
  svgoSuite('svgo/alone', () => []),
  svgoSuite('svgo/plugin', pluginFor, 97),
];

/** Our own rasterizer beside reference pictures, and beside Chromium. */
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { loadSvg } from '../src/index.js';
import { rasterize } from '../src/render.js';
import { VIEWPORT } from './chromium.js';
import { comparePictures, reportDifference, type Comparison } from './comparison.js';
import { CORNER } from './renderers.js';
import { loadSample, pathOf, readStillSamples, type Sample } from './samples.js';
import { showOriginal } from './screenshots.js';
import type { Case, Failure, Suite } from './suite.js';

const PASSED = '1';
const WHOLE_WINDOW: Comparison = { ...VIEWPORT, threshold: 0.2, tolerance: 1 };

/** The files whose reference picture both Chrome and resvg are recorded to match. */
function chosenFiles(folder: string): string[] {
  const [header, ...rows] = readFileSync(path.join(folder, 'results.csv'), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const columns = ['chrome', 'resvg'].map((name) => header.indexOf(name));
  return rows.filter((row) => columns.every((at) => row[at] === PASSED)).map(([name]) => name);
}

async function checkReference(folder: string, name: string): Promise<Failure> {
  const file = path.join(folder, 'tests', name);
  const expected = readFileSync(file.replace(/\.svg$/, '.png'));
  const size = { width: expected.readUInt32BE(16), height: expected.readUInt32BE(20) };
  const doc = await loadSvg(file, { allow: [folder] });
  const actual = await rasterize(doc, { ...size, fonts: [path.join(folder, 'fonts')] });
  const how = { ...size, threshold: 0.2, tolerance: 0.5 };
  const difference = comparePictures(expected, Buffer.from(actual), how);
  return reportDifference(`rendered/resvg/${name}`, doc.toString(), difference);
}

async function checkBesideChromium(
  sample: Sample,
  name: string,
  how: Comparison,
): Promise<Failure> {
  const actual = await rasterize(await loadSample(sample));
  const { png } = await showOriginal(sample);
  const difference = comparePictures(png, Buffer.from(actual), how);
  return reportDifference(name, readFileSync(pathOf(sample), 'utf8'), difference);
}

function chromiumSuite(name: string, folders: string[], how: Comparison, floor?: number): Suite {
  const casesIn = (root: string, folder: string): Case[] =>
    readStillSamples(path.join(root, folder)).map((sample) => {
      const caseName = folders.length > 1 ? `${folder}/${sample.name}` : sample.name;
      return {
        name: caseName,
        check: () => checkBesideChromium(sample, `${name}/${caseName}`, how),
      };
    });
  return { name, floor, cases: (root) => folders.flatMap((folder) => casesIn(root, folder)) };
}

export const RENDERED_SUITES: readonly Suite[] = [
  {
    name: 'rendered/resvg',
    floor: 96,
    cases(root) {
      const folder = path.join(root, 'resvg');
      return chosenFiles(folder).map((name) => ({
        name,
        check: () => checkReference(folder, name),
      }));
    },
  },
  chromiumSuite('rendered/cascade-and-reports', ['cascade', 'reports'], CORNER, 95),
  chromiumSuite('rendered/exports', ['exports'], WHOLE_WINDOW),
  chromiumSuite('rendered/w3c-svg11', ['w3c-svg11'], WHOLE_WINDOW),
];

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { flatten } from '../src/index.js';
import { comparePictures, reportDifference, type Comparison } from './comparison.js';
import { loadSample, pathOf, readStillSamples, type Sample } from './samples.js';
import { showOriginal } from './screenshots.js';
import type { Case, Failure, Suite } from './suite.js';

interface Renderer {
  readonly name: string;
  toPng(svg: Buffer): Promise<Buffer>;
}

const FOLDERS = ['cascade', 'reports'];
export const CORNER: Comparison = { width: 200, height: 200, threshold: 0.1, tolerance: 1 };

export const RESVG_JS: Renderer = {
  name: 'resvg-js',
  async toPng(svg) {
    const { Resvg } = await import('@resvg/resvg-js');
    // resvg-js does not ask fontconfig, so it is told the faces that Chromium gets from there.
    const font = {
      defaultFontFamily: 'Liberation Serif',
      serifFamily: 'Liberation Serif',
      sansSerifFamily: 'Liberation Sans',
      monospaceFamily: 'Liberation Mono',
    };
    return new Resvg(svg, { font, logLevel: 'off' }).render().asPng();
  },
};

export const SHARP: Renderer = {
  name: 'sharp',
  async toPng(svg) {
    const { default: sharp } = await import('sharp');
    return sharp(svg).png().toBuffer();
  },
};

function casesOf(root: string, check: (sample: Sample, name: string) => Promise<Failure>): Case[] {
  return FOLDERS.flatMap((folder) =>
    readStillSamples(path.join(root, folder)).map((sample) => {
      const name = `${folder}/${sample.name}`;
      return { name, check: () => check(sample, name) };
    }),
  );
}

/** How often another renderer draws what Chromium does: by itself, and from the flattened file. */
export function rendererSuites(renderer: Renderer, floor: number): Suite[] {
  const compare = async (sample: Sample, svg: Buffer) =>
    comparePictures((await showOriginal(sample)).png, await renderer.toPng(svg), CORNER);

  const checkAlone = async (sample: Sample): Promise<Failure> =>
    (await compare(sample, readFileSync(pathOf(sample)))) && 'the pictures differ';

  const checkFlattened = async (sample: Sample, name: string): Promise<Failure> => {
    const svg = flatten(await loadSample(sample));
    const difference = await compare(sample, Buffer.from(svg));
    return reportDifference(`${renderer.name}/flattened/${name}`, svg, difference);
  };

  return [
    { name: `${renderer.name}/alone`, cases: (root) => casesOf(root, checkAlone) },
    { name: `${renderer.name}/flattened`, floor, cases: (root) => casesOf(root, checkFlattened) },
  ];
}

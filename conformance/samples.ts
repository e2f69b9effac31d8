import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { InputSource } from '../src/input/input-source.js';
import type { SvgDocument } from '../src/svg/document.js';
import { loadSvg } from '../src/svg/load.js';
import { VIEWPORT } from './chromium.js';

export type Values = Readonly<Record<string, string>>;

/** The values of each element that differ from the initial ones; `null` for a foreign element. */
type Styles = readonly (Values | null)[];

interface Recording {
  readonly initial: Values;
  readonly files: Record<string, Record<string, Styles>>;
}

/** One SVG file at one moment, with the styles that Chromium computed for it. */
export interface Sample {
  /** The folder of the file's suite, which its references may reach. */
  readonly folder: string;
  /** The file's path inside that folder. */
  readonly name: string;
  readonly seconds: number;
  readonly isAnimated: boolean;
  readonly initial: Values;
  readonly styles: Styles;
}

/** The moments of each file that has a recorded answer. */
function readMoments(folder: string): Sample[][] {
  const json = gunzipSync(readFileSync(path.join(folder, 'chromium.json.gz'))).toString();
  const { initial, files } = JSON.parse(json) as Recording;
  return Object.entries(files).map(([name, moments]) =>
    Object.entries(moments).map(([time, styles]) => ({
      folder,
      name,
      seconds: Number(time),
      isAnimated: Object.keys(moments).length > 1,
      initial,
      styles,
    })),
  );
}

export function readStillSamples(folder: string): Sample[] {
  return readMoments(folder)
    .filter((moments) => moments.length === 1)
    .flat();
}

/** The moments of each animated file. */
export function readAnimatedSamples(folder: string): Sample[][] {
  return readMoments(folder).filter((moments) => moments.length > 1);
}

export function pathOf({ folder, name }: Sample): string {
  return path.join(folder, name);
}

/** Loads a sample, or another source in its place, in the setting that Chromium had. */
export async function loadSample(sample: Sample, source?: InputSource): Promise<SvgDocument> {
  const doc = await loadSvg(source ?? pathOf(sample), {
    viewport: VIEWPORT,
    allow: [sample.folder],
  });
  doc.setTime(sample.seconds);
  return doc;
}

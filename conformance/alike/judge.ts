/** Applies the look-alike rule, which the suites' folder states in `look-alike.mjs`. */
import { readFileSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Size } from '../../src/geometry/box.js';
import { DRAWERS, type DrawerName } from './drawers.js';
import { Refusal } from './others/refusal.js';
import { cachedOnDisk } from './picture-cache.js';
import { excessOf, prepare, type PreparationName } from './preparations.js';
import { referenceOf, type Reference } from './reference.js';
import { sideBySide, type WorstTile } from './side-by-side.js';

interface LookAlikeRule {
  readonly LIMIT: number;
  worstTile(one: Uint8Array, other: Uint8Array, width: number, height: number): WorstTile;
}

/** One file, prepared in one way and drawn in one way. */
export interface Trial {
  readonly file: string;
  readonly drawer: DrawerName;
  readonly preparation: PreparationName;
}

export interface TrialSetting {
  /** The folder of all suites. */
  readonly root: string;
  /** Where the picture and the rewritten file of a failure go, without the extension. */
  readonly evidence?: string;
  /** Whether those of a file that passes are written too. */
  readonly keepsAllEvidence?: boolean;
}

export interface Verdict {
  readonly isAlike: boolean;
  /** Whether another renderer gave no picture at all. */
  readonly isRefused?: boolean;
  readonly summary: string;
}

/** How near a picture is to one of Chromium's. */
interface Nearness {
  readonly index: number;
  readonly tile: WorstTile;
  readonly isAlike: boolean;
}

const MOST_REFUSAL_LETTERS = 300;
const JUDGING_CODE = readFileSync(new URL(import.meta.url));

/** An image file as RGB bytes on white. */
async function pixelsOf(image: Uint8Array, { width, height }: Size): Promise<Buffer> {
  const { default: sharp } = await import('sharp');
  return sharp(image)
    .flatten({ background: 'white' })
    .resize(width, height, { fit: 'fill' })
    .toColourspace('srgb')
    .raw()
    .toBuffer();
}

/** The first of Chromium's pictures that looks alike, or else the nearer one. */
async function findNearest(
  rulePath: string,
  { size, pictures }: Reference,
  image: Uint8Array,
): Promise<Nearness> {
  const rule = (await import(pathToFileURL(rulePath).href)) as LookAlikeRule;
  const actual = await pixelsOf(image, size);
  const found: Nearness[] = [];
  for (const [index, picture] of pictures.entries()) {
    const expected = await pixelsOf(picture, size);
    const tile = expected.equals(actual)
      ? { fault: 0, x: 0, y: 0 }
      : rule.worstTile(expected, actual, size.width, size.height);
    found.push({ index, tile, isAlike: tile.fault <= rule.LIMIT });
    if (tile.fault <= rule.LIMIT) break;
  }
  return found.sort((one, other) => one.tile.fault - other.tile.fault)[0];
}

async function judgePicture(
  reference: Reference,
  image: Uint8Array,
  { root, evidence, keepsAllEvidence = false }: TrialSetting,
): Promise<Verdict> {
  const { size, pictures } = reference;
  const rulePath = path.join(root, 'look-alike.mjs');
  const { index, tile, isAlike } = await cachedOnDisk(
    [JUDGING_CODE, readFileSync(rulePath), ...pictures, image],
    () => findNearest(rulePath, reference, image),
  );
  const summary = `the worst tile differs by ${tile.fault.toFixed(1)} at ${tile.x},${tile.y}`;
  if (evidence === undefined || (isAlike && !keepsAllEvidence)) return { isAlike, summary };
  const [expected, actual] = [await pixelsOf(pictures[index], size), await pixelsOf(image, size)];
  await writeFile(`${evidence}.png`, await sideBySide({ size, expected, actual, tile }));
  return { isAlike, summary: `${summary}; see ${evidence}.png` };
}

export async function judge(
  { file, drawer, preparation }: Trial,
  setting: TrialSetting,
): Promise<Verdict> {
  const { evidence, keepsAllEvidence = false } = setting;
  if (evidence !== undefined) {
    await mkdir(path.dirname(evidence), { recursive: true });
    await Promise.all(['png', 'svg'].map((stale) => rm(`${evidence}.${stale}`, { force: true })));
  }
  const rewritten = await prepare(file, preparation);
  const excess = excessOf(rewritten, preparation);
  if (excess !== undefined) return { isAlike: false, summary: excess };
  const reference = await referenceOf(file);
  const verdict = await DRAWERS[drawer](reference, rewritten).then(
    (image) => judgePicture(reference, image, setting),
    (error: unknown): Verdict => {
      if (!(error instanceof Refusal)) throw error;
      const summary = `refused: ${error.message.slice(0, MOST_REFUSAL_LETTERS)}`;
      return { isAlike: false, isRefused: true, summary };
    },
  );
  if (evidence !== undefined && rewritten !== undefined && (!verdict.isAlike || keepsAllEvidence)) {
    await writeFile(`${evidence}.svg`, rewritten);
  }
  return verdict;
}

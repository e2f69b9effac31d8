/** Applies the look-alike rule, which the suites' folder states in `look-alike.mjs`. */
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Size } from '../../src/geometry/box.js';
import { DRAWERS, type DrawerName } from './drawers.js';
import { prepare, type PreparationName } from './preparations.js';
import { referenceOf } from './reference.js';
import { sideBySide, type PicturePair, type WorstTile } from './side-by-side.js';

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
  readonly evidence: string;
  /** Whether those of a file that passes are written too. */
  readonly keepsAllEvidence?: boolean;
}

export interface Verdict {
  readonly isAlike: boolean;
  readonly summary: string;
}

const MOST_REWRITTEN_BYTES = 8_000_000;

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
async function nearestPair(
  rule: LookAlikeRule,
  file: string,
  image: Uint8Array,
): Promise<PicturePair> {
  const { size, pictures } = await referenceOf(file);
  const actual = await pixelsOf(image, size);
  const pairs: PicturePair[] = [];
  for (const picture of pictures) {
    const expected = await pixelsOf(picture, size);
    const tile = expected.equals(actual)
      ? { fault: 0, x: 0, y: 0 }
      : rule.worstTile(expected, actual, size.width, size.height);
    pairs.push({ size, expected, actual, tile });
    if (tile.fault <= rule.LIMIT) break;
  }
  return pairs.sort((one, other) => one.tile.fault - other.tile.fault)[0];
}

export async function judge(
  { file, drawer, preparation }: Trial,
  { root, evidence, keepsAllEvidence = false }: TrialSetting,
): Promise<Verdict> {
  const rule = (await import(
    pathToFileURL(path.join(root, 'look-alike.mjs')).href
  )) as LookAlikeRule;
  const [picturePath, textPath] = [`${evidence}.png`, `${evidence}.svg`];
  await Promise.all([picturePath, textPath].map((stale) => rm(stale, { force: true })));
  const rewritten = await prepare(file, preparation);
  const bytes = Buffer.byteLength(rewritten ?? '');
  if (bytes > MOST_REWRITTEN_BYTES) {
    return { isAlike: false, summary: `the rewritten file has ${bytes} bytes` };
  }
  const pair = await nearestPair(
    rule,
    file,
    await DRAWERS[drawer](await referenceOf(file), rewritten),
  );
  const { fault, x, y } = pair.tile;
  const isAlike = fault <= rule.LIMIT;
  const summary = `the worst tile differs by ${fault.toFixed(1)} at ${x},${y}`;
  if (isAlike && !keepsAllEvidence) return { isAlike, summary };
  await mkdir(path.dirname(evidence), { recursive: true });
  await writeFile(picturePath, await sideBySide(pair));
  if (rewritten !== undefined) await writeFile(textPath, rewritten);
  return { isAlike, summary: `${summary}; see ${picturePath}` };
}

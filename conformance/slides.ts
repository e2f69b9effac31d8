/** Our slides beside LibreOffice's PDF of them. */
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { rasterize } from '../src/render.js';
import { loadPresentation, type Slide } from '../src/slides.js';
import { comparePictures, reportDifference, type Comparison } from './comparison.js';
import type { Case, Failure, Suite } from './suite.js';

const DECKS = ['Presentation2.odp', 'conference-talk.odp', 'presentation.odp'];
const TEMPLATE_FOLDERS = ['/usr/lib/libreoffice/share/template', '/usr/share/libreoffice'];
const OWN_DECKS = path.join('corpus', 'slides');
const CACHE = path.resolve('out', 'libreoffice');
const MOST_SLIDES = 35;
/** Both pictures are drawn this wide, and then scaled down in the same way. */
const DRAWN_WIDTH = 960;
const SIZE = { width: 320, height: 240 };
const ANY_DIFFERENCE: Comparison = { ...SIZE, threshold: 0.2, tolerance: 0 };
const TOLERANCE = 3;

function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => path.join(folder, name));
}

function convert(deck: string, folder: string): void {
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(`${folder}-`);
  const profile = path.join(work, 'profile');
  const pdf = path.join(work, `${path.parse(deck).name}.pdf`);
  const run = (command: string, ...words: string[]): unknown =>
    execFileSync(command, words, { stdio: 'ignore' });
  try {
    const installation = `-env:UserInstallation=${pathToFileURL(profile).href}`;
    run('soffice', installation, '--headless', '--convert-to', 'pdf', '--outdir', work, deck);
    const scale = ['-scale-to-x', `${DRAWN_WIDTH}`, '-scale-to-y', '-1'];
    run('pdftoppm', '-png', '-l', `${MOST_SLIDES}`, ...scale, pdf, path.join(work, 'page'));
    for (const spent of [profile, pdf]) rmSync(spent, { recursive: true });
    if (!existsSync(folder)) renameSync(work, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** The files of LibreOffice's pictures of the slides that a deck shows. */
function referencesOf(deck: string): string[] {
  const folder = path.join(CACHE, createHash('sha256').update(readFileSync(deck)).digest('hex'));
  if (!existsSync(folder)) convert(deck, folder);
  return filesIn(folder, /\.png$/);
}

function scaledDown(picture: string | Uint8Array): Promise<Buffer> {
  return sharp(picture)
    .flatten({ background: 'white' })
    .resize({ ...SIZE, fit: 'fill' })
    .png()
    .toBuffer();
}

async function checkSlide(name: string, slide: Slide, reference: string): Promise<Failure> {
  const doc = await slide.toSvg();
  const actual = await scaledDown(await rasterize(doc, { width: DRAWN_WIDTH }));
  const expected = await scaledDown(reference);
  const blank = await sharp({ create: { ...SIZE, channels: 3, background: 'white' } })
    .png()
    .toBuffer();
  const blankScore = comparePictures(expected, blank, ANY_DIFFERENCE)?.percentage ?? 0;
  const how = { ...ANY_DIFFERENCE, tolerance: Math.min(TOLERANCE, blankScore / 2) };
  return reportDifference(name, doc.toString(), comparePictures(expected, actual, how));
}

async function casesOf(suite: string, deck: string): Promise<Case[]> {
  const { slides } = await loadPresentation(deck);
  const shown = slides.filter((slide) => !slide.hidden).slice(0, MOST_SLIDES);
  return shown.map((slide, index) => {
    const name = `${path.basename(deck)}/${String(index + 1).padStart(2, '0')}`;
    return { name, check: () => checkSlide(`${suite}/${name}`, slide, referencesOf(deck)[index]) };
  });
}

function slidesSuite(name: string, decksIn: (root: string) => string[]): Suite {
  return {
    name,
    floor: 85,
    cases: async (root) =>
      (await Promise.all(decksIn(root).map((deck) => casesOf(name, deck)))).flat(),
  };
}

export const SLIDES_SUITES: readonly Suite[] = [
  slidesSuite('slides/pictures', (root) => [
    ...DECKS.map((name) => path.join(root, 'odp', name)),
    ...TEMPLATE_FOLDERS.flatMap((folder) => filesIn(folder, /\.otp$/)),
  ]),
  slidesSuite('slides/corpus', () => filesIn(OWN_DECKS, /\.fodp$/)),
];

/** Our slides beside LibreOffice's PDF of them. */
import path from 'node:path';
import sharp from 'sharp';
import { rasterize } from '../src/render.js';
import { loadPresentation, type Slide } from '../src/slides.js';
import { comparePictures, reportDifference, type Comparison } from './comparison.js';
import { DRAWN_WIDTH, filesIn, MOST_SLIDES, referencesOf } from './libreoffice.js';
import type { Case, Failure, Suite } from './suite.js';

const TEMPLATE_FOLDERS = ['/usr/lib/libreoffice/share/template', '/usr/share/libreoffice'];
const OWN_DECKS = path.join('corpus', 'slides');
const MOST_POWERPOINT_SLIDES = 12;
const SIZE = { width: 320, height: 240 };
const ANY_DIFFERENCE: Comparison = { ...SIZE, threshold: 0.2, tolerance: 0 };
const TOLERANCE = 3;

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

async function casesOf(suite: string, deck: string, most: number): Promise<Case[]> {
  const { slides } = await loadPresentation(deck);
  const shown = slides.filter((slide) => !slide.hidden).slice(0, most);
  return shown.map((slide, index) => {
    const name = `${path.basename(deck)}/${String(index + 1).padStart(2, '0')}`;
    return { name, check: () => checkSlide(`${suite}/${name}`, slide, referencesOf(deck)[index]) };
  });
}

function slidesSuite(
  name: string,
  floor: number,
  decksIn: (root: string) => string[],
  most = MOST_SLIDES,
): Suite {
  return {
    name: `slides/${name}`,
    floor,
    async cases(root) {
      const decks = decksIn(root).map((deck) => casesOf(`slides/${name}`, deck, most));
      return (await Promise.all(decks)).flat();
    },
  };
}

const decksOf =
  (folder: string) =>
  (root: string): string[] =>
    filesIn(path.join(root, folder), /\.(odp|fodp|pptx)$/);

export const SLIDES_SUITES: readonly Suite[] = [
  slidesSuite('odp', 95, decksOf('odp')),
  slidesSuite('talks', 95, decksOf('talks')),
  slidesSuite('pptx', 94, decksOf('pptx'), MOST_POWERPOINT_SLIDES),
  slidesSuite('faults', 85, decksOf('faults/slides')),
  slidesSuite('templates', 98, () => TEMPLATE_FOLDERS.flatMap((each) => filesIn(each, /\.otp$/))),
  slidesSuite('corpus', 95, () => filesIn(OWN_DECKS, /\.fodp$/)),
];

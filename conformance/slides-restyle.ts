/** Decks restyled with the sample theme, as we read them again and as LibreOffice shows them. */
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PNG } from 'pngjs';
import { loadPresentation, type Presentation } from '../src/slides.js';
import { changedEntries, styleDifferences } from '../test/slides/odf/write/comparisons.js';
import type { Failure, Suite } from './suite.js';

const run = promisify(execFile);

const THEME = new URL('../corpus/slides/harbour.css', import.meta.url);
const THEME_FONT = 'LiberationMono';
/** Those of slides and of cells, since a master's picture may cover the whole slide. */
const BACKGROUNDS = [
  [0x0b, 0x25, 0x45],
  [0x13, 0x67, 0x8a],
];
const TEXT_COLORS = [
  [0xff, 0xb7, 0x03],
  [0xf4, 0xf9, 0xfc],
];
const OUTPUT_FOLDER = path.resolve('out', 'conformance', 'slides', 'restyled');
const MOST_SLIDES_CONVERTED = 200;
const FIRST_PAGES = JSON.stringify({ PageRange: { type: 'string', value: '1-3' } });
const TIME_LIMIT = 120_000;

async function convertToPdf(file: string): Promise<string> {
  const profile = mkdtempSync(path.join(tmpdir(), 'saccade-office-'));
  const options = [`-env:UserInstallation=${pathToFileURL(profile).href}`, '--headless'];
  try {
    await run(
      'soffice',
      [...options, '--convert-to', `pdf:impress_pdf_Export:${FIRST_PAGES}`, file],
      {
        cwd: path.dirname(file),
        timeout: TIME_LIMIT,
      },
    );
  } finally {
    rmSync(profile, { recursive: true, force: true });
  }
  return file.replace(/\.odp$/, '.pdf');
}

async function pagesOf(pdf: string): Promise<PNG[]> {
  const folder = path.dirname(pdf);
  await run('pdftoppm', ['-png', '-r', '72', pdf, path.join(folder, 'page')]);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.png'))
    .map((name) => PNG.sync.read(readFileSync(path.join(folder, name))));
}

function shows({ data }: PNG, color: readonly number[]): boolean {
  for (let at = 0; at < data.length; at += 4) {
    if (color.every((channel, index) => data[at + index] === channel)) return true;
  }
  return false;
}

function hasText({ slides, elements }: Presentation): boolean {
  const shown = new Set<unknown>(slides.filter(({ hidden }) => !hidden));
  return elements.some((element) => shown.has(element) && element.textContent.trim() !== '');
}

async function checkInLibreOffice(file: string, deck: Presentation): Promise<Failure> {
  const pdf = await convertToPdf(file);
  const pages = await pagesOf(pdf);
  const showsAny = (colors: readonly number[][]): boolean =>
    pages.some((page) => colors.some((color) => shows(page, color)));
  if (!showsAny(BACKGROUNDS)) return `no new background in ${pdf}`;
  if (!hasText(deck)) return undefined;
  const { stdout: fonts } = await run('pdffonts', [pdf]);
  if (!fonts.includes(THEME_FONT)) return `no ${THEME_FONT} in ${pdf}`;
  return showsAny(TEXT_COLORS) ? undefined : `no new text colour in ${pdf}`;
}

function open(bytes: Uint8Array, css: string[] = []): Promise<Presentation> {
  return loadPresentation(bytes, { css });
}

async function checkDeck(file: string): Promise<Failure> {
  const original = readFileSync(file);
  const theme = [readFileSync(THEME, 'utf8')];
  const themed = await open(original, theme);
  const saved = await themed.save();
  const difference = styleDifferences(themed, await open(saved)).at(0);
  if (difference !== undefined) return `reopened, ${difference}`;
  if (themed.slides.length > MOST_SLIDES_CONVERTED) return undefined;

  const touched = changedEntries(original, await (await open(original)).save());
  if (touched.length > 0) return `saving without CSS changed ${touched.join(', ')}`;
  const retouched = changedEntries(saved, await (await open(saved, theme)).save());
  if (retouched.length > 0) return `restyling again changed ${retouched.join(', ')}`;

  const folder = path.join(OUTPUT_FOLDER, path.basename(file, '.odp'));
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const output = path.join(folder, 'restyled.odp');
  writeFileSync(output, saved);
  return checkInLibreOffice(output, themed);
}

export const RESTYLE_SUITE: Suite = {
  name: 'slides/restyled',
  floor: 100,
  cases: (root) =>
    readdirSync(path.join(root, 'odp'))
      .filter((name) => name.endsWith('.odp'))
      .map((name) => ({ name, check: () => checkDeck(path.join(root, 'odp', name)) })),
};

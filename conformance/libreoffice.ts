/** LibreOffice's pictures of the slides that a deck shows. They are kept from run to run. */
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

const CACHE = path.resolve('out', 'libreoffice');
export const MOST_SLIDES = 35;
/** Both pictures are drawn this wide, and then scaled down in the same way. */
export const DRAWN_WIDTH = 960;
/** Hidden slides count in this range, so it has room for them. */
const FIRST_PAGES = JSON.stringify({
  PageRange: { type: 'string', value: `1-${2 * MOST_SLIDES}` },
});

export function filesIn(folder: string, pattern: RegExp): string[] {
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
  // Making a profile is most of the time for a small deck, so all share one.
  const profile = path.join(CACHE, 'profile');
  const pdf = path.join(work, `${path.parse(deck).name}.pdf`);
  const run = (command: string, ...words: string[]): unknown =>
    execFileSync(command, words, { stdio: 'ignore' });
  try {
    const installation = `-env:UserInstallation=${pathToFileURL(profile).href}`;
    const format = `pdf:impress_pdf_Export:${FIRST_PAGES}`;
    run('soffice', installation, '--headless', '--convert-to', format, '--outdir', work, deck);
    const scale = ['-scale-to-x', `${DRAWN_WIDTH}`, '-scale-to-y', '-1'];
    run('pdftoppm', '-png', '-l', `${MOST_SLIDES}`, ...scale, pdf, path.join(work, 'page'));
    rmSync(pdf);
    if (!existsSync(folder)) renameSync(work, folder);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

/** The files of LibreOffice's pictures of the slides that a deck shows. */
export function referencesOf(deck: string): string[] {
  const folder = path.join(CACHE, createHash('sha256').update(readFileSync(deck)).digest('hex'));
  if (!existsSync(folder)) convert(deck, folder);
  return filesIn(folder, /\.png$/);
}

/** PowerPoint decks with a new theme and new rules, as we read them again and as LibreOffice does. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { loadPresentation, type Presentation } from '../src/slides.js';
import { readPptxRecord } from '../src/slides/pptx/record.js';
import { elementsOf } from '../src/xml/tree.js';
import { parseXml } from '../src/xml/reader.js';
import { changedEntries, styleDifferences } from '../test/slides/odf/write/comparisons.js';
import { filesIn } from './libreoffice.js';
import type { Failure, Suite } from './suite.js';

const [FONT, TEXT_COLOR, BACKGROUND] = ['Liberation Mono', '#124fb0', '#fdf3dc'];
const CSS = `
  deck { --accent1: #b0124f; --accent2: #0a7d32; --dk2: ${TEXT_COLOR}; --minor-font: '${FONT}' }
  master, slide { background: ${BACKGROUND} }
  shape, cell, p, span { color: var(--dk2); font-family: var(--minor-font) }
  shape[role=title] span { color: var(--accent1); font-weight: bold }
  row:first-child cell { background: #ffd166 }
  span[href] { color: var(--accent2) }`;
const STYLED_PARTS = /^ppt\/(theme|slideMasters|slideLayouts|slides|diagrams)\/[^/]+\.xml$/;
const OUTPUT_FOLDER = path.resolve('out', 'conformance', 'slides', 'restyled-pptx');
const TIME_LIMIT = 300_000;

interface Restyling {
  readonly original: Uint8Array;
  readonly themed: Presentation;
  readonly saved: Uint8Array;
}

async function restyle(original: Uint8Array): Promise<Restyling> {
  const themed = await loadPresentation(original, { css: [CSS] });
  return { original, themed, saved: await themed.save() };
}

/** What the checks of reading have saved, by the deck's file. */
const savedDecks = new Map<string, Uint8Array>();

async function checkReading(file: string): Promise<Failure> {
  const { original, themed, saved } = await restyle(readFileSync(file));
  savedDecks.set(file, saved);
  const untouched = await (await loadPresentation(original)).save();
  if (Buffer.compare(untouched, original) !== 0) return 'saving without CSS changed the bytes';
  const reopened = await loadPresentation(saved);
  // The note that keeps a second restyling from changing more is in the main part.
  const noted = readPptxRecord(reopened.file) === '' ? undefined : 'ppt/presentation.xml';
  const others = changedEntries(original, saved).filter(
    (name) => !STYLED_PARTS.test(name) && name !== noted,
  );
  if (others.length > 0) return `restyling changed ${others.join(', ')}`;
  const difference = styleDifferences(themed, reopened).at(0);
  if (difference !== undefined) return `reopened, ${difference}`;
  const retouched = changedEntries(saved, (await restyle(saved)).saved);
  return retouched.length > 0 ? `restyling again changed ${retouched.join(', ')}` : undefined;
}

/** LibreOffice writes what it has read as OpenDocument. One start serves all the decks. */
async function convertRestyled(files: readonly string[]): Promise<void> {
  rmSync(OUTPUT_FOLDER, { recursive: true, force: true });
  mkdirSync(OUTPUT_FOLDER, { recursive: true });
  const names = files.map((file) => path.basename(file));
  for (const [index, file] of files.entries()) {
    const saved = savedDecks.get(file) ?? (await restyle(readFileSync(file))).saved;
    writeFileSync(path.join(OUTPUT_FOLDER, names[index]), saved);
  }
  const profile = `-env:UserInstallation=${pathToFileURL(path.join(OUTPUT_FOLDER, 'profile')).href}`;
  const options = { cwd: OUTPUT_FOLDER, timeout: TIME_LIMIT, stdio: 'ignore' } as const;
  execFileSync('soffice', [profile, '--headless', '--convert-to', 'fodp', ...names], options);
}

const withoutSpace = (text: string): string => text.replace(/\s|_x000B_/g, '');

/** The runs of the slides and the notes, without fields, whose text is worked out anew. */
function runsOf(bytes: Uint8Array): string[] {
  return Object.entries(unzipSync(bytes))
    .filter(([name]) => /^ppt\/(slides|notesSlides)\/[^/]+\.xml$/.test(name))
    .flatMap(([, data]) => elementsOf(parseXml(new TextDecoder().decode(data)).root))
    .filter(({ tagName }) => tagName === 'a:r')
    .map(({ textContent }) => withoutSpace(textContent));
}

function checkConverted(file: string): Failure {
  const xml = readFileSync(path.join(OUTPUT_FOLDER, `${path.parse(file).name}.fodp`), 'utf8');
  const runs = runsOf(readFileSync(file));
  const forText = [`fo:color="${TEXT_COLOR}"`, `style:font-name="${FONT}`];
  const wanted = [`draw:fill-color="${BACKGROUND}"`, ...(runs.length > 0 ? forText : [])];
  const missing = wanted.find((attribute) => !xml.includes(attribute));
  if (missing !== undefined) return `LibreOffice has no ${missing}`;
  const text = withoutSpace(parseXml(xml).root.textContent);
  const lost = runs.find((run) => !text.includes(run));
  return lost === undefined ? undefined : `LibreOffice has lost the text "${lost}"`;
}

export const RESTYLE_PPTX_SUITE: Suite = {
  name: 'slides/restyled-pptx',
  floor: 100,
  cases(root) {
    const files = filesIn(path.join(root, 'pptx'), /\.pptx$/);
    let conversion: Promise<void> | undefined;
    return [
      ...files.map((file) => ({
        name: `${path.basename(file)} read again`,
        check: () => checkReading(file),
      })),
      ...files.map((file) => ({
        name: `${path.basename(file)} in LibreOffice`,
        check: () => (conversion ??= convertRestyled(files)).then(() => checkConverted(file)),
      })),
    ];
  },
};

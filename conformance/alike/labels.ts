import { readFileSync } from 'node:fs';
import path from 'node:path';
import { flatten } from '../../src/index.js';
import { parseXml } from '../../src/xml/reader.js';
import type { XmlElement } from '../../src/xml/tree.js';
import type { Failure, Suite } from '../suite.js';
import { loadAtMoment } from './preparations.js';
import { referenceOf } from './reference.js';
import { DRAWING_FOLDERS, svgFilesIn } from './suites.js';

const DIAGRAM_TOOL = /mermaid|draw\.?io|mxfile/i;
const DRAWIO_NOTICE = /Text is not SVG|Viewer does not support full SVG/;

function hasDiagramLabels(file: string): boolean {
  const text = readFileSync(file, 'utf8');
  return text.includes('<foreignObject') && DIAGRAM_TOOL.test(path.basename(file) + text);
}

/** What a renderer without HTML finds. */
function svgTextIn(element: XmlElement): string {
  if (element.localName === 'foreignObject') return '';
  if (element.localName === 'text') return element.textContent;
  return element.children.map(svgTextIn).join(' ');
}

/** A line may break inside a word, and MathML and `text-transform` choose other forms of letters. */
function bareLetters(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, '');
}

async function checkLabels(file: string): Promise<Failure> {
  const words = (await referenceOf(file)).labelWords.map(bareLetters).filter((word) => word !== '');
  const text = svgTextIn(parseXml(flatten(await loadAtMoment(file))).root);
  const letters = bareLetters(text);
  const missing = [...new Set(words)].filter(
    (word) => letters.split(word).length - 1 < words.filter((other) => other === word).length,
  );
  if (missing.length > 0)
    return `SVG text lacks ${missing.length} words: ${missing.slice(0, 12).join(' ')}`;
  return DRAWIO_NOTICE.test(text) ? "draw.io's notice is left" : undefined;
}

/**
 * After `flatten` without fonts, each word of the HTML labels is in SVG text, as often as Chromium
 * shows it. Words at a font size of 0 are left out, since Chromium shows nothing of them either.
 */
export const LABELS_SUITE: Suite = {
  name: 'labels',
  floor: 100,
  cases: (root) =>
    Object.values(DRAWING_FOLDERS)
      .flatMap((folder) => svgFilesIn(path.join(root, folder)))
      .filter(hasDiagramLabels)
      .map((file) => ({ name: path.relative(root, file), check: () => checkLabels(file) })),
};

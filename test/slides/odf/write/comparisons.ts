import { unzipSync } from 'fflate';
import type { DeckElement, Presentation } from '../../../../src/slides.js';
import { showsPageFill } from '../../../../src/slides/deck/page-fill.js';
import { PptxSource } from '../../../../src/slides/pptx/source.js';

const RUN = [
  'color',
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'font-variant-caps',
  'text-decoration-line',
  'text-transform',
  'letter-spacing',
];
const PAINT = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-linecap',
];
const CHANNELS = ['red', 'green', 'blue', 'alpha'];
const BACKGROUND = ['background-color', 'background-image'];

/** The font of a shape or a paragraph is read from its text, so it counts only where there is none. */
function shownProperties({ localName, children, source }: DeckElement): string[] {
  // A shape of PowerPoint's that has no paragraph has no place for a font.
  const hasFont = children.length === 0 && (localName === 'p' || !(source instanceof PptxSource));
  const font = hasFont ? RUN : [];
  if (localName === 'span') return RUN;
  if (localName === 'p') return ['text-align', ...font];
  if (localName === 'shape') return [...PAINT, ...font];
  if (localName === 'image') return [...PAINT, 'opacity'];
  return ['master', 'slide', 'cell'].includes(localName) ? BACKGROUND : [];
}

/** Where two readings of one deck differ in a style that shows. */
export function styleDifferences(expected: Presentation, actual: Presentation): string[] {
  if (expected.elements.length !== actual.elements.length) return ['the elements differ'];
  return expected.elements.flatMap((element, index) => {
    const nodes = [expected.nodeOf(element), actual.nodeOf(actual.elements[index])];
    const isUnfilled = nodes[0].style.get('fill').kind === 'none';
    return shownProperties(element).flatMap((name) => {
      // Such a fill follows the background, which is compared by itself.
      if (name === 'fill' && nodes.every(showsPageFill)) return [];
      if (isUnfilled && name === 'fill-opacity') return [];
      const [wanted, found] = nodes.map((node) =>
        name === 'color'
          ? JSON.stringify(node.element.source.textColor(node), CHANNELS)
          : node.style.getPropertyValue(name),
      );
      return wanted === found
        ? []
        : `${element.localName} ${index} has ${name}: ${found}, not ${wanted}`;
    });
  });
}

/** The names of the entries whose content or place differs. */
export function changedEntries(before: Uint8Array, after: Uint8Array): string[] {
  const [first, second] = [before, after].map((bytes) => Object.entries(unzipSync(bytes)));
  if (first.length !== second.length) return ['the list of entries'];
  return first
    .filter(
      ([name, data], index) =>
        name !== second[index][0] || Buffer.compare(data, second[index][1]) !== 0,
    )
    .map(([name]) => name);
}

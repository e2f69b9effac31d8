import * as assert from 'uvu/assert';
import { FontSet } from '../../../../src/text/font-set.js';
import { gatherFonts } from '../../../../src/text/load-fonts.js';
import {
  IDENTITY,
  multiply,
  transformPoint,
  type Matrix,
} from '../../../../src/geometry/matrix.js';
import type { Presentation } from '../../../../src/slides.js';
import { DrawingContext } from '../../../../src/slides/svg/context.js';
import { drawTable, drawText } from '../../../../src/slides/svg/text/index.js';
import type { XmlElement } from '../../../../src/xml/tree.js';
import { openDeck, style, textBox, type DeckParts } from '../../support.js';

export const BOX = { x: 0, y: 0, width: 100, height: 100 };

/** At this size an "A" is 20 wide, an "x" and a space 10, and a line 16 above and 4 below. */
export const BLOCKS =
  '<style:default-style style:family="graphic"><style:text-properties fo:font-family="Blocks" fo:font-size="20px" style:letter-kerning="true"/></style:default-style>';

const fonts = new FontSet(gatherFonts(['corpus/fonts/blocks.ttf'], { system: false }));

export const contextOf = (deck: Presentation, hasFonts = true): DrawingContext =>
  new DrawingContext(deck.slides[0], hasFonts ? fonts : undefined, () => undefined);

export const p = (text: string): string => `<text:p text:style-name="P">${text}</text:p>`;
export const span = (text: string): string => `<text:span text:style-name="T">${text}</text:span>`;

/** The attributes of the styles of the shape, of each `p` and of each `span`. */
export interface Look {
  readonly graphic?: string;
  readonly shapeParagraph?: string;
  readonly paragraph?: string;
  readonly text?: string;
  readonly automatic?: string;
}

export function partsOf(paragraphs: string, look: Look = {}): DeckParts {
  const { graphic = '', shapeParagraph = '', paragraph = '', text = '', automatic = '' } = look;
  return {
    styles: BLOCKS,
    automatic:
      style('G', 'graphic', { graphic, paragraph: shapeParagraph }) +
      style('P', 'paragraph', { paragraph }) +
      style('T', 'text', { text }) +
      automatic,
    shapes: textBox(paragraphs, 'draw:style-name="G"'),
  };
}

/** Draws the first shape of a deck in `BOX`, and gives every element in document order. */
export function drawFirst(deck: Presentation, context = contextOf(deck)): XmlElement[] {
  const [shape] = deck.querySelectorAll('shape, table');
  const flat = (element: XmlElement): XmlElement[] => [element, ...element.children.flatMap(flat)];
  return (shape.localName === 'table' ? drawTable : drawText)(shape, BOX, context).flatMap(flat);
}

export const draw = async (paragraphs: string, look?: Look): Promise<XmlElement[]> =>
  drawFirst(await openDeck(partsOf(paragraphs, look)));

function matrixOf(element: XmlElement | null): Matrix {
  if (element === null) return IDENTITY;
  const numbers = element
    .getAttribute('transform')
    ?.match(/-?[\d.]+/g)
    ?.map(Number) ?? [0, 0];
  const [a, b, c, d, e, f] = numbers.length === 2 ? [1, 0, 0, 1, ...numbers] : numbers;
  return multiply(matrixOf(element.parentElement), { a, b, c, d, e, f });
}

/** Each run and marker as `text@x,y`, to the nearest pixel. */
export function placesOf(elements: readonly XmlElement[]): string {
  return elements
    .filter((element) => element.hasAttribute('x') && element.textContent.trim() !== '')
    .map((element) => {
      const at = { x: Number(element.getAttribute('x')), y: Number(element.getAttribute('y')) };
      const { x, y } = transformPoint(matrixOf(element), at);
      return `${element.textContent.trim()}@${Math.round(x)},${Math.round(y)}`;
    })
    .join(' ');
}

export function find(elements: readonly XmlElement[], localName: string): XmlElement {
  const element = elements.find((each) => each.localName === localName);
  assert.ok(element, `there is a <${localName}>`);
  return element;
}

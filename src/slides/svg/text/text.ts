import { svgElement } from '../../../flatten/draft.js';
import { formatMatrix } from '../../../flatten/format.js';
import type { Box, Size } from '../../../geometry/box.js';
import { multiply, scaling, translation, type Matrix } from '../../../geometry/matrix.js';
import type { XmlElement } from '../../../xml/element.js';
import type { DeckElement } from '../../deck/element.js';
import type { Anchor, TextArea } from '../../deck/text.js';
import type { DrawingContext } from '../context.js';
import { anchorOffset, layOutBlock, type Block } from './block.js';
import type { TextParagraph } from './content.js';
import { drawBlock } from './markup.js';
import { paragraphsOf } from './paragraphs.js';

interface Layout {
  readonly paragraphs: readonly TextParagraph[];
  /** As its lines see it, which in vertical text is turned. */
  readonly area: TextArea;
  readonly room: Size;
  readonly block: Block;
  /** From the room to the shape's space. */
  readonly matrix: Matrix;
}

const LOOK_BACK = 16;

const OPPOSITES: ReadonlyMap<Anchor, Anchor> = new Map([
  ['start', 'end'],
  ['end', 'start'],
]);

/** Draws the text of a shape or a cell in a box that includes its padding. */
export function drawText(element: DeckElement, box: Box, context: DrawingContext): XmlElement[] {
  const layout = layOut(element, box, context);
  if (layout === undefined) return [];
  const { paragraphs, area, room, block } = layout;
  const x = anchorOffset(overflowAnchor(layout), room.width - block.width);
  const y = anchorOffset(area.anchorY, room.height - block.height);
  const placement = multiply(translation(x, y), scaling(block.scaleX, block.scaleY));
  const transform = formatMatrix(multiply(layout.matrix, placement));
  return [svgElement('g', { transform }, drawBlock(block, paragraphs, context))];
}

/** The height that the text takes in a box, with its padding. An empty paragraph has one too. */
export function textHeight(element: DeckElement, box: Box, context: DrawingContext): number {
  const area = element.source.textArea();
  const { top, bottom, left, right } = area.padding;
  if (area.isVertical) return top + bottom;
  const room = { width: Math.max(0, box.width - left - right), height: 0 };
  return top + layOutBlock(paragraphsOf(element, context), area, room).height + bottom;
}

/** The box of a shape that grows with its text: it grows away from the anchors. */
export function grownBox(element: DeckElement, box: Box, context: DrawingContext): Box {
  const area = element.source.textArea();
  const { growsWidth, growsHeight, anchorX, anchorY, isVertical } = area;
  const layout = growsWidth || growsHeight ? layOut(element, box, context) : undefined;
  if (layout === undefined) return box;
  const least = area.hugsText ? -Infinity : 0;
  const along = Math.max(least, layout.block.width - layout.room.width);
  const across = Math.max(least, layout.block.height - layout.room.height);
  const wider = growsWidth ? (isVertical ? across : along) : 0;
  const taller = growsHeight ? (isVertical ? along : across) : 0;
  return {
    x: box.x - anchorOffset(anchorX === 'fill' ? 'middle' : anchorX, wider),
    y: box.y - anchorOffset(anchorY, taller),
    width: box.width + wider,
    height: box.height + taller,
  };
}

function layOut(element: DeckElement, box: Box, context: DrawingContext): Layout | undefined {
  if (!hasText(element)) return undefined;
  const own = areaOf(element);
  const area = own.isVertical ? turned(own) : own;
  const { top, right, bottom, left } = area.padding;
  const [x, y] = [box.x + left, box.y + top];
  const [width, height] = [box.width - left - right, box.height - top - bottom];
  const room = own.isVertical ? { width: height, height: width } : { width, height };
  const matrix = placementOf(own, { x, y, width, height });
  const paragraphs = paragraphsOf(element, context);
  const least = { width: Math.max(1, room.width), height: Math.max(1, room.height) };
  return { paragraphs, area, room, matrix, block: layOutBlock(paragraphs, area, least) };
}

function placementOf({ isVertical, isUpward }: TextArea, { x, y, width, height }: Box): Matrix {
  if (!isVertical) return translation(x, y);
  if (isUpward) return { a: 0, b: -1, c: 1, d: 0, e: x, f: y + height };
  return { a: 0, b: 1, c: -1, d: 0, e: x + width, f: y };
}

function hasText({ children }: DeckElement): boolean {
  return children.some((child) => child.localName === 'p' && child.children.length > 0);
}

/** LibreOffice 7 spaces the lines of shrinking text as it did those of the shape drawn before. */
function areaOf(element: DeckElement): TextArea {
  const area = element.source.textArea();
  if (area.fit !== 'shrink') return area;
  const siblings = element.parentElement?.children ?? [];
  const index = siblings.indexOf(element);
  const previous = siblings
    .slice(Math.max(0, index - LOOK_BACK), index)
    .filter(hasText)
    .map(({ source }) => source.textArea())
    .findLast(({ fit }) => fit === 'none');
  return { ...area, ignoresFontMetrics: (previous ?? area).ignoresFontMetrics };
}

/** The padding turns with the text, so that the left one is at the top. */
function turned(area: TextArea): TextArea {
  const { top, right, bottom, left } = area.padding;
  return {
    ...area,
    padding: { top: left, right: top, bottom: right, left: bottom },
    anchorX: area.anchorY,
    anchorY: OPPOSITES.get(area.anchorX) ?? area.anchorX,
  };
}

/** A block that should fill its room, and is wider, sticks out as its text is aligned. */
function overflowAnchor({ area, paragraphs: [{ align }] }: Layout): Anchor {
  if (area.anchorX !== 'fill') return area.anchorX;
  if (area.growsWidth || align === 'center') return 'middle';
  return align === 'right' ? 'end' : 'start';
}

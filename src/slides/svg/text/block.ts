/** Stacks paragraphs into a block, and fits the block to its area. */

import type { Size } from '../../../geometry/box.js';
import type { Anchor, TextArea } from '../../deck/text.js';
import type { TextParagraph } from './content.js';
import { breakLines, type Setting, type TextLine } from './lines.js';

export interface PlacedLine extends TextLine {
  /** The index of its paragraph. */
  readonly paragraph: number;
  /** The left of its column. */
  readonly x: number;
  readonly baseline: number;
}

/** Its lines are laid out at their full size. Its own size is what they take once scaled. */
export interface Block extends Size {
  readonly lines: readonly PlacedLine[];
  readonly scaleX: number;
  readonly scaleY: number;
}

type ZoomedArea = TextArea & Setting;

const MOST_SHRINK_STEPS = 10;

/** `room` and the area's anchors are as the lines see them: its width is along a line. */
export function layOutBlock(
  paragraphs: readonly TextParagraph[],
  area: TextArea,
  room: Size,
): Block {
  if (area.fit === 'stretch')
    return stretched(stack(paragraphs, { ...area, zoom: 1 }, Infinity), room);
  const atScale = (some: readonly TextParagraph[], scale: number): Block => {
    const block = inColumns(
      some,
      { ...area, zoom: scale },
      { width: room.width / scale, height: room.height / scale },
    );
    return scaled(block, scale, scale);
  };
  if (area.fit === 'none') return atScale(paragraphs, 1);
  // Empty paragraphs at the end may overflow.
  const filled = paragraphs.slice(
    0,
    paragraphs.findLastIndex(({ runs }) => runs[0].text !== '') + 1,
  );
  const block = shrunk((scale) => atScale(filled, scale), room.height);
  return filled.length === paragraphs.length ? block : atScale(paragraphs, block.scaleY);
}

/** How far into some spare room an anchor puts a block. */
export function anchorOffset(anchor: Anchor, spare: number): number {
  if (anchor === 'middle') return spare / 2;
  return anchor === 'end' ? spare : 0;
}

function scaled({ lines, width, height }: Block, scaleX: number, scaleY: number): Block {
  return { lines, width: width * scaleX, height: height * scaleY, scaleX, scaleY };
}

function stretched(block: Block, room: Size): Block {
  if (block.width <= 0 || block.height <= 0) return block;
  return scaled(block, room.width / block.width, room.height / block.height);
}

/**
 * Tries whole percentages, each from the square root of how far the last one was out, and takes
 * the largest that fits. A better search would find sizes that LibreOffice does not show.
 */
function shrunk(atScale: (scale: number) => Block, height: number): Block {
  const tried = new Map<number, Block>();
  let percent = 100;
  while (tried.size < MOST_SHRINK_STEPS && !tried.has(percent)) {
    const block = atScale(percent / 100);
    tried.set(percent, block);
    if (block.height <= 0) break;
    percent = Math.min(100, Math.max(1, Math.floor(percent * Math.sqrt(height / block.height))));
  }
  const blocks = [...tried.values()].sort((a, b) => b.scaleY - a.scaleY);
  return blocks.find((block) => block.height <= height) ?? blocks[blocks.length - 1];
}

/** Fills each column to the height of the room, or further if the last would overflow. */
function inColumns(paragraphs: readonly TextParagraph[], area: ZoomedArea, room: Size): Block {
  const { columnCount, columnGap } = area;
  if (columnCount <= 1) return aligned(paragraphs, area, room.width);
  const pitch = (room.width + columnGap) / columnCount;
  const block = stack(paragraphs, area, pitch - columnGap);
  const depth = Math.max(room.height, block.height / columnCount);
  let [column, columnTop, height] = [0, 0, 0];
  const lines = block.lines.map((line, index) => {
    const bottom = line.baseline + line.below;
    if (index > 0 && bottom - columnTop > depth && column < columnCount - 1) {
      column++;
      columnTop = line.baseline - line.above;
    }
    height = Math.max(height, bottom - columnTop);
    return { ...line, x: column * pitch, baseline: line.baseline - columnTop };
  });
  return { ...block, lines, width: room.width, height };
}

/** Paragraphs align to the room if the block fills it, and otherwise to the longest line. */
function aligned(paragraphs: readonly TextParagraph[], area: ZoomedArea, room: number): Block {
  const fills = area.anchorX === 'fill';
  const block = stack(paragraphs, area, area.wraps ? room : Infinity);
  const width = fills && (area.wraps || room > block.width) ? room : block.width;
  return { ...(area.wraps && fills ? block : stack(paragraphs, area, width)), width };
}

/** The margins at the ends of the block do not count. */
function stack(paragraphs: readonly TextParagraph[], area: ZoomedArea, room: number): Block {
  const lines: PlacedLine[] = [];
  let [width, height] = [0, 0];
  paragraphs.forEach((paragraph, index) => {
    if (index > 0) {
      const [after, before] = [
        paragraphs[index - 1].format.margin.bottom,
        paragraph.format.margin.top,
      ];
      height += area.addsMargins ? after + before : Math.max(after, before);
    }
    // Proportional spacing leaves an empty first line as it is.
    const isUnspaced =
      index === 0 && paragraph.runs[0].text === '' && typeof paragraph.lineHeight === 'object';
    const spaced: TextParagraph = isUnspaced ? { ...paragraph, lineHeight: 'normal' } : paragraph;
    for (const line of breakLines(spaced, room, area)) {
      lines.push({ ...line, paragraph: index, x: 0, baseline: height + line.above });
      height += line.above + line.below;
      width = Math.max(width, line.width);
    }
  });
  return { lines, width, height, scaleX: 1, scaleY: 1 };
}

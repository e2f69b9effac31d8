/** The box of a block: https://drafts.csswg.org/css2/#visudet */

import { obtain } from '../../core/maps.js';
import type { Box, Size } from '../../geometry/box.js';
import { eachSide, type HtmlStyle, type Sides } from '../../svg/html-style.js';
import { resolveLengthPercentage, type LengthPercentage } from '../../values/length.js';
import { isAnonymous, type Block } from './blocks.js';
import { collapse, FLEX, FLOW, TABLE } from './containers.js';
import { boxMarks, markerMarks } from './decor.js';
import {
  shareWidth,
  type Content,
  type Formatting,
  type Frame,
  type Layouter,
  type Mark,
  type Room,
  type Widths,
} from './frame.js';
import { LINES } from './lines.js';

const CELL_SHARES = new Map([
  ['middle', 0.5],
  ['bottom', 1],
]);

/** What to paint for the content of a `foreignObject`, from its corner. */
export function layOutBlocks(root: Block, size: Size): readonly Mark[] {
  const content = FLOW.layOut(root, size, new BoxLayouter());
  const none = [0, 0, 0, 0] as const;
  return frameOf(root, content, { x: 0, y: 0, ...size }, { margin: none, inset: none }).marks;
}

class BoxLayouter implements Layouter {
  readonly #contentWidths = new Map<Block, Widths>();

  widthsOf(block: Block): Widths {
    const edges = new Edges(block.html, 0);
    const { least, most } = this.#contentWidthsOf(block);
    const outer = (natural: number): number =>
      this.#usedWidth(block, edges, natural, undefined) + edges.across + edges.marginsAcross;
    return { least: outer(least), most: outer(most) };
  }

  layOut(block: Block, room: Room, imposed?: number): Frame {
    const { html, display } = block;
    const edges = new Edges(html, room.width);
    const available = (imposed ?? room.width) - edges.across - edges.marginsAcross;
    const shrinks = imposed === undefined && /^inline|^table/.test(display);
    const natural = shrinks ? shareWidth([this.#contentWidthsOf(block)], available)[0] : available;
    const isInRow = imposed !== undefined && display === 'table-cell';
    const width = isInRow ? natural : this.#usedWidth(block, edges, natural, room.width);
    const given = edges.contentHeight(html.height, room.height);
    const content = formattingOf(block).layOut(block, { width, height: given }, this);
    const height = display.includes('table')
      ? Math.max(given ?? 0, content.height)
      : Math.min(
          given ?? content.height,
          edges.contentHeight(html.maxHeight, room.height) ?? Infinity,
        );
    const [top, right, bottom, left] = edges.margin;
    const [escapedTop, escapedBottom] = content.escaped ?? [0, 0];
    const free = display.startsWith('inline') ? 0 : Math.max(0, available - width);
    const shift = html.margin[3] !== 'auto' ? 0 : html.margin[1] === 'auto' ? free / 2 : free;
    const margin = [
      collapse(top, escapedTop),
      right,
      collapse(bottom, escapedBottom),
      left + shift,
    ] as const;
    const area = { x: edges.inset[3], y: edges.inset[0], width, height };
    return frameOf(block, content, area, { inset: edges.inset, margin });
  }

  #contentWidthsOf(block: Block): Widths {
    return obtain(this.#contentWidths, block, () => formattingOf(block).widthsOf(block, this));
  }

  /** Without a basis, percentages count for nothing. */
  #usedWidth(block: Block, edges: Edges, natural: number, basis: number | undefined): number {
    const { html, display } = block;
    const wanted = edges.contentWidth(html.width, basis) ?? natural;
    const most = edges.contentWidth(html.maxWidth, basis) ?? Infinity;
    const least = edges.contentWidth(html.minWidth, basis) ?? 0;
    const needed = display.endsWith('table') ? this.#contentWidthsOf(block).least : 0;
    return Math.max(Math.min(wanted, most), least, needed);
  }
}

function formattingOf(block: Block): Formatting {
  if (isAnonymous(block)) return LINES;
  if (block.display.endsWith('flex')) return FLEX;
  return block.children.some(({ display }) => display === 'table-row') ? TABLE : FLOW;
}

/** The margins, borders and paddings of a block, in pixels. */
class Edges {
  readonly margin: Sides<number>;
  /** Border and padding together. */
  readonly inset: Sides<number>;
  readonly across: number;
  readonly marginsAcross: number;
  readonly #sizesBorderBox: boolean;

  constructor({ margin, padding, border, sizesBorderBox }: HtmlStyle, basis: number) {
    const pixels = (length: LengthPercentage | 'auto'): number =>
      length === 'auto' ? 0 : resolveLengthPercentage(length, basis);
    this.margin = eachSide((side) => pixels(margin[side]));
    this.inset = eachSide((side) => pixels(padding[side]) + (border[side]?.width ?? 0));
    this.across = this.inset[1] + this.inset[3];
    this.marginsAcross = this.margin[1] + this.margin[3];
    this.#sizesBorderBox = sizesBorderBox;
  }

  contentWidth(size: LengthPercentage | undefined, basis?: number): number | undefined {
    return this.#contentSize(size, basis, this.across);
  }

  contentHeight(size: LengthPercentage | undefined, basis?: number): number | undefined {
    return this.#contentSize(size, basis, this.inset[0] + this.inset[2]);
  }

  #contentSize(
    size: LengthPercentage | undefined,
    basis: number | undefined,
    inset: number,
  ): number | undefined {
    if (size === undefined || (typeof size !== 'number' && basis === undefined)) return undefined;
    const pixels = resolveLengthPercentage(size, basis ?? 0);
    return Math.max(0, this.#sizesBorderBox ? pixels - inset : pixels);
  }
}

/** `area` is the content box within the border box. */
function frameOf(
  block: Block,
  content: Content,
  area: Box,
  edges: Pick<Edges, 'margin' | 'inset'>,
): Frame {
  const { node, display, html } = block;
  const width = area.x + area.width + edges.inset[1];
  const height = area.y + area.height + edges.inset[2];
  const share = display === 'table-cell' ? (CELL_SHARES.get(html.verticalAlign) ?? 0) : 0;
  const y = area.y + (area.height - content.height) * share;
  const inner: Mark = {
    kind: 'group',
    x: area.x,
    y,
    marks: [...markerMarks(block, content), ...content.marks],
  };
  const box = { x: 0, y: 0, width, height };
  const clip = node.style.get('overflow-y') === 'visible' ? undefined : box;
  return {
    width,
    height,
    margin: edges.margin,
    marks: isAnonymous(block)
      ? content.marks
      : [...boxMarks(block, box), { kind: 'group', x: 0, y: 0, marks: [inner], clip }],
    baselines: content.baselines && [y + content.baselines[0], y + content.baselines[1]],
    grownTo: (taller) =>
      frameOf(block, content, { ...area, height: area.height + taller - height }, edges),
  };
}

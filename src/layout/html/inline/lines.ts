/** https://drafts.csswg.org/css2/#inline-formatting */

import {
  WIDTH_SLACK,
  widthOfPieces,
  type LineFiller,
  type LineStart,
} from '../../../text/line-filler.js';
import type { LinePiece } from '../../../text/words.js';
import type { DocumentFonts } from '../../fonts/document-fonts.js';
import { largest, sum } from '../amounts.js';
import { FloatSpace, type Opening } from '../containers/floats.js';
import { ESTIMATE_ERROR } from '../estimates.js';
import {
  outerSize,
  type Content,
  type Formatting,
  type Frame,
  type PlacedFrame,
  type Room,
} from '../frames.js';
import type { Layouter } from '../layouter.js';
import { pixelsOf } from '../sizes.js';
import type { HtmlBox } from '../tree/boxes.js';
import { endsWithEllipsis, withEllipsis } from './ellipsis.js';
import { lineExtentOf } from './extents.js';
import { leavesOf, partsOf, type LineBox, type LineSetting } from './line-box.js';
import { balancedWidth, withOwnEnd, type HtmlLine } from './line-ends.js';
import { lineFillerFor } from './runs.js';
import { shapedItemsOf, type LeveledItem, type ShapedItems } from './shaped-items.js';
import { alignVertically } from './vertical-align.js';

export const LINES: Formatting = {
  widthsOf(box, layouter) {
    const shaped = shapeFor(box, layouter);
    const widthAt = (width: number, which: 'least' | 'most'): number => {
      const widthOfBox = (child: HtmlBox): number => layouter.widthsOf(child)[which];
      const lines = lineFillerFor({
        box,
        shaped,
        fonts: layouter.fonts,
        basis: undefined,
        widthOfBox,
      }).fillAll(width, indentOf(box, 0));
      return largest(
        lines.map(({ pieces }, index) => {
          const own = widthOfLine(pieces) + (index === 0 ? indentOf(box, 0) : 0);
          return (which === 'most' ? sum : largest)([own, ...floatsAmong(pieces).map(widthOfBox)]);
        }),
      );
    };
    return { least: widthAt(0, 'least'), most: widthAt(Infinity, 'most') };
  },

  layOut: (box, room, layouter) => new LineStack(box, room, layouter).layOut(),
};

function shapeFor(box: HtmlBox, layouter: Layouter): ShapedItems {
  const shaped = shapedItemsOf(box, layouter.fonts);
  layouter.hasEstimates ||= shaped.isEstimated;
  return shaped;
}

function indentOf({ node, isIndented }: HtmlBox, basis: number): number {
  return isIndented ? pixelsOf(node.style.get('text-indent'), basis) : 0;
}

function widthOfLine(pieces: readonly LinePiece<LeveledItem>[], stretch = 0): number {
  return sum(leavesOf(pieces, stretch).map(({ width }) => width));
}

function floatsAmong(pieces: readonly LinePiece<LeveledItem>[]): HtmlBox[] {
  return pieces.flatMap(
    ({
      run: {
        style: { item },
      },
    }) => (item.kind === 'box' && item.box.placement === 'float' ? item.box : []),
  );
}

class LineStack implements LineSetting {
  readonly box: HtmlBox;
  readonly shaped: ShapedItems;
  readonly fonts: DocumentFonts;
  readonly basis: number;
  readonly #room: Room;
  readonly #layouter: Layouter;
  readonly #floats: FloatSpace;
  readonly #filler: LineFiller<LeveledItem>;
  readonly #longestLine: number;
  readonly #placedFloats = new Map<HtmlBox, PlacedFrame>();

  constructor(box: HtmlBox, room: Room, layouter: Layouter) {
    this.box = box;
    this.shaped = shapeFor(box, layouter);
    this.fonts = layouter.fonts;
    this.basis = room.width;
    this.#room = room;
    this.#layouter = layouter;
    this.#floats = new FloatSpace(room, layouter);
    this.#filler = lineFillerFor(this);
    const isBalanced = box.node.style.get('text-wrap-style') === 'balance';
    this.#longestLine = isBalanced
      ? balancedWidth(this.#filler, room.width, indentOf(box, room.width))
      : room.width;
  }

  frameOf(box: HtmlBox): Frame {
    return this.#layouter.layOutFitted(box, this.#room.basis, this.#room.width);
  }

  widthOfBox(box: HtmlBox): number {
    return outerSize(this.frameOf(box), 'width');
  }

  layOut(): Content {
    const { lineLimit = Infinity, width } = this.#room;
    const lines: LineBox[] = [];
    let [y, beginsAnew] = [0, true];
    for (let start = this.#filler.start; start !== undefined && lines.length < lineLimit;) {
      const indent = lines.length === 0 ? indentOf(this.box, width) : 0;
      const [filled, opening] = this.#fillBesideFloats(start, y, indent, beginsAnew);
      const isClamped = lines.length + 1 === lineLimit && filled.next !== undefined;
      const line = this.#lineOf(withOwnEnd(filled), opening, indent, isClamped);
      lines.push(line);
      y = line.y + line.height;
      for (const float of floatsAmong(filled.pieces)) this.#placeFloat(float, y);
      const feed = filled.pieces.find(({ kind }) => kind === 'feed')?.run.style.item.node;
      if (feed?.localName === 'br') y = this.#floats.clearedFor(feed, y);
      [start, beginsAnew] = [filled.next, filled.isLast];
    }
    const baselines = lines.flatMap((line) =>
      line.baseline === undefined ? [] : line.y + line.baseline,
    );
    return {
      height: y,
      children: [...this.#placedFloats.values()],
      lines,
      lineCount: baselines.length,
      baselines: baselines.length > 0 ? [baselines[0], baselines[baselines.length - 1]] : undefined,
      isEmpty: baselines.length === 0,
      floats: this.#floats.own,
    };
  }

  /** A float joins the line on which it occurs, if it fits beside what comes before it. */
  #fillBesideFloats(
    start: LineStart,
    y: number,
    indent: number,
    beginsAnew: boolean,
  ): [HtmlLine, Opening] {
    const { node } = this.box;
    const { above, below } = lineExtentOf({ node, font: this.fonts.fontOf(node) });
    for (;;) {
      const opening = this.#floats.findOpening(
        y,
        above + below,
        ({ width }) => indent + this.#filler.fill(start, width, indent).width,
      );
      const line = this.#fill(
        start,
        Math.min(opening.width, this.#longestLine),
        indent,
        beginsAnew,
      );
      this.#layouter.spend(line.runs.size);
      const float = floatsAmong(line.pieces).find((box) => !this.#placedFloats.has(box));
      if (float === undefined) return [line, opening];
      const before = line.pieces.slice(
        0,
        line.pieces.findIndex(({ run }) => run.style.item.node === float.node),
      );
      const used = widthOfPieces(before);
      if (used > 0 && used + this.widthOfBox(float) > opening.width + WIDTH_SLACK)
        return [line, opening];
      this.#placeFloat(float, opening.y);
    }
  }

  #fill(start: LineStart, width: number, indent: number, beginsAnew: boolean): HtmlLine {
    const line = this.#filler.fill(start, width, indent);
    if (line.isLast || !beginsAnew || !this.shaped.isEstimated) return line;
    const longer = this.#filler.fill(start, width * (1 + ESTIMATE_ERROR), indent);
    return longer.isLast ? longer : line;
  }

  #placeFloat(box: HtmlBox, y: number): void {
    if (!this.#placedFloats.has(box))
      this.#placedFloats.set(box, this.#floats.place(this.frameOf(box), y));
  }

  #lineOf(filled: HtmlLine, opening: Opening, indent: number, isClamped: boolean): LineBox {
    const { node } = this.box;
    const isLeftward = this.shaped.direction === 'rtl';
    const room = opening.width - indent;
    const spare = room - (widthOfLine(filled.pieces) - widthOfPieces(filled.pieces) + filled.width);
    const overflows = -spare > (this.shaped.isEstimated ? room * ESTIMATE_ERROR : WIDTH_SLACK);
    const isCut = isClamped || (overflows && endsWithEllipsis(this.box));
    const align = node.style.get('text-align');
    const gaps = filled.pieces.filter(({ kind }) => kind === 'space').length;
    const stretch =
      align === 'justify' && !filled.isLast && !isCut && spare > 0 && gaps > 0 ? spare / gaps : 0;
    const leaves = leavesOf(
      isCut ? withEllipsis(filled.pieces, room, this) : filled.pieces,
      stretch,
    );
    const width = sum(leaves.map((leaf) => leaf.width));
    const share = shareOfLine(overflows || stretch > 0 ? 'start' : align, isLeftward);
    const x = isLeftward ? room - width - spare * (1 - share) : indent + spare * share;
    const parts = partsOf(leaves, this);
    const { above, below } = alignVertically({ node, font: this.fonts.fontOf(node), parts });
    const isEmpty = width === 0 && filled.pieces.every(({ kind }) => kind === 'edge');
    const box = { x: opening.x + x, y: opening.y, width, height: isEmpty ? 0 : above + below };
    return { ...box, parts, baseline: isEmpty ? undefined : above, share };
  }
}

function shareOfLine(align: string, isLeftward: boolean): number {
  if (align.endsWith('center')) return 0.5;
  if (align.endsWith('left') || align.endsWith('right')) return Number(align.endsWith('right'));
  return Number((align === 'end') !== isLeftward);
}

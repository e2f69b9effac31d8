/** Blocks, one below the other: https://drafts.csswg.org/css2/#block-formatting */

import { combineWidths, largest, sum, within } from '../amounts.js';
import {
  baselinesAmong,
  outerSize,
  type AdjoiningMargins,
  type Content,
  type Formatting,
  type Frame,
  type PlacedFrame,
  type Room,
  type StaticPlace,
  type Widths,
} from '../frames.js';
import type { Layouter } from '../layouter.js';
import { ownValue, runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { autoMarginShare } from './alignment.js';
import { FloatSpace, shiftFloats, type Opening } from './floats.js';
import { withMarker } from './list-marker.js';

const NO_MARGINS: AdjoiningMargins = [0, 0];

/** `<center>` and `align` move blocks as well as text. */
const BLOCK_SHARES = new Map([
  ['-webkit-left', 0],
  ['-webkit-center', 0.5],
  ['-webkit-right', 1],
]);

export const FLOW: Formatting = {
  widthsOf({ children }, layouter) {
    const rows: Widths[][] = [[]];
    for (const child of children) {
      if (child.placement === 'absolute') continue;
      if (ownValue(child, 'clear') !== 'none') rows.push([]);
      rows[rows.length - 1].push(layouter.widthsOf(child));
      if (child.placement === 'flow') rows.push([]);
    }
    return {
      least: combineWidths(rows.flat(), largest).least,
      most: largest(rows.map((row) => combineWidths(row, sum).most)),
    };
  },

  layOut: (box, room, layouter) =>
    withMarker(new BlockFlow(box, room, layouter).layOut(), box, room, layouter),
};

class BlockFlow {
  readonly #box: HtmlBox;
  readonly #room: Room;
  readonly #layouter: Layouter;
  readonly #floats: FloatSpace;
  readonly #lineLimit: number | undefined;
  readonly #children: (PlacedFrame | StaticPlace)[] = [];
  readonly #inFlow: PlacedFrame[] = [];
  /** The bottom of the last block, and the margins that have gathered since. */
  #y = 0;
  #pending = NO_MARGINS;
  /** Undefined for as long as margins still leave through the top of the box. */
  #escapedTop: AdjoiningMargins | undefined;
  #lineCount = 0;

  constructor(box: HtmlBox, room: Room, layouter: Layouter) {
    this.#box = box;
    this.#room = room;
    this.#layouter = layouter;
    this.#floats = new FloatSpace(room, layouter);
    this.#lineLimit = lineClampOf(box) ?? room.lineLimit;
    if (box.isIndependent || room.edges.inset[0] > 0) this.#escapedTop = NO_MARGINS;
  }

  layOut(): Content {
    const [box, room] = [this.#box, this.#room];
    for (const child of box.children) {
      if (child.placement === 'flow') this.#addBlock(child);
      else this.#addOutOfFlow(child);
    }
    const baselines = baselinesAmong(this.#inFlow);
    const isClosed =
      box.isIndependent ||
      room.edges.inset[2] > 0 ||
      room.height !== undefined ||
      within(this.#y, { min: room.minHeight, max: room.maxHeight }) !== Math.max(0, this.#y);
    const floats = this.#floats.own;
    const isEmpty = this.#escapedTop === undefined;
    return {
      height: largest([
        isClosed ? this.#topAfter(this.#pending) : this.#y,

        box.isIndependent ? largest(floats.map(({ y, height }) => y + height)) : 0,
      ]),
      children: this.#children,
      lineCount: this.#lineCount,
      baselines,
      escaped: [
        this.#escapedTop ?? this.#pending,
        isClosed || isEmpty ? NO_MARGINS : this.#pending,
      ],
      isEmpty,
      floats: box.isIndependent ? [] : floats,
    };
  }

  #topAfter([positive, negative]: AdjoiningMargins): number {
    return this.#escapedTop === undefined ? 0 : this.#y + positive + negative;
  }

  #addOutOfFlow(box: HtmlBox): void {
    const { basis, width } = this.#room;
    const y = this.#topAfter(this.#pending);
    const shares = { x: runsLeftward(this.#box) ? 1 : 0, y: 0 };
    this.#children.push(
      box.placement === 'float'
        ? this.#floats.place(this.#layouter.layOutFitted(box, basis, width), y)
        : { box, area: { x: 0, y, width, height: 0 }, shares },
    );
  }

  /** https://drafts.csswg.org/css2/#collapsing-margins */
  #addBlock(box: HtmlBox): void {
    if (this.#lineCount >= (this.#lineLimit ?? Infinity)) return;
    const unhindered = this.#place(box, { x: 0, y: 0, width: this.#room.width });
    const margins = join(this.#pending, marginsOf(unhindered.frame, 0));
    const top = this.#topAfter(margins);
    const y = box.isAnonymous ? top : this.#floats.clearedFor(box.node, top);
    const placed = this.#aroundFloats({ ...unhindered, y });
    const { frame } = placed;
    const { content, origin } = frame;
    this.#children.push(placed);
    this.#inFlow.push(placed);
    this.#floats.add(shiftFloats(content.floats ?? [], placed.x + origin.x, placed.y + origin.y));
    if (!box.isIndependent) this.#lineCount += content.lineCount ?? 0;
    if (content.isEmpty && frame.height === 0 && y === top) {
      this.#pending = join(margins, marginsOf(frame, 1));
      return;
    }
    this.#escapedTop ??= y === top ? margins : this.#pending;
    [this.#y, this.#pending] = [placed.y + frame.height, marginsOf(frame, 1)];
  }

  /** The lines of an ordinary block go around floats, and an independent one does so as a whole. */
  #aroundFloats(placed: PlacedFrame): PlacedFrame {
    const { frame, x, y } = placed;
    const { box, edges } = frame;
    const floats = this.#floats.below(y);
    if (floats.length === 0) return placed;
    if (!box.isIndependent) {
      const constraints = {
        width: frame.width,
        basis: this.#room.basis,
        lineLimit: this.#linesLeft,
      };
      return {
        x,
        y,
        frame: this.#layouter.layOut(box, { ...constraints, floats: shiftFloats(floats, -x, -y) }),
      };
    }
    // Its margins may lie under the floats.
    const widened = (opening: Opening): Omit<Opening, 'widensAt'> => {
      const left = Math.max(0, opening.x - edges.margin[3]);
      const right = Math.min(this.#room.width, opening.x + opening.width + edges.margin[1]);
      return { x: left, y: opening.y, width: right - left };
    };
    const needs = (opening: Opening): number => this.#widthOf(box, widened(opening).width);
    return this.#place(box, widened(this.#floats.findOpening(y, frame.height, needs)));
  }

  get #linesLeft(): number | undefined {
    return this.#lineLimit === undefined ? undefined : this.#lineLimit - this.#lineCount;
  }

  #widthOf(box: HtmlBox, space: number): number {
    if (box.replaced?.source.kind === 'math' && box.dimensions.width.size === 'auto') return space;
    const auto = box.kind === 'table' || box.kind === 'turned' ? 'fit' : 'fill';
    return this.#layouter.widthIn(box, this.#room.basis, space, auto);
  }

  #place(box: HtmlBox, { x, y, width }: Omit<Opening, 'widensAt'>): PlacedFrame {
    const frame = this.#layouter.layOut(box, {
      width: this.#widthOf(box, width),
      basis: this.#room.basis,
      lineLimit: box.isIndependent ? undefined : this.#linesLeft,
    });
    const spare = width - outerSize(frame, 'width');
    const asked =
      autoMarginShare(box, 'width') ?? BLOCK_SHARES.get(this.#box.node.style.get('text-align'));
    const share = (spare > 0 ? asked : undefined) ?? (runsLeftward(this.#box) ? 1 : 0);
    return { frame, x: x + frame.edges.margin[3] + spare * share, y };
  }
}

function join(first: AdjoiningMargins, second: AdjoiningMargins): AdjoiningMargins {
  return [Math.max(first[0], second[0]), Math.min(first[1], second[1])];
}

/** Its own margin at its top or bottom, with those that leave it there. */
function marginsOf({ edges, content }: Frame, end: 0 | 1): AdjoiningMargins {
  const own = edges.margin[2 * end];
  return join([own, own], content.escaped?.[end] ?? NO_MARGINS);
}

function lineClampOf(box: HtmlBox): number | undefined {
  const clamp = ownValue(box, '-webkit-line-clamp');
  const applies = ownValue(box, '-webkit-box-orient') === 'vertical' && box.isIndependent;
  return clamp !== 'none' && applies ? clamp : undefined;
}

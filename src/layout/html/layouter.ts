/** Sizes any box, and leaves its content to the formatting of its kind. */

import { obtain } from '../../core/maps.js';
import type { DocumentFonts } from '../fonts/document-fonts.js';
import { within } from './amounts.js';
import { shareOfSpare } from './containers/alignment.js';
import { FLEX } from './containers/flex.js';
import { shiftFloats } from './containers/floats.js';
import { FLOW } from './containers/flow.js';
import { GRID } from './containers/grid.js';
import { REPLACED } from './containers/replaced.js';
import { TABLE } from './containers/table.js';
import { TURNED } from './containers/turned.js';
import { ESTIMATE_ERROR } from './estimates.js';
import type { Constraints, Edges, Formatting, Frame, PercentBasis, Widths } from './frames.js';
import { LINES } from './inline/lines.js';
import {
  borderSizeOf,
  edgesOf,
  heightRangeOf,
  impliedWidthOf,
  sizeByRatio,
  type SizeRange,
} from './sizes.js';
import { ownValue, scrolls, type BoxKind, type HtmlBox } from './tree/boxes.js';
import { hasPercentage, type WantedSize } from './tree/dimensions.js';

const FORMATTINGS: Partial<Record<BoxKind, Formatting>> = {
  lines: LINES,
  flex: FLEX,
  grid: GRID,
  table: TABLE,
  replaced: REPLACED,
  turned: TURNED,
};

/**
 * Flex containers, grids and tables lay out a child more than once, so nested ones would take
 * exponential time if results were not kept. A frame depends only on its box and its constraints.
 */
export class Layouter {
  readonly fonts: DocumentFonts;
  /** The height of the `foreignObject`, which bounds vertical lines that nothing else does. */
  readonly labelHeight: number;
  /** Whether some text so far was measured without its font. */
  hasEstimates = false;
  readonly #contentWidths = new Map<HtmlBox, Widths>();
  readonly #frames = new Map<HtmlBox, Map<string, Frame>>();

  constructor(fonts: DocumentFonts, labelHeight: number) {
    this.fonts = fonts;
    this.labelHeight = labelHeight;
  }

  spend(steps: number): void {
    this.fonts.work.spend(steps);
  }

  /** The widths of its border box that its content alone asks for. */
  contentWidthsOf(box: HtmlBox, edges: Edges, basis: PercentBasis = {}): Widths {
    const implied = impliedWidthOf(box, edges, heightRangeOf(box, edges, basis), 0);
    if (implied !== undefined) return { least: implied, most: implied };
    const { least, most } = obtain(this.#contentWidths, box, () =>
      formattingOf(box).widthsOf(box, this),
    );
    return { least: least + edges.insets.width, most: Math.max(least, most) + edges.insets.width };
  }

  /** What it asks of the box around it, with its margins. */
  widthsOf(box: HtmlBox): Widths {
    const { margins, insets } = edgesOf(box.dimensions);
    const most = this.widthIn(box, {}, Infinity, 'fit');
    // A picture that is sized by a percentage can be squeezed to nothing.
    const isSqueezed = box.kind === 'replaced' && hasPercentage(box.dimensions.width);
    const least = isSqueezed ? insets.width : this.widthIn(box, {}, 0, 'fit');
    return { least: least + margins.width, most: most + margins.width };
  }

  widthRangeOf(box: HtmlBox, edges: Edges, basis: PercentBasis, available: number): SizeRange {
    const resolve = (wanted: WantedSize): number | undefined => {
      if (wanted === 'min-content') return this.contentWidthsOf(box, edges, basis).least;
      if (wanted === 'max-content') return this.contentWidthsOf(box, edges, basis).most;
      if (wanted === 'fit-content') return this.#fit(box, edges, basis, available);
      if (wanted === 'stretch') return basis.width === undefined ? undefined : available;
      return borderSizeOf(box, wanted, basis.width, edges.insets.width);
    };
    const { size, min, max } = box.dimensions.width;
    const least =
      box.kind === 'table' ? this.contentWidthsOf(box, edges).least : edges.insets.width;
    return {
      size: resolve(size),
      min: Math.max(least, resolve(min) ?? 0),
      max: resolve(max) ?? Infinity,
    };
  }

  /** The width of its border box in some space, which its margins share. `auto` fills that or fits. */
  widthIn(box: HtmlBox, basis: PercentBasis, space: number, auto: 'fill' | 'fit'): number {
    const edges = edgesOf(box.dimensions, basis.width);
    const available = Math.max(0, space - edges.margins.width);
    const range = this.widthRangeOf(box, edges, basis, available);
    const heights = heightRangeOf(box, edges, basis);
    const width =
      range.size ??
      impliedWidthOf(box, edges, heights, basis.width === undefined ? 0 : available) ??
      (auto === 'fill' ? available : this.#fit(box, edges, basis, available));
    return within(width, range);
  }

  /** Lays out a box that is no wider than its content needs. */
  layOutFitted(box: HtmlBox, basis: PercentBasis, space: number): Frame {
    return this.layOut(box, { width: this.widthIn(box, basis, space, 'fit'), basis });
  }

  layOut(box: HtmlBox, constraints: Constraints): Frame {
    const { width, height, basis, floats = [], lineLimit } = constraints;
    if (floats.length > 0) return this.#layOutAnew(box, constraints);
    const key = [
      width,
      height,
      basis.width,
      needsHeight(box) ? basis.height : '',
      lineLimit,
    ].join();
    const frames = obtain(this.#frames, box, () => new Map());
    return obtain(frames, key, () => this.#layOutAnew(box, constraints));
  }

  /** The same box with another height, for which its content is laid out again if it must be. */
  withHeight(frame: Frame, height: number, basis: PercentBasis): Frame {
    const { box, width } = frame;
    if (height === frame.height && !box.children.some(needsHeight)) return frame;
    return this.layOut(box, { width, height, basis });
  }

  /** https://drafts.csswg.org/css-sizing-3/#fit-content-size */
  #fit(box: HtmlBox, edges: Edges, basis: PercentBasis, available: number): number {
    const { least, most } = this.contentWidthsOf(box, edges, basis);
    if (this.hasEstimates && Math.abs(most - available) < most * ESTIMATE_ERROR) return available;
    return within(available, { min: least, max: most });
  }

  #layOutAnew(box: HtmlBox, constraints: Constraints): Frame {
    this.spend(1 + box.children.length + (box.items?.length ?? 0));
    const { width, basis, floats, lineLimit } = constraints;
    const edges = edgesOf(box.dimensions, basis.width);
    const { inset, insets } = edges;
    const range = heightRangeOf(box, edges, basis);
    const byRatio = range.size === undefined ? sizeByRatio(box, edges, 'height', width) : undefined;
    const wanted = range.size ?? byRatio;
    const given = constraints.height ?? (wanted === undefined ? undefined : within(wanted, range));
    const inner = {
      width: Math.max(0, width - insets.width),
      height: given === undefined ? undefined : Math.max(0, given - insets.height),
    };
    const room = {
      ...inner,
      minHeight: range.min - insets.height,
      maxHeight: range.max - insets.height,
      edges,
      basis: box.kind === 'lines' ? basis : inner,
      floats: floats && shiftFloats(floats, -inset[3], -inset[0]),
      lineLimit,
    };
    const content = formattingOf(box).layOut(box, room, this);
    const natural = content.height + insets.height;
    let height = given ?? within(natural, range);
    if (box.kind === 'table' || box.kind === 'cell') height = Math.max(height, natural);
    else if (byRatio !== undefined && constraints.height === undefined && !scrolls(box)) {
      height = Math.max(height, within(natural, range));
    }
    const share = box.kind === 'blocks' ? shareOfSpare(ownValue(box, 'align-content').keyword) : 0;
    const origin = { x: inset[3], y: inset[0] + Math.max(0, height - natural) * share };
    return { box, width, height, edges, content, origin };
  }
}

function formattingOf({ kind }: HtmlBox): Formatting {
  return FORMATTINGS[kind] ?? FLOW;
}

/** Whether the height of the box around it matters to it. */
function needsHeight({ dimensions, items = [], kind }: HtmlBox): boolean {
  return (
    hasPercentage(dimensions.height) ||
    dimensions.height.size === 'stretch' ||
    kind === 'turned' ||
    items.some((item) => item.kind === 'box' && needsHeight(item.box))
  );
}

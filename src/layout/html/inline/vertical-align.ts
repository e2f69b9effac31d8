/** The height of a line, and of all that is on it: https://drafts.csswg.org/css2/#line-height */

import type { Extent } from '../../../text/paragraph.js';
import { baselineOf, outerSize, type Frame } from '../frames.js';
import { pixelsOf, toLayoutUnits } from '../sizes.js';
import { ownValue, scrolls } from '../tree/boxes.js';
import {
  fallbackExtentsOf,
  fontExtentOf,
  lineExtentOf,
  uniteExtents,
  type NodeWithFont,
} from './extents.js';
import type { LinePart } from './line-box.js';

interface PartHolder extends NodeWithFont {
  readonly parts: readonly LinePart[];
}

/** Parts that hold on to the top or the bottom of the line, and not to their parent. */
type PinnedParts = Map<LinePart, Extent & { readonly edge: 'top' | 'bottom' }>;

/** Sets the `y` of every part, and gives the extent of the line. */
export function alignVertically(line: PartHolder): Extent {
  const pinned: PinnedParts = new Map();
  let { above, below } = gatherExtent(line, pinned);
  for (const each of pinned.values()) {
    const lack = Math.max(0, each.above + each.below - above - below);
    if (each.edge === 'top') below += lack;
    else above += lack;
  }
  const settle = (parts: readonly LinePart[], baseline: number): void => {
    for (const part of parts) {
      const pin = pinned.get(part);
      if (pin === undefined) part.y += baseline;
      else part.y = pin.edge === 'top' ? pin.above : above + below - pin.below;
      if (part.kind === 'inline') settle(part.parts, part.y);
    }
  };
  settle(line.parts, above);
  return { above, below };
}

/** Leaves in the `y` of each part how far it lies below the baseline of its holder. */
function gatherExtent(holder: PartHolder, pinned: PinnedParts): Extent {
  let extent = lineExtentOf(holder);
  for (const part of holder.parts) {
    if (part.kind === 'text') {
      for (const used of fallbackExtentsOf(part)) extent = uniteExtents(extent, used);
    }
    if (part.kind !== 'inline' && part.kind !== 'atom') continue;
    const own = part.kind === 'inline' ? gatherExtent(part, pinned) : atomExtentOf(part.frame);
    const align =
      part.kind === 'atom'
        ? ownValue(part.frame.box, 'vertical-align')
        : part.node.style.get('vertical-align');
    if (align === 'top' || align === 'bottom') {
      pinned.set(part, { ...own, edge: align });
      continue;
    }
    part.y = toLayoutUnits(
      typeof align === 'string' ? dropOf(align, own, holder) : -pixelsOf(align, lineHeightOf(part)),
    );
    extent = uniteExtents(extent, own, part.y);
  }
  return extent;
}

function lineHeightOf(part: LinePart): number {
  const { above, below } = lineExtentOf(part);
  return above + below;
}

/** Chromium raises and lowers scripts by the size of the parent's font, and not by its metrics. */
function dropOf(align: string, { above, below }: Extent, parent: NodeWithFont): number {
  switch (align) {
    case 'sub':
      return parent.font.size / 5 + 1;
    case 'super':
      return -(parent.font.size / 3 + 1);
    case 'middle':
      return (above - below - parent.font.metrics.xHeight) / 2;
    case '-webkit-baseline-middle':
      return (above - below) / 2;
    case 'text-top':
      return above - fontExtentOf(parent).above;
    case 'text-bottom':
      return fontExtentOf(parent).below - below;
    default:
      return 0;
  }
}

/** With its margins. One without a baseline stands on its bottom margin. */
export function atomExtentOf(frame: Frame): Extent {
  const { box, edges } = frame;
  const isBlock = box.kind === 'blocks';
  const baseline = isBlock && scrolls(box) ? undefined : baselineOf(frame, isBlock ? 1 : 0);
  const height = outerSize(frame, 'height');
  const above = baseline === undefined ? height : edges.margin[0] + baseline;
  return { above, below: height - above };
}

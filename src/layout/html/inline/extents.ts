/** The room that text takes above and below its baseline, with Chromium's rounding. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { scaleMetrics, type FontMetrics } from '../../../text/face.js';
import type { Font } from '../../../text/font.js';
import type { Extent } from '../../../text/paragraph.js';
import { toLayoutUnits } from '../sizes.js';
import type { TextPart } from './line-box.js';

export interface NodeWithFont {
  readonly node: StyleNode;
  readonly font: Font;
}

/** What a background covers. */
export function fontExtentOf({ node, font }: NodeWithFont): Extent {
  return roundedExtent(node, font.metrics);
}

/** https://drafts.csswg.org/css2/#leading */
export function lineExtentOf({ node, font }: NodeWithFont): Extent {
  return withRoundedLeading(node, font.metrics);
}

/** With `line-height: normal`, the fonts that text falls back to make room for themselves. */
export function fallbackExtentsOf({ node, font, clusters }: TextPart): Extent[] {
  const faces = new Set(clusters.map(({ face }) => face));
  faces.delete(font.face);
  if (faces.size === 0 || node.style.get('line-height') !== 'normal') return [];
  return Array.from(faces, (face) =>
    withRoundedLeading(node, scaleMetrics(face.metrics, font.size)),
  );
}

/** For `geometricPrecision`, a descent that would be rounded down takes a pixel from the ascent. */
function roundedExtent({ style }: StyleNode, { ascent, descent }: FontMetrics): Extent {
  const [above, below] = [Math.round(ascent), Math.round(descent)];
  const borrows =
    below < descent && above >= 1 && style.get('text-rendering') === 'geometricprecision';
  return borrows ? { above: above - 1, below: below + 1 } : { above, below };
}

function withRoundedLeading(node: StyleNode, metrics: FontMetrics): Extent {
  const { above, below } = roundedExtent(node, metrics);
  const wanted = node.style.get('line-height');
  const height =
    wanted === 'normal' ? above + below + Math.round(metrics.lineGap) : toLayoutUnits(wanted);
  const top = above + Math.floor((height - above - below) / 2);
  return { above: top, below: height - top };
}

export function uniteExtents(first: Extent, second: Extent, drop = 0): Extent {
  return {
    above: Math.max(first.above, second.above - drop),
    below: Math.max(first.below, second.below + drop),
  };
}

/** The room that text takes above and below its baseline, with Chromium's rounding. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { scaleMetrics, type FontMetrics } from '../../../text/face.js';
import type { Font } from '../../../text/font.js';
import type { Extent } from '../../../text/paragraph.js';
import type { ShapedCluster } from '../../../text/shaped-text.js';
import { toLayoutUnits } from '../sizes.js';

/** What a background covers. */
export function fontExtentOf({ metrics }: Pick<Font, 'metrics'>): Extent {
  return { above: Math.round(metrics.ascent), below: Math.round(metrics.descent) };
}

/** https://drafts.csswg.org/css2/#leading */
export function lineExtentOf({ style }: StyleNode, { metrics }: Font): Extent {
  return withRoundedLeading(metrics, style.get('line-height'));
}

/** With `line-height: normal`, the fonts that text falls back to make room for themselves. */
export function fallbackExtentsOf(
  { style }: StyleNode,
  font: Font,
  clusters: readonly ShapedCluster[],
): Extent[] {
  const faces = new Set(clusters.map(({ face }) => face));
  faces.delete(font.face);
  if (faces.size === 0 || style.get('line-height') !== 'normal') return [];
  return Array.from(faces, (face) =>
    withRoundedLeading(scaleMetrics(face.metrics, font.size), 'normal'),
  );
}

function withRoundedLeading(metrics: FontMetrics, lineHeight: number | 'normal'): Extent {
  const { above, below } = fontExtentOf({ metrics });
  const height =
    lineHeight === 'normal'
      ? above + below + Math.round(metrics.lineGap)
      : toLayoutUnits(lineHeight);
  const top = above + Math.floor((height - above - below) / 2);
  return { above: top, below: height - top };
}

export function uniteExtents(first: Extent, second: Extent, drop = 0): Extent {
  return {
    above: Math.max(first.above, second.above - drop),
    below: Math.max(first.below, second.below + drop),
  };
}

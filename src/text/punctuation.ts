/** https://drafts.csswg.org/css-text-4/#fullwidth-collapsing, for the initial `text-spacing-trim`. */

import type { ShapedCluster } from './shaped-text.js';

/** Each of these fills only one half of its em: an opening one the second, a closing one the first. */
const OPENING = /^[〈《「『【〔〖〘〚〝（［｛｟]/;
const CLOSING = /^[、。〉》」』】〕〗〙〛〞〟），．］｝｠]/;
const CENTERED = /^[\u3000・：；]/;

export const MAY_BE_TRIMMED = /[\u3001-\u301f\uff08-\uff60]/;

/**
 * Where two such marks meet, one gives up its empty half. Chromium does that only in a font that has
 * half-width forms, which `feature` names.
 */
export function trimmedHalf(
  { text, face }: ShapedCluster,
  [before = '', after = '']: readonly (string | undefined)[],
  feature: 'halt' | 'vhal',
): 'first' | 'second' | undefined {
  const isFirst = OPENING.test(text) && [OPENING, CLOSING, CENTERED].some((it) => it.test(before));
  const isSecond = CLOSING.test(text) && (CLOSING.test(after) || CENTERED.test(after));
  if (!(isFirst || isSecond) || !face.hasFeature(feature)) return undefined;
  return isFirst ? 'first' : 'second';
}

/** For a horizontal line. */
export function trimPunctuation(clusters: readonly ShapedCluster[]): ShapedCluster[] {
  return clusters.map((cluster, index) => {
    const half = trimmedHalf(
      cluster,
      [clusters[index - 1]?.text, clusters[index + 1]?.text],
      'halt',
    );
    if (half === undefined) return cluster;
    const shift = half === 'first' ? cluster.face.unitsPerEm / 2 : 0;
    const glyphs = cluster.glyphs.map((placed) => ({ ...placed, x: placed.x - shift }));
    return { ...cluster, glyphs, advance: cluster.advance - cluster.size / 2 };
  });
}

/** https://drafts.csswg.org/css-fonts-4/#font-variant-caps-prop */

import type { Face } from './face.js';

const SMALL_CAPS_SCALE = 0.7;
/** Smaller text is most likely scaled up by a transform, and so its units are not pixels. */
const LEAST_SIZE_IN_PIXELS = 8;

/** Chromium's size for the small capitals that it makes from real ones, which is in whole pixels. */
export function smallCapsSizeOf(size: number): number {
  const scaled = size * SMALL_CAPS_SCALE;
  return size < LEAST_SIZE_IN_PIXELS ? scaled : Math.round(scaled);
}

export interface Capitals {
  readonly features: readonly string[];
  /** Whether a cluster is to be a capital of a smaller size, since the face lacks the feature. */
  shrinks(cluster: string, face: Face): boolean;
}

const isLower = (cluster: string): boolean => cluster !== cluster.toUpperCase();
const isUpper = (cluster: string): boolean => cluster !== cluster.toLowerCase();

const VARIANTS = new Map<string, readonly [features: string[], (cluster: string) => boolean]>([
  ['small-caps', [['smcp'], isLower]],
  ['all-small-caps', [['smcp', 'c2sc'], () => true]],
  ['petite-caps', [['smcp', 'pcap'], isLower]],
  ['all-petite-caps', [['smcp', 'c2sc', 'pcap', 'c2pc'], () => true]],
  ['unicase', [['unic'], isUpper]],
  ['titling-caps', [['titl'], () => false]],
]);

/** Undefined for `normal`. */
export function capitalsIn(variant = 'normal'): Capitals | undefined {
  const found = VARIANTS.get(variant);
  if (found === undefined) return undefined;
  const [features, isAffected] = found;
  const shrinks = (cluster: string, face: Face): boolean =>
    isAffected(cluster) && !face.hasFeature(features[0]);
  return { features, shrinks };
}

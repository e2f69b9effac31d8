/** Faces without glyphs, which stand in when no fonts are loaded. */

import { clustersOf } from '../clusters.js';
import { completeMetrics, type FaceEntry } from '../face.js';
import type { FontSupply } from '../fonts.js';

const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/^\p{Cf}/u, 0],
  [/^[\sfijlrtI!'(),./:;|-]/, 0.28],
  [/^[mwMW@%]/, 0.83],
  [/^\p{Lu}/u, 0.68],
  [/^[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3001-\u30ff]/u, 1],
];

const ESTIMATE: FaceEntry = {
  family: 'Arial',
  weight: [1, 1000],
  stretch: [100, 100],
  style: 'normal',
  open: ({ weight, style, stretch }) => ({
    family: 'Arial',
    weight,
    style,
    stretch,
    unitsPerEm: 1,
    metrics: completeMetrics({ ascent: 0.905, descent: 0.212, lineGap: 0.033 }),
    hasGlyphs: false,
    hasColor: false,
    variesWithSize: false,
    covers: () => true,
    hasFeature: () => false,
    shape: (word) =>
      clustersOf(word).map((text) => ({
        text,
        advance: WIDTHS.find(([pattern]) => pattern.test(text))?.[1] ?? 0.54,
        glyphs: [],
      })),
  }),
};

/** It must have the generic family `serif`, which is the last resort of all text. */
export const ESTIMATED_FONTS: FontSupply = {
  faces: () => [],
  has: () => false,
  family: () => [ESTIMATE],
  local: () => undefined,
  fallbacks: () => [],
};

/** The order in which fontconfig ranks faces. It goes by distance, where CSS goes by direction. */

import type { FaceTraits, Range } from '../face.js';
import { clampTo, type WantedTraits } from '../matching.js';
import type { StoredFace } from './stored-face.js';

/** fontconfig's own weights for 0, 50, 100 and so on. Semibold lies much nearer to bold than to medium. */
const WEIGHT_SCALE = [
  0, 0, 0, 20, 40, 45, 50, 55, 80, 90, 100, 140, 180, 190, 200, 202.5, 205, 207.5, 210, 212.5, 215,
];

function scaledWeight(weight: number): number {
  const place = clampTo([0, 999.9], weight) / 50;
  const low = WEIGHT_SCALE[Math.floor(place)];
  const high = WEIGHT_SCALE[Math.floor(place) + 1];
  return low + (high - low) * (place % 1);
}

function gap(range: Range, wanted: number, scale: (value: number) => number = Number): number {
  return Math.abs(scale(clampTo(range, wanted)) - scale(wanted));
}

/** The slant counts most, then the weight, the width and the font's version. */
export function byCloseness(
  faces: Iterable<StoredFace>,
  { weight = 400, style = 'normal', stretch = 100 }: WantedTraits = {},
): StoredFace[] {
  const distanceOf = (face: FaceTraits): number =>
    1e8 * Number((face.style === 'normal') !== (style === 'normal')) +
    1e4 * gap(face.weight, weight, scaledWeight) +
    gap(face.stretch, stretch);
  return Array.from(faces, (face) => ({ face, distance: distanceOf(face) }))
    .sort((a, b) => a.distance - b.distance || b.face.revision - a.face.revision)
    .map(({ face }) => face);
}

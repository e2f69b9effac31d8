/** https://drafts.csswg.org/css-fonts-4/#font-style-matching */

import type {
  FaceEntry,
  FaceSettings,
  FaceTraits,
  FontFaceInfo,
  FontSlant,
  Range,
} from './face.js';
import type { FontRequest } from './request.js';

export type WantedTraits = Pick<FontRequest, 'weight' | 'style' | 'stretch' | 'variant'>;

/** More than any distance on an axis, so that the preferred side always wins. */
const WRONG_SIDE = 10_000;

const SLANT_ORDER: Readonly<Record<FontSlant, readonly FontSlant[]>> = {
  normal: ['normal', 'oblique', 'italic'],
  italic: ['italic', 'oblique', 'normal'],
  oblique: ['oblique', 'italic', 'normal'],
};

/** The faces of one family that fit best. Several tie when each has some of the characters. */
export function bestFaces<Face extends FaceTraits & Pick<FaceEntry, 'isSmallCaps'>>(
  faces: readonly Face[],
  { weight = 400, style = 'normal', stretch = 100, variant }: WantedTraits,
): readonly Face[] {
  if (faces.length < 2) return faces;
  const wantsCaps = variant === 'small-caps';
  const alike = nearest(faces, ({ isSmallCaps = false }) => Number(isSmallCaps !== wantsCaps));
  const byStretch = nearest(alike, (face) => axisDistance(face.stretch, stretch, stretch <= 100));
  const byStyle = nearest(byStretch, (face) => SLANT_ORDER[style].indexOf(face.style));
  return nearest(byStyle, (face) => weightDistance(face.weight, weight));
}

/** From this weight on, text is thickened if its face is lighter. */
const BOLD = 600;

/** https://drafts.csswg.org/css-fonts-4/#font-synthesis-intro */
export function settingsFor(face: FaceTraits, request: FontRequest): FaceSettings {
  const { weight = 400, style = 'normal', stretch = 100, variations = [] } = request;
  const { opticalSizing = true, synthesizesWeight = true, synthesizesStyle = true } = request;
  return {
    weight,
    stretch,
    style,
    opticalSize: opticalSizing ? request.size : undefined,
    variations,
    fakesBold: synthesizesWeight && weight >= BOLD && face.weight[1] < BOLD,
    fakesItalic: synthesizesStyle && style !== 'normal' && face.style === 'normal',
  };
}

export function clampTo(range: Range, value: number): number {
  return Math.min(Math.max(value, range[0]), range[1]);
}

export function isInRanges(ranges: readonly Range[] | undefined, codePoint: number): boolean {
  return ranges?.some(([least, most]) => least <= codePoint && codePoint <= most) ?? true;
}

function nearest<Face>(faces: readonly Face[], distance: (face: Face) => number): Face[] {
  const least = faces.reduce((best, face) => Math.min(best, distance(face)), Infinity);
  return faces.filter((face) => distance(face) === least);
}

function axisDistance([least, most]: Range, wanted: number, prefersLess: boolean): number {
  if (most < wanted) return wanted - most + (prefersLess ? 0 : WRONG_SIDE);
  if (least > wanted) return least - wanted + (prefersLess ? WRONG_SIDE : 0);
  return 0;
}

/** From 400 to 500, heavier faces up to 500 come first, then lighter ones, then the rest. */
function weightDistance(range: Range, wanted: number): number {
  const distance = axisDistance(range, wanted, wanted <= 500);
  const isJustHeavier = wanted >= 400 && range[0] > wanted && range[0] <= 500;
  return isJustHeavier ? (range[0] - wanted) / WRONG_SIDE : distance;
}

/** A variable face is listed by its most ordinary setting. */
export function infoOf({ family, weight, style, stretch }: FaceEntry): FontFaceInfo {
  return { family, weight: clampTo(weight, 400), style, stretch: clampTo(stretch, 100) };
}

/** The longer keyword lists of properties that are not about text. */

import { keywordType } from './keyword.js';

export const OVERFLOW = keywordType(['visible', 'hidden', 'clip', 'scroll', 'auto'], {
  overlay: 'auto',
});

// prettier-ignore
export const BLEND_MODE = keywordType([
  'normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn',
  'hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color',
  'luminosity', 'plus-lighter',
]);

// prettier-ignore
export const POINTER_EVENTS = keywordType([
  'auto', 'none', 'all', 'bounding-box', 'visible', 'visiblepainted', 'visiblefill',
  'visiblestroke', 'painted', 'fill', 'stroke',
]);

export const CSS_BOXES = ['border-box', 'padding-box', 'content-box'] as const;
export const SVG_BOXES = ['fill-box', 'stroke-box', 'view-box'] as const;

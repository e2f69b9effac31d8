import { keywordType } from './keyword.js';
import type { PartType } from './list.js';

type Visibility = 'visible' | 'hidden' | 'collapse';

/** Visible all the way between its ends: https://drafts.csswg.org/web-animations-1/#animating-visibility */
export const VISIBILITY: PartType<Visibility> = {
  ...keywordType(['visible', 'hidden', 'collapse']),
  interpolate(from, to, progress) {
    if (from !== 'visible' && to !== 'visible') return undefined;
    if (progress <= 0) return from;
    return progress >= 1 ? to : 'visible';
  },
};

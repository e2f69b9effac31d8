/** https://drafts.csswg.org/css-align-3/ */

import { plainType } from '../keyword.js';
import type { PartType } from '../list.js';
import type { ValueReader } from '../value-reader.js';

const POSITIONS = ['center', 'start', 'end', 'flex-start', 'flex-end'] as const;
const SELF_POSITIONS = [...POSITIONS, 'self-start', 'self-end', 'anchor-center'] as const;
const SIDES = ['left', 'right'] as const;
const DISTRIBUTIONS = ['space-between', 'space-around', 'space-evenly'] as const;

export type AlignmentKeyword =
  | (typeof SELF_POSITIONS | typeof SIDES | typeof DISTRIBUTIONS)[number]
  | 'auto'
  | 'normal'
  | 'stretch'
  | 'baseline'
  | 'last baseline';

export interface BoxAlignment {
  readonly keyword: AlignmentKeyword;
  /** With `safe`, what overflows stays at the start. */
  readonly overflow: 'safe' | 'unsafe' | null;
}

export const NORMAL_ALIGNMENT: BoxAlignment = { keyword: 'normal', overflow: null };
export const AUTO_ALIGNMENT: BoxAlignment = { keyword: 'auto', overflow: null };

export const ALIGN_CONTENT = alignmentType([...DISTRIBUTIONS, 'baseline'], POSITIONS);
export const JUSTIFY_CONTENT = alignmentType(DISTRIBUTIONS, [...POSITIONS, ...SIDES]);
export const ALIGN_ITEMS = alignmentType(['baseline'], SELF_POSITIONS);
export const JUSTIFY_ITEMS = alignmentType(['baseline'], [...SELF_POSITIONS, ...SIDES]);
export const ALIGN_SELF = alignmentType(['auto', 'baseline'], SELF_POSITIONS);
export const JUSTIFY_SELF = alignmentType(['auto', 'baseline'], [...SELF_POSITIONS, ...SIDES]);

/** Only the `positions` may follow `safe` or `unsafe`. */
function alignmentType(
  others: readonly AlignmentKeyword[],
  positions: readonly AlignmentKeyword[],
): PartType<BoxAlignment> {
  const keywords: readonly AlignmentKeyword[] = ['normal', 'stretch', ...others, ...positions];
  const read = (reader: ValueReader): BoxAlignment | undefined => {
    const which = others.includes('baseline') ? reader.keyword('first', 'last') : undefined;
    if (which !== undefined) {
      const keyword = which === 'last' ? 'last baseline' : 'baseline';
      return reader.keyword('baseline') && { keyword, overflow: null };
    }
    const overflow = reader.keyword('safe', 'unsafe') ?? null;
    const keyword = reader.keywordOf(overflow === null ? keywords : positions);
    return keyword && { keyword, overflow };
  };
  return plainType(
    (reader) => reader.attempt(read),
    ({ keyword, overflow }) => (overflow === null ? keyword : `${overflow} ${keyword}`),
  );
}

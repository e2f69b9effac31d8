/** https://drafts.csswg.org/css-align-3/ */

import { plainType } from '../keyword.js';
import { readAnyOrder, type PartType } from '../list.js';
import type { ValueReader } from '../value-reader.js';

const POSITIONS = ['center', 'start', 'end', 'flex-start', 'flex-end'] as const;
const SELF_POSITIONS = [...POSITIONS, 'self-start', 'self-end'] as const;
const SIDES = ['left', 'right'] as const;
const DISTRIBUTIONS = ['space-between', 'space-around', 'space-evenly'] as const;
const BASELINES = ['baseline', 'last baseline'] as const;

export type AlignmentKeyword =
  | (typeof SELF_POSITIONS | typeof SIDES | typeof DISTRIBUTIONS)[number]
  | 'anchor-center'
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
export const ALIGN_ITEMS = alignmentType(BASELINES, SELF_POSITIONS);
export const ALIGN_SELF = alignmentType(
  ['auto', ...BASELINES],
  [...SELF_POSITIONS, 'anchor-center'],
);
export const JUSTIFY_SELF = alignmentType(
  ['auto', ...BASELINES],
  [...SELF_POSITIONS, ...SIDES, 'anchor-center'],
);

const ITEM_JUSTIFICATION = alignmentType(BASELINES, [...SELF_POSITIONS, ...SIDES]);

/** With `legacy`, an alignment is handed down to the children. */
type HandedAlignment = BoxAlignment & { readonly isLegacy?: true };

/** The keyword `legacy` alone, which takes what the parent hands down. */
export const LEGACY_ALIGNMENT: HandedAlignment = { ...NORMAL_ALIGNMENT };

export const JUSTIFY_ITEMS: PartType<HandedAlignment, HandedAlignment, BoxAlignment> = {
  parse: (reader) => reader.attempt(readLegacy) ?? ITEM_JUSTIFICATION.parse(reader),
  compute: (alignment) => alignment,
  print: (alignment, context) =>
    (alignment.isLegacy ? 'legacy ' : '') + ITEM_JUSTIFICATION.print(alignment, context),
  use: ({ keyword, overflow }) => ({ keyword, overflow }),
};

function readLegacy(reader: ValueReader): HandedAlignment | undefined {
  const readSide = (): AlignmentKeyword | undefined => reader.keyword(...SIDES, 'center');
  const [legacy, keyword] = readAnyOrder(reader, [() => reader.keyword('legacy'), readSide]) ?? [];
  return legacy && (keyword ? { keyword, overflow: null, isLegacy: true } : LEGACY_ALIGNMENT);
}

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
      return reader.keyword('baseline') && others.includes(keyword)
        ? { keyword, overflow: null }
        : undefined;
    }
    const overflow = reader.keyword('safe', 'unsafe') ?? null;
    const keyword = reader.keywordOf(overflow === null ? keywords : positions);
    return keyword && { keyword, overflow: keyword === 'anchor-center' ? null : overflow };
  };
  return plainType(
    (reader) => reader.attempt(read),
    ({ keyword, overflow }) => (overflow === null ? keyword : `${overflow} ${keyword}`),
  );
}

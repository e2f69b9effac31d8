/** The keywords that direct and align text. */

import { keywordType } from '../keyword.js';
import type { SpecifiedOf, ValueType } from '../value-type.js';

export const WRITING_MODE = keywordType(
  ['horizontal-tb', 'vertical-rl', 'vertical-lr', 'sideways-rl', 'sideways-lr'],
  {
    lr: 'horizontal-tb',
    'lr-tb': 'horizontal-tb',
    rl: 'horizontal-tb',
    'rl-tb': 'horizontal-tb',
    tb: 'vertical-rl',
    'tb-rl': 'vertical-rl',
  },
);

export const TEXT_ORIENTATION = keywordType(['mixed', 'upright', 'sideways'], {
  'sideways-right': 'sideways',
});

export const UNICODE_BIDI = keywordType(
  ['normal', 'embed', 'isolate', 'bidi-override', 'isolate-override', 'plaintext'],
  {
    '-webkit-isolate': 'isolate',
    '-webkit-isolate-override': 'isolate-override',
    '-webkit-plaintext': 'plaintext',
  },
);

const BASELINES = [
  'auto',
  'alphabetic',
  'ideographic',
  'hanging',
  'mathematical',
  'central',
  'middle',
  'text-before-edge',
  'text-after-edge',
] as const;

export const ALIGNMENT_BASELINE = keywordType([
  ...BASELINES,
  'baseline',
  'before-edge',
  'after-edge',
]);

export const DOMINANT_BASELINE = keywordType([
  ...BASELINES,
  'use-script',
  'no-change',
  'reset-size',
]);

const ALIGNMENT = keywordType(
  [
    'start',
    'end',
    'left',
    'right',
    'center',
    'justify',
    '-webkit-left',
    '-webkit-right',
    '-webkit-center',
  ],
  { '-webkit-auto': 'start' },
);

export type TextAlign = SpecifiedOf<typeof ALIGNMENT>;

/** The side that `start` or `end` is in some direction. */
export function alignedSide(align: TextAlign, direction: 'ltr' | 'rtl'): TextAlign {
  if (align !== 'start' && align !== 'end') return align;
  return (align === 'start') === (direction === 'ltr') ? 'left' : 'right';
}

/** `-webkit-match-parent` takes the parent's keyword, which the cascade turns into a side. */
export const TEXT_ALIGN: ValueType<TextAlign | '-webkit-match-parent', TextAlign> = {
  ...ALIGNMENT,
  parse: (reader) => ALIGNMENT.parse(reader) ?? reader.keyword('-webkit-match-parent'),
  compute: (specified, _context, inherited) =>
    specified === '-webkit-match-parent' ? inherited : specified,
};

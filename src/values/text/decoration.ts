/** https://drafts.csswg.org/css-text-decor-4/ */

import { keywordOr, keywordSetType, keywordType } from '../keyword.js';
import { lengthPercentageType } from '../length.js';

const LENGTH = lengthPercentageType({ axis: 'font-size' });

export const TEXT_DECORATION_LINE = keywordSetType(
  'none',
  [['underline'], ['overline'], ['line-through'], ['blink']],
  ['spelling-error', 'grammar-error'],
);

export const TEXT_DECORATION_STYLE = keywordType(['solid', 'double', 'dotted', 'dashed', 'wavy']);

export const TEXT_DECORATION_THICKNESS = keywordOr(['auto', 'from-font'], LENGTH);

export const TEXT_UNDERLINE_OFFSET = keywordOr(['auto'], LENGTH);

export const TEXT_UNDERLINE_POSITION = keywordSetType('auto', [
  ['from-font', 'under'],
  ['left', 'right'],
]);

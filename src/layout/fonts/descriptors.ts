/** The descriptors of `@font-face`, and the attributes of `<font-face>` that mean the same. */

import { asciiLowerCase } from '../../core/text.js';
import type { FaceEntry, Range } from '../../text/face.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';

const WEIGHTS = new Map(Object.entries({ normal: 400, bold: 700 }));
const STRETCHES = new Map<string, number>(Object.entries(STRETCH_KEYWORDS));
const UNICODE_RANGE = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i;

/** Without a weight or a width, a variable font keeps all of its own range. */
export type Descriptors = Partial<Pick<FaceEntry, 'weight' | 'stretch'>> &
  Pick<FaceEntry, 'style' | 'unicodeRanges' | 'isSmallCaps'>;

export function readDescriptors(descriptors: ReadonlyMap<string, string>): Descriptors {
  const wordsOf = (name: string): string[] =>
    asciiLowerCase(descriptors.get(name) ?? '').match(/[^\s,]+/g) ?? [];
  const [style] = wordsOf('font-style');
  const ranges = wordsOf('unicode-range').map(readUnicodeRange);
  return {
    isSmallCaps: descriptors.get('font-variant') === 'small-caps',
    weight: readRange(wordsOf('font-weight'), WEIGHTS),
    stretch: readRange(wordsOf('font-stretch'), STRETCHES),
    style: style === 'italic' || style === 'oblique' ? style : 'normal',
    unicodeRanges:
      ranges.length > 0 && ranges.every((range) => range !== undefined) ? ranges : undefined,
  };
}

/** https://drafts.csswg.org/css-fonts-4/#unicode-range-desc */
export function readUnicodeRange(text: string): Range | undefined {
  const match = UNICODE_RANGE.exec(text);
  if (match === null) return undefined;
  const [, first, last = first] = match;
  return [parseInt(first.replaceAll('?', '0'), 16), parseInt(last.replaceAll('?', 'f'), 16)];
}

function readRange(words: string[], keywords: ReadonlyMap<string, number>): Range | undefined {
  const values = words.map((word) => keywords.get(word) ?? parseFloat(word)).sort((a, b) => a - b);
  const isValid = values.length > 0 && values.every((value) => value >= 1 && value <= 1000);
  return isValid ? [values[0], values[values.length - 1]] : undefined;
}

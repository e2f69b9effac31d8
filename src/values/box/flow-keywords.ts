/** Values that refine how items and lines flow, in ways that our layout does not follow. */

import { blendable, blendAs } from '../blend.js';
import type { LengthPercentage } from '../length.js';
import { readAnyOrder, type PartType } from '../list.js';
import type { SpecifiedNumeric } from '../numeric.js';
import type { Read } from '../value-reader.js';
import { BOX_OFFSET } from './sizes.js';

/** https://drafts.csswg.org/css-flexbox-2/#flex-wrap-property */
export const FLEX_WRAP = refinedType(['wrap', 'wrap-reverse'], 'balance', ['nowrap']);

/** https://drafts.csswg.org/css-grid-2/#grid-auto-flow-property */
export const GRID_AUTO_FLOW = refinedType(['row', 'column'], 'dense', []);

/** `alone | keyword || refinement`, as its text. Beside the refinement, the first keyword is implied. */
function refinedType<const Keyword extends string>(
  keywords: readonly Keyword[],
  refinement: string,
  alone: readonly Keyword[],
): PartType<string, string, Keyword> {
  const parts: Read<string>[] = [
    (reader) => reader.keywordOf(keywords),
    (reader) => reader.keyword(refinement),
  ];
  return {
    parse: (reader) =>
      reader.keywordOf(alone) ??
      readAnyOrder(reader, parts)
        ?.filter((word, _, [, refined]) => word && !(refined && word === keywords[0]))
        .join(' '),
    compute: (text) => text,
    print: (text) => text,
    use: (text) => (text === refinement ? keywords[0] : (text.split(' ')[0] as Keyword)),
    isLostInUse: (text) => text.endsWith(refinement),
  };
}

export interface TextIndent<Length = LengthPercentage> {
  readonly length: Length;
  /** `hanging` and `each-line`, if they are given. */
  readonly keywords: string;
}

/** https://drafts.csswg.org/css-text-3/#text-indent-property */
export const TEXT_INDENT: PartType<TextIndent<SpecifiedNumeric>, TextIndent, LengthPercentage> = {
  parse: (reader) =>
    reader.attempt(() => {
      const words = ['hanging', 'each-line'].map((word) => () => reader.keyword(word));
      const [length, ...keywords] = readAnyOrder(reader, [BOX_OFFSET, ...words]) ?? [];
      if (length === undefined) return undefined;
      return { length, keywords: keywords.filter(Boolean).join(' ') };
    }),
  compute: (indent, context) => ({ ...indent, length: BOX_OFFSET.compute(indent.length, context) }),
  print: ({ length, keywords }, context) =>
    `${BOX_OFFSET.print(length, context)} ${keywords}`.trimEnd(),
  use: ({ length }) => length,
  isLostInUse: ({ keywords }) => keywords !== '',
  ...blendable<TextIndent>((from, to, how, context) => {
    const length = blendAs(BOX_OFFSET, from.length, to.length, how, context);
    return length === undefined || from.keywords !== to.keywords ? undefined : { ...to, length };
  }),
};

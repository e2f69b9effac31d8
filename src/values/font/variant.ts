/** https://drafts.csswg.org/css-fonts-4/#font-rend-props */

import { keywordSetType, keywordType, plainType, readCustomIdent } from '../keyword.js';
import { readAnyOrder } from '../list.js';
import { printIdent } from '../print.js';
import type { Read } from '../value-reader.js';

export const FONT_VARIANT_CAPS = keywordType([
  'normal',
  'small-caps',
  'all-small-caps',
  'petite-caps',
  'all-petite-caps',
  'unicase',
  'titling-caps',
]);

export const FONT_VARIANT_LIGATURES = keywordSetType(
  'normal',
  [
    ['common-ligatures', 'no-common-ligatures'],
    ['discretionary-ligatures', 'no-discretionary-ligatures'],
    ['historical-ligatures', 'no-historical-ligatures'],
    ['contextual', 'no-contextual'],
  ],
  ['none'],
);

export const FONT_VARIANT_NUMERIC = keywordSetType('normal', [
  ['lining-nums', 'oldstyle-nums'],
  ['proportional-nums', 'tabular-nums'],
  ['diagonal-fractions', 'stacked-fractions'],
  ['ordinal'],
  ['slashed-zero'],
]);

export const FONT_VARIANT_EAST_ASIAN = keywordSetType('normal', [
  ['jis78', 'jis83', 'jis90', 'jis04', 'simplified', 'traditional'],
  ['full-width', 'proportional-width'],
  ['ruby'],
]);

/** `historical-forms`, or a function with names that `@font-feature-values` defines. */
export interface Alternate {
  readonly feature: string;
  readonly names: readonly string[];
}

const ALTERNATES: readonly Read<Alternate>[] = [
  alternateFunction('stylistic', 1),
  (reader) => reader.keyword('historical-forms') && { feature: 'historical-forms', names: [] },
  alternateFunction('swash', 1),
  alternateFunction('ornaments', 1),
  alternateFunction('annotation', 1),
  alternateFunction('styleset', Infinity),
  alternateFunction('character-variant', Infinity),
];

export const FONT_VARIANT_ALTERNATES = {
  ...plainType<readonly Alternate[]>(
    (reader) =>
      reader.keyword('normal')
        ? []
        : readAnyOrder(reader, ALTERNATES)?.filter((alternate) => alternate !== undefined),
    (alternates) => alternates.map(printAlternate).join(' ') || 'normal',
  ),
  groups: ALTERNATES,
};

function alternateFunction(feature: string, mostNames: number): Read<Alternate> {
  return (reader) => {
    const names = reader.inFunction(feature, (inside) => inside.commaList(readCustomIdent));
    return names !== undefined && names.length <= mostNames ? { feature, names } : undefined;
  };
}

function printAlternate({ feature, names }: Alternate): string {
  return names.length === 0 ? feature : `${feature}(${names.map(printIdent).join(', ')})`;
}

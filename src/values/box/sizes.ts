/** The lengths of CSS boxes. Their percentages measure a box that only layout knows. */

import { keywordOr, keywordType, withNamedValues } from '../keyword.js';
import {
  lengthPercentageType,
  lengthType,
  type LengthPercentage,
  type LengthPercentageOptions,
} from '../length.js';
import { readAnyOrder, spaceListType, type PartType } from '../list.js';
import { NON_NEGATIVE_NUMBER, type SpecifiedNumeric } from '../numeric.js';
import { printNumber } from '../print.js';
import type { ValueReader } from '../value-reader.js';

export type BoxLengthType = PartType<SpecifiedNumeric, LengthPercentage>;

/** A length or a percentage, which stays a percentage when it is used. */
export function boxLengthType(options?: LengthPercentageOptions): BoxLengthType {
  return { ...lengthPercentageType(options), use: (computed) => computed };
}

export const CONTENT_SIZES = ['min-content', 'max-content', 'fit-content', 'stretch'] as const;

export const PREFIXED_CONTENT_SIZES = {
  '-webkit-min-content': 'min-content',
  '-webkit-max-content': 'max-content',
  '-webkit-fit-content': 'fit-content',
  '-webkit-fill-available': 'stretch',
} as const;

export const BOX_OFFSET = boxLengthType({ unitless: 'quirk' });
export const BOX_EXTENT = boxLengthType({ min: 0 });
export const MARGIN = keywordOr(['auto'], BOX_OFFSET);
export const PADDING = boxLengthType({ min: 0, unitless: 'quirk' });
export const GAP = keywordOr(['normal'], BOX_EXTENT);
export const FLEX_BASIS = keywordOr(['auto', 'content', ...CONTENT_SIZES], BOX_EXTENT);

export const MIN_SIZE = withNamedValues(
  keywordOr(['auto', ...CONTENT_SIZES], PADDING),
  PREFIXED_CONTENT_SIZES,
);

export const MAX_SIZE = withNamedValues(
  keywordOr(['none', ...CONTENT_SIZES], PADDING),
  PREFIXED_CONTENT_SIZES,
);

// prettier-ignore
export const VERTICAL_ALIGN = keywordOr([
  'baseline', 'sub', 'super', 'text-top', 'text-bottom', 'middle', 'top', 'bottom',
  '-webkit-baseline-middle',
], BOX_OFFSET);

// prettier-ignore
export const BORDER_STYLE = keywordType([
  'none', 'hidden', 'solid', 'dotted', 'dashed', 'double', 'groove', 'ridge', 'inset', 'outset',
]);

const THICKNESS = lengthType({ min: 0, unitless: 'quirk' });

/** https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width */
export const BORDER_WIDTH: PartType<SpecifiedNumeric, number> = {
  ...withNamedValues(THICKNESS, { thin: 1, medium: 3, thick: 5 }),
  compute(specified, context) {
    const width = THICKNESS.compute(specified, context);
    return width > 0 && width < 1 ? 1 : Math.floor(width);
  },
};

/** The horizontal and the vertical radius of a corner. */
export const CORNER_RADIUS = pairType(BOX_EXTENT);

/** The horizontal and the vertical room between cells, in whole pixels. */
export const BORDER_SPACING = pairType<number>({
  ...THICKNESS,
  compute: (specified, context) => Math.floor(THICKNESS.compute(specified, context) + 0.01),
});

/** Two values, of which the second repeats the first if it is left out. */
function pairType<Computed>(
  item: PartType<SpecifiedNumeric, Computed>,
): PartType<readonly SpecifiedNumeric[], readonly Computed[]> {
  return {
    ...spaceListType(item),
    parse(reader) {
      const values = reader.spaceList(item, 2);
      return values && [values[0], values.at(1) ?? values[0]];
    },
    print: (values, context) =>
      [...new Set(values.map((value) => item.print(value, context)))].join(' '),
  };
}

export interface AspectRatio {
  /** Whether an image's own ratio comes first. */
  readonly auto: boolean;
  /** A width and a height. */
  readonly ratio: readonly [number, number] | null;
}

export interface SpecifiedRatio {
  readonly auto: boolean;
  readonly ratio: readonly SpecifiedNumeric[] | null;
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio */
export const ASPECT_RATIO: PartType<SpecifiedRatio, AspectRatio> = {
  parse(reader) {
    const [auto, ratio = null] =
      readAnyOrder(reader, [() => reader.keyword('auto'), readRatio]) ?? [];
    return auto || ratio ? { auto: auto !== undefined, ratio } : undefined;
  },
  compute: ({ auto, ratio }, context) => ({
    auto,
    ratio: ratio && [
      NON_NEGATIVE_NUMBER.compute(ratio[0], context),
      NON_NEGATIVE_NUMBER.compute(ratio[1], context),
    ],
  }),
  print: ({ auto, ratio }) =>
    `${auto ? 'auto' : ''} ${ratio?.map(printNumber).join(' / ') ?? ''}`.trim(),
  use: (computed) => computed,
};

function readRatio(reader: ValueReader): SpecifiedNumeric[] | undefined {
  const width = NON_NEGATIVE_NUMBER.parse(reader);
  const height = reader.slash() ? NON_NEGATIVE_NUMBER.parse(reader) : 1;
  return width === undefined || height === undefined ? undefined : [width, height];
}

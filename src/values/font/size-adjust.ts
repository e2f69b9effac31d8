import { blendable, blendNumbers } from '../blend.js';
import { keywordOr } from '../keyword.js';
import type { PartType } from '../list.js';
import { NON_NEGATIVE_NUMBER, type SpecifiedNumeric } from '../numeric.js';
import { printNumber } from '../print.js';

const UNIT_OF_METRIC = {
  'ex-height': 'ex',
  'cap-height': 'cap',
  'ch-width': 'ch',
  'ic-width': 'ic',
  'ic-height': 'ic',
} as const;

export type FontMetric = keyof typeof UNIT_OF_METRIC;

/** Scales each font until `metric` is `ratio` times the font size. */
export interface SizeAdjustment<Ratio = number> {
  readonly metric: FontMetric;
  readonly ratio: Ratio;
}

const METRICS = Object.keys(UNIT_OF_METRIC) as FontMetric[];

const ADJUSTMENT: PartType<SizeAdjustment<'from-font' | SpecifiedNumeric>, SizeAdjustment> = {
  parse: (reader) =>
    reader.attempt(() => {
      const metric = reader.keywordOf(METRICS) ?? 'ex-height';
      const ratio = reader.keyword('from-font') ?? NON_NEGATIVE_NUMBER.parse(reader);
      return ratio === undefined ? undefined : { metric, ratio };
    }),
  compute({ metric, ratio }, context) {
    if (ratio !== 'from-font')
      return { metric, ratio: NON_NEGATIVE_NUMBER.compute(ratio, context) };
    const { font } = context;
    return { metric, ratio: font.em > 0 ? font[UNIT_OF_METRIC[metric]] / font.em : 1 };
  },
  print: ({ metric, ratio }) => (metric === 'ex-height' ? '' : `${metric} `) + printNumber(ratio),
  use: (adjustment) => adjustment,
  ...blendable<SizeAdjustment>(({ metric, ratio }, to, how) =>
    metric === to.metric
      ? { metric, ratio: Math.max(0, blendNumbers(ratio, to.ratio, how)) }
      : undefined,
  ),
};

/** https://drafts.csswg.org/css-fonts-5/#font-size-adjust-prop */
export const FONT_SIZE_ADJUST = keywordOr(['none'], ADJUSTMENT);

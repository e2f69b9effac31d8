/** What a face knows of setting formulas: https://learn.microsoft.com/typography/opentype/spec/math */

import type { Glyph } from './face.js';

/** The lengths of the MathConstants table, in its order. */
// prettier-ignore
export const MATH_LENGTHS = [
  'mathLeading', 'axisHeight', 'accentBaseHeight', 'flattenedAccentBaseHeight',
  'subscriptShiftDown', 'subscriptTopMax', 'subscriptBaselineDropMin', 'superscriptShiftUp',
  'superscriptShiftUpCramped', 'superscriptBottomMin', 'superscriptBaselineDropMax',
  'subSuperscriptGapMin', 'superscriptBottomMaxWithSubscript', 'spaceAfterScript',
  'upperLimitGapMin', 'upperLimitBaselineRiseMin', 'lowerLimitGapMin', 'lowerLimitBaselineDropMin',
  'stackTopShiftUp', 'stackTopDisplayStyleShiftUp', 'stackBottomShiftDown',
  'stackBottomDisplayStyleShiftDown', 'stackGapMin', 'stackDisplayStyleGapMin',
  'stretchStackTopShiftUp', 'stretchStackBottomShiftDown', 'stretchStackGapAboveMin',
  'stretchStackGapBelowMin', 'fractionNumeratorShiftUp', 'fractionNumeratorDisplayStyleShiftUp',
  'fractionDenominatorShiftDown', 'fractionDenominatorDisplayStyleShiftDown',
  'fractionNumeratorGapMin', 'fractionNumDisplayStyleGapMin', 'fractionRuleThickness',
  'fractionDenominatorGapMin', 'fractionDenomDisplayStyleGapMin', 'skewedFractionHorizontalGap',
  'skewedFractionVerticalGap', 'overbarVerticalGap', 'overbarRuleThickness', 'overbarExtraAscender',
  'underbarVerticalGap', 'underbarRuleThickness', 'underbarExtraDescender', 'radicalVerticalGap',
  'radicalDisplayStyleVerticalGap', 'radicalRuleThickness', 'radicalExtraAscender',
  'radicalKernBeforeDegree', 'radicalKernAfterDegree',
] as const;

export type MathLength = (typeof MATH_LENGTHS)[number] | 'displayOperatorMinHeight';

export type StretchAxis = 'vertical' | 'horizontal';

export interface MathGlyph {
  readonly glyph: Glyph;
  readonly advance: number;
  readonly italicCorrection: number;
}

/** A part of a glyph that is put together. Neighbours overlap along their connectors. */
export interface GlyphPart extends MathGlyph {
  readonly length: number;
  readonly startConnector: number;
  readonly endConnector: number;
  /** Whether it may be left out or repeated. */
  readonly isExtender: boolean;
}

export interface GlyphConstruction {
  /** The plain glyph, and then ever larger ones. */
  readonly variants: readonly MathGlyph[];
  /** From the bottom or the left. There may be none. */
  readonly parts: readonly GlyphPart[];
  readonly leastOverlap: number;
}

/** All lengths are in the face's units. */
export interface MathFace {
  readonly lengths: Readonly<Record<MathLength, number>>;
  /** The share of a root's height by which its index is raised. */
  readonly indexRaise: number;
  /** The sizes of scripts, and of their scripts, as shares of the whole size. 0 if it has none. */
  readonly scriptScales: readonly [number, number];
  /** Undefined if the face lacks the character, or its table is damaged there. */
  constructionOf(codePoint: number, axis: StretchAxis): GlyphConstruction | undefined;
}

/** https://w3c.github.io/mathml-core/#layout-constants-mathconstants */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { scaleMetrics } from '../../../text/face.js';
import type { Font } from '../../../text/font.js';
import { MATH_LENGTHS, type MathLength } from '../../../text/math-face.js';
import { SCRIPT_SCALE } from '../../../values/font/size.js';

/** In pixels. */
export interface MathMetrics extends Readonly<Record<MathLength, number>> {
  readonly font: Font;
  readonly indexRaise: number;
}

export function mathMetricsOf(font: Font): MathMetrics {
  const { math, unitsPerEm } = font.face;
  const fallbacks = fallbacksOf(font);
  const lengths = [...MATH_LENGTHS, 'displayOperatorMinHeight' as const].map((name) => [
    name,
    math ? (math.lengths[name] * font.size) / unitsPerEm : (fallbacks[name] ?? 0),
  ]);
  const inPixels = Object.fromEntries(lengths) as Record<MathLength, number>;
  return { ...inPixels, font, indexRaise: math?.indexRaise ?? 0.6 };
}

/**
 * The cascade knows no fonts. This takes the size that it gives a script to that which the font
 * asks for:
 * https://w3c.github.io/mathml-core/#the-math-script-level-property
 */
export function scriptCorrection(node: StyleNode, { face }: Font): number {
  if (face.math === undefined) return 1;
  const corrections = face.math.scriptScales.map((scale, level) =>
    scale > 0 ? scale / SCRIPT_SCALE ** (level + 1) : 1,
  );
  const correctionAt = (depth: number): number =>
    depth < 1 ? 1 : corrections[Math.min(depth, 2) - 1];
  let correction = 1;
  for (let at = node; at.localName !== 'math' && at.parent !== null; at = at.parent) {
    const styles = [at.parent.style, at.style];
    const [from, to] = styles.map((style) => style.get('math-depth'));
    const [outer, inner] = styles.map((style) => style.get('font-size'));
    const isScaled = Math.abs(inner / outer - SCRIPT_SCALE ** (to - from)) < 1e-3;
    if (isScaled) correction *= correctionAt(to) / correctionAt(from);
  }
  return correction;
}

/** For a font without a MATH table. The lengths that are left out are 0. */
function fallbacksOf({ size, face }: Font): Partial<Record<MathLength, number>> {
  const { xHeight, underlineThickness: rule } = scaleMetrics(face.metrics, size);
  return {
    axisHeight: xHeight / 2,
    accentBaseHeight: xHeight / 2,
    subscriptShiftDown: xHeight / 3,
    subscriptTopMax: 0.8 * xHeight,
    subscriptBaselineDropMin: xHeight / 2,
    superscriptShiftUp: xHeight,
    superscriptShiftUpCramped: xHeight,
    superscriptBottomMin: xHeight / 4,
    superscriptBaselineDropMax: xHeight / 2,
    subSuperscriptGapMin: size / 5,
    superscriptBottomMaxWithSubscript: 0.8 * xHeight,
    spaceAfterScript: size / 5,
    stackGapMin: 3 * rule,
    stackDisplayStyleGapMin: 7 * rule,
    fractionNumeratorGapMin: rule,
    fractionNumDisplayStyleGapMin: 3 * rule,
    fractionRuleThickness: rule,
    fractionDenominatorGapMin: rule,
    fractionDenomDisplayStyleGapMin: 3 * rule,
    overbarVerticalGap: 3 * rule,
    overbarExtraAscender: rule,
    underbarVerticalGap: 3 * rule,
    underbarExtraDescender: rule,
    radicalVerticalGap: 1.25 * rule,
    radicalDisplayStyleVerticalGap: rule + xHeight / 4,
    radicalRuleThickness: rule,
    radicalExtraAscender: rule,
    radicalKernBeforeDegree: (5 * size) / 18,
    radicalKernAfterDegree: (-10 * size) / 18,
  };
}

/** https://w3c.github.io/mathml-core/#fractions-mfrac */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import {
  barBox,
  centered,
  combine,
  isDisplayStyle,
  mathLength,
  type Formula,
  type MathBox,
} from './math-box.js';
import type { MathMetrics } from './math-metrics.js';

/** How far the numerator's baseline is raised, and the denominator's lowered. */
type FractionShifts = readonly [up: number, down: number];

export function layOutFraction(node: StyleNode, formula: Formula): MathBox {
  const [top, bottom] = formula.childrenOf(node).map((child) => formula.layOut(child));
  const metrics = formula.metricsOf(node);
  const usual = metrics.fractionRuleThickness;
  const thickness = Math.max(0, mathLength(node, 'linethickness', usual) ?? usual);
  const isDisplayed = isDisplayStyle(node);
  const [up, down] =
    thickness > 0
      ? aroundBar(
          [top.descent + thickness / 2, bottom.ascent + thickness / 2],
          metrics,
          isDisplayed,
        )
      : withoutBar(top.descent + bottom.ascent, metrics, isDisplayed);
  const width = Math.max(top.width, bottom.width);
  const bar = { box: barBox(node, width, thickness), x: 0, y: -metrics.axisHeight };
  return combine([centered(top, width, -up), bar, centered(bottom, width, down)], width);
}

/** `above` and `below` are how far the baselines would lie from the axis without any gap. */
function aroundBar(
  [above, below]: readonly [number, number],
  metrics: MathMetrics,
  isDisplayed: boolean,
): FractionShifts {
  const variant = isDisplayed ? 'DisplayStyle' : '';
  const gapAbove = metrics[`fraction${isDisplayed ? 'NumDisplayStyle' : 'Numerator'}GapMin`];
  const gapBelow = metrics[`fraction${isDisplayed ? 'DenomDisplayStyle' : 'Denominator'}GapMin`];
  const { axisHeight } = metrics;
  return [
    Math.max(metrics[`fractionNumerator${variant}ShiftUp`], above + gapAbove + axisHeight),
    Math.max(metrics[`fractionDenominator${variant}ShiftDown`], below + gapBelow - axisHeight),
  ];
}

/** `between` is how much of the two parts lies between their baselines. */
function withoutBar(between: number, metrics: MathMetrics, isDisplayed: boolean): FractionShifts {
  const variant = isDisplayed ? 'DisplayStyle' : '';
  const up = metrics[`stackTop${variant}ShiftUp`];
  const down = metrics[`stackBottom${variant}ShiftDown`];
  const lack = Math.max(0, metrics[`stack${variant}GapMin`] - (up + down - between));
  return [up + lack / 2, down + lack / 2];
}

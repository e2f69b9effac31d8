/** https://w3c.github.io/mathml-core/#radicals-msqrt-mroot */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { polygonOutline } from '../../../geometry/outlines.js';
import { barBox, combine, inkOf, isDisplayStyle, type Formula, type MathBox } from './math-box.js';
import type { MathMetrics } from './math-metrics.js';
import { layOutRow } from './rows.js';
import { stretchedGlyph } from './stretch.js';
import { textBox } from './tokens.js';

interface RootBox extends MathBox {
  readonly signHeight: number;
}

export function layOutSquareRoot(node: StyleNode, formula: Formula): MathBox {
  return underRadical(layOutRow(node, formula), node, formula);
}

export function layOutRoot(node: StyleNode, formula: Formula): MathBox {
  const [base, index] = formula.childrenOf(node).map((child) => formula.layOut(child));
  const metrics = formula.metricsOf(node);
  const root = underRadical(base, node, formula);
  const before = Math.max(0, metrics.radicalKernBeforeDegree);
  const x = before + Math.max(0, index.width + metrics.radicalKernAfterDegree);
  const bottom = root.descent - metrics.indexRaise * root.signHeight;
  const parts = [
    { box: index, x: before, y: bottom - index.descent },
    { box: root, x, y: 0 },
  ];
  return combine(parts, x + root.width);
}

function underRadical(base: MathBox, node: StyleNode, formula: Formula): RootBox {
  const metrics = formula.metricsOf(node);
  const { font, radicalRuleThickness: thickness, radicalExtraAscender: extra } = metrics;
  const gap = metrics[`radical${isDisplayStyle(node) ? 'DisplayStyle' : ''}VerticalGap`];
  const height = base.ascent + base.descent + gap + thickness;
  const sign = font.face.hasGlyphs
    ? (stretchedGlyph({ node, font, text: '√', work: formula.work }, 'vertical', height) ??
      textBox('√', node, font))
    : drawnSign(node, height, metrics);
  const barY = -base.ascent - gap;
  const parts = [
    { box: sign, x: 0, y: barY + sign.ascent },
    { box: barBox(node, base.width, thickness), x: sign.width, y: barY },
    { box: base, x: sign.width, y: 0 },
  ];
  const signHeight = sign.ascent + sign.descent;
  const descent = Math.max(base.descent, barY - thickness + signHeight);
  return {
    ...combine(parts, sign.width + base.width),
    ascent: thickness + extra - barY,
    descent,
    signHeight,
  };
}

/** Without fonts, nothing tells where the glyph of the sign would meet the bar. */
function drawnSign(node: StyleNode, height: number, metrics: MathMetrics): MathBox {
  const { font, radicalRuleThickness: rule } = metrics;
  const width = 0.6 * font.size;
  const hook = Math.min(height / 2, width);
  const corners = [
    [0.05 * width, rule - hook],
    [0.3 * width, -hook],
    [0.55 * width, -2.5 * rule],
    [width - rule, -height - rule / 2],
    [width, -height - rule / 2],
    [width, rule / 2 - height],
    [0.5 * width, 0],
    [0.3 * width - 1.5 * rule, 1.5 * rule - hook],
  ];
  return {
    width,
    ascent: height,
    descent: 0,
    paint(left, bottom) {
      const ink = inkOf(node);
      const outline = polygonOutline(corners.map(([x, y]) => ({ x: left + x, y: bottom + y })));
      return ink ? [{ kind: 'shape', outline, ink }] : [];
    },
  };
}

/**
 * The cascade loads no fonts, so it measures `ex`, `ch`, `cap` and `lh` on the families that most
 * systems have or have a metric-compatible stand-in for, as Chromium finds them on Linux.
 */

import type { FontUnits } from '../value-type.js';
import {
  commonFont,
  commonMetrics,
  DEFAULT_FONT,
  type CommonFont,
  type CommonMetrics,
} from './common-fonts.js';
import type { FontFamily } from './family.js';
import { lineHeightInPixels, type LineHeight } from './line-height.js';

export function fontUnits(
  size: number,
  family: readonly FontFamily[],
  weight: number,
  lineHeight: LineHeight,
): FontUnits {
  const metrics = commonMetrics(firstUsualFont(family), weight);
  const scale = size / metrics.em;
  return {
    em: size,
    ex: metrics.ex * scale,
    ch: metrics.ch * scale,
    cap: metrics.cap * scale,
    ic: size,
    lh:
      lineHeight === 'normal' ? lineSpacing(metrics, scale) : lineHeightInPixels(lineHeight, size),
  };
}

function firstUsualFont(family: readonly FontFamily[]): CommonFont {
  for (const { name } of family) {
    const font = commonFont(name);
    if (font !== undefined && !font.isProprietary) return font;
  }
  return DEFAULT_FONT;
}

function lineSpacing({ ascent, descent, gap }: CommonMetrics, scale: number): number {
  return Math.round(ascent * scale) + Math.round(descent * scale) + Math.round(gap * scale);
}

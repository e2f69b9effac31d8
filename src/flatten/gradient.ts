/** CSS gradients as SVG's. */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { Box } from '../geometry/box.js';
import { gradientInk } from '../layout/images/gradient-ink.js';
import { toHex } from '../values/color/color.js';
import type { ComputedGradient } from '../values/color/gradient.js';
import type { XmlElement } from '../xml/tree.js';
import { svgElement } from './draft.js';
import { formatMatrix, formatNumber } from './format.js';

export interface GradientOptions {
  readonly box: Box;
  readonly style: ComputedStyle;
  /** Paints every stop white, so that a luminance mask takes the alpha. */
  readonly alphaOnly?: boolean;
}

/** Undefined for a cone, which SVG has no element for. */
export function gradientElement(
  gradient: ComputedGradient,
  { box, style, alphaOnly = false }: GradientOptions,
): XmlElement | undefined {
  const ink = gradientInk(gradient, box, style);
  if (ink === undefined) return undefined;
  const extent =
    ink.kind === 'linear'
      ? { x1: formatNumber(ink.start.x), x2: formatNumber(ink.end.x) }
      : { cx: '0', cy: '0', r: formatNumber(ink.radius) };
  const attributes = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: formatMatrix(ink.matrix),
    ...extent,
    spreadMethod: ink.spread === 'pad' ? undefined : ink.spread,
  };
  const children = ink.stops.map(({ offset, color }) =>
    svgElement('stop', {
      offset: formatNumber(offset),
      'stop-color': alphaOnly ? '#ffffff' : toHex(color),
      'stop-opacity': color.alpha === 1 ? undefined : formatNumber(color.alpha),
    }),
  );
  return svgElement(`${ink.kind}Gradient`, attributes, children);
}

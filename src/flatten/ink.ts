/** Resolved colours and gradients as attributes and definitions. */

import { toHex } from '../values/color/color.js';
import type { GradientInk, GradientStop, Ink } from '../values/color/ink.js';
import type { XmlElement } from '../xml/tree.js';
import type { Definitions } from './definitions.js';
import { svgElement, type SvgAttributes } from './draft.js';
import { formatNumber, matrixText } from './format.js';

/** For an element that inherits an opacity of 1 for that paint. */
export function inkAttributes(
  ink: Ink,
  definitions: Definitions,
  paint: 'fill' | 'stroke' = 'fill',
): SvgAttributes {
  if (ink.kind !== 'solid') {
    return { [paint]: `url(#${definitions.add(serverOf(ink), 'gradient')})` };
  }
  return { [paint]: toHex(ink.color), [`${paint}-opacity`]: opacityText(ink.color.alpha) };
}

export function opacityText(opacity: number): string | undefined {
  return opacity === 1 ? undefined : formatNumber(opacity);
}

function serverOf(ink: GradientInk): XmlElement {
  const stops = ink.stops.map((stop) => svgElement('stop', stopAttributes(stop)));
  return svgElement(`${ink.kind}Gradient`, gradientAttributes(ink), stops);
}

export function gradientAttributes(ink: GradientInk): SvgAttributes {
  const numbers = Object.entries(geometryOf(ink)).map(
    ([name, value]) => [name, formatNumber(value)] as const,
  );
  return {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: matrixText(ink.matrix),
    ...Object.fromEntries(numbers),
    spreadMethod: ink.spread === 'pad' ? undefined : ink.spread,
  };
}

export function stopAttributes({ offset, color }: GradientStop): SvgAttributes {
  return {
    offset: formatNumber(offset),
    'stop-color': toHex(color),
    'stop-opacity': opacityText(color.alpha),
  };
}

function geometryOf(ink: GradientInk): Record<string, number> {
  if (ink.kind === 'linear') {
    return { x1: ink.start.x, y1: ink.start.y, x2: ink.end.x, y2: ink.end.y };
  }
  const { center, radius, focus, focalRadius } = ink;
  const isCentered = focus.x === center.x && focus.y === center.y;
  return {
    cx: center.x,
    cy: center.y,
    r: radius,
    ...(!isCentered && { fx: focus.x, fy: focus.y }),
    ...(focalRadius > 0 && { fr: focalRadius }),
  };
}

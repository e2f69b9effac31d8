import { blendable, type Blend } from '../blend.js';
import type { PartType } from '../list.js';
import { type UseContext, type ValueType } from '../value-type.js';
import { blendColors } from './blend.js';
import type { Color, Rgba } from './color.js';
import type { ComputedColor, SpecifiedColor } from './expression.js';
import { printColor, toRgba } from './output.js';
import { readColor, readQuirkyColor } from './read-color.js';
import { computeColor, resolveColor } from './resolve.js';

type ColorType = PartType<SpecifiedColor, ComputedColor, Rgba>;

/** `currentcolor` is kept in the computed value, so that it means each heir's own colour. */
export const COLOR: ColorType = {
  parse: readColor,
  compute: computeColor,
  print: (computed, { currentColor }) => printColor(resolveColor(computed, currentColor)),
  use: (computed, { currentColor }) => toRgba(resolveColor(computed, currentColor)),
  ...blendable(blendComputedColors),
};

/** For `background-color` and the border colours, which take hex without `#` in quirks mode. */
export const QUIRKY_COLOR: ColorType = { ...COLOR, parse: readQuirkyColor };

/** For the `color` property itself, in which `currentcolor` is the parent's colour. */
export const COLOR_PROPERTY: ValueType<SpecifiedColor, Color, Rgba> = {
  parse: readQuirkyColor,
  compute: (specified, context, inherited) =>
    resolveColor(computeColor(specified, context), inherited),
  print: printColor,
  use: toRgba,
  ...blendable(blendColors),
};

/** As in Chromium, the result no longer follows `currentcolor`. */
export function blendComputedColors(
  from: ComputedColor,
  to: ComputedColor,
  how: Blend,
  { currentColor }: UseContext,
): ComputedColor {
  return blendColors(resolveColor(from, currentColor), resolveColor(to, currentColor), how);
}

import type { MathNode } from '../math/node.js';
import type { SpecifiedNumeric } from '../numeric.js';
import type { Color, ColorSpace, Component } from './color.js';
import type { InterpolationMethod } from './mix.js';

/** A percentage inside a calculation is a share of its channel's full range. */
export type ChannelValue = Component | MathNode;

/** `rgb()` and its like. `rgb` differs from `color(srgb …)` in the scale of its channels. */
export interface ChannelFunction<Operand> {
  readonly kind: 'channels';
  readonly space: ColorSpace | 'rgb';
  /** What follows `from` in a relative colour. */
  readonly origin: Operand | null;
  /** The three components, then alpha. */
  readonly values: readonly ChannelValue[];
}

export interface MixFunction<Operand> {
  readonly kind: 'mix';
  readonly method: InterpolationMethod;
  readonly colors: readonly Operand[];
  /** The percentage beside each of the two colours, if it has one. */
  readonly shares: readonly (SpecifiedNumeric | null)[];
}

export interface AlphaFunction<Operand> {
  readonly kind: 'alpha';
  readonly origin: Operand;
  readonly alpha: ChannelValue;
}

export interface ContrastFunction<Operand> {
  readonly kind: 'contrast';
  readonly origin: Operand;
}

/** `light-dark()`, or a system colour. */
export interface SchemeChoice {
  readonly kind: 'scheme';
  readonly light: SpecifiedColor;
  readonly dark: SpecifiedColor;
}

export type SpecifiedColor =
  | Color
  | 'currentcolor'
  | SchemeChoice
  | ChannelFunction<SpecifiedColor>
  | MixFunction<SpecifiedColor>
  | AlphaFunction<SpecifiedColor>
  | ContrastFunction<SpecifiedColor>;

/** A function is left in a computed colour only if `currentcolor` is somewhere inside it. */
export type ComputedColor =
  | Color
  | 'currentcolor'
  | ChannelFunction<ComputedColor>
  | MixFunction<ComputedColor>
  | AlphaFunction<ComputedColor>
  | ContrastFunction<ComputedColor>;

export function isAbsolute(color: SpecifiedColor): color is Color {
  return color !== 'currentcolor' && !('kind' in color);
}

export function isCurrentColor(color: ComputedColor): color is 'currentcolor' {
  return color === 'currentcolor';
}

export function dependsOnCurrentColor(color: ComputedColor): boolean {
  return !isAbsolute(color);
}

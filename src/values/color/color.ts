/** The spaces of `color()`. */
export type PredefinedSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz-d50'
  | 'xyz-d65';

export type ColorSpace = PredefinedSpace | 'hsl' | 'hwb' | 'lab' | 'lch' | 'oklab' | 'oklch';

/** `null` is the keyword `none`: https://drafts.csswg.org/css-color-4/#missing */
export type Component = number | null;
export type Components = readonly [Component, Component, Component];

/** An absolute colour: one that depends on no element. */
export interface Color {
  readonly space: ColorSpace;
  /** As the space's own function takes plain numbers; for sRGB, that is `color()`: 0 to 1. */
  readonly components: Components;
  readonly alpha: Component;
  /** Written as a name, in hex, or with `rgb()`, `hsl()` or `hwb()`, and so printed as `rgb()`. */
  readonly legacy: boolean;
}

/** A colour as it is painted in sRGB. */
export interface Rgba {
  /** A whole number from 0 to 255, as are `green` and `blue`. */
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  /** From 0 to 1. */
  readonly alpha: number;
}

/** A legacy colour, from channels that run from 0 to 255. */
export function rgb(red: number, green: number, blue: number, alpha = 1): Color {
  return { space: 'srgb', components: [red / 255, green / 255, blue / 255], alpha, legacy: true };
}

/** A legacy colour, from `0xRRGGBB`. */
export function packedRgb(packed: number, alpha = 1): Color {
  return rgb(packed >> 16, (packed >> 8) & 0xff, packed & 0xff, alpha);
}

export const BLACK: Color = rgb(0, 0, 0);
export const WHITE: Color = rgb(255, 255, 255);
export const TRANSPARENT: Color = rgb(0, 0, 0, 0);

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

/** `#rrggbb`. The alpha is left out, since SVG 1.1 keeps it in a property of its own. */
export function toHex({ red, green, blue }: Rgba): string {
  return `#${HEX_PAIRS[red]}${HEX_PAIRS[green]}${HEX_PAIRS[blue]}`;
}

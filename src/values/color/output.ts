import { printNumber } from '../print.js';
import type { Color, Component, Rgba } from './color.js';
import { componentsIn } from './conversion.js';
import { predefinedSpace } from './gamuts.js';

/** Chromium paints a colour outside sRGB by clipping each channel. */
export function toRgba(color: Color): Rgba {
  const channels = color.space === 'srgb' ? color.components : componentsIn(color, 'srgb');
  const alpha = color.alpha ?? 0;
  return {
    red: toByte(channels[0] ?? 0),
    green: toByte(channels[1] ?? 0),
    blue: toByte(channels[2] ?? 0),
    alpha: color.legacy && alpha !== 1 ? legacyAlpha(alpha) : alpha,
  };
}

/** https://drafts.csswg.org/css-color-4/#serializing-color-values */
export function printColor(color: Color): string {
  if (color.legacy) {
    const { red, green, blue, alpha } = toRgba(color);
    return alpha === 1
      ? `rgb(${red}, ${green}, ${blue})`
      : `rgba(${red}, ${green}, ${blue}, ${alpha})`;
  }
  const { space, components, alpha } = color;
  const opening = predefinedSpace(space) === undefined ? `${space}(` : `color(${space} `;
  const closing = alpha === 1 ? ')' : ` / ${printComponent(alpha)})`;
  return opening + components.map(printComponent).join(' ') + closing;
}

/** Six digits, like other numbers, but Chromium turns to an exponent later in a colour. */
function printComponent(value: Component): string {
  if (value === null) return 'none';
  if (!Number.isFinite(value)) return `calc(${printNumber(value)})`;
  const text = value.toPrecision(6);
  return text.includes('e') ? text : String(Number(text));
}

/** Keeps an exact half, such as 30% of 255, from being rounded down for an error in its last bit. */
const ROUNDING_SLACK = 1e-9;

function toByte(value: number): number {
  return value > 0 ? Math.min(Math.round(value * 255 + ROUNDING_SLACK), 255) : 0;
}

/** The shortest decimal for the same byte: https://drafts.csswg.org/cssom/#serialize-a-css-component-value */
function legacyAlpha(alpha: number): number {
  const byte = toByte(alpha);
  const hundredths = Math.round(byte / 2.55) / 100;
  return toByte(hundredths) === byte ? hundredths : Math.round(byte / 0.255) / 1000;
}

import { PERCENTAGE } from '../numeric.js';
import { isAbsolute, type ComputedColor, type MixFunction } from './expression.js';
import { printColor } from './output.js';
import { mixShares } from './resolve.js';

/** A colour with its `currentcolor` left in. Of the functions that can hold one, only `color-mix()` prints. */
export function printComputedColor(color: ComputedColor): string | undefined {
  if (color === 'currentcolor') return color;
  if (isAbsolute(color)) return printColor(color);
  return color.kind === 'mix' ? printMix(color) : undefined;
}

/** https://drafts.csswg.org/css-color-5/#serial-color-mix */
function printMix(mix: MixFunction<ComputedColor>): string | undefined {
  const colors = mix.colors.map(printComputedColor);
  if (colors.includes(undefined)) return undefined;
  const shares = mixShares(mix);
  const isEven = shares.every((share) => share === 50);
  const parts = isEven
    ? colors
    : colors.map((color, index) => `${color} ${PERCENTAGE.print(shares[index])}`);
  const { space, hue } = mix.method;
  const method = hue === 'shorter' ? `in ${space}` : `in ${space} ${hue} hue`;
  return `color-mix(${(space === 'oklab' ? parts : [method, ...parts]).join(', ')})`;
}

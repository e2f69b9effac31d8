/** The syntaxes of HTML's presentational attributes, turned into CSS. */

import { asciiLowerCase } from '../../core/text.js';
import { NAMED_COLORS } from '../../values/color/named-colors.js';

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value */
export function legacyColor(written: string): string | undefined {
  const text = asciiLowerCase(written.trim());
  if (written === '' || text === 'transparent') return undefined;
  if (NAMED_COLORS.has(text) || /^#[\da-f]{3}$/.test(text)) return text;
  const digits = text
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0');
  const size = Math.max(1, Math.ceil(digits.length / 3));
  let channels = [0, 1, 2].map((at) =>
    digits
      .slice(at * size, (at + 1) * size)
      .padEnd(size, '0')
      .slice(-8),
  );
  while (channels.every((channel) => channel.length > 2 && channel.startsWith('0'))) {
    channels = channels.map((channel) => channel.slice(1));
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, '0')).join('')}`;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-font-size */
export function legacyFontSize(text: string): string | undefined {
  const match = /^\s*([+-]?)(\d+)/.exec(text);
  if (match === null) return undefined;
  const [, sign, digits] = match;
  const size = Number(sign + digits) + (sign === '' ? 0 : 3);
  return FONT_SIZES[Math.min(Math.max(size, 1), FONT_SIZES.length) - 1];
}

/** https://html.spec.whatwg.org/#rules-for-parsing-dimension-values */
export function legacyDimension(text: string): string | undefined {
  const match = /^\s*(\d+(?:\.\d+)?)\.?(%?)/.exec(text);
  return match === null ? undefined : match[1] + (match[2] || 'px');
}

export function nonZeroDimension(text: string): string | undefined {
  return parseFloat(text) > 0 ? legacyDimension(text) : undefined;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-non-negative-integers */
export function legacyInteger(text: string): number | undefined {
  const value = parseInt(text, 10);
  return value >= 0 ? Math.min(value, 2 ** 31) : undefined;
}

export function legacyPixels(text: string): string | undefined {
  const value = legacyInteger(text);
  return value === undefined ? undefined : `${value}px`;
}

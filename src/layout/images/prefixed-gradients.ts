/** https://compat.spec.whatwg.org/#css-gradient-fns */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import { parseValue } from '../../sac/parse-value.js';
import {
  computeGradient,
  readGradient,
  type ComputedGradient,
} from '../../values/color/gradient.js';
import { ValueReader } from '../../values/value-reader.js';

const PREFIXED = /^-webkit-((?:repeating-)?(linear|radial)-gradient)\((.*)\)$/s;
const SIDES = /^(?:left|right|top|bottom)\b/;
const NUMBER = /^[-+.\d]/;
const SHAPE_OR_EXTENT = /^(?:circle|ellipse|contain|cover|closest-|farthest-)/;

/** A prefixed gradient names the side that it starts from, and has older names for two extents. */
const STANDARD_WORDS = new Map([
  ['left', 'right'],
  ['right', 'left'],
  ['top', 'bottom'],
  ['bottom', 'top'],
  ['contain', 'closest-side'],
  ['cover', 'farthest-corner'],
]);

/** The standard gradient that a `-webkit-` one means. Undefined for any other image. */
export function unprefixedGradient(
  css: string,
  style: ComputedStyle,
): ComputedGradient | undefined {
  const match = PREFIXED.exec(css.toLowerCase());
  if (match === null) return undefined;
  const [, name, form, list] = match;
  const parts = list.split(',').map((part) => part.trim());
  const layout = form === 'linear' ? takeDirection(parts) : takeEllipse(parts);
  const units = parseValue(`${name}(${[layout, ...parts].filter(Boolean).join(',')})`);
  const reader = units && new ValueReader(units, { mode: 'attribute', baseUrl: undefined });
  const gradient = reader?.parseAll(readGradient);
  return gradient && computeGradient(gradient, style.units);
}

function translated(words = ''): string {
  return words.replace(/[a-z-]+/g, (word) => STANDARD_WORDS.get(word) ?? word);
}

/** Its angles turn the other way, and from the right. */
function takeDirection(parts: string[]): string {
  if (SIDES.test(parts[0])) return `to ${translated(parts.shift())}`;
  if (!NUMBER.test(parts[0])) return '';
  const angle = parts.shift();
  return angle === '0' ? '90deg' : `calc(90deg - ${angle})`;
}

function takeEllipse(parts: string[]): string {
  const take = (...starts: RegExp[]): string | undefined =>
    starts.some((start) => start.test(parts[0])) ? parts.shift() : undefined;
  const center = take(SIDES, NUMBER, /^center\b/) ?? 'center';
  return `${translated(take(SHAPE_OR_EXTENT, NUMBER))} at ${center}`;
}

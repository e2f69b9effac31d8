/** Which attribute text every renderer reads alike, and so may stay as its author wrote it. */

import { NAMED_COLORS } from '../values/color/named-colors.js';
import { formatNumber } from './format.js';

const LENGTH = /^(-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?)(px|%)?$/;
const SHORT_HEX = /^#([\da-f])([\da-f])([\da-f])$/;
const FAMILY = /^(?:"[^"\\]*"|'[^'\\]*'|[a-zA-Z][\w-]*(?: [a-zA-Z][\w-]*)*)$/;
const LIST_SEPARATOR = /\s*,\s*|\s+/;

export function isPlainLength(text: string): boolean {
  return LENGTH.test(text);
}

export function isPlainLengthList(text: string): boolean {
  return LENGTH.test(text) || text.trim().split(LIST_SEPARATOR).every(isPlainLength);
}

export function spellsLengths(text: string, value: string): boolean {
  const lengths = text.split(LIST_SEPARATOR).map((item) => {
    const match = LENGTH.exec(item);
    return match === null ? '?' : formatNumber(Number(match[1])) + (match[2] === '%' ? '%' : '');
  });
  return lengths.join(' ') === value;
}

export function spellsNumber(text: string, value: string): boolean {
  return !text.endsWith('px') && spellsLengths(text, value);
}

export function spellsColor(text: string, value: string): boolean {
  if (!value.startsWith('#')) return false;
  if (text.startsWith('#')) return text.toLowerCase().replace(SHORT_HEX, '#$1$1$2$2$3$3') === value;
  // This one name is newer than SVG 1.1.
  return text !== 'rebeccapurple' && NAMED_COLORS.get(text) === parseInt(value.slice(1), 16);
}

export function spellsFamilies(text: string, value: string): boolean {
  const families = text.split(',').map((family) => family.trim());
  const unquoted = (list: string): string => list.replace(/["']|(?<=,) /g, '');
  return (
    !/,\s+["']/.test(text) &&
    families.every((name) => FAMILY.test(name)) &&
    unquoted(families.join(', ')) === unquoted(value)
  );
}

export function spellsWeight(text: string, value: string): boolean {
  return (text === 'bold' && value === '700') || (text === 'normal' && value === '400');
}

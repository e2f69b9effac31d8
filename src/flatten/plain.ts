/** Which attribute text every renderer reads alike, and so may stay as its author wrote it. */

import { NAMED_COLORS } from '../values/color/named-colors.js';
import { formatNumber } from './format.js';

const LENGTH = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d+)?(?:px|%)?$/;
const FAMILY = /^(?:"[^"\\]*"|'[^'\\]*'|[a-zA-Z][\w-]*(?: [a-zA-Z][\w-]*)*)$/;
const LIST_SEPARATOR = /\s*,\s*|\s+/;

export function isPlainLength(text: string): boolean {
  return LENGTH.test(text);
}

export function isPlainLengthList(text: string): boolean {
  return LENGTH.test(text) || text.trim().split(LIST_SEPARATOR).every(isPlainLength);
}

export function spellsLengths(text: string, value: string): boolean {
  if (LENGTH.test(text)) return spelledLength(text) === value;
  return text.split(LIST_SEPARATOR).map(spelledLength).join(' ') === value;
}

function spelledLength(text: string): string {
  if (!LENGTH.test(text)) return '?';
  return formatNumber(parseFloat(text)) + (text.endsWith('%') ? '%' : '');
}

export function spellsNumber(text: string, value: string): boolean {
  return !text.endsWith('px') && spellsLengths(text, value);
}

export function spellsColor(text: string, value: string): boolean {
  if (!value.startsWith('#')) return false;
  if (text.startsWith('#')) return inSixDigits(text.toLowerCase()) === value;
  // This one name is newer than SVG 1.1.
  return text !== 'rebeccapurple' && NAMED_COLORS.get(text) === parseInt(value.slice(1), 16);
}

function inSixDigits(hex: string): string {
  return hex.length === 4 ? `#${hex[1]}${hex[1]}${hex[2]}${hex[2]}${hex[3]}${hex[3]}` : hex;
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

/** Values of a deck as CSS text. What is not valid gives undefined. */
import { serializeString } from '../../syntax/serialize.js';

export function cssNumber(value: number): string {
  return String(Number(value.toFixed(4)));
}

export function cssPixels(value: number): string {
  return `${cssNumber(value)}px`;
}

export function cssColor(text: string | undefined): string | undefined {
  return text !== undefined && /^#[0-9a-f]{6}$/i.test(text) ? text.toLowerCase() : undefined;
}

export function cssReference(name: string): string {
  return `url(${serializeString(`#${name}`)})`;
}

export function channelsOf(color: string): number[] {
  return [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16));
}

export function withAlpha(color: string, alpha: number): string {
  return alpha >= 1 ? color : `rgba(${channelsOf(color).join(', ')}, ${cssNumber(alpha)})`;
}

export function oneOf(text: string | undefined, keywords: readonly string[]): string | undefined {
  return text !== undefined && keywords.includes(text) ? text : undefined;
}

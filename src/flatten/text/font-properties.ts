/** Font properties in the few values that SVG 1.1 has for them. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import { formatNumber } from '../format.js';
import type { Job } from '../job.js';
import type { Subject } from '../outputs.js';

export const DEFAULT_FAMILY = "'Times New Roman', serif";

export function lowerFontFamily({ style }: Subject): string {
  const family = PROPERTIES['font-family'];
  if (style.computed(family) === family.initial) return DEFAULT_FAMILY;
  const text = style.getPropertyValue('font-family');
  return /['\\]/.test(text) ? text : text.replaceAll('"', "'");
}

/** HTML keeps a keyword, under which `<code>` and `<pre>` are smaller than the text round them. */
export function lowerFontSize({ node, style }: Subject): string {
  const { pixels, source } = style.computed(PROPERTIES['font-size']);
  const isKeyword = source !== 'length' && source !== 'multiple';
  return isKeyword && node.localName === 'foreignObject' ? source : formatNumber(pixels);
}

/** Outlines may take the document's fonts away, which must not change a second flattening. */
function mayVary({ doc, lettering }: Job): boolean {
  return doc.fontFaces.length > 0 || lettering.writesOutlines;
}

/**
 * A weight between the hundreds is rounded the way that font matching would search from it. A web
 * font may be variable, so there it stays exact.
 */
export function lowerFontWeight({ style, job }: Subject): string {
  const weight = style.get('font-weight');
  if (mayVary(job)) return formatNumber(weight);
  const hundreds = weight > 500 ? Math.ceil(weight / 100) : Math.floor(weight / 100);
  return String(Math.min(Math.max(hundreds, 1), 9) * 100);
}

export function lowerFontStretch({ style }: Subject): string {
  const stretch = style.get('font-stretch');
  const keyword = Object.entries(STRETCH_KEYWORDS).find(([, value]) => value === stretch);
  return keyword?.[0] ?? `${formatNumber(stretch)}%`;
}

/** Chromium slants a font that has no oblique face from this angle on. */
const LEAST_SYNTHESIZED_SLANT = 14;

export function lowerFontStyle({ style, job }: Subject): string {
  const slant = style.get('font-style');
  if (typeof slant === 'string') return slant;
  const isExact = mayVary(job) || slant < LEAST_SYNTHESIZED_SLANT;
  return isExact ? style.getPropertyValue('font-style') : 'oblique';
}

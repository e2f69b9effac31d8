/** Font properties in the few values that SVG 1.1 has for them. */

import { PROPERTIES } from '../../cascade/properties/table.js';
import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import { namedFamily } from '../../values/font/family.js';
import { formatNumber } from '../format.js';
import type { Job } from '../job.js';
import { isInTwin } from '../labels/places.js';
import type { Subject } from '../outputs.js';
import { familyListText, withChosenFamily } from './family-list.js';
import { hundredsOf } from './font-attributes.js';

const DEFAULT_FAMILIES = [namedFamily('Times New Roman'), { name: 'serif', generic: true }];

export const DEFAULT_FAMILY = "'Times New Roman', serif";

export function lowerFontFamily({ node, style, job }: Subject): string {
  const computed = style.computed(PROPERTIES['font-family']);
  const families = computed === PROPERTIES['font-family'].initial ? DEFAULT_FAMILIES : computed;
  const { loaded, writesOutlines } = job.lettering;
  // In HTML, `monospace` by itself also means a smaller size.
  const isExact = node.localName === 'foreignObject' && families.length === 1;
  const namesChoice =
    loaded && !writesOutlines && job.survey.hasText && !isExact && !isInTwin(node);
  if (namesChoice) return familyListText(withChosenFamily(families, job.lettering.fonts.set));
  return families === DEFAULT_FAMILIES ? DEFAULT_FAMILY : familyListText(families);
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

/** SVG 1.1 has only the hundreds. A web font may be variable, so there a weight stays exact. */
export function lowerFontWeight({ style, job }: Subject): string {
  const weight = style.get('font-weight');
  return formatNumber(mayVary(job) ? weight : hundredsOf(weight));
}

const KEYWORDS_BY_STRETCH = new Map<number, string>(
  Object.entries(STRETCH_KEYWORDS).map(([keyword, stretch]) => [stretch, keyword]),
);

export function lowerFontStretch({ style }: Subject): string {
  const stretch = style.get('font-stretch');
  return KEYWORDS_BY_STRETCH.get(stretch) ?? `${formatNumber(stretch)}%`;
}

/** Chromium slants a font that has no oblique face from this angle on. */
const LEAST_SYNTHESIZED_SLANT = 14;

export function lowerFontStyle({ style, job }: Subject): string {
  const slant = style.get('font-style');
  if (typeof slant === 'string') return slant;
  const isExact = mayVary(job) || slant < LEAST_SYNTHESIZED_SLANT;
  return isExact ? style.getPropertyValue('font-style') : 'oblique';
}

/** How the command and the inspector put an explanation into words. */

import type { DefeatReason, ExplainedDeclaration } from './explain.js';

export const DEFEATS: Readonly<Record<DefeatReason, string>> = {
  importance: 'not !important',
  origin: 'weaker origin',
  animation: 'animation wins',
  'style-attribute': 'style attribute wins',
  'presentation-attribute': 'CSS beats attributes',
  layer: 'weaker layer',
  specificity: 'less specific',
  proximity: 'farther scope',
  order: 'comes earlier',
};

const SOURCES: Readonly<Record<ExplainedDeclaration['source'], string>> = {
  rule: 'rule',
  'style-attribute': 'style attribute',
  'presentation-attribute': 'presentation attribute',
  default: 'browser default',
  animation: 'animation',
};

export function provenance({
  source,
  selector,
  specificity,
  layer,
  origin,
}: ExplainedDeclaration): string {
  const parts = [selector ?? SOURCES[source]];
  if (specificity !== undefined) parts.push(`(${specificity.join(',')})`);
  if (layer !== undefined) parts.push(`@layer ${layer}`.trimEnd());
  if (origin === 'user') parts.push('in a user sheet');
  return parts.join(' ');
}

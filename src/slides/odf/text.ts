import type { OdfSource } from './source.js';

export function wrapsText(source: OdfSource): boolean {
  return source.property('graphic', 'fo:wrap-option') !== 'no-wrap';
}

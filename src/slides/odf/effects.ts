import { childNamed } from './names.js';
import type { OdfSource } from './source.js';

export function hasEffects(source: OdfSource): boolean {
  return childNamed(source.xml, 'anim:par') !== undefined;
}

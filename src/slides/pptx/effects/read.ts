import type { EffectRequest, SlideEffects } from '../../deck/effects.js';
import { find } from '../names.js';
import type { PptxSource } from '../source.js';

export function hasPptxEffects({ xml }: PptxSource): boolean {
  return find(xml, 'p:timing', 'p:tnLst', 'p:par', 'p:cTn', 'p:childTnLst') !== undefined;
}

export function readPptxEffects(_request: EffectRequest): SlideEffects {
  return {};
}

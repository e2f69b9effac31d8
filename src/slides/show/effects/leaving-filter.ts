import type { FilterEffect, TransitionStyle } from '../script.js';

/** In a deck the edge moves the same way in and out, but a show takes a shape out by rewinding. */
export function leavingFilter(transition: TransitionStyle): FilterEffect {
  const direction = transition.direction === 'reverse' ? 'forward' : 'reverse';
  return { type: 'filter', transition: { ...transition, direction }, mode: 'out' };
}

/** https://svgwg.org/svg2-draft/interact.html#PointerEventsProperty */

import type { PropertyValue } from '../../cascade/properties/table.js';

export type PointerEvents = PropertyValue<'pointer-events'>;

/** Which parts of an element take a pointer. */
export interface PointerTargets {
  readonly fill: boolean;
  readonly stroke: boolean;
  readonly box: boolean;
}

interface Appearance {
  readonly isVisible: boolean;
  /** Undefined for `none`. */
  readonly fill: unknown;
  readonly stroke: unknown;
}

export function pointerTargets(value: PointerEvents, look: Appearance): PointerTargets {
  const keyword = value === 'auto' ? 'visiblepainted' : value;
  if (keyword === 'none' || (keyword.startsWith('visible') && !look.isVisible)) {
    return { fill: false, stroke: false, box: false };
  }
  const needsPaint = keyword.endsWith('painted');
  return {
    fill: needsPaint ? look.fill !== undefined : !keyword.endsWith('stroke'),
    stroke: needsPaint ? look.stroke !== undefined : !keyword.endsWith('fill'),
    box: keyword === 'bounding-box',
  };
}

/** Which side a logical name stands for: https://drafts.csswg.org/css-writing-modes-4/#logical-to-physical */

import type { Longhand, Shorthand } from './property.js';
import { PROPERTIES, type PropertyName } from './table.js';

/** The sides at the start of the block, the end of the line, the end of the block and the start of the line. */
export type FlowSides = readonly string[];

export const USUAL_FLOW: FlowSides = ['top', 'right', 'bottom', 'left'];

const WRITING_MODE = PROPERTIES['writing-mode'];
const DIRECTION = PROPERTIES.direction;

interface FlowingStyle {
  get<Computed>(longhand: Longhand<unknown, Computed>): Computed;
}

export function flowOf(style: FlowingStyle): FlowSides {
  const mode = style.get(WRITING_MODE);
  const isReversed = (style.get(DIRECTION) === 'rtl') !== (mode === 'sideways-lr');
  if (mode === 'horizontal-tb') return isReversed ? ['top', 'left', 'bottom', 'right'] : USUAL_FLOW;
  const [before, after] = mode.endsWith('-rl') ? ['right', 'left'] : ['left', 'right'];
  return isReversed ? [before, 'top', after, 'bottom'] : [before, 'bottom', after, 'top'];
}

export function longhandsOf(shorthand: Shorthand, flow: FlowSides): readonly Longhand[] {
  const { longhands, isLogical } = shorthand;
  if (!isLogical || flow === USUAL_FLOW) return longhands;
  return longhands.map(({ name }) => PROPERTIES[turnedName(name, flow) as PropertyName]);
}

function turnedName(name: string, flow: FlowSides): string {
  const isVertical = flow[0] !== 'top';
  return name
    .replace(/top|right|bottom|left/g, (side) => flow[USUAL_FLOW.indexOf(side)])
    .replace(/(left|right)-(top|bottom)/, '$2-$1')
    .replace(/^(m..-)?(width|height)$/, (whole, bound: string | undefined, size) =>
      isVertical ? (bound ?? '') + (size === 'width' ? 'height' : 'width') : whole,
    );
}

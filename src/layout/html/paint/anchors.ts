/** Which point of a line should stay where it is if its text is drawn in a font of other widths. */

import type { Box } from '../../../geometry/box.js';
import type { TextMark } from '../marks.js';

type Anchor = TextMark['anchor'];

/** In pixels. Gaps that differ by less count as equal. */
const ALIKE = 1;

/** A box that fills its parent moves with it, and one that does not stays where it was aligned. */
export function anchorOfChild(child: Box, parent: Box, whenFilling: Anchor): Anchor {
  const left = child.x - parent.x;
  const right = parent.width - child.width - left;
  if (Math.abs(left) < ALIKE) return Math.abs(right) < ALIKE ? whenFilling : 'left';
  if (Math.abs(left - right) < ALIKE) return 'middle';
  return Math.abs(right) < ALIKE ? 'right' : 'left';
}

/** `ofBox` counts only for a line that is alone in its box and gives that its width. */
export function anchorOfLine(share: number, spare: number, ofBox: Anchor | undefined): Anchor {
  if (share === 0.5) return 'middle';
  if (ofBox !== undefined && Math.abs(spare) < ALIKE) return ofBox;
  return share === 0 ? 'left' : 'right';
}

/** What a box paints behind its content: https://drafts.csswg.org/css-backgrounds-3/#shadow-layers */

import type { PathSegment } from '../../../geometry/path.js';
import type { Mark } from '../marks.js';
import { backgroundMarks } from './backgrounds.js';
import { borderMarks } from './borders.js';
import type { LabelContext } from '../label.js';
import { edgeOf, outlineOfBox, type BoxEdge, type DecoratedBox } from './rounded-box.js';
import { shadowMarks } from './shadows.js';

export { textInkOf } from './backgrounds.js';
export type { DecoratedBox } from './rounded-box.js';

export function decorateBox(box: DecoratedBox, context: LabelContext): Mark[] {
  if (box.style.get('visibility') !== 'visible') return [];
  return [
    ...shadowMarks(box, 'outer'),
    ...backgroundMarks(box, context),
    ...shadowMarks(box, 'inset'),
    ...borderMarks(box),
  ];
}

/** An edge of a box with its rounded corners, for clips. */
export function innerOutline(box: DecoratedBox, edge: BoxEdge): PathSegment[] {
  return outlineOfBox(edgeOf(box, edge));
}

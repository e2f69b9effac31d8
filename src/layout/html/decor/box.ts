/** What a box paints behind its content: https://drafts.csswg.org/css-backgrounds-3/#shadow-layers */

import type { PathSegment } from '../../../geometry/path.js';
import { spendOnMarks } from '../mark-work.js';
import { solidInk, type Mark } from '../marks.js';
import { backgroundMarks } from './backgrounds.js';
import { borderMarks } from './borders.js';
import type { LabelContext } from '../label.js';
import { edgeOf, outlineOfBox, type BoxEdge, type DecoratedBox } from './rounded-box.js';
import { shadowMarks } from './shadows.js';

export { textInkOf } from './backgrounds.js';
export type { DecoratedBox } from './rounded-box.js';

export function decorateBox(box: DecoratedBox, context: LabelContext): Mark[] {
  if (box.style.get('visibility') !== 'visible') return [];
  const { work } = context.fonts;
  work.spend(box.style.get('box-shadow').length);
  work.spend(box.style.get('background-image').length, 'step');
  return [
    ...(context.marksLinks ? linkMarks(box) : []),
    ...spendOnMarks(shadowMarks(box, 'outer'), work),
    ...backgroundMarks(box, context),
    ...spendOnMarks(shadowMarks(box, 'inset'), work),
    ...spendOnMarks(borderMarks(box), work),
  ];
}

function linkMarks(box: DecoratedBox): Mark[] {
  const { node, style } = box;
  if (!node.tree.dialect.isLink(node)) return [];
  const ink = solidInk({ ...style.get('color'), alpha: 0 });
  return [{ kind: 'shape', node, outline: innerOutline(box, 'border'), ink }];
}

/** An edge of a box with its rounded corners, for clips. */
export function innerOutline(box: DecoratedBox, edge: BoxEdge): PathSegment[] {
  return outlineOfBox(edgeOf(box, edge));
}

import { solidBrush } from '../canvas/brush.js';
import type { Painter } from '../canvas/painter.js';
import { Path } from '../canvas/path.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { transformBox } from '../geometry/box.js';
import { invert } from '../geometry/matrix.js';

/** The root's background covers the whole canvas: https://drafts.csswg.org/css-backgrounds-3/#root-background */
export function paintBackground(painter: Painter, { style }: StyleNode): void {
  const color = style.get('background-color');
  const inverse = invert(painter.matrix);
  if (color.alpha === 0 || inverse === undefined || style.get('display') === 'none') return;
  const canvas = Path.ofBox(transformBox(inverse, painter.clipBox));
  painter.fill(canvas, solidBrush(color, style.get('opacity')));
}

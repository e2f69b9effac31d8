/** https://drafts.csswg.org/css-backgrounds-3/#root-background */

import { solidBrush } from '../canvas/brush.js';
import type { Painter } from '../canvas/painter.js';
import { Path } from '../canvas/path.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { transformBox } from '../geometry/box.js';
import { invert } from '../geometry/matrix.js';
import { gradientInk } from '../layout/images/gradient-ink.js';
import { soleGradient } from '../layout/images/layers.js';
import { viewportBox } from '../svg/viewport.js';

/** The root's background covers the whole canvas. */
export function paintBackground(painter: Painter, root: StyleNode): void {
  const { style } = root;
  const inverse = invert(painter.matrix);
  if (inverse === undefined || style.get('display') === 'none') return;
  const canvas = Path.ofBox(transformBox(inverse, painter.clipBox));
  const [color, opacity] = [style.get('background-color'), style.get('opacity')];
  if (color.alpha > 0) painter.fill(canvas, solidBrush(color, opacity));
  const gradient = soleGradient(style, 'background');
  const brush = gradient && gradientInk(gradient, viewportBox(root), style);
  if (brush !== undefined) painter.fill(canvas, { ...brush, opacity });
}

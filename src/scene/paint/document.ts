import type { Painter } from '../../canvas/painter.js';
import { withBackground } from '../../drawing/drawing-of.js';
import type { DrawingNode } from '../../drawing/nodes.js';
import type { Resolver } from '../../drawing/resolver.js';
import { transformBox } from '../../geometry/box.js';
import { invert } from '../../geometry/matrix.js';
import type { Bitmaps } from '../bitmaps.js';
import { NodePainter } from './node-painter.js';

/** Paints the node of a root element on its background. The painter is in the document's pixels. */
export function paintDocument(
  painter: Painter,
  root: DrawingNode | undefined,
  resolver: Resolver,
  bitmaps: Bitmaps,
): void {
  const inverse = invert(painter.matrix);
  if (inverse === undefined) return;
  const canvas = transformBox(inverse, painter.clipBox);
  new NodePainter(bitmaps).paint(painter, withBackground(root, canvas, resolver));
}

/** Filling and stroking the paths of a drawing, with crisp edges where they ask for them. */

import { transformBrush, type Brush } from '../../canvas/brush.js';
import type { Painter } from '../../canvas/painter.js';
import { Path } from '../../canvas/path.js';
import { snapToPixels } from '../../canvas/pixel-snapping.js';
import type { DrawingPath, DrawingStroke, FillRule } from '../../drawing/nodes.js';
import { scaleDashes } from '../../drawing/paint/painting.js';
import { scalesOf } from '../../geometry/box.js';
import { IDENTITY } from '../../geometry/matrix.js';
import { withVisibleDots } from '../../geometry/vertices.js';

export function fillPath(painter: Painter, node: DrawingPath, brush: Brush, rule: FillRule): void {
  const path = painter.paths.of(node.segments, node.boundingBox);
  if (!node.hasCrispEdges || painter.isVector) return painter.fill(path, brush, rule);
  if (withHardEdges(painter, () => painter.fill(path, brush, rule))) return;
  const { matrix } = painter;
  const snapped = snapToPixels(path, matrix);
  if (snapped === undefined) painter.fill(path, brush, rule);
  else onDevice(painter, () => painter.fill(snapped, transformBrush(matrix, brush), rule));
}

export function strokePath(
  painter: Painter,
  node: DrawingPath,
  brush: Brush,
  pen: DrawingStroke,
): void {
  const { segments } = node;
  const dotted = pen.cap === 'butt' ? segments : withVisibleDots(segments, pen.width);
  const path =
    dotted === segments ? painter.paths.of(segments, node.boundingBox) : new Path(dotted);
  const { matrix } = painter;
  const scale = node.hasCrispEdges && !painter.isVector ? scalesOf(matrix) : undefined;
  // Chromium smooths a stroke that is thinner than a pixel, which hard edges would break up.
  if (!scale || pen.width * Math.max(scale.x, scale.y) < 1) return painter.stroke(path, brush, pen);
  if (withHardEdges(painter, () => painter.stroke(path, brush, pen))) return;
  const width = Math.round(pen.width * scale.x);
  const snapped = scale.x === scale.y ? snapToPixels(path, matrix, width) : undefined;
  if (snapped === undefined) return painter.stroke(path, brush, pen);
  const devicePen = { ...scaleDashes(pen, scale.x), width };
  onDevice(painter, () => painter.stroke(snapped, transformBrush(matrix, brush), devicePen));
}

/** False, with nothing drawn, on a browser's canvas, which cannot turn anti-aliasing off. */
function withHardEdges({ context }: Painter, draw: () => void): boolean {
  const { antialias } = context;
  if (antialias === undefined) return false;
  context.antialias = 'none';
  draw();
  context.antialias = antialias;
  return true;
}

function onDevice(painter: Painter, draw: () => void): void {
  const { matrix } = painter;
  painter.setMatrix(IDENTITY);
  draw();
  painter.setMatrix(matrix);
}

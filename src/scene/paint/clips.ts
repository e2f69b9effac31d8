import { OPAQUE } from '../../canvas/brush.js';
import { paintText } from '../../canvas/glyphs.js';
import type { Painter } from '../../canvas/painter.js';
import { SHAPED, type ClipShape, type DrawingClip } from '../../drawing/nodes.js';
import { multiply } from '../../geometry/matrix.js';

export const KEEP_COVERED = { blend: 'destination-in' };

/** Whether the canvas's own clip can do it, without a layer. */
export function isOneOutline({ shapes, clip }: DrawingClip): boolean {
  const isSimple = shapes.length === 1 && !shapes[0].clip && !shapes[0][SHAPED];
  return isSimple && (clip === undefined || isOneOutline(clip));
}

export function clipWithOutline(painter: Painter, { shapes: [shape], clip }: DrawingClip): void {
  const outer = painter.matrix;
  painter.transform(shape.matrix);
  painter.clip(painter.paths.of(shape.segments), shape.rule);
  painter.setMatrix(outer);
  if (clip !== undefined) clipWithOutline(painter, clip);
}

export function eraseOutsideClip(layer: Painter, { shapes, clip }: DrawingClip): void {
  layer.layer(undefined, KEEP_COVERED, (mask) => {
    const outer = mask.matrix;
    for (const shape of shapes) {
      mask.setMatrix(multiply(outer, shape.matrix));
      cover(mask, shape);
    }
  });
  if (clip === undefined) return;
  layer.spendOnLayer();
  eraseOutsideClip(layer, clip);
}

function cover(mask: Painter, { segments, rule, clip, [SHAPED]: shaped }: ClipShape): void {
  const path = mask.paths.of(segments);
  const fill = (on: Painter): void =>
    shaped ? paintText(on, shaped, { brush: OPAQUE, isShadow: true }) : on.fill(path, OPAQUE, rule);
  mask.budget.spend(1);
  mask.spendOn(path.bounds, path.size);
  if (clip === undefined) return fill(mask);
  if (clip.bounds === undefined) return;
  mask.spendOnLayer(clip.bounds);
  mask.layer(clip.bounds, {}, fill, (layer) => eraseOutsideClip(layer, clip));
}

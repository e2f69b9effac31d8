/** Paints glyphs that have colours of their own, such as emoji. */

import { obtain } from '../../core/maps.js';
import { invert } from '../../geometry/matrix.js';
import type { GlyphLayer } from '../../text/face.js';
import { boundsOfGlyph, type GlyphInLine } from '../../text/shaped-text.js';
import { bitmapOfPixels } from '../bitmaps.js';
import { solidBrush, transformBrush, type Brush } from '../brush.js';
import type { Bitmap } from '../context-2d.js';
import type { PaintCall, Painter } from '../painter.js';
import { Path } from '../path.js';
import type { Inking } from './inking.js';
import { decodePng } from './png.js';

const bitmaps = new WeakMap<Uint8Array, Bitmap | null>();

/** The alpha of the text fades the glyph as a whole. A glyph without layers is left alone. */
export function paintColorGlyph(
  painter: Painter,
  { glyph, matrix }: GlyphInLine,
  { brush, isShadow }: Inking,
): void {
  const { layers } = glyph;
  if (layers === undefined) return;
  const [bounds, inverse] = [boundsOfGlyph(glyph), invert(matrix)];
  if (bounds === null || inverse === undefined) return;
  const isSolid = brush.kind === 'solid';
  const opacity = (brush.opacity ?? 1) * (isSolid ? brush.color.alpha : 1);
  const foreground = isSolid
    ? solidBrush({ ...brush.color, alpha: 1 })
    : transformBrush(inverse, { ...brush, opacity: 1 });
  const draw: PaintCall = (on) => layers.forEach((layer) => paintGlyphLayer(on, layer, foreground));
  const darken: PaintCall = (on) => {
    on.context.globalCompositeOperation = 'source-in';
    on.fill(Path.ofBox(bounds), foreground);
  };
  painter.scoped(() => {
    painter.transform(matrix);
    if (painter.deviceBox(bounds) === undefined) return;
    if (isShadow || opacity < 1) painter.spendOnLayer(bounds);
    painter.layer(bounds, { opacity }, draw, isShadow ? darken : undefined);
  });
}

function paintGlyphLayer(painter: Painter, layer: GlyphLayer, foreground: Brush): void {
  if (layer.kind === 'shape') {
    const path = painter.paths.of(layer.outline);
    painter.spendOn(path.bounds, path.size);
    painter.fill(path, layer.ink ?? foreground);
    return;
  }
  const bitmap = obtain(bitmaps, layer.png, (png) => {
    const pixels = decodePng(png);
    return pixels ? bitmapOfPixels(painter, pixels, (data) => data.set(pixels.data)) : null;
  });
  painter.spendOn(layer.box, 1);
  if (bitmap !== null) painter.drawBitmap(bitmap, layer.box);
}

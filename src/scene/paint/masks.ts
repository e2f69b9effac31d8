import type { Painter } from '../../canvas/painter.js';
import { readPixels } from '../../canvas/surface-pixels.js';
import type { DrawingMask, DrawingNode, MaskLayer } from '../../drawing/nodes.js';
import { convertLevel } from '../filters/color-space.js';
import { KEEP_COVERED } from './clips.js';

const OPERATIONS = {
  add: 'normal',
  subtract: 'source-out',
  intersect: 'source-in',
  exclude: 'xor',
};

export function eraseByMask(
  target: Painter,
  { layers }: DrawingMask,
  paintNode: (painter: Painter, node: DrawingNode) => void,
): void {
  const paint = (painter: Painter, { content, mode }: MaskLayer, blend: string): void => {
    const finish = mode === 'alpha' ? undefined : (mask: Painter) => toLuminance(mask, mode);
    painter.layer(undefined, { blend }, (mask) => paintNode(mask, content), finish);
  };
  if (layers.length === 1) return paint(target, layers[0], KEEP_COVERED.blend);
  target.layer(undefined, KEEP_COVERED, (mask) => {
    for (const layer of layers) {
      mask.spendOnLayer();
      paint(mask, layer, OPERATIONS[layer.composite]);
    }
  });
}

/** https://drafts.fxtf.org/css-masking-1/#MaskValues */
function toLuminance(mask: Painter, mode: MaskLayer['mode']): void {
  const pixels = readPixels(mask);
  const { data } = pixels;
  const levels = Float32Array.from(
    { length: 256 },
    (_, level) => (mode === 'luminance' ? level : convertLevel(level, 'linearrgb')) / 255,
  );
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 0) continue;
    data[at + 3] *=
      0.2125 * levels[data[at]] + 0.7154 * levels[data[at + 1]] + 0.0721 * levels[data[at + 2]];
  }
  mask.context.putImageData(pixels, 0, 0);
}

import type { StyleNode } from '../cascade/tree/style-node.js';
import { EMPTY_BOX } from '../geometry/box.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import { transformBoxOf } from '../svg/bounding-box.js';
import { composeTransforms, hasTransforms } from '../values/transform/transform.js';
import type { BridgeContext } from './bridge-context.js';
import { createClip } from './clip.js';
import { createFilter } from './filters/filter.js';
import type { GraphicsNode } from './graphics-node.js';
import { createMask } from './mask.js';

/** Gives a node what the style of any element says: its transform, compositing and effects. */
export function applyStyle(graphics: GraphicsNode, node: StyleNode, context: BridgeContext): void {
  const { style } = node;
  const matrix = matrixOf(node, graphics);
  if (matrix !== IDENTITY) graphics.matrix = multiply(matrix, graphics.matrix);
  graphics.opacity *= style.get('opacity');
  graphics.blend = style.get('mix-blend-mode');
  graphics.isolation ||= style.get('isolation') === 'isolate';
  graphics.clip = createClip(node, graphics, context) ?? graphics.clip;
  graphics.mask = createMask(node, context);
  graphics.filter = createFilter(node, context);
}

/** The cascade cannot measure text or pictures, but their nodes can. */
function matrixOf(node: StyleNode, graphics: GraphicsNode): Matrix {
  const { style } = node;
  const { transforms } = style;
  if (!hasTransforms(transforms)) return style.moved(IDENTITY);
  const box = transformBoxOf(node) ?? graphics.boundingBox ?? EMPTY_BOX;
  return style.moved(composeTransforms(transforms, box));
}

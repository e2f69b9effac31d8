/** https://drafts.fxtf.org/filter-effects-1/#feImageElement */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { transformBox, type Box } from '../../geometry/box.js';
import { multiply, translation } from '../../geometry/matrix.js';
import { parseAspectRatio } from '../../geometry/view-box.js';
import { hrefOf } from '../../svg/href.js';
import type { BridgeContext } from '../bridge-context.js';
import { GraphicsNode } from '../graphics-node.js';
import { ImageNode, type Picture } from '../image-node.js';
import { referencedState } from '../paint-state.js';
import { TRANSPARENT, type Operation } from './operation.js';
import type { Primitive } from './primitive.js';
import { drawn } from './surfaces.js';

/** An element, or the picture in a file. */
export type ImageContent = GraphicsNode | Picture;

export function findImage(node: StyleNode, context: BridgeContext): ImageContent | undefined {
  const href = hrefOf(node)?.trim();
  if (!href?.startsWith('#')) return context.pictureOf(node);
  const target = context.resolve(node, href);
  return target && context.buildNode(target);
}

export function readImage({ node, images, subregion, user, state }: Primitive): Operation {
  const content = images.get(node);
  if (content === undefined) return TRANSPARENT;
  const graphics = content instanceof GraphicsNode ? content : fitted(content, subregion, node);
  const bounds = graphics.inkBounds;
  if (bounds === undefined) return TRANSPARENT;
  return drawn(
    (painter) => graphics.paint(painter, referencedState(state)),
    transformBox(graphics.matrix, bounds),
    multiply(user, translation(subregion.x, subregion.y)),
  );
}

function fitted(picture: Picture, { width, height }: Box, node: StyleNode): ImageNode {
  const aspectRatio = parseAspectRatio(node.getAttribute('preserveAspectRatio') ?? undefined);
  const smooth = node.style.get('image-rendering') === 'auto';
  return new ImageNode(picture, { x: 0, y: 0, width, height }, { aspectRatio, smooth });
}

/** https://svgwg.org/svg2-draft/embedded.html#ImageElement */

import type { ComputedStyle } from '../cascade/computed/computed-style.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { hasArea, type Box, type Size } from '../geometry/box.js';
import { parseAspectRatio } from '../geometry/view-box.js';
import type { BridgeContext } from './bridge-context.js';
import { svgBridge, type Bridge } from './bridge.js';
import { ImageNode } from './image-node.js';
import { pointerTargets } from './pointer-events.js';

export function imageBridge(): Bridge {
  return svgBridge('image', createImage);
}

function createImage(node: StyleNode, context: BridgeContext): ImageNode | undefined {
  const { style } = node;
  const picture = context.pictureOf(node);
  const box = picture && imageBox(style, picture);
  if (picture === undefined || !hasArea(box)) return undefined;
  const isVisible = style.get('visibility') === 'visible';
  const look = { isVisible, fill: picture, stroke: undefined };
  const targets = pointerTargets(style.get('pointer-events'), look);
  const fit = picture.stretches ? 'none' : node.getAttribute('preserveAspectRatio');
  return new ImageNode(picture, box, {
    aspectRatio: parseAspectRatio(fit ?? undefined),
    smooth: style.get('image-rendering') === 'auto',
    isVisible,
    takesPointer: targets.fill || targets.stroke,
  });
}

/** A side that is `auto` follows from the other and the picture's proportions. */
function imageBox(style: ComputedStyle, natural: Size): Box {
  const [width, height] = [style.get('width'), style.get('height')].map((side) =>
    typeof side === 'number' ? side : undefined,
  );
  const ratio = natural.width / natural.height;
  return {
    x: style.get('x'),
    y: style.get('y'),
    width: width ?? (height === undefined ? natural.width : height * ratio),
    height: height ?? (width === undefined ? natural.height : width / ratio),
  };
}

/** Where the parts of a placed frame lie. */

import type { Box, Point } from '../../../geometry/box.js';
import type { Matrix } from '../../../geometry/matrix.js';
import type { MotionPath } from '../../../values/motion/offset-path.js';
import type { MotionBoxes } from '../../../values/motion/offset-transform.js';
import { composeTransforms, hasTransforms } from '../../../values/transform/transform.js';
import { edgeOf, type DecoratedBox, type RoundedBox } from '../decor/rounded-box.js';
import type { PlacedFrame } from '../frames.js';
import type { HtmlBox } from '../tree/boxes.js';
import { containingBlockOf, type PaintScope } from './stacking.js';

/** An axis along which a box does not clip reaches this far. */
const UNBOUNDED = 1e6;

export function borderBoxOf({ frame: { width, height }, x, y }: PlacedFrame): Box {
  return { x, y, width, height };
}

export function contentCornerOf({ frame: { origin }, x, y }: PlacedFrame): Point {
  return { x: x + origin.x, y: y + origin.y };
}

export function moveBox(box: Box, by: Point): Box {
  return { ...box, x: box.x + by.x, y: box.y + by.y };
}

export function paddingBoxOf({ box, border: [top, right, bottom, left] }: DecoratedBox): Box {
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
  };
}

export function transformOfFrame(placed: PlacedFrame, scope: PaintScope): Matrix | undefined {
  const { node, isAnonymous } = placed.frame.box;
  const { transforms } = node.style;
  if (isAnonymous || !hasTransforms(transforms)) return undefined;
  const own = borderBoxOf(placed);
  const offset = transforms.offset && {
    ...transforms.offset,
    boxes: motionBoxesOf(own, containingBlockOf(node.style, scope).block, transforms.offset.path),
  };
  return composeTransforms({ ...transforms, offset }, own);
}

/** Chromium rounds each edge of the containing block as much as its border. */
function motionBoxesOf(
  own: Box,
  block: DecoratedBox | undefined,
  { box }: MotionPath,
): MotionBoxes {
  if (block === undefined) return { own, container: own };
  const border = edgeOf(block, 'border');
  const isContent = box === 'content-box' || box === 'fill-box';
  const edge = isContent ? 'content' : box === 'padding-box' ? 'padding' : 'border';
  return { own, container: edgeOf(block, edge), radii: border.radii };
}

/** https://drafts.csswg.org/css-overflow-3/#overflow-properties */
export function overflowClipOf(
  { kind, node: { style } }: HtmlBox,
  decorated: DecoratedBox,
): RoundedBox | undefined {
  const [acrossShows, downShows] = [
    style.get('overflow-x') === 'visible',
    style.get('overflow-y') === 'visible',
  ];
  if ((acrossShows && downShows) || kind === 'replaced' || kind.startsWith('row')) return undefined;
  const clip = edgeOf(decorated, 'padding');
  if (acrossShows) return { ...clip, x: -UNBOUNDED, width: 2 * UNBOUNDED };
  return downShows ? { ...clip, y: -UNBOUNDED, height: 2 * UNBOUNDED } : clip;
}

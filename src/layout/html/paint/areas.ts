/** Where the parts of a placed frame lie. */

import type { Box, Point } from '../../../geometry/box.js';
import type { Matrix } from '../../../geometry/matrix.js';
import { composeTransforms, hasTransforms } from '../../../values/transform/transform.js';
import { edgeOf, type DecoratedBox, type RoundedBox } from '../decor/rounded-box.js';
import type { PlacedFrame } from '../frames.js';
import type { HtmlBox } from '../tree/boxes.js';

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

export function transformOfFrame(placed: PlacedFrame): Matrix | undefined {
  const { node, isAnonymous } = placed.frame.box;
  const { transforms } = node.style;
  return !isAnonymous && hasTransforms(transforms)
    ? composeTransforms(transforms, borderBoxOf(placed))
    : undefined;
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

/** The edges of a box, with their corners: https://drafts.csswg.org/css-backgrounds-3/#corners */

import type { ComputedStyle } from '../../../cascade/computed/computed-style.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Box } from '../../../geometry/box.js';
import { fitRadii, roundedBoxOutline, type CornerRadii } from '../../../geometry/outlines.js';
import type { PathSegment } from '../../../geometry/path.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import { resolveLengthPercentage } from '../../../values/length.js';

export interface DecoratedBox {
  readonly node: StyleNode;
  readonly style: ComputedStyle;
  /** The border box. */
  readonly box: Box;
  readonly border: Sides<number>;
  readonly padding: Sides<number>;
  /** The ends at which an inline box goes on in another line, and so has no border or corners. */
  readonly isOpen?: readonly [left: boolean, right: boolean];
}

export type BoxEdge = 'border' | 'padding' | 'content';

export interface RoundedBox extends Box {
  readonly radii: CornerRadii;
}

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'] as const;
const SQUARE = { x: 0, y: 0 };

export function withoutOpenEnds(sides: Sides<number>, { isOpen }: DecoratedBox): Sides<number> {
  return [sides[0], isOpen?.[1] ? 0 : sides[1], sides[2], isOpen?.[0] ? 0 : sides[3]];
}

/** Browsers paint boxes on whole pixels of the space that they are laid out in. */
export function edgeOf(decorated: DecoratedBox, edge: BoxEdge): RoundedBox {
  const { style, box, border, padding, isOpen } = decorated;
  const radii = CORNERS.map((corner) => {
    if (isOpen?.[corner.endsWith('left') ? 0 : 1]) return SQUARE;
    const [x, y] = style.get(`border-${corner}-radius`);
    return { x: resolveLengthPercentage(x, box.width), y: resolveLengthPercentage(y, box.height) };
  });
  const outer = { ...box, radii: fitRadii(box, radii) };
  const insets = mapSides(border, (width, side) =>
    edge === 'border' ? 0 : width + (edge === 'content' ? padding[side] : 0),
  );
  const inner = insetBy(outer, withoutOpenEnds(insets, decorated));
  return { ...snapToPixels(inner), radii: inner.radii };
}

/** A box with any size keeps at least a pixel, so that a hairline shows. */
export function snapToPixels(box: Box): Box {
  const [x, y] = [Math.round(box.x), Math.round(box.y)];
  const snap = (end: number, size: number): number => Math.max(end, size > 1 / 16 ? 1 : 0);
  const width = snap(Math.round(box.x + box.width) - x, box.width);
  return { x, y, width, height: snap(Math.round(box.y + box.height) - y, box.height) };
}

export function insetBy(box: RoundedBox, [top, right, bottom, left]: Sides<number>): RoundedBox {
  const radii = box.radii.map((radius, corner) => {
    const x = radius.x - (corner === 0 || corner === 3 ? left : right);
    const y = radius.y - (corner < 2 ? top : bottom);
    return x > 0 && y > 0 ? { x, y } : SQUARE;
  });
  const width = Math.max(0, box.width - left - right);
  const height = Math.max(0, box.height - top - bottom);
  return { x: box.x + left, y: box.y + top, width, height, radii };
}

export function isRounded({ radii }: RoundedBox): boolean {
  return radii.some(({ x }) => x > 0);
}

export function outlineOfBox(box: Box | RoundedBox): PathSegment[] {
  return roundedBoxOutline(box, 'radii' in box ? box.radii : CORNERS.map(() => SQUARE));
}

/** What lies between two boxes, by the even-odd rule. */
export function ringBetween(
  outer: Box | RoundedBox,
  inner: RoundedBox,
): { outline: PathSegment[]; fillRule: 'evenodd' } {
  const hole = inner.width > 0 && inner.height > 0 ? outlineOfBox(inner) : [];
  return { outline: [...outlineOfBox(outer), ...hole], fillRule: 'evenodd' };
}

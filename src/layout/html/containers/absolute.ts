/** https://drafts.csswg.org/css-position-3/ */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Box, Point } from '../../../geometry/box.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import { within } from '../amounts.js';
import {
  outerSize,
  placeMargins,
  type PercentBasis,
  type PlacedFrame,
  type StaticPlace,
} from '../frames.js';
import type { Layouter } from '../layouter.js';
import { definitePixels, edgesOf, heightRangeOf } from '../sizes.js';
import { runsLeftward } from '../tree/boxes.js';
import { sideNamesOf } from '../tree/dimensions.js';
import { autoMarginShare, SIDES_ALONG, type BoxAxis } from './alignment.js';

function offsetsOf(
  { style }: StyleNode,
  basis: PercentBasis,
  isTurned: boolean,
): Sides<number | undefined> {
  return mapSides(sideNamesOf(isTurned), (name, side) =>
    definitePixels(style.get(name), side % 2 === 0 ? basis.height : basis.width),
  );
}

/** How far `position: relative` moves an element. */
export function relativeShiftOf(node: StyleNode, basis: PercentBasis, isTurned: boolean): Point {
  if (node.style.get('position') !== 'relative') return { x: 0, y: 0 };
  const [top, right, bottom, left] = offsetsOf(node, basis, isTurned);
  const followsRight =
    left === undefined || (right !== undefined && runsLeftward({ node: node.parent ?? node }));
  return { x: followsRight ? -(right ?? 0) : left, y: top ?? -(bottom ?? 0) };
}

/** The static place, the containing block and the result are all in one space. */
export function placeAbsolutely(
  { box, area, shares }: StaticPlace,
  container: Box,
  layouter: Layouter,
): PlacedFrame {
  const basis = { width: container.width, height: container.height };
  const offsets = offsetsOf(box.node, basis, box.isTurned);
  const [across, down] = (['width', 'height'] as const).map((axis: BoxAxis) => {
    const coordinate = axis === 'width' ? 'x' : 'y';
    const [before, after] = SIDES_ALONG[axis].map((side) => offsets[side]);
    const [from, to] = [
      container[coordinate] + (before ?? 0),
      container[coordinate] + container[axis] - (after ?? 0),
    ];
    if (before !== undefined && after !== undefined)
      return { from, to, share: autoMarginShare(box, axis) ?? 0, isHeld: true };
    if (before !== undefined || after !== undefined)
      return { from, to, share: before === undefined ? 1 : 0, isHeld: false };
    const share = shares[coordinate];
    const point = area[coordinate] + area[axis] * share;
    const reach = Math.min(point - from, to - point);
    if (share === 0.5) return { from: point - reach, to: point + reach, share, isHeld: false };
    return { from: share === 0 ? point : from, to: share === 0 ? to : point, share, isHeld: false };
  });
  const canFill = box.kind !== 'replaced' && box.kind !== 'table';
  const width = layouter.widthIn(
    box,
    basis,
    across.to - across.from,
    across.isHeld && canFill ? 'fill' : 'fit',
  );
  const edges = edgesOf(box.dimensions, basis.width);
  const fillsHeight =
    down.isHeld &&
    canFill &&
    box.dimensions.height.size === 'auto' &&
    box.dimensions.ratio === undefined;
  const height = fillsHeight
    ? within(down.to - down.from - edges.margins.height, heightRangeOf(box, edges, basis))
    : undefined;
  const frame = layouter.layOut(box, { width, height, basis });
  const spare = across.to - across.from - outerSize(frame, 'width');
  const x = across.from + (across.isHeld ? Math.max(0, spare) : spare) * across.share;
  return placeMargins(
    frame,
    x,
    down.from + (down.to - down.from - outerSize(frame, 'height')) * down.share,
  );
}

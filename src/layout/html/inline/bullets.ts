/** Chromium draws bullets as shapes, whose size and place follow from the font's ascent. */

import type { Box } from '../../../geometry/box.js';
import { ellipseOutline, polygonOutline } from '../../../geometry/outlines.js';
import type { PathSegment } from '../../../geometry/path.js';
import type { Font } from '../../../text/font.js';
import { outlineOfBox, snapToPixels } from '../decor/rounded-box.js';
import type { InlineItem } from '../tree/boxes.js';
import { fontExtentOf, type NodeWithFont } from './extents.js';

export type BulletItem = Extract<InlineItem, { kind: 'bullet' }>;

const OUTSIDE_GAP = 8;
/** Of the size of the font. */
const [TRIANGLE_SIZE, TRIANGLE_GAP] = [0.66, 0.4];

function measuresOf(bullet: NodeWithFont): { ascent: number; reach: number; size: number } {
  const ascent = fontExtentOf(bullet).above;
  const reach = Math.floor((ascent * 2) / 3);
  return { ascent, reach, size: Math.floor((reach + 1) / 2) };
}

export function bulletAdvanceOf({ node, shape, isOutside }: BulletItem, font: Font): number {
  if (shape.startsWith('disclosure')) return font.size * (TRIANGLE_SIZE + TRIANGLE_GAP);
  const { reach, size } = measuresOf({ node, font });
  return isOutside ? reach + OUTSIDE_GAP : size + 1 + font.size;
}

/** Filled by the even-odd rule. `place` is the room that it takes on the baseline. */
export function bulletOutline(
  { node, shape, isOutside }: BulletItem,
  font: Font,
  place: Omit<Box, 'height'>,
  isLeftward: boolean,
): PathSegment[] {
  const { ascent, reach, size } = measuresOf({ node, font });
  const indent = isOutside ? 1 : 0;
  const x = isLeftward ? place.x + place.width - indent - size : place.x + indent;
  if (shape.startsWith('disclosure')) return triangle(shape, place, font.size * TRIANGLE_SIZE);
  const box = snapToPixels({
    x,
    y: place.y - ascent + Math.floor((3 * (ascent - reach)) / 2),
    width: size,
    height: size,
  });
  if (shape === 'square') return outlineOfBox(box);
  const disc = (radius: number): PathSegment[] =>
    ellipseOutline({ x: box.x + size / 2, y: box.y + size / 2 }, radius, radius);
  return shape === 'disc'
    ? disc(size / 2)
    : [...disc(size / 2 + 0.5), ...disc(Math.max(0, size / 2 - 0.5))];
}

function triangle(shape: string, { x, y }: Omit<Box, 'height'>, size: number): PathSegment[] {
  const corners =
    shape === 'disclosure-open'
      ? [
          [0, 0.07],
          [0.5, 0.93],
          [1, 0.07],
        ]
      : [
          [0, 0],
          [0.86, 0.5],
          [0, 1],
        ];
  return polygonOutline(
    corners.map(([across, down]) => ({ x: x + across * size, y: y - size + down * size })),
  );
}

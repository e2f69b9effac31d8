/** Where a shape lies on its page: ECMA-376 part 1, L.4.7. */
import type { Box, Point, Size } from '../../../geometry/box.js';
import { rotation, sinDegrees, transformPoint } from '../../../geometry/matrix.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { angleAt, flagAt, lengthAt } from '../attributes.js';
import { find } from '../names.js';
import type { PptxSource } from '../source.js';
import { shapePropertiesOf } from './properties.js';

/** A box is mirrored first, and then turned about its centre. */
export interface ShapePlacement {
  readonly center: Point;
  readonly size: Size;
  readonly angle: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
}

/** Nested groups multiply their scales without bound. */
const FARTHEST = 1e7;

export const withinReach = (pixels: number): number => clamp(pixels || 0, -FARTHEST, FARTHEST);

function transformOf(source: PptxSource): XmlElement | undefined {
  return [source, ...source.inherited]
    .map(({ xml }) => find(xml, 'p:xfrm') ?? find(shapePropertiesOf(xml), 'a:xfrm'))
    .find((xfrm) => find(xfrm, 'a:ext') !== undefined);
}

function boxIn(xfrm: XmlElement | undefined, offsetTag: string, extentTag: string): Box {
  const [x, y] = ['x', 'y'].map((name) => lengthAt(find(xfrm, offsetTag), name) ?? 0);
  const [width, height] = ['cx', 'cy'].map((name) => lengthAt(find(xfrm, extentTag), name) ?? 0);
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

function readPlacement(xfrm: XmlElement | undefined): ShapePlacement {
  const { x, y, width, height } = boxIn(xfrm, 'a:off', 'a:ext');
  return {
    center: { x: x + width / 2, y: y + height / 2 },
    size: { width, height },
    angle: angleAt(xfrm, 'rot') ?? 0,
    flipX: flagAt(xfrm, 'flipH') ?? false,
    flipY: flagAt(xfrm, 'flipV') ?? false,
  };
}

/** A group never skews: it stretches each side of a child by the scale of the nearer axis. */
function outOfGroup(child: ShapePlacement, xfrm: XmlElement | undefined): ShapePlacement {
  const group = readPlacement(xfrm);
  const inner = boxIn(xfrm, 'a:chOff', 'a:chExt');
  const scaleX = inner.width > 0 ? group.size.width / inner.width : 1;
  const scaleY = inner.height > 0 ? group.size.height / inner.height : 1;
  const offset = transformPoint(rotation(group.angle), {
    x: ((child.center.x - inner.x) * scaleX - group.size.width / 2) * (group.flipX ? -1 : 1),
    y: ((child.center.y - inner.y) * scaleY - group.size.height / 2) * (group.flipY ? -1 : 1),
  });
  const isOnItsSide = Math.abs(sinDegrees(child.angle)) > Math.SQRT1_2;
  return {
    center: {
      x: withinReach(group.center.x + offset.x),
      y: withinReach(group.center.y + offset.y),
    },
    size: {
      width: withinReach(child.size.width * (isOnItsSide ? scaleY : scaleX)),
      height: withinReach(child.size.height * (isOnItsSide ? scaleX : scaleY)),
    },
    angle: group.angle + (group.flipX === group.flipY ? child.angle : -child.angle),
    flipX: child.flipX !== group.flipX,
    flipY: child.flipY !== group.flipY,
  };
}

/** Of a shape, or of another transform that is stated in the same space as the shape's. */
export function placementOf(source: PptxSource, xfrm = transformOf(source)): ShapePlacement {
  let placement = readPlacement(xfrm);
  for (let group = source.parent; group?.type === 'group'; group = group.parent) {
    placement = outOfGroup(placement, transformOf(group));
  }
  return placement;
}

/** https://drafts.csswg.org/motion-1/#offset-transform */

import { EMPTY_BOX, type Box, type Point, type Size } from '../../geometry/box.js';
import { multiply, rotation, translation, type Matrix } from '../../geometry/matrix.js';
import { roundedBoxOutline, type CornerRadii } from '../../geometry/outlines.js';
import { PathMeasure, type Pose } from '../../geometry/path-measure.js';
import { resolveLengthPercentage, type LengthPercentage } from '../length.js';
import { CENTER, resolvePosition, type Position } from '../position.js';
import { shapeOutline, type BasicShape } from '../shape/basic-shape.js';
import type { OffsetRotation } from './longhands.js';
import type { MotionPath } from './offset-path.js';
import { rayDirection, rayLength, type Ray } from './ray.js';

/** The CSS boxes that a motion path is laid out in, in the space of the element's transform box. */
export interface MotionBoxes {
  /** The element's border box. */
  readonly own: Box;
  /** The box of its containing block that `offset-path` names. */
  readonly container: Box;
  readonly radii?: CornerRadii;
}

/** The computed values that put an element on its path, and what they refer to. */
export interface MotionOffset {
  readonly path: MotionPath;
  readonly distance: LengthPercentage;
  readonly rotate: OffsetRotation;
  readonly anchor: Position | 'auto';
  readonly position: Position | 'normal' | 'auto';
  /** The outline of the shape that `url()` names, if there is one. */
  readonly referenced: PathMeasure | undefined;
  readonly boxes: MotionBoxes;
}

/** Chromium gives these to every SVG element, where the standard asks for the viewport. */
export const NO_MOTION_BOXES: MotionBoxes = { own: EMPTY_BOX, container: EMPTY_BOX };

/** Many elements may follow one long path, and an animation follows it in every frame. */
const MEASURED = new WeakMap<BasicShape, Size & { readonly measure: PathMeasure }>();

/** It works about `origin`, the point of the transform box that `transform-origin` names. */
export function offsetTransform(offset: MotionOffset, box: Box, origin: Point): Matrix {
  const { rotate, anchor } = offset;
  const { x, y, angle } = poseOf(offset);
  const turn = rotation(rotate.angle + (rotate.auto ? angle : 0));
  const placed = { ...turn, e: x - origin.x, f: y - origin.y };
  if (anchor === 'auto') return placed;
  const point = resolvePosition(anchor, box);
  return multiply(placed, translation(origin.x - box.x - point.x, origin.y - box.y - point.y));
}

function poseOf(offset: MotionOffset): Pose {
  const { path, distance, referenced, boxes } = offset;
  const { shape } = path;
  if (shape?.kind === 'ray') return movedBy(boxes.container, poseOnRay(shape, offset));
  if (shape?.kind === 'url' || shape?.kind === 'path') {
    const measure = shape.kind === 'path' ? measureShape(shape, EMPTY_BOX) : referenced;
    const pose = measure && poseAlong(measure, distance, measure.isClosed);
    return movedBy(boxes.own, pose ?? { x: 0, y: 0, angle: 0 });
  }
  // Chromium goes round and round any other shape, even a `shape()` that is open.
  return movedBy(boxes.container, poseAlong(measureInContainer(shape, offset), distance, true));
}

function measureInContainer(shape: BasicShape | null, offset: MotionOffset): PathMeasure {
  const { container, radii } = offset.boxes;
  if (shape === null) {
    const box = { ...container, x: 0, y: 0 };
    const { segments } = shapeOutline(null, box);
    return new PathMeasure(radii ? roundedBoxOutline(box, radii) : segments);
  }
  const lacksCenter = 'center' in shape && shape.center === null;
  return measureShape(lacksCenter ? { ...shape, center: startOf(offset) } : shape, container);
}

function measureShape(shape: BasicShape, { width, height }: Size): PathMeasure {
  const known = MEASURED.get(shape);
  if (known?.width === width && known.height === height) return known.measure;
  const measure = new PathMeasure(shapeOutline(shape, { x: 0, y: 0, width, height }).segments);
  MEASURED.set(shape, { width, height, measure });
  return measure;
}

/** https://drafts.csswg.org/motion-1/#offset-starting-position */
function startOf({ position, boxes: { own, container } }: MotionOffset): Position {
  if (position === 'auto') return { x: own.x - container.x, y: own.y - container.y };
  return position === 'normal' ? CENTER : position;
}

/** https://drafts.csswg.org/motion-1/#calculating-the-computed-distance-along-a-path */
function poseAlong(measure: PathMeasure, distance: LengthPercentage, isLoop: boolean): Pose {
  const { length } = measure;
  const way = resolveLengthPercentage(distance, length);
  if (!isLoop || length === 0) return measure.poseAt(way);
  // Whole laps end at the start, however their length was rounded.
  const laps = Math.floor(way / length + 1e-9);
  return measure.poseAt(way - laps * length);
}

function poseOnRay(ray: Ray, offset: MotionOffset): Pose {
  const { own, container } = offset.boxes;
  const start = resolvePosition(ray.center ?? startOf(offset), container);
  const margin = ray.contain ? Math.max(own.width, own.height) / 2 : 0;
  const length = Math.max(0, rayLength(ray, start, container) - margin);
  const way = resolveLengthPercentage(offset.distance, length);
  const { x, y } = rayDirection(ray);
  return movedBy(start, { x: x * way, y: y * way, angle: Number(ray.angle) - 90 });
}

function movedBy(corner: Point, { x, y, angle }: Pose): Pose {
  return { x: corner.x + x, y: corner.y + y, angle };
}

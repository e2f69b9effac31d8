/** Where attributes put a shape. All is in the slide's units. */

import { Path } from '../../../canvas/path.js';
import { areaOf, type Area } from '../../../canvas/poly-polygon.js';
import { inflateBox, type Box, type Size } from '../../../geometry/box.js';
import {
  IDENTITY,
  invert,
  multiply,
  rotation,
  scaling,
  translation,
  type Matrix,
} from '../../../geometry/matrix.js';
import { transitionFrame } from '../transitions/index.js';
import type { AttributeLayer } from './attributes.js';

export interface Pose {
  readonly matrix: Matrix;
  readonly alpha: number;
  /** Before the matrix. */
  readonly clip?: Area;
}

export const AT_REST: Pose = { matrix: IDENTITY, alpha: 1 };

/** A wipe reaches this share of the slide's width beyond a shape, to take in its outline. */
const WIPE_MARGIN = 0.004;

export function matrixOf(attributes: AttributeLayer, bounds: Box, slide: Size): Matrix {
  const { x, y, width, height, rotate = 0, skewX = 0, skewY = 0, fontSize = 1 } = attributes;
  const centre = { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 };
  return [
    translation(
      x === undefined ? centre.x : x * slide.width,
      y === undefined ? centre.y : y * slide.height,
    ),
    rotation(rotate),
    { ...IDENTITY, b: skewY, c: skewX },
    scaling(
      fontSize * stretch(width, bounds.width / slide.width),
      fontSize * stretch(height, bounds.height / slide.height),
    ),
    translation(-centre.x, -centre.y),
  ].reduce(multiply);
}

/** A level or upright line has no extent to stretch. */
function stretch(wanted: number | undefined, own: number): number {
  return wanted === undefined || own === 0 ? 1 : wanted / own;
}

export function poseOf(attributes: AttributeLayer, bounds: Box, slide: Size): Pose {
  const { visibility, opacity = 1, transition } = attributes;
  const pose = {
    matrix: matrixOf(attributes, bounds, slide),
    alpha: visibility === 'hidden' ? 0 : Math.max(0, Math.min(opacity, 1)) || 0,
  };
  if (transition === undefined || transition.progress >= 1) return pose;
  if (transition.progress <= 0) return { ...pose, alpha: 0 };
  return nest(pose, transitionPose(transition, inflateBox(bounds, WIPE_MARGIN * slide.width)));
}

/** A sprite has one clip, so that of the inner pose counts. */
export function nest(outer: Pose, inner: Pose): Pose {
  const inverse = invert(inner.matrix) ?? IDENTITY;
  return {
    matrix: multiply(outer.matrix, inner.matrix),
    alpha: outer.alpha * inner.alpha,
    clip:
      inner.clip ?? (outer.clip && { ...outer.clip, path: outer.clip.path.transformed(inverse) }),
  };
}

/** A picture that slides in shows only within the box where it will come to rest. */
function transitionPose(
  { style, progress }: NonNullable<AttributeLayer['transition']>,
  box: Box,
): Pose {
  const { alpha = 1, offset, clip } = transitionFrame(style, progress, box).entering;
  const { x, y } = offset ?? { x: 0, y: 0 };
  const matrix = translation(x, y);
  if (clip !== undefined) {
    const { path, rule } = areaOf('clip', clip);
    return { matrix, alpha, clip: { path: path.transformed(translation(box.x, box.y)), rule } };
  }
  const window = Path.ofBox({ ...box, x: box.x - x, y: box.y - y });
  return { matrix, alpha, clip: offset && { path: window, rule: 'nonzero' } };
}

/** https://svgwg.org/specs/animations/#AnimateMotionElement */

import { animationFunction } from '../../animation/function.js';
import { pacingFault, shareOfWay, stepInList } from '../../animation/pacing.js';
import { mix, type Arithmetic } from '../../animation/value-kind.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { quote } from '../../core/diagnostics.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { parseNumberList } from '../../geometry/attribute-scanner.js';
import type { Point } from '../../geometry/box.js';
import { multiply, rotation, toDegrees, type Matrix } from '../../geometry/matrix.js';
import { PathMeasure, type Pose } from '../../geometry/path-measure.js';
import { parsePath } from '../../geometry/path.js';
import { hrefOf, resolveHref } from '../href.js';
import { fixed, type Surroundings } from './animated-type.js';
import type { AnimationElement } from './animation-element.js';
import { readAddition, readOptions, type Readable, type SmilFunction } from './read-function.js';
import { readPacing, rejectFor } from './read-pacing.js';

// prettier-ignore
export const MOVABLE_ELEMENTS = [
  'a', 'circle', 'clipPath', 'defs', 'ellipse', 'foreignObject', 'g', 'image', 'line', 'path',
  'polygon', 'polyline', 'rect', 'switch', 'text', 'use',
];

const ORIGIN: Pose = { x: 0, y: 0, angle: 0 };

const POSES: Arithmetic<Pose> = {
  interpolate: (from, to, share) => ({
    x: mix(from.x, to.x, share),
    y: mix(from.y, to.y, share),
    angle: toDegrees(Math.atan2(to.y - from.y, to.x - from.x)),
  }),
  add: ({ x, y, angle }, addend, times) => ({
    x: x + addend.x * times,
    y: y + addend.y * times,
    angle,
  }),
  distance: (from, to) => Math.hypot(to.x - from.x, to.y - from.y),
};

const POINT: Readable<Pose> = {
  description: 'a point such as "10, 20"',
  zero: ORIGIN,
  arithmetic: POSES,
  parse(text) {
    const numbers = parseNumberList(text);
    return numbers?.length === 2 ? fixed(facingRight({ x: numbers[0], y: numbers[1] })) : undefined;
  },
};

/** A motion by itself, before it is turned and laid on other motions. */
interface Route {
  readonly poses: SmilFunction<Pose>;
  readonly isAdditive: boolean;
}

/** Undefined, with a diagnostic, if the animation is invalid. */
export function readMotion(
  element: AnimationElement,
  surroundings: Surroundings,
): SmilFunction<Matrix> | undefined {
  const path = readPath(element);
  const route = path ? routeOnPath(element, path) : routeThroughPoints(element, surroundings);
  if (route === undefined) return undefined;
  const { poses, isAdditive } = route;
  const turn = readRotation(element);
  return {
    stepAt: (progress) => poses.stepAt(progress),
    valueAt(step, iteration, underlying, around) {
      const { x, y, angle } = poses.valueAt(step, iteration, ORIGIN, around);
      const motion = { ...rotation(turn(angle)), e: x, f: y };
      return isAdditive ? multiply(underlying, motion) : motion;
    },
  };
}

/** The path that an `<mpath>` child refers to. Its `d` may be animated too. */
export function referencedPath<E>(motion: StyleNode<E>): StyleNode<E> | undefined {
  for (const child of motion.children) {
    const href = isSvg(child, 'mpath') ? hrefOf(child) : null;
    const path = href === null ? undefined : resolveHref(child, href);
    if (path?.tree === motion.tree && isSvg(path, 'path')) return path;
  }
  return undefined;
}

function isSvg(node: StyleNode, localName: string): boolean {
  return node.localName === localName && node.namespaceURI === SVG_NAMESPACE;
}

function facingRight({ x, y }: Point): Pose {
  return { x, y, angle: 0 };
}

function readRotation(element: AnimationElement): (direction: number) => number {
  const text = element.get('rotate') ?? '0';
  if (text === 'auto') return (direction) => direction;
  if (text === 'auto-reverse') return (direction) => direction + 180;
  if (Number(text) !== 0) {
    element.warn('rotate', `Chromium knows auto and auto-reverse, but not ${quote(text)}`);
  }
  return () => 0;
}

/** Gives the path as it is at the time of asking. Undefined if there is none, or it is empty. */
function readPath(element: AnimationElement): (() => PathMeasure) | undefined {
  const node = referencedPath(element.node);
  if (node === undefined) {
    const measure = measureData(element.get('path') ?? '');
    return measure.vertices.length === 0 ? undefined : () => measure;
  }
  let data = node.style.computed(PROPERTIES.d);
  let measure = measureData(data);
  if (measure.vertices.length === 0) return undefined;
  return () => {
    const current = node.style.computed(PROPERTIES.d);
    if (current !== data) measure = measureData((data = current));
    return measure;
  };
}

function measureData(data: string): PathMeasure {
  return new PathMeasure(parsePath(data).segments);
}

function routeOnPath(element: AnimationElement, path: () => PathMeasure): Route | undefined {
  const pacing = readPacing(element);
  const { isAdditive, isCumulative } = readAddition(element);
  const { vertices } = path();
  const hops = pacing.calcMode === 'discrete' && pacing.keyPoints === undefined;
  const fault = pacingFault(pacing, hops ? vertices.length : undefined);
  if (fault !== undefined) return rejectFor(element, fault);
  const poses: SmilFunction<Pose> = {
    stepAt: (progress) =>
      hops
        ? stepInList(pacing, vertices.length, Math.fround(progress))
        : { from: 0, to: 1, share: shareOfWay(pacing, Math.fround(progress)) },
    valueAt({ from, share }, iteration) {
      const measure = path();
      const pose = hops ? facingRight(vertices[from]) : measure.poseAt(measure.length * share);
      if (!isCumulative || iteration === 0) return pose;
      return POSES.add(pose, measure.poseAt(measure.length), iteration);
    },
  };
  return { poses, isAdditive };
}

/** A to-animation starts at the origin, whatever motion lies under it. */
function routeThroughPoints(element: AnimationElement, around: Surroundings): Route | undefined {
  if (['values', 'to', 'by'].every((name) => element.get(name) === undefined)) {
    return element.reject('path', 'it needs a path, an <mpath> to a <path>, values, to or by');
  }
  const options = readOptions(element, POINT);
  if (options === undefined) return undefined;
  const { values, from, to, isAdditive = false } = options;
  const hasStart = values !== undefined || from !== undefined;
  return {
    poses: animationFunction(options, POINT, around),
    isAdditive: hasStart ? isAdditive : to === undefined,
  };
}

/** A 3D scene as shaded outlines, from back to front. The camera looks along the z axis. */
import type { Size } from '../../../geometry/box.js';
import type { PathSegment } from '../../../geometry/path.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { channelsOf, cssColor } from '../../deck/css-text.js';
import type { Outline } from '../../deck/geometry.js';
import { toPixels } from '../lengths.js';
import { attributeOf, childrenNamed } from '../names.js';
import type { OdfSource } from '../source.js';
import { HUNDREDTH_MM } from './attributes.js';
import { linePath } from './lines.js';
import { facesOf, mapFace, unit, vectorAt, type SolidFace, type Vector3 } from './solids.js';

const MOST_FACES = 5000;
const MOST_LIGHTS = 8;
const USUAL_DEPTH = 1000;
/** Faces overlap by this many pixels, so that nothing shows between them. */
const OVERLAP = 0.6;
const NO_TRANSFORM = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];
const AXES = [0, 1, 2];

const dot = (a: Vector3, b: Vector3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const middleOf = (points: readonly Vector3[]): Vector3 =>
  AXES.map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);

function transformOf(xml: XmlElement): (point: Vector3) => Vector3 {
  const m = vectorAt(xml, 'dr3d:transform', NO_TRANSFORM);
  return (point) => AXES.map((at) => dot(point, [m[at], m[at + 3], m[at + 6]]) + m[at + 9]);
}

function rangeOf(points: readonly Vector3[], axis: number): number[] {
  return points.reduce<number[]>(
    ([least, most], point) => [Math.min(least, point[axis]), Math.max(most, point[axis])],
    [Infinity, -Infinity],
  );
}

/** The normal of a face, on the side that is seen from `eye`. */
function normalOf({ tangent: ring }: SolidFace, eye: Vector3): Vector3 {
  const normal = AXES.map((axis) => {
    const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
    return ring.reduce((sum, point, at) => {
      const next = ring[(at + 1) % ring.length];
      return sum + (point[u] - next[u]) * (point[v] + next[v]);
    }, 0);
  });
  const side = dot(normal, eye) < dot(normal, ring[0]) ? -1 : 1;
  return unit(normal.map((value) => value * side));
}

function levelAt(xml: XmlElement, name: string): number {
  const [red, green, blue] = channelsOf(cssColor(attributeOf(xml, name)) ?? '#666666');
  return (red + green + blue) / (3 * 255);
}

function shaderOf(scene: XmlElement): (normal: Vector3) => number {
  const ambient = levelAt(scene, 'dr3d:ambient-color');
  const lights = childrenNamed(scene, 'dr3d:light')
    .filter((light) => attributeOf(light, 'dr3d:enabled') !== 'false')
    .slice(0, MOST_LIGHTS)
    .map((light) => ({
      level: levelAt(light, 'dr3d:diffuse-color'),
      direction: unit(vectorAt(light, 'dr3d:direction', [0, 0, 1])),
    }));
  return (normal) => {
    const lit = lights.map(({ level, direction }) => level * Math.max(0, dot(normal, direction)));
    return clamp(lit.reduce((sum, level) => sum + level, ambient) - 1, -1, 1);
  };
}

function sceneFaces({ xml, styles }: OdfSource): SolidFace[] {
  const faces: SolidFace[] = [];
  for (const solid of xml.children.filter(({ localName }) => localName !== 'light')) {
    const own = styles.blank.with(
      styles.ancestry('graphic', attributeOf(solid, 'draw:style-name')),
    );
    const depth = (toPixels(own.get('graphic', 'dr3d:depth')) ?? 0) / HUNDREDTH_MM || USUAL_DEPTH;
    const [more, move] = [facesOf(solid, depth), transformOf(solid)];
    if (more.length === 0 || faces.length + more.length > MOST_FACES) return [];
    faces.push(...more.map((face) => mapFace(face, move)));
  }
  return faces;
}

function widened(ring: readonly Vector3[]): PathSegment[] {
  const middle = middleOf(ring);
  const points = ring.map((point) => {
    const [x, y] = [0, 1].map((at) => point[at] + OVERLAP * Math.sign(point[at] - middle[at]));
    return { x, y };
  });
  return [...linePath(points), ['Z']];
}

/** The box around all objects, as the camera sees it, fills the frame. Empty if it cannot be drawn. */
export function sceneOutlines(source: OdfSource, { width, height }: Size): Outline[] {
  const { xml } = source;
  const faces = sceneFaces(source);
  const place = transformOf(xml);
  const eye = vectorAt(xml, 'dr3d:vrp', [0, 0, 20_000]);
  const isParallel = attributeOf(xml, 'dr3d:projection') === 'parallel';
  const project = ([x, y, z]: Vector3): Vector3 => {
    const distance = isParallel ? 1 : Math.max(1, eye[2] - z);
    return [(x - eye[0]) / distance, (eye[1] - y) / distance, z];
  };
  const points = faces.flatMap(({ rings }) => rings.flat());
  const [xs, ys, zs] = AXES.map((axis) => rangeOf(points, axis));
  const corners = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => project(place([x, y, z])))));
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => rangeOf(corners, axis));
  const [scaleX, scaleY] = [width / (right - left), height / (bottom - top)];
  if (![left, right, top, bottom, scaleX, scaleY].every(Number.isFinite)) return [];
  const toFrame = ([x, y]: Vector3): Vector3 => [(x - left) * scaleX, (y - top) * scaleY, 0];
  const shadeOf = shaderOf(xml);
  return faces
    .map((face) => mapFace(face, place))
    .map((face) => ({ face, middle: middleOf(face.rings[0]) }))
    .map(({ face, middle }) => ({
      face,
      distance: Math.hypot(...middle.map((value, at) => value - eye[at])),
    }))
    .sort((a, b) => b.distance - a.distance)
    .map(({ face }) => ({
      segments: mapFace(face, (point) => toFrame(project(point))).rings.flatMap(widened),
      isFilled: true,
      isStroked: false,
      shade: shadeOf(normalOf(face, eye)) || 0,
    }));
}

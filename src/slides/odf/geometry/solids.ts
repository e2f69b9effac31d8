/** The objects of a 3D scene as flat faces, in hundredths of a millimetre: ODF 1.3 part 3, 10.5. */
import { parsePath } from '../../../geometry/path.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import { toPixels } from '../lengths.js';
import { attributeOf } from '../names.js';
import { HUNDREDTH_MM } from './attributes.js';

/** To the right, upwards, and towards the viewer. */
export type Vector3 = readonly number[];

export interface SolidFace {
  /** Closed, and in one plane. Those inside another are holes. */
  readonly rings: readonly (readonly Vector3[])[];
  /** A ring in the plane that it is lit as. */
  readonly tangent: readonly Vector3[];
}

const TURN_STEPS = 48;
const CURVE_STEPS = 6;
/** The light changes in this many steps along a quarter of a turned outline. */
const SHADE_STEPS = 6;
/** With more points in its outline, an object is not drawn. */
const MOST_POINTS = 400;

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Reads the numbers in brackets, which may be lengths with units. */
export function vectorAt(xml: XmlElement, name: string, usual: Vector3): Vector3 {
  const words =
    /\(([^()]*)\)/
      .exec(attributeOf(xml, name) ?? '')?.[1]
      .trim()
      .split(/\s+/) ?? [];
  const values = words.map((word) =>
    /[a-z]$/.test(word) ? (toPixels(word) ?? NaN) / HUNDREDTH_MM : Number(word),
  );
  return values.length === usual.length && values.every(Number.isFinite) ? values : usual;
}

function ringsOf(xml: XmlElement): Vector3[][] {
  const rings: Vector3[][] = [];
  for (const [command, ...values] of parsePath(attributeOf(xml, 'svg:d') ?? '').segments) {
    if (command === 'M') rings.push([]);
    const ring = rings.at(-1);
    const from = ring?.at(-1);
    if (command === 'C' && from) {
      for (const t of upTo(CURVE_STEPS).map((step) => (step + 1) / CURVE_STEPS)) {
        const weights = [3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
        const along = (axis: number): number =>
          weights.reduce(
            (sum, weight, at) => sum + weight * values[2 * at + axis],
            from[axis] * (1 - t) ** 3,
          );
        ring?.push([along(0), along(1)]);
      }
    } else if (command === 'Z') ring?.push(ring[0]);
    else if (command === 'H') ring?.push([values[0], from?.[1] ?? 0]);
    else if (command === 'V') ring?.push([from?.[0] ?? 0, values[0]]);
    else ring?.push(values.slice(-2));
  }
  return rings.flat().length > MOST_POINTS ? [] : rings;
}

export const unit = (vector: Vector3): Vector3 =>
  vector.map((value) => value / (Math.hypot(...vector) || 1));
const plus = (a: Vector3, b: Vector3, times = 1): Vector3 =>
  a.map((value, at) => value + b[at] * times);

/** Cuts an outline into lines, each with a direction that LibreOffice smooths over the corners. */
function smoothed(ring: readonly Vector3[]): (readonly Vector3[])[] {
  const edges = ring.slice(1).map((to, at) => plus(to, ring[at], -1));
  const total = edges.reduce((sum, edge) => sum + Math.hypot(...edge), 0) || 1;
  return edges.flatMap((edge, at) => {
    const [start, end] = [at - 1, at + 1].map((other) =>
      unit(plus(unit(edge), unit(edges[clamp(other, 0, edges.length - 1)]))),
    );
    const steps = Math.min(
      4 * SHADE_STEPS,
      Math.ceil((4 * SHADE_STEPS * Math.hypot(...edge)) / total),
    );
    return upTo(steps).map((step) => [
      plus(ring[at], edge, step / steps),
      plus(ring[at], edge, (step + 1) / steps),
      plus(start, plus(end, start, -1), (step + 0.5) / steps),
    ]);
  });
}

function turned(rings: readonly Vector3[][]): SolidFace[] {
  const turn = ([x, y]: Vector3, step: number): Vector3 => {
    const angle = (2 * Math.PI * step) / TURN_STEPS;
    return [x * Math.cos(angle), y, x * Math.sin(angle)];
  };
  return rings.flatMap(smoothed).flatMap(([from, to, direction]) =>
    upTo(TURN_STEPS).map((step) => {
      const band = (end: Vector3): Vector3[] => [
        turn(from, step),
        turn(end, step),
        turn(end, step + 1),
        turn(from, step + 1),
      ];
      return { rings: [band(to)], tangent: band(plus(from, direction, 1e-3)) };
    }),
  );
}

function extruded(rings: readonly Vector3[][], back: number, front: number): SolidFace[] {
  const sides = rings.flatMap((ring) =>
    ring.slice(1).map((to, at) => [
      [
        [...ring[at], back],
        [...to, back],
        [...to, front],
        [...ring[at], front],
      ],
    ]),
  );
  const lids = [back, front].map((z) => rings.map((ring) => ring.map((point) => [...point, z])));
  return sides.length === 0
    ? []
    : [...sides, ...lids].map((each) => ({ rings: each, tangent: each[0] }));
}

export function mapFace(
  { rings, tangent }: SolidFace,
  move: (point: Vector3) => Vector3,
): SolidFace {
  return { rings: rings.map((ring) => ring.map(move)), tangent: tangent.map(move) };
}

/** Empty for what is no solid, or is too intricate. `depth` is that of an extrusion. */
export function facesOf(xml: XmlElement, depth: number): SolidFace[] {
  switch (xml.localName) {
    case 'rotate':
      return turned(ringsOf(xml));
    case 'extrude':
      return extruded(ringsOf(xml), 0, depth);
    case 'cube': {
      const [left, bottom, back] = vectorAt(xml, 'dr3d:min-edge', [-2500, -2500, -2500]);
      const [right, top, front] = vectorAt(xml, 'dr3d:max-edge', [2500, 2500, 2500]);
      const ring = upTo(5).map((at) => [
        at % 4 < 2 ? left : right,
        (at + 1) % 4 < 2 ? bottom : top,
      ]);
      return extruded([ring], back, front);
    }
    case 'sphere': {
      const center = vectorAt(xml, 'dr3d:center', [0, 0, 0]);
      const size = vectorAt(xml, 'dr3d:size', [5000, 5000, 5000]);
      const angles = upTo(TURN_STEPS / 2 + 1).map((step) => (2 * Math.PI * step) / TURN_STEPS);
      return turned([angles.map((angle) => [Math.sin(angle), Math.cos(angle)])]).map((face) =>
        mapFace(face, (point) => point.map((value, at) => center[at] + (value * size[at]) / 2)),
      );
    }
    default:
      return [];
  }
}

/** https://svgwg.org/svg2-draft/painting.html#StrokeShape */

import type { Point } from './box.js';
import type { PathSegment } from './path.js';
import {
  across,
  miterTip,
  subpathsOf,
  type Pen,
  type Station,
  type Subpath,
} from './stroke-bounds.js';

export interface DashedPen extends Pen {
  /** The lengths of dashes and gaps in turn. */
  readonly dashes: readonly number[];
  readonly dashOffset: number;
}

/** A straight piece of a path, which starts at its station. */
interface Edge extends Station {
  readonly length: number;
  /** It continues a curve, so the pen's join does not apply before it. */
  readonly isSmooth: boolean;
}

interface Stretch {
  readonly edges: readonly Edge[];
  readonly isClosed: boolean;
}

/** Past this many dashes, a subpath is solid. */
const MOST_DASHES = 100_000;
const RADIANS_PER_CHORD = Math.PI / 32;

/** Polygons that cover what a stroke covers, by the nonzero rule. They may overlap. */
export function strokeOutline(segments: readonly PathSegment[], pen: DashedPen): Point[][] {
  if (pen.width === 0) return [];
  return subpathsOf(segments)
    .flatMap((subpath) => dashesOf(stretchOf(subpath), pen))
    .filter(({ edges }) => pen.cap !== 'butt' || edges.some(({ length }) => length > 0))
    .flatMap((stretch) => polygonsOf(stretch, pen));
}

function stretchOf({ start, pieces, isClosed }: Subpath): Stretch {
  const edges = pieces.flatMap((stations) =>
    stations.slice(1).flatMap((to, index): Edge[] => {
      const { x, y } = stations[index];
      const length = Math.hypot(to.x - x, to.y - y);
      const [dx, dy] = [(to.x - x) / length, (to.y - y) / length];
      return length > 0 ? [{ x, y, dx, dy, length, isSmooth: index > 0 }] : [];
    }),
  );
  if (edges.length > 0) return { edges, isClosed };
  return { edges: [{ ...start, dx: 1, dy: 0, length: 0, isSmooth: false }], isClosed: false };
}

function dashesOf(stretch: Stretch, { dashes, dashOffset }: DashedPen): Stretch[] {
  const pattern = dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes];
  const period = pattern.reduce((sum, length) => sum + length, 0);
  const total = stretch.edges.reduce((sum, { length }) => sum + length, 0);
  if (!((total / period) * pattern.length <= 2 * MOST_DASHES) || total === 0) return [stretch];

  let index = 0;
  let left = pattern[0] - (((dashOffset % period) + period) % period);
  while (left < 0) left += pattern[++index % pattern.length];
  const startsInDash = index % 2 === 0;
  const found: Edge[][] = startsInDash ? [[]] : [];
  for (const edge of stretch.edges) {
    let done = 0;
    while (edge.length - done > left) {
      if (index % 2 === 0) found[found.length - 1].push(partOf(edge, done, left));
      else found.push([]);
      done += left;
      left = pattern[++index % pattern.length];
    }
    if (index % 2 === 0) found[found.length - 1].push(partOf(edge, done, edge.length - done));
    left -= edge.length - done;
  }
  if (stretch.isClosed && startsInDash && index % 2 === 0) {
    if (found.length === 1) return [stretch];
    found[0] = [...(found.pop() ?? []), ...found[0]];
  }
  return found.map((edges) => ({ edges: withoutStubs(edges), isClosed: false }));
}

/** A dash that only touches a corner does not turn it. */
function withoutStubs(edges: readonly Edge[]): Edge[] {
  const long = edges.filter(({ length }) => length > 0);
  return long.length > 0 ? long : edges.slice(0, 1);
}

function partOf(edge: Edge, from: number, length: number): Edge {
  return { ...edge, x: edge.x + edge.dx * from, y: edge.y + edge.dy * from, length };
}

function endOf(edge: Edge): Edge {
  return partOf(edge, edge.length, 0);
}

/** The far side of a stretch is the near side of the same stretch walked backwards. */
function polygonsOf({ edges, isClosed }: Stretch, pen: Pen): Point[][] {
  const backwards = edges
    .map((edge, index) => ({
      ...endOf(edge),
      dx: -edge.dx,
      dy: -edge.dy,
      length: edge.length,
      isSmooth: edges[(index + 1) % edges.length].isSmooth,
    }))
    .reverse();
  const sides = [edges, backwards].map((walked) => sideOf({ edges: walked, isClosed }, pen));
  return isClosed ? sides : [sides.flat()];
}

function sideOf({ edges, isClosed }: Stretch, pen: Pen): Point[] {
  return edges.flatMap((edge, index) => {
    const end = endOf(edge);
    const next = edges.at(index + 1) ?? (isClosed ? edges[0] : undefined);
    const turn = next === undefined ? cap(end, pen) : join(end, next, pen);
    return [across(edge, 0, pen.width / 2)[0], across(end, 0, pen.width / 2)[0], ...turn];
  });
}

function cap(end: Station, { cap: shape, width }: Pen): Point[] {
  if (shape === 'round') return arc(end, Math.PI, width / 2);
  return shape === 'square' ? across(end, width / 2, width / 2) : [];
}

function join(into: Station, out: Edge, pen: Pen): Point[] {
  const sine = into.dy * out.dx - into.dx * out.dy;
  // Going by way of the path itself keeps the inner side of a turn wound like the rest.
  if (sine < 0) return [{ x: out.x, y: out.y }];
  if (pen.join !== 'round' && !out.isSmooth) return miterTip(into, out, pen);
  return arc(into, Math.atan2(Math.abs(sine), into.dx * out.dx + into.dy * out.dy), pen.width / 2);
}

/** The points between the ends of an arc that starts beside a station and turns ahead of it. */
function arc(center: Station, angle: number, radius: number): Point[] {
  const chords = Math.ceil(angle / RADIANS_PER_CHORD);
  return Array.from({ length: Math.max(0, chords - 1) }, (_, index) => {
    const turned = (angle * (index + 1)) / chords;
    return across(center, radius * Math.sin(turned), radius * Math.cos(turned))[0];
  });
}

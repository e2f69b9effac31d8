/** https://drafts.csswg.org/css-backgrounds-3/#borders */

import { obtain } from '../../../core/maps.js';
import type { Box, Point } from '../../../geometry/box.js';
import { polygonOutline } from '../../../geometry/outlines.js';
import type { PathSegment } from '../../../geometry/path.js';
import { mapSides, type Sides } from '../../../geometry/sides.js';
import { solidInk, type Mark, type ShapeMark } from '../marks.js';
import { bandsOf, DEPTHS, type BorderBand } from './border-bands.js';
import { dashesAlong } from './dashes.js';
import {
  edgeOf,
  insetBy,
  isRounded,
  outlineOfBox,
  ringBetween,
  withoutOpenEnds,
  type DecoratedBox,
  type RoundedBox,
} from './rounded-box.js';

interface BorderFrame {
  readonly outer: RoundedBox;
  readonly widths: Sides<number>;
}

/** From each corner towards the inside, clockwise from the top left. */
const INWARDS = [
  { x: 1, y: 1 },
  { x: -1, y: 1 },
  { x: -1, y: -1 },
  { x: 1, y: -1 },
];

/** Sides that look alike are painted as one shape, so that no seam shows at their corner. */
export function borderMarks(decorated: DecoratedBox): Mark[] {
  const widths = withoutOpenEnds(decorated.border, decorated);
  const alike = new Map<string, { band: BorderBand; sides: number[] }>();
  for (const [side, width] of widths.entries()) {
    for (const band of bandsOf(decorated.style, side, width)) {
      if (band.color.alpha === 0) continue;
      const key = JSON.stringify([band, band.line !== 'solid' && width]);
      obtain(alike, key, () => ({ band, sides: [] })).sides.push(side);
    }
  }
  if (alike.size === 0) return [];
  const frame = { outer: edgeOf(decorated, 'border'), widths };
  return Array.from(alike.values(), ({ band, sides }) => bandMark(band, sides, frame));
}

/** Whether the border hides all that lies under it. */
export function hasOpaqueBorder(decorated: DecoratedBox): boolean {
  return withoutOpenEnds(decorated.border, decorated).every((width, side) => {
    const band = bandsOf(decorated.style, side, width).at(0);
    return band?.line === 'solid' && band.to === 'inside' && band.color.alpha === 1;
  });
}

function bandMark(band: BorderBand, sides: readonly number[], frame: BorderFrame): Mark {
  const { outer, widths } = frame;
  const [from, to] = [band.from, band.to].map((at) => insetBy(outer, mapSides(widths, DEPTHS[at])));
  const ink = solidInk(band.color);
  const dashes = band.line === 'solid' ? undefined : dashesOf(band.line, sides, frame);
  const shape: ShapeMark = { kind: 'shape', ink, ...(dashes ?? ringBetween(from, to)) };
  if (widths.every((width, side) => width === 0 || sides.includes(side))) {
    const mayStray = dashes !== undefined && isRounded(outer) && sides.length < 4;
    return mayStray ? { kind: 'group', marks: [shape], clip: ringBetween(from, to) } : shape;
  }
  if (dashes === undefined && !isRounded(outer)) {
    return { kind: 'shape', ink, outline: between(cornersOf(from), cornersOf(to), sides) };
  }
  const clip = { outline: between(cornersOf(outer), mitreEnds(frame), sides) };
  return { kind: 'group', marks: [shape], clip };
}

function dashesOf(
  style: 'dashed' | 'dotted',
  sides: readonly number[],
  { outer, widths }: BorderFrame,
): Pick<ShapeMark, 'outline'> | undefined {
  const halves = mapSides(widths, (width) => width / 2);
  const middle = insetBy(outer, halves);
  const paths = isRounded(outer)
    ? [outlineOfBox(middle)]
    : sides.map((side) => lineAlong(side, outer, middle));
  const dashes = paths.map((path) => dashesAlong({ path, width: widths[sides[0]], style }));
  if (dashes.every((each) => each === undefined)) return undefined;
  const inner = cornersOf(insetBy(outer, widths));
  const solid = (index: number): PathSegment[] => between(cornersOf(outer), inner, [sides[index]]);
  return { outline: dashes.flatMap((each, index) => each ?? solid(index)) };
}

/** A straight side runs through both of its corners, to the right or downwards. */
function lineAlong(side: number, outer: Box, middle: Box): PathSegment[] {
  const { x, y } = cornersOf(middle)[side];
  const isLevel = side % 2 === 0;
  return [
    isLevel ? ['M', outer.x, y] : ['M', x, outer.y],
    isLevel ? ['H', outer.x + outer.width] : ['V', outer.y + outer.height],
  ];
}

function cornersOf({ x, y, width, height }: Box): Point[] {
  return INWARDS.map((way) => ({ x: way.x > 0 ? x : x + width, y: way.y > 0 ? y : y + height }));
}

/** Two sides meet on the line through their outer and inner corners, as far as the curve goes. */
function mitreEnds({ outer, widths }: BorderFrame): Point[] {
  const inner = insetBy(outer, widths);
  return cornersOf(inner).map((corner, index) => {
    const [radius, way] = [inner.radii[index], INWARDS[index]];
    const [across, down] = [widths[way.x > 0 ? 3 : 1], widths[way.y > 0 ? 0 : 2]];
    if (radius.x === 0 || across + down === 0) return corner;
    const toChord = 1 / (across / radius.x + down / radius.y);
    return { x: corner.x + way.x * across * toChord, y: corner.y + way.y * down * toChord };
  });
}

/** The area of some sides, each from its two outer corners to its two inner ones. */
function between(outer: Point[], inner: Point[], sides: readonly number[]): PathSegment[] {
  const firsts = sides.filter((side) => !sides.includes((side + 3) % 4));
  return firsts.flatMap((first) => {
    const corners = [first];
    for (let side = first; sides.includes(side); side = (side + 1) % 4)
      corners.push((side + 1) % 4);
    const back = corners.toReversed().map((corner) => inner[corner]);
    return polygonOutline([...corners.map((corner) => outer[corner]), ...back]);
  });
}

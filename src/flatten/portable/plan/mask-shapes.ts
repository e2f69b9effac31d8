/** Masks that are clips in all but name, or can be said in white alone. More renderers know those. */

import { clipToOutline } from '../../../drawing/effects/clip.js';
import type { ClipShape, DrawingClip } from '../../../drawing/nodes.js';
import { intersectBoxes, type Box } from '../../../geometry/box.js';
import { boxOutline } from '../../../geometry/outlines.js';
import { transformPlainPath } from '../../../geometry/plain-path.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import { boundsOfAll, type Figure, type PathFigure } from '../figures.js';
import { boxOfShapes, turnOf } from './convex.js';
import { colorsOf, recolored } from './recoloring.js';

export const OPAQUE_WHITE = { red: 255, green: 255, blue: 255, alpha: 1 };
/** Each is compared with each. */
const MOST_HOLES = 64;

/** For white shapes, or a white rectangle with black holes that lie apart. */
export function maskAsClip(content: readonly Figure[]): DrawingClip | undefined {
  const paths = content.flatMap(unwrapped);
  if (paths.length === 0) return undefined;
  if (paths.every((path) => isFilledWith(path, '#ffffff'))) {
    return { shapes: paths.map(shapeOf), clip: undefined, bounds: boundsOfAll(paths) };
  }
  const [ground, ...holes] = paths;
  const box = isFilledWith(ground, '#ffffff') ? boxOfShapes([shapeOf(ground)]) : undefined;
  if (box === undefined || holes.length > MOST_HOLES) return undefined;
  return holes.every((hole) => isFilledWith(hole, '#000000')) ? withHoles(box, holes) : undefined;
}

/** The black rectangles in a mask that has become a clip. */
export function boxHolesOf(content: readonly Figure[]): Box[] {
  return content
    .flatMap(unwrapped)
    .flatMap((figure) => (isFilledWith(figure, '#000000') && boxOfShapes([shapeOf(figure)])) || []);
}

/** One shape in any colours becomes white, since some renderers take the alpha of every mask. */
export function maskInWhite(content: Figure[]): Figure[] {
  const [only] = content;
  if (content.length > 1 || only?.kind !== 'path' || only.stroke || !only.fill) return content;
  const colors = colorsOf(only.fill.paint);
  // The product of two ramps is no ramp.
  if (!colors?.every(({ alpha }) => alpha === colors[0].alpha)) return content;
  const change = ({ red, green, blue, alpha }: Rgba): Rgba => ({
    ...OPAQUE_WHITE,
    alpha: (alpha * (2125 * red + 7154 * green + 721 * blue)) / 2_550_000,
  });
  return recolored(content, { change, isCopy: true }) ?? content;
}

/** Holes must wind against the ground, for the renderers that know only the nonzero rule. */
function withHoles(box: Box, holes: readonly PathFigure[]): DrawingClip | undefined {
  const outlines = holes.map(({ segments, matrix }) => transformPlainPath(segments, matrix));
  const [turn, ...others] = outlines.map(turnOf);
  const overlap = holes.some((hole, index) =>
    holes.slice(0, index).some(({ bounds }) => intersectBoxes(bounds, hole.bounds)),
  );
  if (turn === 0 || overlap || others.some((other) => other !== turn)) return undefined;
  const all = boundsOfAll([...holes, { ...holes[0], bounds: box }]);
  const ground = turn < 0 ? all : { ...all, x: all.x + all.width, width: -all.width };
  const clip = clipToOutline(boxOutline(box));
  return { ...clipToOutline([...boxOutline(ground), ...outlines.flat()]), clip };
}

function unwrapped(figure: Figure): Figure[] {
  if (figure.kind !== 'group') return [figure];
  const { opacity, clip, mask, filter, matrix, blendMode } = figure;
  const hasEffect = (opacity ?? clip ?? mask ?? filter ?? matrix ?? blendMode) !== undefined;
  return hasEffect ? [figure] : figure.children.flatMap(unwrapped);
}

function isFilledWith(figure: Figure, hex: string): figure is PathFigure {
  if (figure.kind !== 'path' || figure.stroke || figure.fill?.paint.kind !== 'solid') return false;
  const { color } = figure.fill.paint;
  return color.alpha * figure.fill.opacity === 1 && toHex(color) === hex;
}

function shapeOf({ segments, matrix, fill }: PathFigure): ClipShape {
  return { segments, matrix, rule: fill?.rule ?? 'nonzero', clip: undefined };
}

/**
 * A wide blur of shapes in one colour, as a few translucent outlines inside each other, like the contour
 * lines of a hill. A small blur hides their steps, and a renderer without filters comes close as well.
 */

import type { DrawingTextRun } from '../../../drawing/nodes.js';
import { inflateBox, transformBox, type Box, type Point } from '../../../geometry/box.js';
import { CoverageGrid } from '../../../geometry/coverage-grid.js';
import { IDENTITY, multiply, scaling, type Matrix } from '../../../geometry/matrix.js';
import { cutPath } from '../../../geometry/path-cutting.js';
import { transformPlainPath, type PlainSegment } from '../../../geometry/plain-path.js';
import { subpathsOf } from '../../../geometry/stroke-bounds.js';
import { strokeOutline } from '../../../geometry/stroke-outline.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import {
  boundsOfAll,
  hasColors,
  type Figure,
  type GroupFigure,
  type PathFigure,
} from '../figures.js';

/** The share of the deviation that stays a filter. */
const SMOOTHING = 0.35;
const REST_IN_UNITS = 0.9;
const CELLS_PER_DEVIATION = 2;
/** In deviations: the reach of the blur, and a few cells. */
const MARGIN = 4.5;
/** The most that a step adds to the alpha, unless there would be too many. */
const STEP = 0.05;
const [FEWEST_STEPS, MOST_STEPS] = [4, 12];
/** These bound the time, and the size, that one file spends on them. Further blurs stay as they are. */
const MOST_WORK = 3_000_000;
const MOST_POINTS = 30_000;
const WORK_OF_A_SEGMENT = 200;

export class Terraces {
  #work = 0;
  #points = 0;

  /** Gives any other group back as it is, and so a blur with a deviation under `least`. */
  of(group: GroupFigure, least: number): GroupFigure {
    const { filter, children } = group;
    const blur = filter?.primitives.length === 1 ? filter.primitives[0] : undefined;
    if (!filter || blur?.kind !== 'gaussian-blur' || blur.inputs[0] !== 'source') return group;
    const { x: deviation, y } = blur.deviation;
    if (y !== deviation || deviation < least || children.length === 0) return group;
    const area = inflateBox(boundsOfAll(children), MARGIN * deviation);
    const cell = deviation / CELLS_PER_DEVIATION;
    const colors = new Map<string, Rgba>();
    const work = workOf(children, (area.width * area.height) / cell ** 2, colors);
    if (colors.size !== 1 || this.#work + work > MOST_WORK || this.#points > MOST_POINTS)
      return group;
    this.#work += work;
    const grid = coverageOf(children, area, cell);
    grid.blur(deviation * Math.sqrt(1 - SMOOTHING ** 2));
    const rest = deviation * SMOOTHING;
    // canvg garbles a blur of one unit or more. Under that it draws one pixel to the unit, which blurs too.
    const unit = rest / REST_IN_UNITS;
    const [shrink, growth] = [scaling(1 / unit, 1 / unit), scaling(unit, unit)];
    const steps = stepsOf(
      grid,
      [...colors.values()][0],
      inflateBox(filter.region, rest / 2),
      shrink,
    );
    for (const { segments } of steps) this.#points += segments.length;
    const region = transformBox(shrink, filter.region);
    const small = { x: REST_IN_UNITS, y: REST_IN_UNITS };
    const primitives = [{ ...blur, deviation: small, region, colorSpace: 'srgb' } as const];
    const matrix = multiply(group.matrix ?? IDENTITY, growth);
    return { ...group, matrix, children: steps, filter: { primitives, region } };
  }
}

/** Also collects their colours. Infinite for what is not plain paint, or has labels to lose. */
function workOf(figures: readonly Figure[], cells: number, colors: Map<string, Rgba>): number {
  let work = 0;
  for (const figure of figures) {
    if (figure.kind === 'image' || figure.labels) return Infinity;
    if (figure.kind === 'group') {
      if (figure.matrix ?? figure.clip ?? figure.mask ?? figure.filter ?? figure.blendMode)
        return Infinity;
      work += cells + workOf(figure.children, cells, colors);
      continue;
    }
    if (figure.kind === 'text' && !figure.runs.every(hasPlainOutlines)) return Infinity;
    if (figure.stroke?.dashes.length) return Infinity;
    for (const use of [figure.fill, figure.stroke]) {
      if (use === undefined) continue;
      if (use.paint.kind !== 'solid') return Infinity;
      colors.set(toHex(use.paint.color), use.paint.color);
      work += cells + WORK_OF_A_SEGMENT * outlineOf(figure).length;
    }
  }
  return work;
}

function hasPlainOutlines(run: DrawingTextRun): boolean {
  return run.font.origin !== 'estimate' && !hasColors(run);
}

function outlineOf(figure: Extract<Figure, { kind: 'path' | 'text' }>): readonly PlainSegment[] {
  return figure.kind === 'path' ? figure.segments : figure.runs.flatMap((run) => run.outline);
}

function coverageOf(figures: readonly Figure[], area: Box, cell: number): CoverageGrid {
  const grid = new CoverageGrid(area, cell);
  for (const figure of figures) {
    if (figure.kind === 'group')
      grid.paint(coverageOf(figure.children, area, cell), figure.opacity ?? 1);
    if (figure.kind === 'group' || figure.kind === 'image') continue;
    const { fill, stroke } = figure;
    const segments = transformPlainPath(outlineOf(figure), figure.matrix);
    if (fill?.paint.kind === 'solid') {
      const polygons = subpathsOf(segments).map(({ pieces }) => pieces.flat());
      grid.fill(polygons, fill.rule === 'evenodd', fill.opacity * fill.paint.color.alpha);
    }
    if (stroke?.paint.kind === 'solid') {
      grid.fill(strokeOutline(segments, stroke), false, stroke.opacity * stroke.paint.color.alpha);
    }
  }
  return grid;
}

function stepsOf(grid: CoverageGrid, color: Rgba, area: Box, matrix: Matrix): PathFigure[] {
  const { peak } = grid;
  const count = Math.min(Math.max(Math.ceil(peak / STEP), FEWEST_STEPS), MOST_STEPS);
  const rise = peak / count;
  return Array.from({ length: count }, (_, step) => ({
    kind: 'path',
    segments: cutPath(grid.outlinesAt((step + 0.5) * rise).flatMap(polygonSegments), area, 'area'),
    matrix,
    fill: {
      paint: { kind: 'solid', color: { ...color, alpha: 1 } },
      opacity: rise / (1 - step * rise),
      rule: 'nonzero',
    },
    stroke: undefined,
    hasCrispEdges: false,
    bounds: transformBox(matrix, area),
  }));
}

function polygonSegments(points: readonly Point[]): PlainSegment[] {
  return [...points.map(({ x, y }, index): PlainSegment => [index === 0 ? 'M' : 'L', x, y]), ['Z']];
}

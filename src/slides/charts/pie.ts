import { unionBoxes, type Box, type Point } from '../../geometry/box.js';
import { toRadians } from '../../geometry/matrix.js';
import type { PathSegment } from '../../geometry/path.js';
import { drawDataLabel, labelTextOf } from './data-labels.js';
import type { Chart, DataStyle, PiePlot } from './model.js';
import { MILLIMETRE, middleOf, type ChartPainter } from './painter.js';
import { fittedInto } from './room.js';
import type { ChartText } from './text.js';

/** Angles are in radians, clockwise from the top. Radii are shares of the pie's. */
interface PieSlice {
  readonly style: DataStyle;
  readonly start: number;
  readonly sweep: number;
  readonly inner: number;
  readonly outer: number;
  readonly explosion: number;
  readonly text: ChartText | undefined;
}

interface PieCircle {
  readonly center: Point;
  readonly radius: number;
}

const LABEL_DISTANCE = 1.5 * MILLIMETRE;

function slicesOf(painter: ChartPainter, chart: Chart, plot: PiePlot): PieSlice[] {
  const rings = plot.hasHole ? plot.series : plot.series.slice(0, 1);
  const depth = 1 / (rings.length + Number(plot.hasHole));
  return rings.flatMap((series, ring) => {
    const amounts = series.values.map((value = 0) => Math.abs(value));
    const total = amounts.reduce((sum, amount) => sum + amount, 0);
    let end = toRadians(plot.startAngle);
    return amounts.flatMap((amount, index) => {
      if (amount === 0) return [];
      const [share, style] = [amount / total, series.styleAt(index)];
      const sweep = 2 * Math.PI * share * (plot.isClockwise ? 1 : -1);
      end += sweep;
      const text =
        style.label && labelTextOf(painter, chart, series, { index, share }, style.label);
      const [outer, explosion] = [1 - ring * depth, ring === 0 ? style.explosion : 0];
      return { style, start: end - sweep, sweep, inner: outer - depth, outer, explosion, text };
    });
  });
}

function pointOn(
  { center, radius }: PieCircle,
  slice: PieSlice,
  angle: number,
  reach: number,
): Point {
  const middle = slice.start + slice.sweep / 2;
  return {
    x: center.x + radius * (reach * Math.sin(angle) + slice.explosion * Math.sin(middle)),
    y: center.y - radius * (reach * Math.cos(angle) + slice.explosion * Math.cos(middle)),
  };
}

/** Each arc is drawn in halves, since one arc cannot be a whole circle. */
function sliceOutline(circle: PieCircle, slice: PieSlice): PathSegment[] {
  const arc = (command: string, reach: number, start: number, sweep: number): PathSegment[] =>
    [0, 0.5, 1].map((part) => {
      const { x, y } = pointOn(circle, slice, start + sweep * part, reach);
      const radius = circle.radius * reach;
      return part === 0 ? [command, x, y] : ['A', radius, radius, 0, 0, Number(sweep > 0), x, y];
    });
  const { start, sweep, inner, outer } = slice;
  const back = arc('L', inner, start + sweep, -sweep);
  return [...arc('M', outer, start, sweep), ...(inner > 0 ? back : back.slice(0, 1)), ['Z']];
}

function labelBox(circle: PieCircle, slice: PieSlice, text: ChartText): Box {
  const { start, sweep, inner, outer } = slice;
  const angle = start + sweep / 2;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const at = (reach: number): Point => pointOn(circle, slice, angle, reach);
  const towards = (sign: number): Point => {
    const longer = Math.max(Math.abs(sin), Math.abs(cos));
    return { x: (sign * sin) / longer, y: (-sign * cos) / longer };
  };
  let placement = inner > 0 ? 'center' : (slice.style.label?.placement ?? 'fit');
  if (placement === 'fit') {
    const depth = Math.abs(sin) * text.width + Math.abs(cos) * text.height;
    const breadth = Math.abs(cos) * text.width + Math.abs(sin) * text.height;
    const fits = breadth < Math.abs(sweep) * (circle.radius - depth / 2) && depth < circle.radius;
    placement = fits ? 'inside' : 'outside';
  }
  if (placement === 'outside') return text.beside(at(outer), towards(1), LABEL_DISTANCE);
  if (placement === 'inside') return text.beside(at(outer), towards(-1), LABEL_DISTANCE);
  return text.beside(at((inner + outer) / 2), { x: 0, y: 0 });
}

export function drawPie(painter: ChartPainter, chart: Chart, plot: PiePlot, room: Box): void {
  const slices = slicesOf(painter, chart, plot);
  const reach = slices.reduce((most, { explosion }) => Math.max(most, 1 + explosion), 1);
  const circleIn = (box: Box): PieCircle => ({
    center: middleOf(box),
    radius: Math.min(box.width, box.height) / 2 / reach,
  });
  let circle = circleIn(room);
  if (chart.area?.holdsLabels !== false) {
    const labels = slices.flatMap((slice) =>
      slice.text ? labelBox(circle, slice, slice.text) : [],
    );
    circle = circleIn(fittedInto(room, room, labels.reduce(unionBoxes, room)));
  }
  for (const slice of slices) painter.path(sliceOutline(circle, slice), slice.style.look);
  for (const slice of slices) {
    const { text, style } = slice;
    if (text && style.label)
      drawDataLabel(painter, text, labelBox(circle, slice, text), style.label);
  }
}

import { svgElement, type SvgAttributes } from '../../flatten/draft.js';
import { formatNumber, formatNumbers } from '../../flatten/format.js';
import { hasArea, type Box, type Point, type Size } from '../../geometry/box.js';
import { pathBounds } from '../../geometry/path-bounds.js';
import { printPath, type PathSegment } from '../../geometry/path.js';
import type { XmlElement } from '../../xml/element.js';
import { boxOutline } from '../deck/geometry.js';
import { ELEMENT_COST, type DrawingContext } from '../svg/context.js';
import { opacityText } from '../svg/fills.js';
import { defineGradient } from '../svg/gradients.js';
import type { ChartLine, ChartLook, ChartMarker, ChartPaint, MarkerShape } from './model.js';

/** LibreOffice lays charts out in hundredths of a millimetre. */
export const MILLIMETRE = 96 / 25.4;

/** The corners of each marker in a square from -1 to 1, as x and y by turns. */
const MARKER_CORNERS: Readonly<Record<Exclude<MarkerShape, 'circle'>, string>> = {
  square: '-1 -1 1 -1 1 1 -1 1',
  diamond: '0 -1 1 0 0 1 -1 0',
  up: '0 -1 1 1 -1 1',
  down: '-1 -1 1 -1 0 1',
  dash: '-1 -.2 1 -.2 1 .2 -1 .2',
  star: '0 -1 .2 -.2 1 0 .2 .2 0 1 -.2 .2 -1 0 -.2 -.2',
  plus: '-.2 -1 .2 -1 .2 -.2 1 -.2 1 .2 .2 .2 .2 1 -.2 1 -.2 .2 -1 .2 -1 -.2 -.2 -.2',
  x: '-.8 -1 0 -.2 .8 -1 1 -.8 .2 0 1 .8 .8 1 0 .2 -.8 1 -1 .8 -.2 0 -1 -.8',
};

export function polyline(points: readonly Point[]): PathSegment[] {
  return points.map(({ x, y }, at) => [at === 0 ? 'M' : 'L', x, y]);
}

export function middleOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

function markerOutline({ shape, size }: ChartMarker, { x, y }: Point): PathSegment[] {
  const radius = size / 2;
  if (shape === 'circle') {
    const halfTo = (end: number): PathSegment => ['A', radius, radius, 0, 0, 1, end, y];
    return [['M', x - radius, y], halfTo(x + radius), halfTo(x - radius), ['Z']];
  }
  const numbers = MARKER_CORNERS[shape].split(' ').map((text) => Number(text) * radius);
  const corners = numbers.flatMap((dx, at) =>
    at % 2 ? [] : { x: x + dx, y: y + numbers[at + 1] },
  );
  return [...polyline(corners), ['Z']];
}

function strokeOf({ color, alpha, width, dashes }: ChartLine): SvgAttributes {
  return {
    stroke: color,
    'stroke-opacity': opacityText(alpha),
    'stroke-width': formatNumber(width),
    'stroke-dasharray': formatNumbers(dashes) || undefined,
  };
}

/** Collects the elements of one chart, from back to front. */
export class ChartPainter {
  readonly context: DrawingContext;
  readonly size: Size;
  readonly nodes: XmlElement[] = [];

  constructor(context: DrawingContext, size: Size) {
    this.context = context;
    this.size = size;
  }

  add(element: XmlElement, cost = 0): void {
    this.context.work.spend(ELEMENT_COST + cost);
    this.nodes.push(element);
  }

  path(segments: readonly PathSegment[], { fill, line }: ChartLook, more?: SvgAttributes): void {
    if (segments.length === 0 || (fill === undefined && line === undefined)) return;
    const attributes = {
      d: printPath(segments, (value) => formatNumber(Math.round(value * 100) / 100)),
      fill: fill ? this.#paintOf(fill, segments) : 'none',
      'fill-opacity': opacityText(fill?.alpha ?? 1),
      ...(line && strokeOf(line)),
      ...more,
    };
    this.add(svgElement('path', attributes), segments.length);
  }

  box(box: Box, look: ChartLook): void {
    this.path(boxOutline(box), look);
  }

  marker(marker: ChartMarker, center: Point): void {
    this.path(markerOutline(marker, center), { fill: marker.paint });
  }

  /** A place that is given in shares of the chart. */
  pointAt({ x, y }: Point): Point {
    return { x: x * this.size.width, y: y * this.size.height };
  }

  sizeAt({ width, height }: Size): Size {
    return { width: width * this.size.width, height: height * this.size.height };
  }

  #paintOf({ color, gradient }: ChartPaint, segments: readonly PathSegment[]): string {
    const box = gradient && pathBounds(segments);
    return gradient && hasArea(box) ? defineGradient(gradient, box, this.context) : color;
  }
}

/** The parts of a chart take their room in LibreOffice's order: titles, legend, and then plots. */
import { svgElement } from '../../flatten/draft.js';
import { matrixText } from '../../flatten/format.js';
import type { Box, Size } from '../../geometry/box.js';
import { scaling } from '../../geometry/matrix.js';
import type { XmlElement } from '../../xml/element.js';
import type { DrawingContext } from '../svg/context.js';
import { placeLegend } from './legend.js';
import type { Chart } from './model.js';
import { ChartPainter, MILLIMETRE } from './painter.js';
import { drawPie } from './pie.js';
import { PlotArea } from './plot-area.js';
import { CHART_MARGIN, depthOf, OUTWARDS, without } from './room.js';
import { drawTitle, titleTextOf } from './titles.js';

const ABOVE_MAIN_TITLE = 1.35 * MILLIMETRE;
const SIDES = ['left', 'right', 'top', 'bottom'] as const;

function drawPlots(painter: ChartPainter, chart: Chart, free: Box): void {
  const { plots, area } = chart;
  const pie = plots.find((plot) => plot.kind === 'pie');
  const room = SIDES.reduce(
    (box, side) => without(box, side, CHART_MARGIN * depthOf(painter.size, side)),
    free,
  );
  const fixed = area && { ...painter.pointAt(area.box), ...painter.sizeAt(area.box) };
  const others = plots.filter((plot) => plot.kind !== 'pie');
  if (others.length > 0) new PlotArea(painter, chart, others).draw(room, fixed);
  if (pie) drawPie(painter, chart, pie, fixed ?? room);
}

/** A chart that fills a frame whose corner is at the origin. */
export function drawChart(chart: Chart, frame: Size, context: DrawingContext): XmlElement {
  const { size = frame } = chart;
  const painter = new ChartPainter(context, size);
  let room: Box = { x: 0, y: 0, ...size };
  painter.box(room, chart.look);
  const titles = chart.titles.map((title, at) => {
    const text = titleTextOf(painter, title, 'top');
    const distance = CHART_MARGIN * size.height + (at === 0 ? ABOVE_MAIN_TITLE : 0);
    const box = text.beside({ x: size.width / 2, y: room.y }, OUTWARDS.bottom, distance);
    if (!title.overlays) room = without(room, 'top', distance + text.height);
    return { title, text, box };
  });
  const legend = placeLegend(painter, chart, room);
  drawPlots(painter, chart, legend.room);
  for (const { title, text, box } of titles) drawTitle(painter, title, text, box);
  legend.draw?.();
  const stretch = scaling(frame.width / size.width || 1, frame.height / size.height || 1);
  return svgElement('g', { 'data-chart': '', transform: matrixText(stretch) }, painter.nodes);
}

import type { Box } from '../../geometry/box.js';
import type { ChartSide, ChartTitle } from './model.js';
import type { ChartPainter } from './painter.js';
import { isFlank } from './room.js';
import { ChartText } from './text.js';

/** As a share of the side of the chart that it lies along. */
const LONGEST_LINE = 0.8;

export function titleTextOf(painter: ChartPainter, title: ChartTitle, side: ChartSide): ChartText {
  const width = LONGEST_LINE * painter.size[isFlank(side) ? 'height' : 'width'];
  const rotation = isFlank(side) ? -90 : 0;
  return new ChartText(painter, title.text, title.font, { width, rotation, isPadded: true });
}

/** `usual` is its place unless it has one of its own. */
export function drawTitle(
  painter: ChartPainter,
  title: ChartTitle,
  text: ChartText,
  usual: Box,
): void {
  text.draw({ ...usual, ...(title.position && painter.pointAt(title.position)) }, title.look);
}

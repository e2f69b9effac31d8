import type { Box } from '../../geometry/box.js';
import type { Chart, ChartSeries, DataLabel, LabelPart } from './model.js';
import { formatValue } from './number-format.js';
import type { ChartPainter } from './painter.js';
import { ChartText } from './text.js';

/** The text that a label shows for one value, unless there is none. */
export function labelTextOf(
  painter: ChartPainter,
  { categories }: Chart,
  series: ChartSeries,
  { index, share }: { readonly index: number; readonly share: number },
  label: DataLabel,
): ChartText | undefined {
  const value = series.values[index];
  if (value === undefined) return undefined;
  const partOf = (part: LabelPart): string => {
    if (part === 'series') return series.name;
    if (part === 'value') return formatValue(value, label.format);
    if (part === 'share') return formatValue(share, label.shareFormat);
    return categories.at(index) ?? String(series.xValues?.[index] ?? index + 1);
  };
  const text = label.text ?? label.parts.map(partOf).join(label.separator);
  const options = { width: painter.size.width / 5, isPadded: true };
  return text === '' ? undefined : new ChartText(painter, text, label.font, options);
}

export function drawDataLabel(
  painter: ChartPainter,
  text: ChartText,
  box: Box,
  { shift = { x: 0, y: 0 }, look }: DataLabel,
): void {
  const { x, y } = painter.pointAt(shift);
  text.draw({ ...box, x: box.x + x, y: box.y + y }, look);
}

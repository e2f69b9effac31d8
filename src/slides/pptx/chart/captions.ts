/** Titles, legends and the places that a file fixes. */
import type { Point, Size } from '../../../geometry/box.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { ChartCaption, ChartLegend, ChartSide, ChartTitle } from '../../charts/model.js';
import { contentOf, find, findAll } from '../names.js';
import type { ChartFormats } from './formats.js';
import { flagIn, numberIn, wordIn } from './values.js';

export const SIDES_BY_LETTER = new Map<string | undefined, ChartSide>([
  ['l', 'left'],
  ['r', 'right'],
  ['t', 'top'],
  ['b', 'bottom'],
]);

/** A place is either measured from the chart's edges, or is a shift from the usual one. */
export function manualLayoutOf(owner: XmlElement | undefined): {
  readonly position?: Point;
  readonly shift?: Point;
  readonly size?: Size;
} {
  const layout = find(owner, 'c:layout', 'c:manualLayout');
  const [x, y, w, h] = ['x', 'y', 'w', 'h'].map((name) => {
    const share = numberIn(layout, `c:${name}`);
    return share && clamp(share, -1, 1);
  });
  const isEdge = (name: string): boolean => wordIn(layout, `c:${name}Mode`) === 'edge';
  if (x === undefined || y === undefined) return {};
  if (!isEdge('x') || !isEdge('y')) return { shift: { x, y } };
  const [width, height] = [(w ?? 0) - (isEdge('w') ? x : 0), (h ?? 0) - (isEdge('h') ? y : 0)];
  return { position: { x, y }, size: width > 0 && height > 0 ? { width, height } : undefined };
}

/** What a title or a label says itself. `fieldText` may give what a field stands for. */
export function ownTextOf(
  owner: XmlElement | undefined,
  fieldText?: (field: XmlElement) => string | undefined,
): string | undefined {
  const textOf = (run: XmlElement): string =>
    run.localName === 'br' ? '\n' : (fieldText?.(run) ?? find(run, 'a:t')?.textContent ?? '');
  const lines = findAll(find(owner, 'c:tx', 'c:rich'), 'a:p').map((paragraph) =>
    contentOf(paragraph).map(textOf).join(''),
  );
  const cached = find(owner, 'c:tx', 'c:strRef', 'c:strCache', 'c:pt', 'c:v');
  return lines.join('\n') || cached?.textContent;
}

function captionOf(xml: XmlElement | undefined, formats: ChartFormats): Omit<ChartCaption, 'font'> {
  const { position } = manualLayoutOf(xml);
  return { look: formats.look([xml]), position, overlays: flagIn(xml, 'c:overlay') ?? false };
}

export function readChartTitle(
  xml: XmlElement | undefined,
  formats: ChartFormats,
  usualText: string,
  isMain: boolean,
): ChartTitle {
  const font = formats.font([xml], isMain ? { points: 18, scale: 1.2 } : { points: 10, scale: 1 });
  return { ...captionOf(xml, formats), font, text: ownTextOf(xml) ?? usualText };
}

export function readChartLegend(xml: XmlElement, formats: ChartFormats): ChartLegend {
  const deleted = findAll(xml, 'c:legendEntry').filter((entry) => flagIn(entry, 'c:delete'));
  return {
    ...captionOf(xml, formats),
    font: formats.font([xml]),
    side: SIDES_BY_LETTER.get(wordIn(xml, 'c:legendPos')) ?? 'right',
    size: manualLayoutOf(xml).size,
    omitted: new Set(deleted.flatMap((entry) => numberIn(entry, 'c:idx') ?? [])),
  };
}

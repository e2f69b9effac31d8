/** PowerPoint's charts, built in code. */
import { emu, XMLNS, type PptxParts } from '../pptx/support.js';

type Cells = (number | string | undefined)[];

/** Settings that are each an element with a `val`. */
export const settings = (values: Record<string, string | number>) =>
  Object.entries(values)
    .map(([name, value]) => `<c:${name} val="${value}"/>`)
    .join('');

export function cells(tag: string, values: Cells, format = 'General') {
  const kind = values.some((value) => typeof value === 'string') ? 'str' : 'num';
  const points = values.map((value, at) =>
    value === undefined ? '' : `<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`,
  );
  const code = kind === 'num' ? `<c:formatCode>${format}</c:formatCode>` : '';
  return `<c:${tag}><c:${kind}Ref><c:f>${tag}${values.join('')}</c:f><c:${kind}Cache>${code}${settings({ ptCount: values.length })}${points.join('')}</c:${kind}Cache></c:${kind}Ref></c:${tag}>`;
}

export function series(index: number, values: Cells, more = '', xValues?: Cells) {
  const data = xValues
    ? cells('xVal', xValues) + cells('yVal', values)
    : cells('cat', ['North', 'East', 'South', 'West']) + cells('val', values);
  return `<c:ser>${settings({ idx: index, order: index })}${cells('tx', [`Crop ${index + 1}`])}${more}${data}</c:ser>`;
}

export const dataLabels = (values: Record<string, string | number>) =>
  `<c:dLbls>${settings({ showLegendKey: 0, showVal: 0, showCatName: 0, showSerName: 0, showPercent: 0, ...values })}</c:dLbls>`;

export const group = (
  kind: string,
  values: Record<string, string | number>,
  content: string,
  axes = [1, 2],
) =>
  `<c:${kind}Chart>${settings({ varyColors: 0, ...values })}${content}${axes.map((axId) => settings({ axId })).join('')}</c:${kind}Chart>`;

export const axis = (kind: string, axId: number, more = '', values = {}) =>
  `<c:${kind}Ax>${settings({ axId, delete: 0, majorTickMark: 'out', minorTickMark: 'none', tickLblPos: 'nextTo', crossAx: axId + (axId % 2 ? 1 : -1), ...values })}${more}</c:${kind}Ax>`;

export const AXES = axis('cat', 1) + axis('val', 2, '<c:majorGridlines/>');

export const title = (text: string) =>
  `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:t>${text}</a:t></a:r></a:p></c:rich></c:tx>${settings({ overlay: 0 })}</c:title>`;

export const legend = (legendPos: string, more = '') =>
  `<c:legend>${settings({ legendPos, overlay: 0 })}${more}</c:legend>`;

export const chartSpace = (plotArea: string, more = '') =>
  `<c:chartSpace ${XMLNS}><c:chart>${more}${settings({ autoTitleDeleted: 1 })}<c:plotArea>${plotArea}</c:plotArea></c:chart></c:chartSpace>`;

/** Four charts to a slide, each of 480 by 270 pixels. */
export function chartDeck(...charts: string[]): PptxParts {
  const frame = (at: number) =>
    `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${at + 2}" name="Chart"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
<p:xfrm><a:off x="${emu(480 * (at % 2))}" y="${emu(270 * ((at >> 1) % 2))}"/><a:ext cx="${emu(480)}" cy="${emu(270)}"/></p:xfrm>
<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/chart"><c:chart r:id="c${at}"/></a:graphicData></a:graphic></p:graphicFrame>`;
  const slides = Array.from({ length: Math.ceil(charts.length / 4) }, (_, slide) => {
    const own = [...charts.keys()].slice(4 * slide, 4 * slide + 4);
    const links = own.map((at) => [`c${at}`, ['chart', `../charts/chart${at}.xml`]]);
    return { shapes: own.map(frame).join(''), relationships: Object.fromEntries(links) };
  });
  const entries = charts.map((chart, at) => [`ppt/charts/chart${at}.xml`, chart]);
  return { slides, entries: Object.fromEntries(entries) };
}

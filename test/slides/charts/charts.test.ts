import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation, type Presentation } from '../../../src/slides.js';
import { NAMESPACES } from '../../../src/slides/odf/names.js';
import { openPptx } from '../pptx/support.js';
import { frame, openDeck, zippedDeck } from '../support.js';
import {
  AXES,
  axis,
  chartDeck,
  chartSpace,
  dataLabels,
  group,
  legend,
  series,
  settings,
  title,
} from './support.js';

const [BLUE, ORANGE] = ['#4472c4', '#ed7d31'];
const TWO = series(0, [4, 2, 3, 1]) + series(1, [1, 2, 1, 3]);
/** The plot is the top left quarter of the chart: 240 by 135 pixels. */
const QUARTER = `<c:layout><c:manualLayout>${settings({ layoutTarget: 'inner', xMode: 'edge', yMode: 'edge', x: 0, y: 0, w: 0.5, h: 0.5 })}</c:manualLayout></c:layout>`;
const TO_FIVE =
  axis('cat', 1) + axis('val', 2, `<c:scaling>${settings({ min: 0, max: 5 })}</c:scaling>`);

async function drawn(deck: Presentation) {
  const markup = (await deck.slides[0].toSvg()).toString();
  assert.not.match(markup, /NaN|Infinity|undefined/);
  const all = (pattern: RegExp) => [...markup.matchAll(pattern)].map((match) => match[1]);
  return {
    markup,
    texts: all(/>([^<]+)<\/text>/g),
    paths: (paint: string) =>
      all(new RegExp(`<path d="([^"]*)"[^>]*${paint}`, 'g')).map((path) =>
        path.match(/-?[\d.]+|[A-Z]/g)?.join(' '),
      ),
    messages: deck.diagnostics.map(({ message }) => message),
  };
}

const chart = async (plotArea: string, more = '', css: string[] = []) =>
  drawn(await openPptx(chartDeck(chartSpace(plotArea, more)), { css }));

test('bars stand side by side or on each other, and lie down', async () => {
  const bars = async (values: Record<string, string>) =>
    (await chart(QUARTER + group('bar', { gapWidth: 100, ...values }, TWO) + TO_FIVE)).paths(
      ORANGE,
    )[0];
  assert.is(await bars({}), 'M 30 108 L 50 108 L 50 135 L 30 135 Z');
  assert.is(await bars({ grouping: 'stacked' }), 'M 15 0 L 45 0 L 45 27 L 15 27 Z');
  assert.match((await bars({ barDir: 'bar' })) ?? '', /^M 0 106.8\d L 48 /);
});

test('titles, labels and the legend are text, and colours follow the theme', async () => {
  const labelled =
    series(0, [1, 3], dataLabels({ showVal: 1, showSerName: 1 })) + series(1, [3, 1]);
  const plots =
    group('bar', { grouping: 'percentStacked' }, labelled) +
    axis('cat', 1, title('Region')) +
    axis('val', 2);
  const { texts, paths } = await chart(plots, title('A &lt; B') + legend('r'), [
    'deck { --accent1: #008080 }',
  ]);
  for (const text of ['A &lt; B', 'Region', 'North', '100%', 'Crop 1; 3'])
    assert.ok(texts.includes(text), text);
  assert.equal(texts.slice(-2), ['Crop 2', 'Crop 1']);
  assert.is(paths('#008080').length, 3);
});

test('a gap breaks a line, is crossed, or is zero', async () => {
  const line = group('line', {}, series(0, [5, 5, undefined, 5]));
  const path = async (dispBlanksAs: string) =>
    (await chart(QUARTER + line + TO_FIVE, settings({ dispBlanksAs }))).paths(`stroke="${BLUE}`)[0];
  assert.is(await path('gap'), 'M 30 0 L 90 0');
  assert.is(await path('span'), 'M 30 0 L 90 0 L 210 0');
  assert.is(await path('zero'), 'M 30 0 L 90 0 L 150 135 L 210 0');
});

test('areas, scattered points and a second axis', async () => {
  const second =
    axis('cat', 3, '', { delete: 1 }) +
    axis('val', 4, '<c:numFmt formatCode="0&quot;t&quot;"/>', { crosses: 'max' });
  const plots =
    group('area', {}, series(0, [5, 0, 0, 5])) + group('line', {}, series(1, [10, 75]), [3, 4]);
  const both = await chart(QUARTER + plots + TO_FIVE + second, legend('b'));
  assert.match(both.paths(BLUE)[0] ?? '', /^M 0 0 L 80 135 L 160 135 L 240 0 L 240 135/);
  assert.ok(both.texts.includes('80t'));
  const more =
    settings({ smooth: 1 }) +
    `<c:marker>${settings({ symbol: 'circle' })}</c:marker>` +
    dataLabels({ showVal: 1 });
  const points = await chart(
    group('scatter', {}, series(0, [1, 4.25], more, [10, 30])) + axis('val', 1) + axis('val', 2),
  );
  assert.equal(
    points.paths(BLUE).map((path) => path?.match(/[AC]/)?.[0]),
    ['C', 'A', 'A'],
  );
  assert.ok(points.texts.includes('30') && points.texts.includes('4.25'));
});

test('a pie starts at the top, and a doughnut has a ring for each series', async () => {
  const slices = series(0, [1, 3], dataLabels({ showPercent: 1 }));
  const pie = await chart(QUARTER + group('pie', { varyColors: 1 }, slices, []));
  assert.match(pie.paths(BLUE)[0] ?? '', /^M 120 0 A .* 187.5 67.5 L 120 67.5 Z$/);
  assert.equal(pie.texts, ['25%', '75%']);
  const rings = await chart(group('doughnut', { varyColors: 1 }, TWO, []), legend('t'));
  assert.is(rings.paths(ORANGE).length, 3);
});

test('what is not drawn is reported', async () => {
  const deep = await chart(group('bar3D', {}, series(0, [1], '<c:trendline/>')) + AXES);
  assert.equal(deep.messages, ['a chart is drawn without its depth, trend lines']);
  assert.match((await chart(group('radar', {}, TWO) + AXES)).markup, 'data-placeholder');
});

test('data that make no sense are drawn as far as they go, or meet a limit', async () => {
  const odd = series(0, ['x', '1e999', '1e149', '-1e149']) + series(1, []);
  assert.is((await chart(group('bar', {}, odd) + AXES)).paths(BLUE).length, 2);
  const far = series(0, [1]).replaceAll('pt idx="0"', 'pt idx="4000000000"');
  assert.is(await chart(group('bar', {}, far) + AXES).catch((error) => error.name), 'LimitError');
});

const cell = (value: string | number) =>
  `<table:table-cell ${typeof value === 'number' ? `office:value="${value}"` : ''}><text:p>${value}</text:p></table:table-cell>`;
const ROWS = [
  ['', 'Rye', 'Oats'],
  ['North', 4, 1],
  ['East', 2, 3],
].map((row) => `<table:table-row>${row.map(cell).join('')}</table:table-row>`);

const odfChart = (kind: string, plot = '') => `<office:automatic-styles>
<number:number-style style:name="N"><number:number number:decimal-places="1" number:min-integer-digits="1"/><number:text> t</number:text></number:number-style>
<style:style style:name="plot"><style:chart-properties ${plot}/></style:style>
<style:style style:name="x"><style:chart-properties chart:display-label="true"/></style:style>
<style:style style:name="y" style:data-style-name="N"><style:chart-properties chart:display-label="true" chart:maximum="8" chart:interval-major="4"/></style:style>
<style:style style:name="rye"><style:graphic-properties draw:fill-color="#112233" svg:stroke-color="#112233"/></style:style>
</office:automatic-styles><office:body><office:chart><chart:chart chart:class="chart:${kind}" svg:width="4in" svg:height="2in">
<chart:title><text:p>Grain</text:p></chart:title><chart:legend chart:legend-position="end"/>
<chart:plot-area chart:style-name="plot"><chart:coordinate-region svg:x="0in" svg:y="0in" svg:width="80px" svg:height="80px"/>
<chart:axis chart:dimension="x" chart:style-name="x"><chart:categories table:cell-range-address="local-table.$A$2:.$A$3"/></chart:axis>
<chart:axis chart:dimension="y" chart:style-name="y"><chart:grid/></chart:axis>
<chart:series chart:style-name="rye" chart:values-cell-range-address="local-table.$B$2:.$B$3" chart:label-cell-address="local-table.$B$1"><chart:data-point chart:repeated="2"/></chart:series>
<chart:series/></chart:plot-area><table:table><table:table-rows>${ROWS.join('')}</table:table-rows></table:table></chart:chart></office:chart></office:body>`;

const inline = async (content: string) =>
  drawn(
    await openDeck({
      shapes: frame(`<draw:object><office:document>${content}</office:document></draw:object>`),
    }),
  );
const packaged = async (content: string) =>
  drawn(
    await loadPresentation(
      zippedDeck(
        { shapes: frame('<draw:object xlink:href="./Object 1"/>') },
        { 'Object 1/content.xml': content },
      ),
    ),
  );

test('a chart of OpenDocument is the same inline and in a package', async () => {
  const content = odfChart('bar', 'chart:stacked="true"');
  const flat = await inline(content);
  assert.is(flat.paths('fill="#112233')[0], 'M 10 40 L 30 40 L 30 80 L 10 80 Z');
  assert.equal(flat.texts, ['North', 'East', '0.0 t', '4.0 t', '8.0 t', 'Grain', 'Oats', 'Rye']);
  const names = [...NAMESPACES].map(([prefix, name]) => `xmlns:${prefix}="${name}"`).join(' ');
  assert.is(
    (await packaged(`<office:document-content ${names}>${content}</office:document-content>`))
      .markup,
    flat.markup,
  );
});

test('other charts of OpenDocument', async () => {
  const lines = await inline(odfChart('line', 'chart:symbol-type="automatic"'));
  assert.is(lines.paths('stroke="#112233')[0], 'M 0 40 L 80 60');
  const pie = await inline(odfChart('circle', 'chart:data-label-number="percentage"'));
  assert.equal(pie.texts, ['67%', '33%', 'Grain', 'North', 'East']);
  assert.match((await inline(odfChart('radar'))).markup, 'data-placeholder');
  assert.match((await packaged('<cut')).messages[0], 'an embedded object cannot be read');
});

test.run();

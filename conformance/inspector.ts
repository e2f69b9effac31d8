/** The page of `saccade inspect`, in Chromium. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { flatten, parseSvg } from '../src/index.js';
import { openInspector, PICTURES, type InspectorPage } from './inspector-page.js';
import type { Suite } from './suite.js';

const [RED, GREEN, BLUE, BLACK] = ['#ff0000', '#008000', '#0000ff', '#000000'];

const svg = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 10">\n${body}\n</svg>`;
const square = (place: number, rest = ''): string =>
  `<rect x="${place * 10}" width="10" height="10" ${rest}/>`;

const CHART = svg(`<style>
  rect { fill: blue; strok: red }
  #first { fill: red }
  @media (prefers-color-scheme: dark) { #first { fill: green } }
  .late { animation: turn 2s steps(2) }
  @keyframes turn { 50%, to { fill: black } }
  :root { color-scheme: light dark } .both { fill: light-dark(red, black) }
</style>
<g>${square(0, 'id="first" fill="gold" pointer-events="none"')}${square(1, 'class="late"')}</g>
<rect x="20" width="10" height="10"><set attributeName="fill" to="green" begin="1s" dur="1s"/></rect>
${square(3, 'class="both"')}`);

const inSquares = (...colors: string[]) =>
  colors.map((color, place) => [color, (place + 0.5) / 4, 0.5] as const);

async function liveControls(inspector: InspectorPage): Promise<void> {
  const { page } = inspector;
  await inspector.expectColors(...inSquares(RED, BLUE, BLUE, RED));
  await page.locator('#time').fill('1.5');
  await page.getByRole('switch').check();
  await inspector.expectColors(...inSquares(GREEN, BLACK, GREEN, BLACK));
  const css = '#first { fill: black }';
  await page.getByLabel('Extra CSS').fill(css);
  await page.locator('#time').fill('0.25');
  await inspector.expectColors(...inSquares(BLACK, BLUE, BLUE, BLACK));
  const doc = parseSvg(CHART, { colorScheme: 'dark', css: [css] });
  doc.setTime(0.25);
  for (const kind of ['flattened', 'portable']) {
    const saved = page.waitForEvent('download');
    await page.getByLabel(`Download the ${kind} SVG`).click();
    const text = readFileSync(await (await saved).path(), 'utf8');
    assert.equal(text, flatten(doc, { portable: kind === 'portable' }));
  }
}

async function selecting(inspector: InspectorPage): Promise<void> {
  const { page } = inspector;
  assert.match(await inspector.text('#source > div'), /strok: red }\nunknown property "strok"/);
  for (const [place, name] of ['rect#first', 'rect.late', 'rect'].entries()) {
    await inspector.click(PICTURES[place], [(place + 0.5) / 4, 0.5]);
    assert.equal(await inspector.text('#selected'), name);
  }
  assert.equal(await page.locator('.highlight:visible').count(), 3);
  await page.locator('#css').focus();
  for (const key of ['Shift+Tab', 'Home', 'ArrowDown', 'ArrowDown', 'ArrowRight']) {
    await page.keyboard.press(key);
  }
  const active = await page.locator('[role=tree]:focus').getAttribute('aria-activedescendant');
  assert.equal(
    await inspector.text(`#${active}[aria-selected=true][aria-level="3"]`),
    'rect#first',
  );
  assert.deepEqual((await inspector.text('[data-property=fill] li')).split('\n'), [
    'fill: redwins#first (1,0,0)line 4',
    'fill: blueless specificrect (0,0,1)line 3',
    'fill: goldCSS beats attributespresentation attributeline 10',
  ]);
  await page.getByRole('button', { name: 'line 4' }).press('Enter');
  assert.match(await inspector.text('#source .current'), /#first { fill: red }/);
  await page.setViewportSize({ width: 360, height: 640 });
  assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360);
}

function bluePixel(): Buffer {
  const png = new PNG({ width: 1, height: 1 });
  png.data.set([0, 0, 255, 255]);
  return PNG.sync.write(png);
}

const LINKED = {
  'linked.svg': `<?xml-stylesheet href="a.css"?>${svg(
    `${square(0, 'class="a"')}<image x="10" width="10" height="10" href="blue.png"/>
    <use href="parts.svg#part"/>${square(3, 'class="b"')}`,
  )}`,
  'a.css': '@import "b.css"; .a { fill: red }',
  'b.css':
    '.b { animation: turn 2s steps(2) } @keyframes turn { from { fill: blue } 50%, to { fill: red } }',
  'parts.svg': svg(square(2, 'id="part" fill="green"')),
  'blue.png': bluePixel(),
};

async function references(inspector: InspectorPage): Promise<void> {
  await inspector.expectColors(...inSquares(RED, BLUE, GREEN, BLUE));
  await inspector.page.locator('#time').fill('1.5');
  await inspector.page.getByRole('switch').check();
  await inspector.expectColors(...inSquares(RED, BLUE, GREEN, RED));
}

const RUN = "console.log('a script ran')";
/** These name files beside the page that do not exist, so that a request would show and reach nothing. */
const ACTIVE = svg(`<script>${RUN}</script><script href="asked.js"/>
<style>@import "asked.css"; body, h1 { display: none !important } rect { cursor: url(asked.png), auto }
@font-face { font-family: a; src: url(asked.ttf) } text { font: 2px a }</style>
<a href="javascript:${RUN}">${square(0, `fill="red" onclick="${RUN}"`)}</a>
<image href="asked.png" onerror="${RUN}"/><use href="asked.svg#a"/><set onbegin="${RUN}" attributeName="x"/>
<text id="&lt;img src=asked.png>" x="20" y="5"><![CDATA[</script><!--<script>${RUN}</script>]]></text>
<foreignObject x="30" width="10" height="10"><div xmlns="http://www.w3.org/1999/xhtml">
<iframe src="asked.html"/><iframe srcdoc="&lt;script>${RUN}&lt;/script>"/><object data="asked.html"/>
<meta http-equiv="refresh" content="0;asked.html"/><link rel="prefetch" href="asked.html"/>
<img src="asked.png" srcset="asked.png 2x"/><input autofocus="" onfocus="${RUN}"/></div></foreignObject>`);

async function nothingRuns(inspector: InspectorPage): Promise<void> {
  const { page } = inspector;
  const name = '<img src=asked.png><!--.svg';
  await inspector.expectColors(...inSquares(RED));
  await inspector.drop(name, ACTIVE);
  await page.getByRole('heading', { name }).waitFor();
  await inspector.settle();
  for (const picture of PICTURES) await inspector.click(picture, [0.1, 0.5]);
  assert.match(await inspector.text('#tree'), /text#<img src=asked.png> <\/script><!--/);
  assert.equal(page.frames().length, 1 + PICTURES.length);
  // The sandbox and the policy hold by themselves too, for whatever the copy might let through.
  assert.equal(await page.locator('iframe[sandbox=allow-same-origin]').count(), PICTURES.length);
  const policy = await page.locator('meta[http-equiv]').getAttribute('content');
  assert.match(policy ?? '', /^default-src 'none'; script-src 'sha256-[^ ]+';/);
}

async function otherFiles(inspector: InspectorPage): Promise<void> {
  const { page } = inspector;
  await inspector.drop('bad.svg', svg('<g>'));
  await page
    .getByRole('alert')
    .getByText(/^bad.svg cannot be inspected: .*line 3/)
    .waitFor();
  assert.equal(await inspector.text('#name'), 'chart.svg');
  const body = `<g>${'<path d="M0 0h1v1z"/>\n'.repeat(19_997)}${square(3, 'id="last"')}</g>`;
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file' }).press('Enter');
  await (
    await chooser
  ).setFiles({ name: 'large.svg', mimeType: '', buffer: Buffer.from(svg(body)) });
  await page.getByText('20,000 elements').waitFor();
  await inspector.settle();
  await inspector.click('portable', [0.9, 0.5]);
  assert.equal(await inspector.text('[aria-selected=true][aria-posinset="19998"]'), 'rect#last');
  assert.equal(await inspector.text('#notice'), '');
  assert.ok(
    (await page.locator('body *').count()) < 1000,
    'the page has made rows that are out of view',
  );
}

const CASES = [
  { name: 'time, dark, extra CSS and downloads', files: { 'chart.svg': CHART }, use: liveControls },
  { name: 'clicks, keys and a narrow window', files: { 'chart.svg': CHART }, use: selecting },
  { name: 'sheets, pictures and documents travel', files: LINKED, use: references },
  { name: 'no script and no request', files: { 'active.svg': ACTIVE }, use: nothingRuns },
  { name: 'a bad file and a large one', files: { 'chart.svg': CHART }, use: otherFiles },
];

export const INSPECTOR_SUITE: Suite = {
  name: 'browser/inspector',
  floor: 100,
  cases: () =>
    CASES.map(({ name, files, use }) => ({ name, check: () => openInspector(files, use) })),
};

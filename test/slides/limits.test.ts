import { readFileSync } from 'node:fs';
import * as assert from 'uvu/assert';
import { LimitError, type Limits } from '../../src/core/limits.js';
import { loadPresentation, SlideShow, type Presentation } from '../../src/slides.js';
import { commandSuite, listFiles, saccade, writeFiles } from '../cli/harness.js';
import {
  flatDeck,
  frame,
  openDeck,
  rect,
  slide,
  style,
  textBox,
  zippedDeck,
  type DeckParts,
} from './support.js';

const test = commandSuite();

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==',
  'base64',
);
const image = (href = 'a.png'): string => frame(`<draw:image xlink:href="${href}"/>`);
const text = (markup: string, attributes = ''): string =>
  textBox(`<text:p>${markup}</text:p>`, attributes);
const nested = (name: string, inner: string): string =>
  `<${name}>`.repeat(1014) + inner + `</${name}>`.repeat(1014);
const table = (rows: number, columns: number, content = ''): string =>
  frame(`<table:table><table:table-row table:number-rows-repeated="${rows}">
    <table:table-cell table:number-columns-repeated="${columns}"><text:p>${content}</text:p></table:table-cell>
  </table:table-row></table:table>`);
const FADE =
  '<anim:animate smil:targetElement="a" smil:attributeName="opacity" smil:to="0" smil:dur="1s"/>';
const codesOf = ({ diagnostics }: Presentation | SlideShow): string[] =>
  diagnostics.map(({ code }) => code);
const play = (deck: Presentation): Promise<SlideShow> =>
  SlideShow.create(deck, { view: { width: 16, height: 9 }, clock: () => 0 });

const MULTIPLYING: Record<string, [DeckParts, keyof Limits, number]> = {
  spaces: [{ shapes: text('<text:s text:c="1000000000"/>') }, 'entityText', 1e6],
  'repeated cells': [{ shapes: table(256, 256) }, 'entityText', 1e5],
  'repeated text': [{ shapes: table(200, 1, 'a'.repeat(1e4)) }, 'entityText', 1e6],
  'uses of a picture': [{ shapes: image().repeat(100) }, 'documentBytes', 1e6],
  'uses of a footer': [
    {
      slides:
        `<presentation:footer-decl presentation:name="f">${'a'.repeat(1000)}</presentation:footer-decl>` +
        slide(text('<presentation:footer/>'.repeat(100)), 'presentation:use-footer-name="f"'),
    },
    'paintOperations',
    1e4,
  ],
  'uses of an arrowhead': [
    {
      styles: `<draw:marker draw:name="m" svg:d="M0 0${'l1 1'.repeat(1000)}"/>`,
      automatic: style('a', 'graphic', { graphic: 'draw:marker-end="m"' }),
      shapes: '<draw:line draw:style-name="a" svg:x2="1in"/>'.repeat(100),
    },
    'paintOperations',
    1e4,
  ],
  'uses of a gradient': [
    {
      styles: `<draw:gradient draw:name="g">${'<loext:gradient-stop/>'.repeat(500)}</draw:gradient>`,
      automatic: style('a', 'graphic', {
        graphic: 'draw:fill="gradient" draw:fill-gradient-name="g"',
      }),
      shapes: rect('draw:style-name="a"').repeat(100),
    },
    'paintOperations',
    1e4,
  ],
};

for (const [name, [parts, limit, value]] of Object.entries(MULTIPLYING)) {
  test(`${name} count against limits.${limit}`, async () => {
    const bytes = zippedDeck(parts, { 'a.png': Buffer.concat([PNG], 1e5) });
    const outcome = await loadPresentation(bytes, { limits: { [limit]: value } })
      .then((deck) => deck.slides[0].toSvg())
      .catch((error: unknown) => error);
    assert.is(outcome instanceof LimitError && outcome.limit, limit);
  });
}

const DEEP = {
  groups: nested('draw:g', text('deep')),
  spans: text(nested('text:span', 'deep')),
  effects: text('deep', 'xml:id="a"') + nested('anim:par', FADE),
};

for (const [name, shapes] of Object.entries(DEEP)) {
  test(`${name} as deep as the limit allows are drawn, played and saved`, async () => {
    const deck = await openDeck({ shapes }, { css: ['span { color: red }'] });
    const saved = await loadPresentation(await deck.save());
    assert.match((await saved.slides[0].toScript()).svg, /fill="#ff0000"[^>]*>deep</);
    assert.is((await play(deck)).slideIndex, 0);
  });
}

test('a table says where it stops repeating', async () => {
  const deck = await openDeck({ shapes: table(1e9, 1) });
  assert.is(deck.querySelectorAll('row').length, 256);
  assert.equal(codesOf(deck), ['truncated-table']);
  assert.equal(codesOf(await openDeck({ shapes: table(1, 257) })), ['truncated-table']);
  assert.equal(codesOf(await openDeck({ shapes: table(256, 1) })), []);
});

test('an effect on too many letters plays on all at once', async () => {
  const iterate = (effects: string): string =>
    `<anim:par><anim:iterate smil:targetElement="a" anim:iterate-type="by-letter">${effects}</anim:iterate></anim:par>`;
  for (const [length, effects] of [
    [3000, 1],
    [200, 150],
  ]) {
    const shapes = text('a'.repeat(length), 'xml:id="a"') + iterate(FADE.repeat(effects));
    assert.ok(codesOf(await play(await openDeck({ shapes }))).includes('approximated-effect'));
  }
});

test('entries may not share their bytes', async () => {
  const zip = Buffer.from(zippedDeck());
  const end = Buffer.from(zip.subarray(-22));
  const last = zip.subarray(zip.lastIndexOf('PK\x01\x02'), -22);
  const aliases = Array.from('0123456789', (digit) => Buffer.from(last).fill(digit, 46, 47));
  end.writeUInt16LE(3 + aliases.length, 10);
  writeFiles({ 'a.odp': Buffer.concat([zip.subarray(0, -22), ...aliases, end]) });
  assert.match((await saccade('slides tree a.odp')).stderr, 'its entries overlap');
});

test('a damaged picture is drawn as a placeholder', async () => {
  const zip = Buffer.from(zippedDeck({ shapes: image() }, { 'a.png': PNG }));
  zip[zip.lastIndexOf('PK\x01\x02') + 16]++;
  const deck = await loadPresentation(zip);
  assert.match((await deck.slides[0].toSvg()).toString(), 'data-placeholder');
  assert.ok(codesOf(deck).includes('damaged-file'));
});

test('a picture outside the deck is not read', async () => {
  const shapes = ['a.png', '../a.png', `file://${process.cwd()}/a.png`]
    .map((href) => image(href))
    .join('');
  writeFiles({ 'a.png': PNG, 'a.odp': zippedDeck({ shapes }), 'a.fodp': flatDeck({ shapes }) });
  for (const file of ['a.odp', 'a.fodp']) {
    const { stdout } = await saccade(`slides export ${file} -o -`);
    assert.is(stdout.match(/data-placeholder/g)?.length, 3);
  }
});

const MARKUP = '</title></script><script>a()</script><!--]]>"\u009b2J';
const ESCAPED = MARKUP.replace(/[<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const TRICKY = flatDeck({
  automatic: style('a', 'text', { text: `fo:font-family="${ESCAPED}"` }),
  slides: slide(
    text(`<text:span text:style-name="a">${ESCAPED}</text:span>`, `draw:name="${ESCAPED}"`) +
      text(`<text:a xlink:href="https://example.org/${ESCAPED}">a</text:a>`) +
      text('<text:a xlink:href="javascript:a()">a</text:a>'),
    `draw:name="${ESCAPED}"`,
    ESCAPED,
  ),
});

test('text stays text in the saved deck and the drawing', async () => {
  const css = [`p { font-family: '${MARKUP}' }`];
  const deck = await loadPresentation(Buffer.from(TRICKY), { css });
  const saved = await loadPresentation(await deck.save());
  assert.is(saved.querySelector('span')?.textContent, MARKUP);
  const svg = await saved.slides[0].toSvg();
  assert.is(svg.querySelector('script, a[href^=javascript]'), null);
  assert.match(svg.root.textContent, '<script>');
});

test('text stays text in the page and on the terminal', async () => {
  writeFiles({ 'a.fodp': TRICKY });
  const page = (await saccade('slides play a.fodp -o -')).stdout;
  assert.equal(page.match(/<\/?script|<!--/g), ['<script', '</script', '<script', '</script']);
  assert.not.match(page, '"javascript:a()"');
  for (const flags of ['', ' --explain font-family', ' --json']) {
    const { stdout, stderr } = await saccade(`slides tree a.fodp${flags}`);
    assert.match(stdout, '2J');
    assert.not.match(stdout + stderr, '\u009b', `tree${flags}`);
  }
});

test('no command replaces its deck unasked', async () => {
  const deck = flatDeck({ shapes: text('a') });
  writeFiles({ 'a.svg': deck, 'a.css': 'p { color: red }' });
  for (const command of ['restyle', 'export', 'play']) {
    assert.is.not((await saccade(`slides ${command} a.svg --css a.css -o ./a.svg`)).code, 0);
    assert.is(readFileSync('a.svg', 'utf8'), deck);
  }
  assert.equal(listFiles('.'), ['a.css', 'a.svg']);
});

test.run();

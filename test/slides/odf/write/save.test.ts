import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation, type Presentation } from '../../../../src/slides.js';
import { flatDeck, openDeck, valuesOf, zipOf, zippedDeck } from '../../support.js';
import { changedEntries, styleDifferences } from './comparisons.js';
import { SAMPLE } from './sample.js';

const DECK = zippedDeck(SAMPLE, { 'Pictures/é.png': 'picture', 'settings.xml': '<a  />' });

const restyled = async (css: string, deck = DECK): Promise<Uint8Array> =>
  (await loadPresentation(deck, { css: [css] })).save();
const reopened = async (css: string): Promise<Presentation> =>
  loadPresentation(await restyled(css));
const entry = (bytes: Uint8Array, name = 'content.xml'): string =>
  strFromU8(unzipSync(bytes)[name]);
const namedStyle = (bytes: Uint8Array, name: string): string =>
  new RegExp(`<style:style style:name="${name}".*?</style:style>`, 's').exec(
    entry(bytes, 'styles.xml'),
  )?.[0] ?? '';

test('a theme that changes nothing leaves the file as it is', async () => {
  for (const css of [
    '',
    'video { color: red }',
    'slide [role=title]:not([inferred]) { font-size: 40pt }',
  ]) {
    assert.equal(await restyled(css), DECK);
  }
});

test('only the part that holds a changed element is written', async () => {
  assert.equal(changedEntries(DECK, await restyled('slide shape { fill: red }')), ['content.xml']);
  assert.equal(changedEntries(DECK, await restyled('master shape { stroke: none }')), [
    'styles.xml',
  ]);
});

test('notes, unknown markup and other properties survive', async () => {
  const content = entry(await restyled('* { color: red; fill: red }'));
  assert.match(content, '<x:kept xmlns:x="urn:x" x:a="1"><!-- note --></x:kept>');
  assert.match(content, '<text:p>Notes</text:p>');
  assert.match(content, 'draw:fill-color="#ff0000" draw:shadow="visible"');
});

test('mimetype comes first and stored', async () => {
  const { mimetype, ...others } = unzipSync(DECK);
  const saved = await restyled('p { color: red }', zipOf({ ...others, mimetype }));
  assert.match(strFromU8(saved.subarray(30, 90), true), /^mimetypeapplication\/vnd\.oasis/);
});

test('a flat deck stays flat', async () => {
  const saved = await restyled('p { color: red }', new TextEncoder().encode(flatDeck(SAMPLE)));
  assert.match(strFromU8(saved), /^<office:document /);
  assert.is(valuesOf(await loadPresentation(saved), 'span', 'color')[0], 'rgb(255, 0, 0)');
});

test('equal styles are shared, under a name that is free', async () => {
  const content = entry(await restyled('group shape { stroke: red }'));
  const [first, ...others] = content.match(/(?<=draw:style-name=")css\d+/g) ?? [];
  assert.equal(others, [first]);
  assert.is.not(first, 'css1');
});

test('saving does not change the presentation', async () => {
  const deck = await openDeck(SAMPLE, { css: ['span { color: red }'] });
  assert.equal(await deck.save(), await deck.save());
  deck.setOptions({ css: ['slide shape { fill: blue }'] });
  assert.not.match(entry(await deck.save()), '#ff0000');
});

const WRITTEN: [css: string, markup: string][] = [
  [
    'p { font-size: 20px }',
    'fo:font-size="15pt" style:font-size-asian="15pt" style:font-size-complex="15pt"',
  ],
  ['p { font-family: Inter, serif }', `svg:font-family="'Inter', serif" style:name="Inter1"`],
  ['p { font-family: Inter }', 'style:font-name-asian="Inter1" style:font-name-complex="Inter1"'],
  [`p { font-family: '"/><a &' }`, `svg:font-family="'&quot;/&gt;&lt;a &amp;'"`],
  ['p { font-weight: 640 }', 'fo:font-weight="600"'],
  ['p { line-height: 1.5 }', 'fo:line-height="150%"'],
  ['p { line-height: 40px }', 'fo:line-height="30pt"'],
  ['p { text-shadow: 2px 2px red }', 'fo:text-shadow="1pt 1pt"'],
  [
    'p { text-decoration: underline double red }',
    'type="double" style:text-underline-color="#ff0000"',
  ],
  ['span { background: yellow }', 'fo:background-color="#ffff00"'],
  ['span { baseline-shift: super }', 'style:text-position="super 58%"'],
  ['group { opacity: .5 } shape { fill-opacity: .5 }', 'draw:opacity="25%"'],
  ['shape { fill: rgb(0 0 0 / .4) }', 'draw:opacity="40%"'],
  ['slide { background: url(#Dusk) }', 'draw:fill="gradient" draw:fill-gradient-name="Dusk"'],
  [
    '[name=a] span:first-child { color: red }',
    '"css1"><text:span text:style-name="css2">Plain </text:span>',
  ],
  ['span[href] { color: red }', '<text:span text:style-name="css2"><text:a '],
];

for (const [css, markup] of WRITTEN) {
  test(`writes ${css}`, async () => assert.match(entry(await restyled(css)), markup));
}

test('dashes are defined among the common styles', async () => {
  const deck = await reopened('[name=a] { stroke-dasharray: 8 4 8 4 2 4 }');
  assert.equal(valuesOf(deck, '[name=a]', 'stroke-dasharray'), ['8px, 4px, 8px, 4px, 2px, 4px']);
});

test("a master's placeholder restyles its named style, and leaves the slides", async () => {
  const saved = await restyled('master [role=title] { color: red }');
  assert.match(namedStyle(saved, 'Default-title'), 'fo:color="#ff0000"');
  const deck = await loadPresentation(saved);
  assert.equal(valuesOf(deck, 'slide [role=title]:not([inferred]) span', 'color'), [
    'rgb(51, 51, 51)',
  ]);
});

test("a master's background is in its named style too", async () => {
  const saved = await restyled('master { background: red }');
  assert.match(namedStyle(saved, 'Default-background'), 'draw:fill-color="#ff0000"');
});

test('automatic text colour follows the restyled background', async () => {
  const deck = await reopened('slide { background: black }');
  assert.is(valuesOf(deck, 'cell span', 'color')[3], 'rgb(255, 255, 255)');
  assert.is(valuesOf(deck, 'cell span', 'font-style')[3], 'italic');
});

test('each level of an outline has its named style', async () => {
  const saved = await restyled('[role=outline] p[level="1"] { color: red }');
  assert.match(
    namedStyle(saved, 'Default-outline1'),
    /"•"><style:text-properties fo:color="#ff0000"/,
  );
  assert.match(namedStyle(saved, 'Default-outline2'), 'fo:color="#000000"');
});

test('a bullet follows its text unless it has a colour of its own', async () => {
  const content = entry(await restyled('slide [role=outline] { color: red }'));
  assert.is(content.match(/text:style-override/g)?.length, 1);
  assert.match(content, /"•"><style:text-properties fo:color="#ff0000"/);
});

const SELECTORS = [
  'deck',
  'master',
  'slide',
  'group',
  'shape',
  'image',
  'cell',
  'p',
  'span',
  '*',
  'master shape',
  '[role=title]',
  'p[level="2"]',
  'span:first-child',
  'span:last-child',
  'row:last-child cell:first-child',
];
const DECLARATIONS = [
  'color: red',
  'color: #0000ff',
  'font-family: "A b", serif',
  'font-size: 12pt',
  'font-weight: bold',
  'font-weight: normal',
  'font-style: oblique',
  'font-variant: small-caps',
  'text-decoration: underline',
  'text-transform: uppercase',
  'letter-spacing: 2px',
  'text-align: right',
  'fill: navy',
  'fill: none',
  'fill: url(#Dusk)',
  'fill-opacity: .5',
  'stroke: teal',
  'stroke: none',
  'stroke-width: 4px',
  'stroke-linecap: round',
  'background: black',
];
const RULE = fc
  .tuple(fc.constantFrom(...SELECTORS), fc.constantFrom(...DECLARATIONS))
  .map(([selector, declaration]) => `${selector} { ${declaration} }`);
const THEME = fc.array(RULE, { minLength: 1, maxLength: 6 }).map((rules) => rules.join('\n'));

test('the saved deck has the styles of the themed one', async () => {
  const property = fc.asyncProperty(THEME, async (css) => {
    const themed = await loadPresentation(DECK, { css: [css] });
    assert.equal(styleDifferences(themed, await loadPresentation(await themed.save())), []);
  });
  await fc.assert(property, { numRuns: 40, seed: 1 });
});

test('restyling again changes nothing more', async () => {
  const property = fc.asyncProperty(THEME, async (rules) => {
    const css = `${rules} group { opacity: .5 }`;
    const once = await restyled(css);
    assert.equal(changedEntries(once, await restyled(css, once)), []);
  });
  await fc.assert(property, { numRuns: 25, seed: 1 });
});

test.run();

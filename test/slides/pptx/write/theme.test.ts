import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Presentation } from '../../../../src/slides.js';
import { changedEntries } from '../../odf/write/comparisons.js';
import { openPptx, pptxEntries, RECTANGLE, shape, solidFill, type PptxParts } from '../support.js';
import { MASTER, OUTLINED, restyled, THEME } from './support.js';

const shapes = shape({ properties: RECTANGLE + solidFill('accent1', '<a:lumMod val="50000"/>') });
const valueOf = (deck: Presentation, selector: string, name: string) =>
  deck.styleOf(deck.querySelector(selector)).getPropertyValue(name);

/** With a second master, whose theme has a green first accent. */
function twoThemes(): PptxParts {
  const usual = pptxEntries({ master: { shapes } });
  const second = '<p:sldMasterId id="2147483650" r:id="second"/></p:sldMasterIdLst>';
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/></Relationships>`;
  const entries = {
    'ppt/presentation.xml': usual['ppt/presentation.xml'].replace('</p:sldMasterIdLst>', second),
    'ppt/_rels/presentation.xml.rels': usual['ppt/_rels/presentation.xml.rels'].replace(
      '</Relationships>',
      link('second', 'slideMaster', 'second.xml'),
    ),
    'ppt/second.xml': usual[MASTER].replace(/<p:sldLayoutIdLst>.*<\/p:sldLayoutIdLst>/, ''),
    'ppt/_rels/second.xml.rels': `<Relationships>${link('theme', 'theme', 'green.xml')}`,
    'ppt/green.xml': usual[THEME].replace('4472C4', '00FF00').replace('Harbour', 'Green'),
  };
  return { shapes, entries };
}

test('the colours and fonts of the theme are custom properties of the deck', async () => {
  const deck = await openPptx({ shapes }, { css: ['shape { stroke: var(--accent2) }'] });
  assert.is(valueOf(deck, 'deck', '--folHlink'), '#954f72');
  assert.is(valueOf(deck, 'deck', '--major-font'), 'Georgia');
  assert.is(valueOf(deck, 'slide shape', 'stroke'), 'rgb(237, 125, 49)');
});

test('setting one changes what refers to it, and saving changes the theme alone', async () => {
  const rules = ['deck', ':root', 'master', '*'].map(
    (selector) => `${selector} { --accent1: red }`,
  );
  for (const style of [...rules, { variables: { accent1: 'hsl(0 100% 50%)' } }]) {
    const { deck, reopened, original, saved, again } = await restyled({ shapes }, style);
    assert.is(valueOf(deck, 'slide shape', 'fill'), 'rgb(128, 0, 0)');
    assert.match(String(await deck.slides[0].toSvg()), '#800000');
    assert.equal(deck.diagnostics, []);
    assert.equal(changedEntries(original, saved), [THEME]);
    assert.is(valueOf(reopened, 'deck', '--accent1'), '#ff0000');
    assert.equal(again, saved);
  }
});

test('a font of the theme is the first of its list', async () => {
  const { deck, xmlOf } = await restyled(
    OUTLINED,
    'deck { --major-font: "Open Sans", serif; --minor-font: monospace }',
  );
  assert.is(valueOf(deck, 'slide [role=title] span', 'font-family'), '"Open Sans"');
  assert.match(xmlOf(THEME), '<a:majorFont><a:latin typeface="Open Sans"/>');
  assert.match(xmlOf(THEME), '<a:minorFont><a:latin typeface="Courier New"/>');
});

test('setOptions changes the theme and brings it back', async () => {
  const { deck, original } = await restyled({ shapes }, {});
  const before = valueOf(deck, 'slide shape', 'fill');
  const changes = [{ variables: { accent1: 'red' } }, { css: ['master { --accent1: red }'] }];
  for (const options of changes) {
    assert.ok(deck.setOptions(options).includes(deck.querySelector('slide shape')));
    assert.is(valueOf(deck, 'slide shape', 'fill'), 'rgb(128, 0, 0)');
    deck.setOptions({ variables: undefined, css: undefined });
    assert.is(valueOf(deck, 'slide shape', 'fill'), before);
    assert.is(valueOf(deck, 'slide', '--accent1'), '#4472c4');
    assert.equal(await deck.save(), original);
  }
});

test("slides see what a rule gives to their master's theme", async () => {
  const css = ['master { --accent1: var(--accent2) } shape { stroke: var(--accent1) }'];
  assert.is(
    valueOf(await openPptx({ shapes }, { css }), 'slide shape', 'stroke'),
    'rgb(237, 125, 49)',
  );
});

test('each master has its own theme, and the deck reaches them all', async () => {
  const plain = await openPptx(twoThemes());
  assert.is(valueOf(plain, '[name=Green] shape', '--accent1'), '#00ff00');
  const all = await restyled(twoThemes(), 'deck { --accent1: #4472c4; --accent2: red }');
  assert.equal(changedEntries(all.original, all.saved), [THEME, 'ppt/green.xml']);
  assert.is(valueOf(all.deck, '[name=Green] shape', '--accent1'), '#4472c4');
  const one = await restyled(twoThemes(), 'master[name=Green] { --accent1: red }');
  assert.equal(changedEntries(one.original, one.saved), ['ppt/green.xml']);
});

test('a value that changes no theme gets a diagnostic', async () => {
  const cases = [
    ['deck { --accent1: 12px }', 'invalid-theme-value'],
    ['deck { --accent1: #ff000080 }', 'invalid-theme-value'],
    ['deck { --accent1: currentColor }', 'invalid-theme-value'],
    ['master { --major-font: #123456 }', 'invalid-theme-value'],
    [{ variables: { dk1: 'banana' } }, 'invalid-theme-value'],
    ['slide { --accent1: red }', 'misplaced-theme-value'],
    ['master[layout] { --accent1: red }', 'misplaced-theme-value'],
  ] as const;
  for (const [style, code] of cases) {
    const { deck, original, saved } = await restyled({ shapes }, style);
    assert.equal(
      deck.diagnostics.map((each) => each.code),
      [code],
      JSON.stringify(style),
    );
    assert.equal(saved, original);
  }
});

test.run();

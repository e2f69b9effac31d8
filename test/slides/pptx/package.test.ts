import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadPresentation } from '../../../src/slides.js';
import { errorOf } from '../../svg/support.js';
import { valuesOf, zipOf } from '../support.js';
import { openPptx, pptxEntries, RECTANGLE, shape, solidFill, xfrm } from './support.js';

const SLIDE = 'ppt/slides/slide1.xml';

const without = (name: string) =>
  zipOf(Object.fromEntries(Object.entries(pptxEntries()).filter(([each]) => each !== name)));

async function fillOf(fill: string, slide = {}) {
  const deck = await openPptx({
    slides: [{ shapes: shape({ properties: RECTANGLE + fill }), ...slide }],
  });
  return valuesOf(deck, 'slide shape', 'fill')[0];
}

test('a slide follows its layout, which follows its master', async () => {
  const deck = await openPptx({ slides: [{}, { attributes: 'show="0"' }] });
  const [master, layout] = deck.masters;
  assert.equal([master.hasAttribute('layout'), layout.getAttribute('master')], [false, 'Harbour']);
  assert.is(deck.slides[0].master, layout);
  assert.equal(deck.slides[0].size, { width: 960, height: 540 });
  assert.equal(
    deck.slides.map(({ hidden }) => hidden),
    [false, true],
  );
});

test('a placeholder is found by its index, and a title by its role', async () => {
  const at = (x: number, placeholder: string) =>
    shape({ placeholder, properties: xfrm([x, 0, 10, 10]) });
  const deck = await openPptx({
    master: { shapes: at(1, 'type="title"') + at(2, 'type="body" idx="1"') },
    layout: { shapes: at(3, 'idx="1"') + at(4, 'idx="2"') + shape({ placeholder: 'idx="5"' }) },
    shapes: ['idx="2"', 'type="ctrTitle"', 'idx="5"']
      .map((placeholder) => shape({ placeholder }))
      .join(''),
  });
  const lefts = deck.querySelectorAll('slide shape').map((each) => each.source.geometry());
  assert.equal(
    lefts.map(({ transform }) => Math.round(transform.e)),
    [4, 1, 2],
  );
});

test("colours have the transforms that PowerPoint's palette shows", async () => {
  const lighter = '<a:lumMod val="60000"/><a:lumOff val="40000"/>';
  assert.is(await fillOf(solidFill('accent1', lighter)), 'rgb(143, 170, 220)');
  assert.is(await fillOf(solidFill('accent2', '<a:lumMod val="75%"/>')), 'rgb(197, 90, 17)');
  assert.is(await fillOf(solidFill('FF0000', '<a:comp/>')), 'rgb(0, 255, 255)');
  assert.is(await fillOf('<a:solidFill><a:prstClr val="dkBlue"/></a:solidFill>'), 'rgb(0, 0, 139)');
});

test('a slide may map the names of colours anew', async () => {
  const after = '<p:clrMapOvr><a:overrideClrMapping bg1="dk2" tx1="lt1"/></p:clrMapOvr>';
  assert.is(await fillOf(solidFill('bg1')), 'rgb(255, 255, 255)');
  assert.is(await fillOf(solidFill('bg1'), { after }), 'rgb(32, 48, 64)');
});

test('Strict Open XML is read, and the names of parts ignore case', async () => {
  const entries = Object.entries(pptxEntries({ shapes: shape() })).map(([name, text]) => [
    name === SLIDE ? name.toUpperCase() : name,
    String(text).replace(
      /schemas\.openxmlformats\.org\/(?!package|markup)(\w+)\/2006/g,
      'purl.oclc.org/ooxml/$1',
    ),
  ]);
  const deck = await loadPresentation(zipOf(Object.fromEntries(entries)));
  assert.is(deck.querySelectorAll('slide shape').length, 1);
});

test('a missing slide is reported, and a missing list of them is an error', async () => {
  const { diagnostics } = await loadPresentation(without(SLIDE));
  assert.equal(
    diagnostics.map(({ code, uri }) => [code, uri]),
    [['missing-part', 'ppt/presentation.xml']],
  );
  assert.is(
    (await errorOf(() => loadPresentation(without('ppt/presentation.xml')))).code,
    'damaged-file',
  );
});

test('broken markup is refused with its part and position', async () => {
  const error = await errorOf(() => openPptx({ entries: { [SLIDE]: '<a>\n<b></a>' } }));
  assert.equal([error.code, error.uri, error.line], ['malformed-xml', SLIDE, 2]);
});

test('shapes count against the limit on elements', async () => {
  const error = await errorOf(() =>
    openPptx({ shapes: shape().repeat(100) }, { limits: { elements: 1500 } }),
  );
  assert.is(error.limit, 'elements');
});

test.run();

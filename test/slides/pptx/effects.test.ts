import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { stage } from '../show/stage.js';
import { color, openPptx, paragraph, run, shape, XMLNS, type PageParts } from './support.js';
import {
  aim,
  appear,
  behavior,
  click,
  keys,
  mainSequence,
  onClickOf,
  par,
  paragraphRange,
  timing,
  unasked,
} from './timing.js';

const TEXT = shape({ paragraphs: paragraph(run('Ax x')).repeat(3) }) + shape({ id: 3 });
const FONTS = { fonts: ['corpus/fonts/blocks.ttf'] };

async function read(page: PageParts) {
  const deck = await openPptx({ slides: [{ shapes: TEXT, ...page }, {}] }, FONTS);
  const script = JSON.parse(JSON.stringify(await deck.slides[0].toScript()));
  const codes = deck.diagnostics
    .map(({ code }) => code)
    .filter((code) => /effect|transition|action/.test(code));
  return { deck, script, codes };
}

const A = aim(2);
// prettier-ignore
const BEHAVIORS: [string, object, ...string[]][] = [
  [behavior('anim calcmode="lin"', A, 'ppt_y', keys('1+#ppt_h/2', '#ppt_y')), { type: 'animate', attribute: 'y', values: ['1+height/2', 'y'], keyTimes: [0, 1] }],
  [behavior('anim by="(-#ppt_w*2)"', A, 'ppt_w'), { type: 'animate', attribute: 'width', by: '(-width*2)' }],
  [behavior('set', A, 'fill.on', '<p:to><p:boolVal val="0"/></p:to>'), { type: 'set', attribute: 'fill', to: 'none', duration: 0.001 }],
  [behavior('animScale', A, '', '<p:by x="150000" y="50000"/>'), { type: 'transform', transform: 'scale', by: '0.5,-0.5' }],
  [behavior('animRot by="21600000"', A, 'r'), { type: 'transform', transform: 'rotate', by: '360' }],
  [behavior('animMotion path="M 0 1E-6 L 0.25 0 E"', A), { type: 'motion', path: 'M 0 1E-6 L 0.25 0' }],
  [behavior('animClr', A, 'fillcolor', `<p:to>${color('accent2')}</p:to>`), { type: 'color', attribute: 'fillColor', to: '#ed7d31' }],
  [behavior('animClr clrSpc="hsl"', A, 'style.color', '<p:by><p:hsl h="7200000" s="0" l="-25000"/></p:by>'), { type: 'color', attribute: 'textColor', by: 'hsl(120.000,0.000%,-25.000%)', space: 'hsl', hueDirection: 'clockwise' }],
  [behavior('animEffect transition="out" filter="wipe(down)"', A), { type: 'filter', transition: { type: 'barWipe', subtype: 'topToBottom', direction: 'forward' }, mode: 'out' }],
  [behavior('animEffect filter="dissolve"', A), { type: 'filter', transition: { type: 'fade' } }, 'approximated-transition'],
  [behavior('cmd cmd="play"', A), { type: 'unknown' }, 'unsupported-effect'],
];

for (const [xml, expected, ...expectedCodes] of BEHAVIORS) {
  test(`reads ${xml.split('>')[0]}>`, async () => {
    const { script, codes } = await read({ after: timing(mainSequence(click(xml))) });
    const [leaf] = script.effects.children[0].children[0].children[0].children;
    const common = { duration: 1, fill: 'hold', target: { element: 'slide-1' } };
    assert.equal([leaf, codes], [{ ...common, ...expected }, expectedCodes]);
  });
}

// prettier-ignore
const TRANSITIONS: [string, object | undefined, ...string[]][] = [
  ['<p:transition spd="slow"><p:push dir="u"/></p:transition>', { type: 'pushWipe', subtype: 'fromBottom', duration: 1 }],
  ['<p:transition><p:wipe/></p:transition>', { type: 'barWipe', subtype: 'leftToRight', direction: 'reverse', duration: 0.5 }],
  ['<p:transition><p:split orient="vert" dir="in"/></p:transition>', { type: 'barnDoorWipe', subtype: 'vertical', direction: 'reverse', duration: 0.5 }],
  ['<p:transition><p:strips dir="rd"/></p:transition>', { type: 'boxWipe', subtype: 'topLeft', duration: 0.5 }, 'approximated-transition'],
  ['<p:transition><p:cut/></p:transition>', undefined],
  ['<mc:AlternateContent><mc:Choice Requires="p14"><p:transition p14:dur="4000"><p14:vortex/></p:transition></mc:Choice><mc:Fallback><p:transition><p:fade/></p:transition></mc:Fallback></mc:AlternateContent>', { type: 'fade', duration: 4 }, 'approximated-transition'],
];

test('transitions become the nearest of ours, and a slide may go on by itself', async () => {
  for (const [after, expected, ...expectedCodes] of TRANSITIONS) {
    const { script, codes } = await read({ after });
    assert.equal([script.transition, codes], [expected, expectedCodes]);
  }
  assert.is((await read({ after: '<p:transition advTm="2500"/>' })).script.advanceAfter, 2.5);
});

test('steps play unasked, by paragraph, by word and on a trigger, and dim afterwards', async () => {
  const first = aim(2, paragraphRange(0));
  const dim = behavior('animClr', first, 'ppt_c', `<p:to>${color('808080')}</p:to>`).replace(
    '<p:cTn',
    '<p:cTn masterRel="nextClick"',
  );
  const byWord = '<p:iterate type="wd"><p:tmAbs val="1000"/></p:iterate>';
  const steps = [
    unasked(par(appear(first), '', '', `<p:subTnLst>${dim}</p:subTnLst>`)),
    click(par(appear(aim(2, paragraphRange(1, 9))), '', byWord)),
  ];
  const spin = behavior('animRot by="5400000"', aim(3));
  const { script } = await read({ after: timing(mainSequence(...steps), onClickOf(3, spin)) });
  const { show, wait, play, click: clickAt } = await stage([script]);
  const text = show.getShape('slide-1');
  const parts = (unit: 'word' | 'paragraph') =>
    text.getTreeNodes(unit).map((node) => text.getSubset(node));
  const shown = () =>
    parts('word')
      .slice(2)
      .map((word) => word?.isVisible());
  wait(1);
  assert.equal([parts('paragraph')[0]?.isVisible(), shown()], [true, [false, false, false, false]]);
  play(0.5);
  assert.equal(shown(), [true, false, false, false]);
  wait(3);
  assert.equal(
    [shown(), parts('paragraph')[0]?.attributes.dimColor],
    [[true, true, true, true], '#808080'],
  );
  clickAt(60, 40);
  wait(2);
  assert.equal([show.getShape('slide-2')?.attributes.rotate, show.diagnostics], [90, []]);
});

test('links in text lead from their own words, once those have entered', async () => {
  const link = (text: string, attributes: string) => run(text, '', `<a:hlinkClick ${attributes}/>`);
  const words = [
    link('AA', 'r:id="web"') + link('V', 'r:id="web"') + run('xxxx'),
    link('x', 'r:id="second" action="ppaction://hlinksldjump"'),
    link('A', 'action="ppaction://hlinkshowjump?jump=lastslide"') +
      link('V', 'action="ppaction://macro?name=a"'),
  ];
  const { script, codes } = await read({
    shapes: shape({ paragraphs: words.map(paragraph).join('') }),
    after: timing(mainSequence(click(appear(aim(2, paragraphRange(0)))))),
    relationships: { web: ['hyperlink', 'https://example.com/'], second: ['slide', 'slide2.xml'] },
  });
  assert.equal(script.textLinks, [
    { element: 'slide-link-1', text: 'AAV', url: 'https://example.com/' },
    { element: 'slide-link-2', text: 'x', slide: 1 },
    { element: 'slide-link-3', text: 'A', slide: 'last' },
  ]);
  assert.equal(codes, ['unsupported-action']);
  const { show, play } = await stage([script], { view: script.size });
  show.setShapeCursor('slide-link-1', 'pointer');
  const cursorAt = (x: number) => (show.pointerMove({ x, y: 115 }), show.cursor);
  assert.is(cursorAt(115), 'default');
  play(1);
  assert.equal([cursorAt(115), cursorAt(200)], ['pointer', 'default']);
});

test('notes are the text of the body of the page of notes', async () => {
  const body = shape({
    placeholder: 'type="body"',
    paragraphs: paragraph(`${run('a')}<a:br/>${run('b')}`) + paragraph(run('c')),
  });
  const deck = await openPptx({
    slides: [{ relationships: { notes: ['notesSlide', '../notes.xml'] } }, {}],
    entries: {
      'ppt/notes.xml': `<p:notes ${XMLNS}><p:cSld><p:spTree>${TEXT}${body}</p:spTree></p:cSld></p:notes>`,
    },
  });
  assert.equal(
    deck.slides.map(({ notes }) => notes),
    ['a\nb\nc', ''],
  );
});

test.run();

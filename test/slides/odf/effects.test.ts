import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { Diagnostic } from '../../../src/core/diagnostics.js';
import { loadPresentation } from '../../../src/slides.js';
import type { SlideEffects } from '../../../src/slides/deck/effects.js';
import { flatDeck, master, rect, slide, style, type DeckParts } from '../support.js';

interface Reading extends SlideEffects {
  readonly codes: string[];
  readonly diagnostics: Diagnostic[];
}

/** The first slide's effects, as JSON has them, with ids for keys. */
async function read(parts: DeckParts): Promise<Reading> {
  const [first] = (await loadPresentation(Buffer.from(flatDeck(parts)))).slides;
  const diagnostics: Diagnostic[] = [];
  const effects = first.element.source.effects({
    slide: first,
    keyOf: (shape) => shape.getAttribute('id') ?? '',
    report: (diagnostic) => diagnostics.push(diagnostic),
  });
  const codes = diagnostics.map(({ code }) => code);
  return { ...(JSON.parse(JSON.stringify(effects)) as SlideEffects), codes, diagnostics };
}

const SHAPE = rect('xml:id="a-1"', '<text:p/><text:p text:id="second"/>');
const AIM = 'smil:targetElement="a-1"';
const INVALID = 'invalid-effect';
const UNSUPPORTED = 'unsupported-effect';

/** An element's name and attributes, what it becomes besides its target, and the diagnostics. */
// prettier-ignore
const NODES: readonly (readonly [string, object, ...string[]])[] = [
  ['set smil:attributeName="dim" smil:to="#808080"', { type: 'set', attribute: 'dimColor', to: '#808080' }],
  ['animate smil:attributeName="y" smil:values="0; y;" smil:keyTimes="0;1" anim:formula="$*2" smil:keySplines="0,0;1,1"',
    { type: 'animate', attribute: 'y', values: ['0', 'y'], keyTimes: [0, 1], formula: '$*2' }],
  ['animate smil:attributeName="x" smil:from="0" smil:to="1" smil:calcMode="spline" smil:keySplines="0 0, 1 .5" smil:additive="sum" smil:accumulate="sum"',
    { type: 'animate', attribute: 'x', from: '0', to: '1', calcMode: 'spline', keySplines: [[0, 0, 1, 0.5]], additive: true, accumulate: true }],
  ['animate smil:attributeName="x" smil:keyTimes="0;2" smil:calcMode="spline" smil:keySplines="0"', { type: 'animate', attribute: 'x', calcMode: 'spline' }, INVALID, INVALID],
  ['animateColor smil:attributeName="color" smil:by="hsl(9,0%,0%)" anim:color-interpolation="hsl" anim:color-interpolation-direction="counter-clockwise"',
    { type: 'color', attribute: 'textColor', by: 'hsl(9,0%,0%)', space: 'hsl', hueDirection: 'counterclockwise' }],
  ['animateTransform svg:type="rotate" smil:by="90"', { type: 'transform', transform: 'rotate', by: '90' }],
  ['animateMotion svg:path="M0 0H1"', { type: 'motion', path: 'M0 0H1' }],
  ['transitionFilter smil:type="barWipe" smil:mode="out"', { type: 'filter', transition: { type: 'barWipe', direction: 'reverse' }, mode: 'out' }],
  ['transitionFilter smil:type="irisWipe" smil:mode="out" smil:direction="reverse"', { type: 'filter', transition: { type: 'irisWipe', direction: 'forward' }, mode: 'out' }],
  ['transitionFilter smil:type="dissolve"', { type: 'filter', transition: { type: 'dissolve' } }, 'approximated-transition'],
  ['transitionFilter', { type: 'unknown' }, UNSUPPORTED],
  ['animateMotion', { type: 'unknown' }, UNSUPPORTED],
  ['set smil:attributeName="constructor" smil:to="1"', { type: 'unknown' }, UNSUPPORTED],
  ['command smil:dur="media"', { type: 'unknown' }, UNSUPPORTED],
  ['iterate anim:iterate-type="by-letter" anim:iterate-interval="PT0.5S" presentation:preset-class="motion-path"',
    { type: 'iterate', unit: 'character', interval: 0.5, presetClass: 'motion', children: [] }],
  ['seq presentation:node-type="main-sequence" xml:id="n" smil:dur="indefinite"', { type: 'seq', role: 'main', id: 'n', duration: 'indefinite', children: [] }],
  ['par smil:begin="next+1s; a-1.click; n.end-2s; 500ms" smil:end="indefinite"',
    { type: 'par', children: [], end: ['indefinite'], begin: [{ type: 'next', offset: 1 }, { type: 'click', element: 'a-1', offset: 0 }, { type: 'end', node: 'n', offset: -2 }, 0.5] }],
  ['par smil:begin="a-1.mouseover; gone.click; ?-"', { type: 'par', children: [], begin: ['indefinite', 'indefinite', 'indefinite'] }, UNSUPPORTED, UNSUPPORTED, UNSUPPORTED],
  ['par smil:repeatCount="2" smil:repeatDur="3s" smil:fill="hold" smil:restart="never" smil:accelerate=".5" smil:autoReverse="true"',
    { type: 'par', children: [], repeatCount: 2, repeatDuration: 3, fill: 'hold', restart: 'never', acceleration: 0.5, autoReverse: true }],
  ['par smil:dur="-1s" smil:repeatCount="0" smil:decelerate=""', { type: 'par', children: [] }, INVALID, INVALID, INVALID],
];

for (const [markup, expected, ...expectedCodes] of NODES) {
  test(`anim:${markup}`, async () => {
    const tree = `<anim:par><anim:par><anim:par><anim:${markup} ${AIM}/></anim:par></anim:par></anim:par>`;
    const { effects, codes } = await read({ shapes: SHAPE + tree });
    const inner = { type: 'par', children: [{ ...expected, target: { element: 'a-1' } }] };
    assert.equal(effects?.children, [{ type: 'par', children: [inner] }]);
    assert.equal(codes, expectedCodes);
  });
}

test('targets are shapes, their parts and their paragraphs', async () => {
  const aims = [
    `${AIM} anim:sub-item="text"`,
    'smil:targetElement="second"',
    'smil:targetElement="gone"',
  ];
  const nodes = aims.map((aim) => `<anim:par ${aim}/>`).join('');
  const { effects, diagnostics } = await read({ shapes: `${SHAPE}<anim:par>${nodes}</anim:par>` });
  assert.equal(
    effects?.children.map(({ target, type }) => target ?? type),
    [{ element: 'a-1', part: 'text' }, { element: 'a-1', paragraph: 1 }, 'unknown'],
  );
  assert.match(diagnostics[0].message, 'has the id "gone"');
  assert.type(diagnostics[0].line, 'number');
});

function readPage(properties: string, content = ''): Promise<Reading> {
  return read({
    automatic: style('page', 'drawing-page', { 'drawing-page': properties }),
    slides: slide(content, 'draw:style-name="page"'),
  });
}

// prettier-ignore
const TRANSITIONS: readonly (readonly [string, object | undefined, ...string[]])[] = [
  ['presentation:transition-speed="fast"', undefined],
  ['smil:type="fade" smil:fadeColor="#ffffff" presentation:transition-speed="slow"', { type: 'fade', fadeColor: '#ffffff', duration: 3 }],
  ['smil:type="fade" smil:fadeColor="nothing" smil:direction="up"', { type: 'fade', duration: 2 }, INVALID, INVALID],
  ['presentation:transition-style="fade-to-center"', { type: 'irisWipe', subtype: 'rectangle', direction: 'reverse', duration: 2 }],
  ['presentation:transition-style="melt"', { type: 'fade', duration: 2 }, 'approximated-transition'],
];

for (const [properties, expected, ...expectedCodes] of TRANSITIONS) {
  test(properties, async () => {
    const { transition, codes } = await readPage(properties);
    assert.equal([transition, codes], [expected, expectedCodes]);
  });
}

test("the timing root's filter is the slide's transition, and no effect", async () => {
  const filter = '<anim:transitionFilter smil:type="pushWipe" smil:dur="0.5s"/>';
  const root = `<anim:par><anim:par smil:begin="id1.begin">${filter}</anim:par><anim:seq/></anim:par>`;
  const { transition, effects } = await readPage('smil:type="fade"', root);
  assert.equal([transition, effects], [{ type: 'pushWipe', duration: 0.5 }, undefined]);
});

test('a duration counts only on a slide that advances by itself', async () => {
  const duration = 'presentation:duration="PT00H01M02.5S"';
  const automatic = await readPage(`presentation:transition-type="automatic" ${duration}`);
  assert.equal(
    [automatic.advanceAfter, (await readPage(duration)).advanceAfter],
    [62.5, undefined],
  );
});

function button(action: string, href = ''): string {
  const listener = `<presentation:event-listener script:event-name="dom:click" presentation:action="${action}" xlink:href="${href}"/>`;
  return rect('xml:id="b"', `<office:event-listeners>${listener}</office:event-listeners>`);
}

const OTHER_SLIDES =
  slide('', 'draw:name="Two words"') + slide(rect('draw:name="chart"'), 'draw:name="page3"');

const TEXT_LINK = '<text:a xlink:href="#chart">see</text:a>';

const ACTIONS: readonly (readonly [string, object | undefined, ...string[]])[] = [
  [button('next-page'), { slide: 'next' }],
  [button('show', '#Two words'), { slide: 1 }],
  [button('show', '#Two%20words'), { slide: 1 }],
  [button('show', '#Slide 3'), { slide: 2 }],
  [button('show', '#chart'), { slide: 2 }],
  [
    `<draw:a xlink:href="https://example.com/">${button('none')}</draw:a>`,
    { url: 'https://example.com/' },
  ],
  [rect('xml:id="b"', `<text:p>${TEXT_LINK} </text:p>`), { slide: 2 }],
  [button('show', '#Nowhere'), undefined, 'unsupported-action'],
  [button('show', 'javascript:1'), undefined, 'unsupported-action'],
  [button('execute', 'https://example.com/'), undefined, 'unsupported-action'],
  [rect('', `<text:p>Do ${TEXT_LINK}</text:p>`), undefined],
];

for (const [shape, expected, ...expectedCodes] of ACTIONS) {
  test(`a click on ${shape}`, async () => {
    const { actions, codes } = await read({ slides: slide(shape) + OTHER_SLIDES });
    assert.equal(
      [actions, codes],
      [expected ? [{ element: 'b', ...expected }] : [], expectedCodes],
    );
  });
}

test("a master's buttons work on its slides", async () => {
  const { actions } = await read({ masters: master(button('first-page')) });
  assert.equal(actions, [{ element: 'b', slide: 'first' }]);
});

test.run();

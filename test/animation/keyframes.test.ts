import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { flatten, InputSource, parseSvg, Universe } from '../../src/index.js';
import { errorOf, svg, valueOf } from '../svg/support.js';

/** A name, a sheet, a property, and the values that Chromium gives it at some seconds. */
const CASES = [
  [
    'implicit from',
    '@keyframes k{to{opacity:0}} rect{opacity:.8;animation:k 4s linear}',
    'opacity',
    { '0': '0.8', '1': '0.6', '4': '0.8' },
  ],
  [
    'delay and fill',
    '@keyframes k{from{opacity:.2}to{opacity:.6}} rect{animation:k 2s 1s both linear}',
    'opacity',
    { '0': '0.2', '2': '0.4', '9': '0.6' },
  ],
  [
    'negative delay',
    '@keyframes k{from{opacity:0}} rect{animation:k 4s -3s linear}',
    'opacity',
    { '0': '0.75', '1': '1' },
  ],
  [
    'fractional iterations',
    '@keyframes k{from{opacity:0}} rect{animation:k 2s 2.25 alternate forwards linear}',
    'opacity',
    { '3': '0.5', '4': '0', '9': '0.25' },
  ],
  [
    'reverse easing',
    '@keyframes k{from{opacity:0}} rect{animation:k 4s reverse ease-in}',
    'opacity',
    { '1': '0.621862' },
  ],
  [
    'steps',
    '@keyframes k{from{opacity:0}} rect{animation:k 4s 1s steps(4,jump-start) both}',
    'opacity',
    { '0': '0', '6': '1', '1.1': '0.25', '2.5': '0.5' },
  ],
  [
    'step-end reversed',
    '@keyframes k{from{opacity:0}} rect{animation:k 4s steps(2,start) reverse both}',
    'opacity',
    { '0': '1', '1': '1', '5': '0' },
  ],
  [
    'no duration',
    '@keyframes k{to{opacity:.3}} rect{animation:k 0s 1s forwards}',
    'opacity',
    { '0': '1', '1': '0.3' },
  ],
  [
    'no iterations',
    '@keyframes k{from{opacity:.1}to{opacity:.3}} rect{animation:k 1s 0 both}',
    'opacity',
    { '0': '0.1', '2': '0.1' },
  ],
  [
    'keyframe easing',
    '@keyframes k{0%{opacity:0;animation-timing-function:steps(2)}50%{opacity:.5}} rect{animation:k 4s linear}',
    'opacity',
    { '3': '0.75', '1.5': '0.25' },
  ],
  [
    'same offsets',
    '@keyframes k{50%{opacity:.1}50%{opacity:.5}0%,to{opacity:0}} rect{animation:k 4s linear}',
    'opacity',
    { '1': '0.25', '3': '0.25' },
  ],
  [
    'later animation wins',
    '@keyframes a{to{opacity:0}}@keyframes b{to{opacity:.8}} rect{animation:a 4s linear,b 2s linear}',
    'opacity',
    { '1': '0.775', '3': '0.25' },
  ],
  [
    'composition',
    '@keyframes k{from,to{stroke-width:3px}} rect{stroke-width:2px;animation:k 4s;animation-composition:add}',
    'stroke-width',
    { '1': '5px' },
  ],
  [
    'important',
    '@keyframes k{to{opacity:0}} rect{opacity:.9!important;animation:k 4s}',
    'opacity',
    { '2': '0.9' },
  ],
  [
    'important in keyframe',
    '@keyframes k{to{opacity:0!important}} rect{animation:k 4s}',
    'opacity',
    { '2': '1' },
  ],
  [
    'inherited',
    '@keyframes k{to{fill:red}} g{animation:k 4s linear}',
    'fill',
    { '1': 'rgb(64, 0, 0)' },
  ],
  [
    'inherit keyword',
    '@keyframes k{to{opacity:inherit}} g{opacity:.2}rect{animation:k 4s linear}',
    'opacity',
    { '2': '0.6' },
  ],
  [
    'em follows font',
    '@keyframes k{from{stroke-width:1em}to{stroke-width:3em;font-size:2em}} rect{animation:k 4s linear}',
    'stroke-width',
    { '2': '48px' },
  ],
  [
    'currentColor',
    '@keyframes k{from{fill:currentColor}to{fill:blue;color:red}} rect{animation:k 4s linear}',
    'fill',
    { '2': 'rgb(64, 0, 128)' },
  ],
  [
    'attribute as base',
    '@keyframes k{to{x:50px}} rect{animation:k 4s linear}',
    'x',
    { '2': '30px' },
  ],
  [
    'transform attribute as base',
    '@keyframes k{to{transform:translate(30px,10px)}} rect{animation:k 4s linear}',
    'transform',
    { '2': 'matrix(1, 0, 0, 1, 20, 5)' },
  ],
  [
    'discrete',
    '@keyframes k{to{stroke-linecap:round}} rect{animation:k 4s linear}',
    'stroke-linecap',
    { '2': 'round', '1.9': 'butt' },
  ],
  [
    'visibility',
    '@keyframes k{to{visibility:hidden}} rect{animation:k 4s linear forwards}',
    'visibility',
    { '4': 'hidden', '3.9': 'visible' },
  ],
  [
    'display',
    '@keyframes k{to{display:none}} rect{animation:k 4s linear forwards}',
    'display',
    { '3': 'inline', '5': 'none' },
  ],
  [
    'shorthand',
    '@keyframes k{to{font:bold 32px serif}} rect{animation:k 4s linear}',
    'font-weight',
    { '2': '550' },
  ],
  [
    'unregistered variable',
    '@keyframes k{to{--c:red}} rect{--c:blue;fill:var(--c);animation:k 4s linear}',
    'fill',
    { '1': 'rgb(0, 0, 255)', '3': 'rgb(255, 0, 0)' },
  ],
  [
    'registered variable',
    '@property --c{syntax:"&lt;color>";inherits:true;initial-value:blue}@keyframes k{to{--c:red}} g{animation:k 4s linear}rect{fill:var(--c)}',
    'fill',
    { '1': 'rgb(64, 0, 191)' },
  ],
  [
    'variable in keyframe',
    '@keyframes k{to{opacity:var(--to)}} rect{--to:.2;animation:k 4s linear}',
    'opacity',
    { '2': '0.6' },
  ],
  [
    'variable in shorthand',
    '@keyframes k{to{opacity:0}} rect{--d:4s;animation:k var(--d) linear}',
    'opacity',
    { '1': '0.75' },
  ],
  [
    'inside display none',
    '@keyframes k{to{opacity:0}} g{display:none}rect{animation:k 4s}',
    'opacity',
    { '2': '0.197597' },
  ],
  [
    'layers',
    '@keyframes k{to{opacity:0}}@layer a{@keyframes k{to{opacity:.5}}} rect{animation:k 4s linear}',
    'opacity',
    { '2': '0.5' },
  ],
  [
    'prefixed',
    '@keyframes k{to{opacity:0}}@-webkit-keyframes k{to{opacity:.5}} rect{-webkit-animation:k 4s linear}',
    'opacity',
    { '2': '0.5' },
  ],
  [
    'in media',
    '@keyframes k{to{opacity:0}}@media print{@keyframes k{to{opacity:.5}}} rect{animation:k 4s linear}',
    'opacity',
    { '2': '0.5' },
  ],
  ['unknown name', 'rect{animation:k 4s}', 'opacity', { '2': '1' }],
];

const documentWith = (css, content = '<g><rect x="10" transform="translate(10)"/></g>') =>
  parseSvg(svg(`<style>${css}</style>${content}`));

for (const [name, css, property, values] of CASES) {
  test(name, () => {
    const doc = documentWith(css);
    for (const [seconds, value] of Object.entries(values)) {
      doc.setTime(Number(seconds));
      assert.is(valueOf(doc, 'rect', property), value, `at ${seconds} s`);
    }
  });
}

const FADE = '@keyframes k { to { opacity: 0 } }';

test('knows its duration, and ends an endless animation on its last keyframe', () => {
  const cases = [
    ['none', false, 0, '1'],
    ['other 1s', false, 0, '1'],
    ['k 2s 1s 2 forwards', true, 5, '0'],
    ['k 2s', true, 2, '1'],
    ['k 2s steps(2, jump-none) infinite', true, 2, '0'],
    ['k 2s -5s steps(2, jump-none) infinite', true, 1, '0'],
    ['k 2s paused', true, 0, '1'],
  ];
  for (const [animation, ...expected] of cases) {
    const doc = documentWith(`${FADE} rect { animation: ${animation} }`);
    doc.setTime('end');
    assert.equal(
      [doc.animated, doc.duration, valueOf(doc, 'rect', 'opacity')],
      expected,
      animation,
    );
  }
});

test('reports what a new time changes, follows edits, and explains itself', async () => {
  const doc = documentWith(`${FADE} .on { opacity: .8; animation: k 4s linear }`);
  const rect = doc.querySelector('rect');
  assert.equal(doc.setTime(1), []);
  doc.setAttribute(rect, 'class', 'on');
  assert.is(doc.setTime(2).length, 1);
  const { winner, beaten } = doc.explain(rect, 'opacity');
  assert.equal([winner.source, winner.value, beaten[0].reason], ['animation', '0.4', 'animation']);
  doc.setOptions({ css: ['@keyframes k { to { opacity: .4 } }'] });
  assert.is(valueOf(doc, 'rect', 'opacity'), '0.6');
  assert.is((await errorOf(() => doc.setTime(-1))).code, 'invalid-argument');
});

test('flattens a frame of instances and of HTML', () => {
  const doc = documentWith(
    '@keyframes k { to { opacity: var(--to); padding: 1px } } path, p { --to: 0; animation: k 4s linear } #p { --to: inherit }',
    '<defs><path id="p"/></defs><use href="#p" style="--to: .5"/><foreignObject><p xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>',
  );
  doc.setTime(3);
  const frame = flatten(doc);
  assert.match(frame, 'opacity="0.625"');
  assert.match(frame, /<p [^>]*opacity:0.25/);
  assert.not.match(frame, 'animation');
});

test('a to-animation starts from href, but not from xlink:href', () => {
  for (const [name, expected] of [
    ['href', '#a'],
    ['xlink:href', ''],
  ]) {
    const doc = documentWith(
      '',
      `<use ${name}="#a"><animate attributeName="href" to="#b" dur="2s"/></use>`,
    );
    assert.is(doc.getAnimatedAttribute(doc.querySelector('use'), 'href'), expected);
  }
});

test('a universe has one time, also for documents that come later', async () => {
  const universe = new Universe();
  const load = () =>
    universe.load(
      InputSource.fromText(svg(`<style>${FADE} rect { animation: k 4s linear }</style><rect/>`)),
    );
  const first = await load();
  universe.setTime(1);
  const opacities = [first, await load()].map((doc) => valueOf(doc, 'rect', 'opacity'));
  assert.equal(opacities, ['0.75', '0.75']);
});

const MIXED = svg(`<style>
  @keyframes k { 30% { fill: red; rotate: 40deg } to { stroke-width: 2em } }
  .on rect { animation: k 3s 0.5s 2.5 alternate both }
</style>
<g><set attributeName="class" to="on" begin="1s" dur="6s"/>
  <animate attributeName="font-size" to="30" dur="5s" fill="freeze"/>
  <rect id="r" width="5" height="5">
    <animate id="a" attributeName="x" by="9" begin="0; b.end + 0.3s" dur="1.1s"/>
    <animate id="b" attributeName="opacity" values="1;0;1" begin="a.end" dur="0.7s" repeatCount="2"/>
    <animateMotion path="M0 0C9 0 9 9 0 9" rotate="auto" dur="4s" repeatCount="indefinite"/>
  </rect>
</g><use href="#r"/>`);

test('seeking in any order equals playing forward', () => {
  const frames = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 8 });
  const played = parseSvg(MIXED);
  const film = Array.from({ length: 101 }, (_, frame) => {
    played.setTime(frame / 10);
    return flatten(played);
  });
  const property = fc.property(frames, (order) => {
    const doc = parseSvg(MIXED);
    for (const frame of order) {
      doc.setTime(frame / 10);
      assert.is(flatten(doc), film[frame]);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 40 });
  assert.ok(new Set(film).size > 90);
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { evaluate } from '../../../src/slides/show/effects/formula.js';
import type { EffectContainer, EffectNode } from '../../../src/slides/show/script.js';
import {
  APPEAR,
  BLACK,
  BLUE,
  box,
  FADE,
  LIME,
  onClick,
  RED,
  slide,
  stage,
  text,
  WHITE,
} from './stage.js';

const A = box('a', 10, 10, RED);
const B = box('b', 50, 10, BLUE);
const PINK = /^ff(7f7f|8080|7e7e)$/;

test('evaluates formulas', () => {
  const cases: [string, number][] = [
    ['1+width/2', 1.2],
    ['(-width*2)', -0.8],
    ['y-sin(pi*$)/4', 0],
    ['6*min(max(x,.3),1)/-.5', -6],
    ['+1e1', 10],
    ['constructor', NaN],
    ['(1', NaN],
    ['sin 1', NaN],
    ['1 2', NaN],
    ['', NaN],
    ['('.repeat(1e5), NaN],
  ];
  const variables = { x: 0.5, y: 0.25, width: 0.4, height: 0.1, $: 0.5 };
  for (const [formula, value] of cases) assert.equal(evaluate(formula, variables), value, formula);
});

const PLACES: [string, EffectNode, number[]][] = [
  ['values', { type: 'animate', attribute: 'x', values: ['1+width/2', 'x'] }, [105, 10, 20, 20]],
  ['by', { type: 'animate', attribute: 'y', by: 'height' }, [10, 20, 20, 20]],
  [
    'formula',
    { type: 'animate', attribute: 'y', values: ['0', '1'], formula: 'y+$*$' },
    [10, 35, 20, 20],
  ],
  [
    'lax key times',
    { type: 'animate', attribute: 'width', values: ['0', 'width'], keyTimes: [0] },
    [15, 10, 10, 20],
  ],
  ['path', { type: 'motion', path: 'M0 0h.1v.3' }, [30, 20, 20, 20]],
  ['scale', { type: 'transform', transform: 'scale', to: '3,1' }, [0, 10, 40, 20]],
  ['translation', { type: 'transform', transform: 'translate', by: '.2,.2' }, [30, 20, 20, 20]],
  ['spin', { type: 'transform', transform: 'rotate', by: '90' }, [6, 6, 28, 28]],
  ['skew', { type: 'animate', attribute: 'skewX', to: '2' }, [0, 10, 40, 20]],
];

for (const [name, effect, expected] of PLACES) {
  test(`places a shape halfway, and goes back exactly: ${name}`, async () => {
    const { show, play, frame, at } = await stage([
      slide(A, [onClick('a', { ...effect, duration: 2 })]),
    ]);
    const before = frame();
    play(1);
    const { x = 0, y = 0, width = 0, height = 0 } = show.getShape('a')?.getBounds() ?? {};
    assert.equal(
      [x, y, width, height].map((side) => Math.round(side) + 0),
      expected,
    );
    assert.is(at(x + width / 2, y + height / 2), RED);
    assert.ok(show.previousEffect());
    assert.ok(frame() === before);
  });
}

const COLORS: [EffectNode, RegExp][] = [
  [FADE, PINK],
  [{ ...FADE, mode: 'out' }, PINK],
  [{ type: 'set', attribute: 'opacity', to: '0.5' }, PINK],
  [{ type: 'set', attribute: 'fill', to: 'none' }, /ffffff/],
  [{ type: 'set', attribute: 'dimColor', to: 'gray' }, /808080/],
  [{ type: 'color', attribute: 'fillColor', to: '#0000ff' }, /800080/],
  [{ type: 'color', attribute: 'fillColor', to: 'blue', space: 'hsl' }, /00ff00/],
  [
    {
      type: 'color',
      attribute: 'fillColor',
      to: 'blue',
      space: 'hsl',
      hueDirection: 'counterclockwise',
    },
    /ff00ff/,
  ],
  [{ type: 'color', attribute: 'fillColor', by: 'hsl(-240, 0%, -50%)' }, /000080/],
];

test('fades and recolours', async () => {
  for (const [effect, expected] of COLORS) {
    const { play, at } = await stage([slide(A, [onClick('a', { ...effect, duration: 1 })])]);
    play(0.5);
    assert.match(at(20, 20), expected);
  }
});

test('hides what has yet to enter, wipes it in, and keeps it below what is above', async () => {
  const wipe: EffectNode = { ...FADE, transition: { type: 'barWipe', subtype: 'leftToRight' } };
  const { play, at, wait } = await stage([
    slide(A + box('c', 10, 25, BLUE), [onClick('a', APPEAR, wipe)]),
  ]);
  assert.is(at(15, 15), WHITE);
  assert.is(play(0.5), 1 / 60);
  assert.equal([at(15, 15), at(25, 15), at(15, 27)], [RED, WHITE, BLUE]);
  assert.is(wait(0.5), Infinity);
  assert.is(at(25, 15), RED);
});

test('a click finishes the running effect, with those that follow it by themselves', async () => {
  const after = { ...onClick('b', APPEAR, FADE), begin: [2] };
  const { show, play, at, wait } = await stage([slide(A + B, [onClick('a', APPEAR, FADE), after])]);
  assert.is(play(1.5), 1.5);
  assert.equal([at(20, 20), at(60, 20)], [RED, WHITE]);
  wait(2);
  assert.not.match(at(60, 20), new RegExp(`${WHITE}|${BLUE}`));
  show.previousEffect();
  assert.equal([at(20, 20), at(60, 20)], [WHITE, WHITE]);
  play(0.1);
  assert.is(play(0), Infinity);
  assert.equal([at(20, 20), at(60, 20)], [RED, BLUE]);
  assert.not(show.nextEffect());
});

test('a later effect starts from where an earlier one has left the shape', async () => {
  const move = onClick('a', { type: 'animate', attribute: 'x', by: '.25', duration: 1 });
  const { play, at } = await stage([slide(A, [move, move])]);
  play(1);
  play(1);
  assert.equal([at(70, 20), at(120, 20)], [WHITE, RED]);
});

test('repeats until the next click, and again after going back', async () => {
  const blink: EffectNode = {
    ...FADE,
    repeatCount: 'indefinite',
    end: [{ type: 'next' }],
    fill: 'remove',
  };
  const { show, play, wait, at } = await stage([
    slide(A + B, [onClick('a', blink), onClick('b', APPEAR)]),
  ]);
  play(7.5);
  assert.match(at(20, 20), PINK);
  assert.is(play(1), Infinity);
  assert.equal([at(20, 20), at(60, 20)], [RED, BLUE]);
  show.previousEffect();
  assert.is(wait(1), 1 / 60);
});

test('an animation can wait for the end of another', async () => {
  const dim: EffectNode = {
    type: 'set',
    attribute: 'dimColor',
    to: 'blue',
    begin: [{ type: 'end', node: 'in' }],
  };
  const { play, wait, at } = await stage([slide(A, [onClick('a', { ...FADE, id: 'in' }, dim)])]);
  play(0.5);
  assert.match(at(20, 20), PINK);
  wait(1);
  assert.is(at(20, 20), BLUE);
});

test('a shape triggers its own sequence, again and again', async () => {
  const effects: EffectContainer = {
    type: 'par',
    children: [
      {
        type: 'seq',
        role: 'interactive',
        begin: [{ type: 'click', element: 'a' }],
        children: [onClick('b', APPEAR, FADE)],
      },
    ],
  };
  const { show, click, at } = await stage([slide(A + B, [], { effects })]);
  click(60, 20);
  assert.equal([at(60, 20), show.cursor], [WHITE, 'default']);
  click(20, 20);
  click(20, 20);
  assert.equal([at(60, 20), show.cursor], [BLUE, 'pointer']);
  click(20, 20);
  assert.is(at(60, 20), WHITE);
});

const WORDS = text('t', 'AA AA', 'AA');
const LETTERS = [
  [15, 56],
  [25, 56],
  [40, 56],
  [15, 76],
];

test('plays by paragraph, word and character', async () => {
  const iterate = (more: Partial<EffectContainer>): EffectNode => ({
    type: 'iterate',
    interval: 1,
    children: [APPEAR],
    ...more,
  });
  const cases: [EffectNode, string[]][] = [
    [
      onClick({ element: 't', paragraph: 1 }, { ...APPEAR, begin: [1] }),
      [BLACK, BLACK, BLACK, LIME],
    ],
    [onClick('t', iterate({ unit: 'paragraph' })), [BLACK, BLACK, BLACK, LIME]],
    [onClick('t', iterate({ unit: 'word' })), [BLACK, BLACK, LIME, LIME]],
    [
      onClick({ element: 't', part: 'text' }, iterate({ unit: 'character' })),
      [BLACK, LIME, LIME, LIME],
    ],
    [
      onClick({ element: 't', paragraph: 0 }, iterate({ unit: 'word', backwards: true })),
      [LIME, LIME, BLACK, BLACK],
    ],
    [onClick('t', { type: 'set', attribute: 'textColor', to: 'red' }), [RED, RED, RED, RED]],
  ];
  for (const [step, expected] of cases) {
    const { play, at } = await stage([slide(WORDS, [step])]);
    play(0.5);
    assert.equal(
      LETTERS.map(([x, y]) => at(x, y)),
      expected,
    );
  }
});

test('an unknown entrance appears, and an unknown exit disappears at its end', async () => {
  const unknown: EffectNode = { type: 'unknown', duration: 1 };
  const steps = (['entrance', 'exit'] as const).map((presetClass) => ({
    ...onClick('a', unknown),
    presetClass,
  }));
  const { play, wait, at } = await stage([slide(A, steps)]);
  const seen = [at(20, 20)];
  for (const act of [() => play(1), () => play(0.5), () => wait(1)]) {
    act();
    seen.push(at(20, 20));
  }
  assert.equal(seen, [WHITE, RED, RED, WHITE]);
});

test('reports what it cannot play, and plays the rest', async () => {
  const broken: EffectNode[] = [
    { type: 'animate', attribute: 'x', to: 'left' },
    { type: 'animate', attribute: 'y' },
    { ...APPEAR, duration: -1 },
    { ...APPEAR, target: { element: 'gone' } },
  ];
  const { show, play, at } = await stage([slide(A, [onClick('a', ...broken)])]);
  play(1);
  assert.is(at(20, 20), RED);
  assert.equal(
    show.diagnostics.map(({ code }) => code),
    ['invalid-effect', 'invalid-effect', 'invalid-effect', 'missing-effect-target'],
  );
});

test.run();

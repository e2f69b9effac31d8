import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { ContainerOptions } from '../../../src/animation/timing/index.js';
import { excl, frame, intervals, node, par, seq, timelineOf } from './support.js';

test('what ends a par', () => {
  const cases: [ContainerOptions, string][] = [
    [{}, '1..5'],
    [{ endSync: 'first' }, '1..2'],
    [{ endSync: 'b' }, '1..3'],
    [{ endSync: 'all' }, '1..Infinity'],
    [{ duration: 9 }, '1..10'],
    [{ end: 8 }, '1..8'],
    [{ repeatCount: 2.5 }, '1..11'],
    [{ repeatDuration: 6 }, '1..7'],
    [{ autoReverse: true }, '1..9'],
  ];
  for (const [options, expected] of cases) {
    const group = par(
      { begin: 1, ...options },
      node('a', { duration: 1 }),
      node('b', { duration: 2 }),
      node('c', { begin: 'b.end', duration: 2 }),
      node('d', { begin: 'click', duration: 1 }),
    );
    assert.is(intervals(timelineOf(group), group), expected, JSON.stringify(options));
  }
});

test('a seq plays in turn, and only hold outlasts the next child', () => {
  const timeline = timelineOf(
    seq(
      { fillDefault: 'freeze' },
      node('a', { duration: 1, fill: 'hold' }),
      node('b', { duration: 1 }),
      par({}),
      node('c', { begin: 1, duration: 2 }),
      node('d', { duration: 0 }),
    ),
  );
  assert.equal(
    [0.5, 1.5, 4, 9].map((time) => frame(timeline, time)),
    ['a 0.5', '(a 1), b 0.5', '(a 1), c 0.5', '(a 1), (d 1)'],
  );
});

test('a seq waits for the event of each child in turn', () => {
  const steps = ['a', 'b'].map((id) => par({ begin: 'show.next' }, node(id, { duration: 2 })));
  const timeline = timelineOf(seq({}, ...steps));
  for (const time of [1, 2, 5]) timeline.dispatchEvent('next', 'show', time);
  timeline.end(steps[1], 6);
  assert.equal(
    steps.map((step) => intervals(timeline, step)),
    ['1..3', '5..6'],
  );
});

test('a child of an excl stops the one that is playing', () => {
  const a = node('a', { duration: 4, fill: 'freeze' });
  const timeline = timelineOf(excl({}, a, node('b', { begin: 1, duration: 2 })));
  assert.is(intervals(timeline, a), '0..1');
  assert.is(frame(timeline, 2), 'b 0.5');
});

test('children are cut and reset when their container repeats or restarts', () => {
  const a = node('a', { begin: 1, duration: 5, restart: 'never' });
  const timeline = timelineOf(par({ begin: [0, 3.5], duration: 2, repeatCount: 2 }, a));
  assert.is(intervals(timeline, a), '1..2 3..3.5 4.5..5.5 6.5..7.5');
  assert.is(frame(timeline, 2.5), '');
});

test('a frozen container freezes its children where they were', () => {
  const children = [node('a', { duration: 4 }), node('b', { duration: 1 })];
  assert.is(frame(timelineOf(par({ duration: 2, fill: 'freeze' }, ...children)), 9), '(a 0.5)');
});

test('a container that began in the past catches up', () => {
  const children = ['a', 'b'].map((id) => node(id, { duration: 2, fill: 'hold' }));
  assert.is(frame(timelineOf(seq({ begin: -3 }, ...children)), 0), '(a 1), b 0.5');
});

test('a container bends the time of its children', () => {
  const at = (options: ContainerOptions, time: number) =>
    frame(timelineOf(par(options, node('a', { duration: 4 }))), time);
  assert.is(at({ acceleration: 1 }, 2), 'a 0.25');
  assert.is(at({ deceleration: 1, duration: 4 }, 2), 'a 0.75');
  assert.is(at({ autoReverse: true }, 7), 'a 0.25');
  assert.is(at({ autoReverse: true, repeatCount: 2 }, 10), 'a 0.5');
});

test.run();

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  iterationProgress,
  Timeline,
  type TimingOptions,
} from '../../../src/animation/timing/index.js';
import { frame, intervals, node, par, seq, timelineOf } from './support.js';

test('the intervals of one node', () => {
  const cases: [TimingOptions, string][] = [
    [{}, '0..Infinity'],
    [{ begin: 'indefinite' }, ''],
    [{ begin: '4; 1', duration: '2s' }, '1..3 4..6'],
    [{ begin: [0, 1], duration: 2 }, '0..1 1..3'],
    [{ begin: [0, 1, 2], duration: 2, restart: 'whenNotActive' }, '0..2 2..4'],
    [{ begin: [0, 5], duration: 2, restart: 'never' }, '0..2'],
    [{ begin: [-5, -1], duration: 2 }, '-1..1'],
    [{ begin: [0, 4], end: 3 }, '0..3'],
    [{ begin: [0, 4], end: '3; click' }, '0..3 4..Infinity'],
    [{ duration: 2, repeatCount: 2.5 }, '0..5'],
    [{ duration: 2, repeatCount: 'indefinite', repeatDuration: 3 }, '0..3'],
    [{ duration: 2, autoReverse: true, repeatCount: 2 }, '0..8'],
    [{ duration: 2, min: 3 }, '0..3'],
    [{ duration: 2, max: 1 }, '0..1'],
    [{ duration: 2, min: 5, max: 1 }, '0..2'],
    [{ begin: '1; a.end', duration: 0 }, '1..1'],
    [{ begin: '0; a.end+6', duration: 2 }, '0..2 8..10 16..18'],
  ];
  for (const [options, expected] of cases) {
    const a = node('a', options);
    assert.is(intervals(timelineOf(a), a), expected, JSON.stringify(options));
  }
});

test('progress and fill', () => {
  const cases: [TimingOptions, number, string][] = [
    [{ duration: 2 }, 0.5, 'a 0.25'],
    [{ duration: 2 }, 2, ''],
    [{ duration: 0.1, repeatCount: 3, fill: 'freeze' }, 1, '(a#2 1)'],
    [{ duration: 2, repeatCount: 1.5, fill: 'freeze' }, 9, '(a#1 0.5)'],
    [{ duration: 2, repeatCount: Infinity }, 1e6 + 1, 'a#500000 0.5'],
    [{ duration: 0, fill: 'freeze' }, 0, '(a 1)'],
    [{ duration: 2, min: 3 }, 2.5, ''],
    [{ duration: 2, min: 3, fill: 'freeze' }, 2.5, '(a 1)'],
    [{ duration: 2, min: 3, fill: 'freeze' }, 3, '(a#1 0.5)'],
    [{ max: 1 }, 2, '(a 0)'],
    [{ duration: 2, autoReverse: true }, 3.5, 'a 0.25'],
    [{ duration: 2, autoReverse: true, fillDefault: 'freeze' }, 5, '(a 0)'],
    [{ duration: 2, acceleration: 1 }, 1, 'a 0.25'],
    [{ duration: 2, deceleration: 1 }, 1, 'a 0.75'],
    [{ duration: 2, acceleration: 0.25, deceleration: 0.25 }, 1, 'a 0.5'],
    [{ duration: 2, acceleration: 1, deceleration: 1 }, 0.5, 'a 0.25'],
  ];
  for (const [options, time, expected] of cases) {
    assert.is(frame(timelineOf(node('a', options)), time), expected, JSON.stringify(options));
  }
  assert.equal(iterationProgress(1, 0.1, 0.3), { iteration: 2, progress: 1 });
  assert.equal(iterationProgress(0.3, 0.1, 1), { iteration: 3, progress: 0 });
});

test('a sample tells what the sandwich needs', () => {
  const a = node('a', { begin: 1, duration: 2, repeatCount: 2, userData: 'x' });
  const expected = { state: 'active', begin: 1, order: 1, iteration: 1, simpleTime: 1 };
  assert.equal({ ...timelineOf(a).sample(4)[1], node: 0 }, { ...expected, progress: 0.5, node: 0 });
});

test('nodes wait on each other', () => {
  const cases = {
    'a.begin+1': '3..4',
    'a.end-1': '7..8',
    'a.repeat(2)': '6..7',
    'a.repeat(3)': '',
    'a.repeatEvent': '4..5 6..7',
    'a.beginEvent; a.endEvent': '2..3 8..9',
    'nobody.end': '',
  };
  for (const [begin, expected] of Object.entries(cases)) {
    const b = node('b', { begin, duration: 1 });
    const timeline = timelineOf(b, node('a', { begin: 2, duration: 2, repeatCount: 3 }));
    assert.is(intervals(timeline, b), expected, begin);
  }
});

test('a changed interval takes back its time, except at the top, as in Chromium', () => {
  const nodes = () => [
    node('a', { begin: '0; 1', duration: 3 }),
    node('b', { begin: 'a.end', duration: 0.5 }),
  ];
  const [top, nested] = [nodes(), nodes()];
  assert.is(intervals(timelineOf(...top), top[1]), '1..1.5 3..3.5 4..4.5');
  assert.is(intervals(timelineOf(par({}, ...nested)), nested[1]), '1..1.5 4..4.5');
});

test('events, begins and ends can be delivered in any order', () => {
  const shape = {};
  const a = node('a', { begin: 'click+1; accessKey(k)', end: 'stop.click', eventTarget: shape });
  const timeline = timelineOf(a);
  assert.is(frame(timeline, 15), '');
  timeline.end(a, 12);
  timeline.dispatchEvent('click', 'stop', 3);
  timeline.dispatchEvent('click', shape, 1);
  timeline.dispatchEvent('click', 'other', 4);
  timeline.dispatchEvent('accessKey', 'k', 10);
  timeline.begin(a, 15);
  timeline.end(a, 15);
  assert.is(intervals(timeline, a), '2..3 10..12 15..15');
});

test('ending the root ends everything', () => {
  const timeline = timelineOf(node('a', { duration: 4 }));
  timeline.end(timeline.root, 1);
  assert.is(frame(timeline, 3), '(a 0.25)');
});

test('a player learns when to wake', () => {
  const timeline = timelineOf(node('a', { begin: 1, duration: 2 }), node('set', { begin: 5 }));
  const times = [0, 1, 3, 5];
  assert.equal(
    times.map((time) => timeline.nextChange(time)),
    [1, 3, 5, Infinity],
  );
  assert.equal(
    times.map((time) => timeline.isAnimating(time)),
    [false, true, false, false],
  );
});

test('duration', () => {
  const loop = [
    node('a', { begin: '0; b.end', duration: 1 }),
    node('b', { begin: 'a.end', duration: 2 }),
  ];
  const cases: [Timeline, number, boolean][] = [
    [timelineOf(), 0, false],
    [timelineOf(node('a', { begin: '0; 4', duration: 1 }), node('b', { begin: 2 })), 5, false],
    [timelineOf(node('a', { begin: 1, duration: 2, repeatCount: Infinity })), 3, true],
    [timelineOf(...loop), 3, true],
    [timelineOf(seq({ repeatCount: Infinity }, node('a', { duration: 2 }))), 2, true],
    [timelineOf(par({ repeatCount: 1e6 }, node('a', { duration: 2 }))), 2e6, false],
  ];
  for (const [timeline, seconds, endless] of cases) {
    assert.equal(timeline.duration, { seconds, endless });
  }
});

test('loops are skipped, each at its own period', () => {
  const root = par(
    {},
    node('intro', { duration: 1, end: 'b.end' }),
    node('a', { begin: 'intro.end; b.end', duration: 0.1 }),
    node('b', { begin: 'a.end', duration: 0.3 }),
    node('c', { begin: '0; c.end', duration: 0.999_999 }),
    seq({ repeatCount: 1e7 }, node('d', { duration: 1 }), node('e', { duration: 1 })),
  );
  const timeline = new Timeline(root, { limits: { intervals: 200 } });
  assert.is(frame(timeline, 1e6 + 0.5), 'b 0.667, c 0.5, d 0.5');
  assert.is(timeline.nextChange(1e6 + 0.5), 1e6 + 0.6);
  assert.is(timeline.intervals(root.children[1], 40).length, 98);
});

test('a loop with no short period meets the limit, and earlier times still work', () => {
  const root = par(
    {},
    node('a', { begin: '0; a.end', duration: 1 }),
    node('b', { begin: '0; b.end', duration: 1.000_001 }),
    node('c', { begin: 'a.end; b.end', duration: 0.1 }),
  );
  const timeline = new Timeline(root, { limits: { intervals: 1000 } });
  const isLimit = (error) => error.limit === 'intervals';
  assert.throws(() => timeline.sample(1e6), isLimit);
  assert.throws(() => timeline.sample(1e6), isLimit);
  assert.is(frame(timeline, 0.5), 'a 0.5, b 0.5');
  assert.ok(timeline.duration.endless);
});

test('long chains and deep trees need no deep stack', () => {
  const chain = Array.from({ length: 10_000 }, (_, i) =>
    node(`n${i}`, { begin: i === 0 ? '0; n9999.end' : `n${i - 1}.end`, duration: 1 }),
  );
  assert.is(frame(timelineOf(...chain.reverse()), 12_345.5), 'n2345 0.5');
  let tree = par({}, node('a', { duration: 2 }));
  for (let depth = 0; depth < 10_000; depth++) tree = seq({}, tree);
  assert.is(frame(timelineOf(tree), 1), 'a 0.5');
});

test.run();

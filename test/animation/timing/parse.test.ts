import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseClockValue, parseTimeList } from '../../../src/animation/timing/index.js';
import { node, par, timelineOf } from './support.js';

test('clock values are read as Chromium reads them', () => {
  const valid = { ' 1. ': 1, '.5s': 0.5, '+1e1': 10, '-2min': -120, '1h': 3600, '5ms': 0.005 };
  const clocks = { '00:59.5': 59.5, '100:01:02': 360_062, indefinite: Infinity };
  for (const [text, seconds] of Object.entries({ ...valid, ...clocks })) {
    assert.is(parseClockValue(text), seconds, text);
  }
  for (const text of ['', '1 s', '1S', '0:01', '00:61', '00:01.', '-00:01', '- 1s', '1e999']) {
    assert.is(parseClockValue(text), undefined, text);
  }
});

test('conditions', () => {
  const cases = {
    'a.end': { type: 'end', base: 'a', offset: 0 },
    'a.begin - 500ms': { type: 'begin', base: 'a', offset: -0.5 },
    'a.end+-1': { type: 'end', base: 'a', offset: -1 },
    'x-y.end+0s': { type: 'end', base: 'x-y', offset: 0 },
    'x\\.y.end': { type: 'end', base: 'x.y', offset: 0 },
    'a.repeat(2)+1s': { type: 'repeat', base: 'a', iteration: 2, offset: 1 },
    click: { type: 'event', event: 'click', target: undefined, offset: 0 },
    'b.click+2': { type: 'event', event: 'click', target: 'b', offset: 2 },
    'accessKey(k)': { type: 'accessKey', key: 'k', offset: 0 },
  };
  for (const [text, condition] of Object.entries(cases)) {
    assert.equal(parseTimeList(text), { conditions: [condition], problems: [] }, text);
  }
});

test('a bad item is dropped by itself, with a reason', () => {
  const cases = {
    'x-y.end': /hyphen/,
    'x\\-y.end': /hyphen/,
    end: /needs an id/,
    'a.end+00:01': /neither a time/,
    'a.repeat(x)': /neither a time/,
    '1 s': /neither a time/,
  };
  for (const [text, reason] of Object.entries(cases)) {
    const { conditions, problems } = parseTimeList(`1s; ${text};; indefinite;`);
    assert.equal(conditions, [1, Infinity]);
    assert.match(problems.join(), reason);
  }
  assert.equal(parseTimeList(' '), { conditions: [], problems: [] });
});

test('mistakes in code are errors that name the option', () => {
  const options = [
    { begin: 'a.end+' },
    { begin: NaN },
    { end: { type: 'end' } },
    { end: [{ type: 'other' }] },
    { duration: -1 },
    { min: 'soon' },
    { repeatCount: 0 },
    { fill: 'keep' },
    { acceleration: 2 },
  ];
  for (const option of options) {
    assert.throws(
      () => node('a', option as never),
      (error) =>
        error.code === 'invalid-timing' && error.message.startsWith(Object.keys(option)[0]),
    );
  }
  const inner = par({});
  const outer = par({}, inner);
  assert.throws(() => inner.append(outer), /inside itself/);
  assert.throws(() => par({}, inner), /already/);
  assert.throws(() => timelineOf(par({ endSync: 'nobody' })), /endSync/);
  assert.throws(() => timelineOf().begin(inner, 0), /not in this timeline/);
  for (const time of [NaN, -1, Infinity])
    assert.throws(() => timelineOf().sample(time), /time must/);
});

test.run();

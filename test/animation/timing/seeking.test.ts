import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  TimeContainer,
  type ContainerOptions,
  type ContainerType,
  type TimeNode,
  type Timeline,
} from '../../../src/animation/timing/index.js';
import { node, timelineOf } from './support.js';

interface Spec {
  type: ContainerType | 'animation';
  parent: number;
  options: ContainerOptions;
}

const IDS = ['a', 'b', 'c', 'd', 'e'];

const rarely = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof(value, ...Array(3).fill(fc.constant(undefined)));

const condition = fc
  .tuple(
    fc.constantFrom(...IDS),
    fc.constantFrom('begin', 'end', 'end', 'end', 'repeat(2)', 'repeat(150)', 'endEvent', 'click'),
    fc.constantFrom('', '', '+0.5', '+2', '-1'),
  )
  .map(([id, name, offset]) => `${id}.${name}${offset}`);

const list = fc.array(fc.oneof(fc.constantFrom(0, 0, 1, -1, 250), condition), {
  minLength: 1,
  maxLength: 3,
});

const spec = fc.record({
  type: fc.constantFrom('animation', 'animation', 'animation', 'par', 'seq', 'excl'),
  parent: fc.nat(IDS.length),
  options: fc.record({
    begin: list,
    end: rarely(list),
    duration: fc.constantFrom(0, 0.5, 1, 1, 2, 3, undefined, undefined),
    repeatCount: fc.constantFrom(undefined, undefined, undefined, 1.5, 200, Infinity),
    min: rarely(fc.constant(2.5)),
    restart: rarely(fc.constantFrom('never', 'whenNotActive')),
    fill: fc.constantFrom('remove', 'freeze', 'hold'),
    autoReverse: rarely(fc.constant(true)),
    deceleration: rarely(fc.constant(0.5)),
  }),
});

const specs = fc.array(spec, { minLength: IDS.length, maxLength: IDS.length });
const time = fc.nat(1200).map((halves) => halves / 2);
const times = fc.array(time, { minLength: 8, maxLength: 8 });
const PARAMETERS = { seed: 7, numRuns: 150 };

function build(list: Spec[], clickTime: number, ...others: TimeNode[]): [Timeline, TimeNode[]] {
  const nodes: TimeNode[] = [];
  for (const [index, { type, parent, options }] of list.entries()) {
    const id = IDS[index];
    const child =
      type === 'animation' ? node(id, options) : new TimeContainer(type, { id, ...options });
    const container = nodes[parent];
    if (container instanceof TimeContainer) container.append(child);
    nodes.push(child);
  }
  const timeline = timelineOf(...nodes.filter(({ parent }) => parent === undefined), ...others);
  timeline.dispatchEvent('click', 'a', clickTime);
  return [timeline, nodes];
}

function observe([timeline, nodes]: [Timeline, TimeNode[]], at: number): string {
  const samples = timeline.sample(at).map((sample) => ({ ...sample, node: sample.node.id }));
  const intervals = nodes.map((each) => timeline.intervals(each, at));
  return JSON.stringify([
    samples,
    timeline.nextChange(at),
    intervals.map((list) => [list.length, list.at(-1)]),
  ]);
}

test('seeking in any order equals playing forward', () => {
  const property = fc.property(specs, time, times, (list, clickTime, order) => {
    const [seeking, playing] = [build(list, clickTime), build(list, clickTime)];
    const played = new Map(order.toSorted((a, b) => a - b).map((at) => [at, observe(playing, at)]));
    for (const at of order) assert.is(observe(seeking, at), played.get(at));
  });
  fc.assert(property, PARAMETERS);
});

test('skipping the periods of a loop equals playing them', () => {
  const property = fc.property(specs, time, times, (list, clickTime, order) => {
    // No skip passes an action of the caller, so idle ones, on a node tied to all, prevent skips.
    const idle = node('idle', { begin: [], end: IDS.map((id) => `${id}.begin`) });
    const [skipping, playing] = [build(list, clickTime), build(list, clickTime, idle)];
    for (let at = 0; at < 700; at += 20) playing[0].end(idle, at);
    for (const at of order) assert.is(observe(skipping, at), observe(playing, at));
  });
  fc.assert(property, PARAMETERS);
});

test.run();

import {
  AnimationNode,
  TimeContainer,
  Timeline,
  type ContainerOptions,
  type ContainerType,
  type TimeNode,
  type TimingOptions,
} from '../../../src/animation/timing/index.js';

export const node = (id: string, options: TimingOptions = {}) =>
  new AnimationNode({ id, ...options });

const container =
  (type: ContainerType) =>
  (options: ContainerOptions, ...children: TimeNode[]) =>
    new TimeContainer(type, options, children);

export const [par, seq, excl] = [container('par'), container('seq'), container('excl')];

export const timelineOf = (...nodes: TimeNode[]) => new Timeline(par({}, ...nodes));

/** The nodes that have ids, as `a 0.5`. `a#2` is in iteration 2, and `(a 1)` is frozen. */
export function frame(timeline: Timeline, time: number): string {
  return timeline
    .sample(time)
    .filter(({ node }) => node.id !== undefined)
    .map(({ node, state, iteration, progress }) => {
      const text = `${node.id}${iteration > 0 ? `#${iteration}` : ''} ${+progress.toFixed(3)}`;
      return state === 'frozen' ? `(${text})` : text;
    })
    .join(', ');
}

export function intervals(timeline: Timeline, node: TimeNode, until = 20): string {
  return timeline
    .intervals(node, until)
    .map(({ begin, end }) => `${begin}..${end}`)
    .join(' ');
}

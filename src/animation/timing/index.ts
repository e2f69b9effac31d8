export { AnimationNode, TimeContainer, TimeNode, type ContainerType } from './nodes.js';
export type * from './options.js';
export { parseClockValue, parseTimeList, type ParsedTimeList } from './parse.js';
export { iterationProgress, type IterationProgress } from './progress.js';
export type { TimelineDuration } from './duration.js';
export type { NodeSample } from './sample.js';
export { Timeline, type Interval, type TimelineOptions } from './timeline.js';

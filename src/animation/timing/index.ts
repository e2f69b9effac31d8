export { AnimationNode, TimeContainer, TimeNode, type ContainerType } from './nodes.js';
export type * from './options.js';
export { parseClockValue, parseTimeList, type ParsedTimeList } from './parse.js';
export { iterationProgress, type IterationProgress } from './progress.js';
export * from './timeline.js';

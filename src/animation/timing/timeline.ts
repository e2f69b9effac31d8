import type { Limits } from '../../core/limits.js';
import type { TimeNode } from './nodes.js';

export interface TimelineOptions {
  readonly limits?: Partial<Limits>;
}

/** Where a node is at one moment. Times are in seconds. */
export interface NodeSample<Data = unknown> {
  readonly node: TimeNode<Data>;
  readonly state: 'active' | 'frozen';
  /** When the current or last interval began, on the timeline. */
  readonly begin: number;
  /** The node's place in document order. */
  readonly order: number;
  readonly iteration: number;
  readonly simpleTime: number;
  /** From 0 to 1. It is 0 if the simple duration is indefinite. */
  readonly progress: number;
}

export interface Interval {
  readonly begin: number;
  readonly end: number;
}

export interface TimelineDuration {
  /** When all has settled or, if it never does, when the longest first cycle ends. */
  readonly seconds: number;
  readonly endless: boolean;
}

/** Runs a timing tree. A root container with no timing of its own never ends. */
export declare class Timeline<Data = unknown> {
  constructor(root: TimeNode<Data>, options?: TimelineOptions);
  readonly root: TimeNode<Data>;
  get duration(): TimelineDuration;
  /** The nodes that are active or frozen, in document order. */
  sample(time: number): NodeSample<Data>[];
  dispatchEvent(type: string, target: object | string, time: number): void;
  begin(node: TimeNode<Data>, time: number): void;
  end(node: TimeNode<Data>, time: number): void;
  nextChange(time: number): number;
  isAnimating(time: number): boolean;
  intervals(node: TimeNode<Data>, until?: number): Interval[];
}

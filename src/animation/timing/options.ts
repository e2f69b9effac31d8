import type { TimeNode } from './nodes.js';

/** Seconds, or a SMIL clock value such as `1.5s` or `02:30`. `Infinity` is `indefinite`. */
export type Time = number | string;

export type Fill = 'remove' | 'freeze' | 'hold' | 'transition' | 'auto';
export type Restart = 'always' | 'whenNotActive' | 'never';

/** `a.begin`, `a.end + 1s`. `base` is a node or its id. */
export interface SyncbaseCondition {
  readonly type: 'begin' | 'end';
  readonly base: TimeNode | string;
  readonly offset?: number;
}

/** `a.repeat(2)`. Without `base`, it is the node's own repeat. */
export interface RepeatCondition {
  readonly type: 'repeat';
  readonly base?: TimeNode | string;
  readonly iteration: number;
  readonly offset?: number;
}

/** `button.click`. Without `target`, it waits on the node's `eventTarget`. */
export interface EventCondition {
  readonly type: 'event';
  readonly event: string;
  readonly target?: object | string;
  readonly offset?: number;
}

/** `accessKey(k)`, which `dispatchEvent('accessKey', 'k', time)` meets. */
export interface AccessKeyCondition {
  readonly type: 'accessKey';
  readonly key: string;
  readonly offset?: number;
}

/** An item of a begin or end list. A number is an offset in seconds, and `Infinity` is `indefinite`. */
export type TimeCondition =
  number | SyncbaseCondition | RepeatCondition | EventCondition | AccessKeyCondition;

/** SMIL text such as `0s; a.end + 1s`, or the same as data. */
export type TimeList = string | TimeCondition | readonly (string | TimeCondition)[];

/** https://www.w3.org/TR/SMIL3/smil-timing.html */
export interface TimingOptions<Data = unknown> {
  /** The name that conditions know the node by. Of several nodes with one id, the first counts. */
  readonly id?: string;
  /** 0 if left out. With an empty list, only `Timeline.begin` begins the node. */
  readonly begin?: TimeList;
  readonly end?: TimeList;
  /** The simple duration. If left out, it is indefinite, or for a container up to its children. */
  readonly duration?: Time;
  readonly repeatCount?: number | 'indefinite';
  readonly repeatDuration?: Time;
  readonly min?: Time;
  readonly max?: Time;
  readonly fill?: Fill | 'default';
  readonly fillDefault?: Fill | 'inherit';
  readonly restart?: Restart | 'default';
  readonly restartDefault?: Restart | 'inherit';
  /** The share of the simple duration spent speeding up, from 0 to 1. */
  readonly acceleration?: number;
  /** The share of the simple duration spent slowing down, from 0 to 1. */
  readonly deceleration?: number;
  /** Plays each iteration forwards and then backwards, which doubles its length. */
  readonly autoReverse?: boolean;
  /** The target of event conditions that name none. It is the node itself if left out. */
  readonly eventTarget?: object | string;
  readonly userData?: Data;
}

export interface ContainerOptions<Data = unknown> extends TimingOptions<Data> {
  /** What ends a `par` or `excl` with no duration: `last` (the default), `first`, `all`, a child or its id. */
  readonly endSync?: TimeNode | string;
}

import { SaccadeError } from '../../core/errors.js';
import type { TimeNode } from './nodes.js';
import type { ContainerOptions, Fill, Restart, Time, TimeCondition, TimeList } from './options.js';
import { parseClockValue, parseTimeList } from './parse.js';
import { toTicks } from './ticks.js';

/** A node's options, checked. Durations are in ticks; the conditions are still in seconds. */
export interface Timing {
  readonly begin: readonly TimeCondition[];
  readonly end: readonly TimeCondition[];
  readonly duration: number | undefined;
  readonly repeatCount: number | undefined;
  readonly repeatDuration: number | undefined;
  readonly min: number;
  readonly max: number;
  readonly fill: Fill | undefined;
  readonly fillDefault: Fill | undefined;
  readonly restart: Restart | undefined;
  readonly restartDefault: Restart | undefined;
  readonly acceleration: number;
  readonly deceleration: number;
  readonly autoReverse: boolean;
  readonly endSync: TimeNode | string | undefined;
  readonly eventTarget: object | string | undefined;
}

const FILLS: readonly Fill[] = ['remove', 'freeze', 'hold', 'transition', 'auto'];
const RESTARTS: readonly Restart[] = ['always', 'whenNotActive', 'never'];

export function readTiming(options: ContainerOptions): Timing {
  const min = readDuration('min', options.min) ?? 0;
  const max = readDuration('max', options.max) ?? Infinity;
  const acceleration = readShare('acceleration', options.acceleration);
  const deceleration = readShare('deceleration', options.deceleration);
  // SMIL ignores both of a pair that contradict each other.
  const hasBounds = min <= max;
  const hasEasing = acceleration + deceleration <= 1;
  return {
    begin: readList('begin', options.begin ?? 0),
    end: readList('end', options.end ?? []),
    duration: readDuration('duration', options.duration),
    repeatCount: readRepeatCount(options.repeatCount),
    repeatDuration: readDuration('repeatDuration', options.repeatDuration),
    min: hasBounds ? min : 0,
    max: hasBounds ? max : Infinity,
    fill: readKeyword('fill', options.fill, FILLS, 'default'),
    fillDefault: readKeyword('fillDefault', options.fillDefault, FILLS, 'inherit'),
    restart: readKeyword('restart', options.restart, RESTARTS, 'default'),
    restartDefault: readKeyword('restartDefault', options.restartDefault, RESTARTS, 'inherit'),
    acceleration: hasEasing ? acceleration : 0,
    deceleration: hasEasing ? deceleration : 0,
    autoReverse: options.autoReverse === true,
    endSync: options.endSync,
    eventTarget: options.eventTarget,
  };
}

function invalid(name: string, reason: string): SaccadeError {
  return new SaccadeError('invalid-timing', `${name}: ${reason}`);
}

export function requireOneOf<Word extends string>(
  name: string,
  word: Word,
  words: readonly Word[],
): Word {
  if (words.includes(word)) return word;
  throw invalid(name, `"${word}" is not one of ${words.join(', ')}`);
}

function readKeyword<Word extends string>(
  name: string,
  word: string | undefined,
  words: readonly Word[],
  deferring: string,
): Word | undefined {
  if (word === undefined) return undefined;
  requireOneOf(name, word, [...words, deferring]);
  return words.find((known) => known === word);
}

function readDuration(name: string, time: Time | undefined): number | undefined {
  if (time === undefined) return undefined;
  const seconds = typeof time === 'string' ? parseClockValue(time) : time;
  if (typeof seconds === 'number' && seconds >= 0) return toTicks(seconds);
  throw invalid(name, `"${time}" is not a time of 0 or more, such as 2, "1.5s" or "indefinite"`);
}

function readRepeatCount(count: number | 'indefinite' | undefined): number | undefined {
  if (count === 'indefinite') return Infinity;
  if (count === undefined || (typeof count === 'number' && count > 0)) return count;
  throw invalid('repeatCount', `"${count}" is neither a number above 0 nor "indefinite"`);
}

function readShare(name: string, share = 0): number {
  if (typeof share === 'number' && share >= 0 && share <= 1) return share;
  throw invalid(name, `"${share}" is not a number from 0 to 1`);
}

function readList(name: string, list: TimeList): TimeCondition[] {
  return [list].flat().flatMap((item) => {
    if (typeof item !== 'string') {
      if (isCondition(item)) return item;
      throw invalid(name, 'an item is neither text, a number of seconds nor a complete condition');
    }
    const { conditions, problems } = parseTimeList(item);
    if (problems.length > 0) throw invalid(name, problems[0]);
    return conditions;
  });
}

function isCondition(item: TimeCondition | undefined): boolean {
  if (typeof item === 'number') return item > -Infinity;
  if (!item || !Number.isFinite(item.offset ?? 0)) return false;
  switch (item.type) {
    case 'begin':
    case 'end':
      return Boolean(item.base);
    case 'repeat':
      return Number.isInteger(item.iteration) && item.iteration >= 0;
    case 'event':
      return typeof item.event === 'string';
    case 'accessKey':
      return typeof item.key === 'string';
    default:
      return false;
  }
}

import { parseClockValue, parseTimeList } from '../../animation/timing/index.js';
import type { TimeCondition, TimingOptions } from '../../animation/timing/index.js';
import { quote } from '../../core/diagnostics.js';
import type { AnimationElement } from './animation-element.js';
import { parseNumber } from './plain-types.js';

/** https://svgwg.org/specs/animations/#TimingAttributes. One that is invalid counts as missing. */
export function readTiming(element: AnimationElement): TimingOptions<never> {
  const restart = element.get('restart');
  return {
    id: element.node.id ?? undefined,
    begin: readList(element, 'begin'),
    end: readList(element, 'end'),
    duration: readDuration(element, 'dur'),
    repeatCount: readRepeatCount(element),
    repeatDuration: readDuration(element, 'repeatDur'),
    min: readDuration(element, 'min'),
    max: readDuration(element, 'max'),
    fill: element.get('fill') === 'freeze' ? 'freeze' : 'remove',
    restart: restart === 'never' || restart === 'whenNotActive' ? restart : 'always',
  };
}

function readList(element: AnimationElement, name: string): TimeCondition[] | undefined {
  const text = element.get(name);
  if (text === undefined) return undefined;
  const { conditions, problems } = parseTimeList(text);
  for (const problem of problems) element.warn(name, problem);
  return conditions.map(withoutOwnEvents);
}

/** The events that an animation sends when it begins and ends come when those times do. */
function withoutOwnEvents(condition: TimeCondition): TimeCondition {
  if (typeof condition === 'number' || condition.type !== 'event') return condition;
  const { event, target, offset } = condition;
  if (typeof target !== 'string' || (event !== 'beginEvent' && event !== 'endEvent'))
    return condition;
  return { type: event === 'beginEvent' ? 'begin' : 'end', base: target, offset };
}

function readDuration(element: AnimationElement, name: string): number | undefined {
  const text = element.get(name);
  if (text === undefined || text === 'media') return undefined;
  const seconds = parseClockValue(text);
  if (seconds !== undefined && (seconds > 0 || (seconds === 0 && name === 'min'))) return seconds;
  return element.warn(name, `${quote(text)} is not a time above 0, such as "1.5s"`);
}

function readRepeatCount(element: AnimationElement): number | 'indefinite' | undefined {
  const text = element.get('repeatCount');
  if (text === undefined || text === 'indefinite') return text;
  const count = parseNumber(text);
  if (count !== undefined && count > 0) return count;
  return element.warn('repeatCount', `${quote(text)} is neither a number above 0 nor "indefinite"`);
}

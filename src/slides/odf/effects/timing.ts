import type { TimeCondition } from '../../../animation/timing/options.js';
import { parseTimeList } from '../../../animation/timing/parse.js';
import { quote } from '../../../core/diagnostics.js';
import { splitList } from '../../../svg/smil/read-pacing.js';
import type { EffectCondition, EffectTime, EffectTiming } from '../../show/script.js';
import { parseSeconds, parseShare, type Attributes } from './attributes.js';
import type { EffectPage } from './page.js';

const FILLS = {
  remove: 'remove',
  freeze: 'freeze',
  hold: 'hold',
  transition: 'transition',
  auto: 'auto',
} as const;
const RESTARTS = { always: 'always', whenNotActive: 'whenNotActive', never: 'never' } as const;

function conditionFrom(condition: TimeCondition, page: EffectPage): EffectCondition | undefined {
  if (typeof condition === 'number') return condition === Infinity ? 'indefinite' : condition;
  const { offset } = condition;
  if (condition.type === 'begin' || condition.type === 'end') {
    const { type, base } = condition;
    return typeof base === 'string' ? { type, node: base, offset } : undefined;
  }
  if (condition.type !== 'event') return undefined;
  const { event, target } = condition;
  if (event === 'next') return { type: 'next', offset };
  const element = typeof target === 'string' ? page.targetWithId(target)?.element : undefined;
  return event === 'click' && element !== undefined
    ? { type: 'click', element, offset }
    : undefined;
}

function readConditions(
  attributes: Attributes,
  name: string,
  page: EffectPage,
): EffectCondition[] | undefined {
  const text = attributes.get(name);
  if (text === undefined) return undefined;
  return splitList(text).map((item) => {
    // Without an offset after it, browsers and our parser take an id's hyphen for a minus sign.
    const [parsed] = parseTimeList(/\.[a-z]+$/.test(item) ? `${item}+0s` : item).conditions;
    const condition = parsed === undefined ? undefined : conditionFrom(parsed, page);
    if (condition !== undefined) return condition;
    attributes.warn('unsupported-effect', `${name}: the show never meets ${quote(item)}`);
    return 'indefinite';
  });
}

function readTime(attributes: Attributes, name: string): EffectTime | undefined {
  if (attributes.get(name) === 'media') return undefined;
  return attributes.parse(name, 'a time such as "1.5s"', (text) =>
    text === 'indefinite' ? text : parseSeconds(text),
  );
}

function parseCount(text: string): EffectTime | undefined {
  if (text === 'indefinite') return text;
  const count = Number(text);
  return count > 0 && count < Infinity ? count : undefined;
}

export function readTiming(attributes: Attributes, page: EffectPage): EffectTiming {
  const share = (name: string): number | undefined =>
    attributes.parse(name, 'a number from 0 to 1', parseShare);
  return {
    id: attributes.get('xml:id') ?? attributes.get('anim:id'),
    begin: readConditions(attributes, 'smil:begin', page),
    end: readConditions(attributes, 'smil:end', page),
    duration: readTime(attributes, 'smil:dur'),
    repeatCount: attributes.parse('smil:repeatCount', 'a number above 0', parseCount),
    repeatDuration: readTime(attributes, 'smil:repeatDur'),
    fill: attributes.choice('smil:fill', FILLS),
    fillDefault: attributes.choice('smil:fillDefault', FILLS),
    restart: attributes.choice('smil:restart', RESTARTS),
    acceleration: share('smil:accelerate'),
    deceleration: share('smil:decelerate'),
    autoReverse: attributes.choice('smil:autoReverse', { true: true }),
  };
}

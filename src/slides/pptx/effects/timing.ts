/** The times of a `p:cTn`: ECMA-376 part 1, 19.5.33. */
import { quote } from '../../../core/diagnostics.js';
import { clamp } from '../../../values/math/units.js';
import type { XmlElement } from '../../../xml/tree.js';
import type { EffectCondition, EffectTime, EffectTiming } from '../../show/script.js';
import { flagAt, numberAt, shareAt, stringAt } from '../attributes.js';
import { find, findAll } from '../names.js';
import type { TimedPage } from './page.js';

const FILLS = ['remove', 'freeze', 'hold', 'transition'] as const;
const RESTARTS = ['always', 'whenNotActive', 'never'] as const;

/** Times are in thousandths of a second, and counts in thousandths of one. */
export function thousandthsAt(element: XmlElement | undefined, name: string): number | undefined {
  const value = numberAt(element, name);
  return value !== undefined && value >= 0 ? value / 1000 : undefined;
}

function timeAt(element: XmlElement | undefined, name: string): EffectTime | undefined {
  return stringAt(element, name) === 'indefinite' ? 'indefinite' : thousandthsAt(element, name);
}

function readCondition(condition: XmlElement, page: TimedPage): EffectCondition {
  const event = stringAt(condition, 'evt');
  const offset = timeAt(condition, 'delay') ?? 0;
  if (event === undefined || offset === 'indefinite') return offset;
  const node = stringAt(find(condition, 'p:tn'), 'val');
  const edge = (['begin', 'end'] as const).find((name) => event.toLowerCase().endsWith(name));
  if (edge !== undefined && node !== undefined) return { type: edge, node, offset };
  const target = find(condition, 'p:tgtEl');
  const element = page.keyIn(target);
  if (event === 'onClick' && element !== undefined) return { type: 'click', element, offset };
  const isOnSlide = event === 'onClick' && find(target, 'p:sldTgt') !== undefined;
  if (event === 'onNext' || isOnSlide) return { type: 'next', offset };
  page.warn(condition, 'unsupported-effect', `the show never meets this event ${quote(event)}`);
  return 'indefinite';
}

export function readPptxTiming(node: XmlElement | undefined, page: TimedPage): EffectTiming {
  if (node === undefined) return {};
  const conditions = (list: string): EffectCondition[] | undefined => {
    const all = findAll(find(node, list), 'p:cond').map((each) => readCondition(each, page));
    return all.length === 0 ? undefined : all;
  };
  const share = (name: string): number | undefined =>
    clamp(shareAt(node, name) ?? 0, 0, 1) || undefined;
  if ((shareAt(node, 'spd') ?? 1) !== 1) {
    page.warn(node, 'approximated-effect', 'an effect plays forwards, and at its usual speed');
  }
  return {
    id: stringAt(node, 'id'),
    begin: conditions('p:stCondLst'),
    end: conditions('p:endCondLst'),
    duration: timeAt(node, 'dur'),
    repeatCount: timeAt(node, 'repeatCount') || undefined,
    repeatDuration: timeAt(node, 'repeatDur') || undefined,
    fill: FILLS.find((fill) => fill === stringAt(node, 'fill')),
    restart: RESTARTS.find((restart) => restart === stringAt(node, 'restart')),
    acceleration: share('accel'),
    deceleration: share('decel'),
    autoReverse: flagAt(node, 'autoRev') || undefined,
  };
}

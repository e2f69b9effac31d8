/** The leaves of the tree of effects: ODF 1.3, part 3, chapter 15. */

import type { KeySpline } from '../../../animation/pacing.js';
import { quote } from '../../../core/diagnostics.js';
import { allOf } from '../../../svg/smil/animated-type.js';
import { splitList } from '../../../svg/smil/read-pacing.js';
import { leavingFilter } from '../../show/effects/leaving-filter.js';
import type { EffectAnimation, EffectAttribute, EffectValues } from '../../show/script.js';
import { parseShare, type Attributes } from './attributes.js';
import { readTransitionStyle } from './transition.js';

const ATTRIBUTES: Readonly<Record<string, EffectAttribute>> = {
  x: 'x',
  y: 'y',
  width: 'width',
  height: 'height',
  rotate: 'rotate',
  skewX: 'skewX',
  skewY: 'skewY',
  opacity: 'opacity',
  visibility: 'visibility',
  fill: 'fill',
  stroke: 'stroke',
  'fill-color': 'fillColor',
  'stroke-color': 'strokeColor',
  color: 'textColor',
  dim: 'dimColor',
  'font-family': 'fontFamily',
  'font-size': 'fontSize',
  'font-style': 'fontStyle',
  'font-weight': 'fontWeight',
  'text-underline': 'underline',
};

const TRANSFORMS = ['translate', 'scale', 'rotate', 'skewX', 'skewY'] as const;
const CALC_MODES = ['discrete', 'linear', 'paced', 'spline'] as const;

function parseKeySpline(text: string): KeySpline | undefined {
  const shares = allOf(text.split(/[\s,]+/).map(parseShare));
  return shares?.length === 4 ? [shares[0], shares[1], shares[2], shares[3]] : undefined;
}

function readKeySplines(attributes: Attributes): KeySpline[] | undefined {
  return attributes.parse('smil:keySplines', 'a list of sets of four numbers', (text) =>
    allOf(splitList(text).map(parseKeySpline)),
  );
}

function readValues(attributes: Attributes): EffectValues {
  const values = attributes.get('smil:values');
  const calcMode = attributes.keyword('smil:calcMode', CALC_MODES);
  return {
    values: values === undefined ? undefined : splitList(values),
    from: attributes.get('smil:from'),
    to: attributes.get('smil:to'),
    by: attributes.get('smil:by'),
    formula: attributes.get('anim:formula'),
    calcMode,
    keyTimes: attributes.parse('smil:keyTimes', 'a list of numbers from 0 to 1', (text) =>
      allOf(splitList(text).map(parseShare)),
    ),
    // LibreOffice's presets keep other data here when they have no splines.
    keySplines: calcMode === 'spline' ? readKeySplines(attributes) : undefined,
    additive: attributes.choice('smil:additive', { sum: true }),
    accumulate: attributes.choice('smil:accumulate', { sum: true }),
  };
}

function readFilter(attributes: Attributes): EffectAnimation | undefined {
  const transition = readTransitionStyle(attributes);
  if (transition === undefined) return undefined;
  if (attributes.get('smil:mode') !== 'out') return { type: 'filter', transition };
  return leavingFilter(transition);
}

function readColor(attributes: Attributes, attribute: EffectAttribute): EffectAnimation {
  return {
    type: 'color',
    attribute,
    ...readValues(attributes),
    space: attributes.keyword('anim:color-interpolation', ['rgb', 'hsl']),
    hueDirection: attributes.choice('anim:color-interpolation-direction', {
      clockwise: 'clockwise',
      'counter-clockwise': 'counterclockwise',
      counterclockwise: 'counterclockwise',
    } as const),
  };
}

function readKnown(localName: string, attributes: Attributes): EffectAnimation | undefined {
  const attribute = attributes.choice('smil:attributeName', ATTRIBUTES);
  switch (localName) {
    case 'set': {
      const to = attributes.get('smil:to');
      return attribute && to !== undefined ? { type: 'set', attribute, to } : undefined;
    }
    case 'animate':
      return attribute && { type: 'animate', attribute, ...readValues(attributes) };
    case 'animateColor':
      return attribute && readColor(attributes, attribute);
    case 'animateTransform': {
      const transform = attributes.keyword('svg:type', TRANSFORMS);
      return transform && { type: 'transform', transform, ...readValues(attributes) };
    }
    case 'animateMotion': {
      const path = attributes.get('svg:path');
      return path === undefined ? undefined : { type: 'motion', path };
    }
    case 'transitionFilter':
      return readFilter(attributes);
    default:
      return undefined;
  }
}

/** What an animation does, without its timing and its target. */
export function readAnimation(localName: string, attributes: Attributes): EffectAnimation {
  const known = readKnown(localName, attributes);
  if (known !== undefined) return known;
  const attribute = attributes.get('smil:attributeName');
  const subject = attribute === undefined ? '' : ` of ${quote(attribute)}`;
  attributes.warn('unsupported-effect', `anim:${localName}${subject} is not played`);
  return { type: 'unknown' };
}

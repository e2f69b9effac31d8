import { quote } from '../../../core/diagnostics.js';
import type { SlideTransition, TransitionStyle } from '../../show/script.js';
import { isKnownTransition } from '../../show/transitions/index.js';
import type { Attributes } from './attributes.js';

/** The seconds that LibreOffice gives each speed. */
const SPEEDS = { slow: 3, medium: 2, fast: 1 };

const FADE: TransitionStyle = { type: 'fade' };

/** The values of `presentation:transition-style` that are played as they are meant. */
const OLDER_STYLES: Readonly<Record<string, TransitionStyle>> = {
  'fade-from-left': { type: 'barWipe', subtype: 'leftToRight' },
  'fade-from-top': { type: 'barWipe', subtype: 'topToBottom' },
  'fade-from-right': { type: 'barWipe', subtype: 'leftToRight', direction: 'reverse' },
  'fade-from-bottom': { type: 'barWipe', subtype: 'topToBottom', direction: 'reverse' },
  'fade-from-upperleft': { type: 'boxWipe', subtype: 'topLeft' },
  'fade-from-upperright': { type: 'boxWipe', subtype: 'topRight' },
  'fade-from-lowerleft': { type: 'boxWipe', subtype: 'bottomLeft' },
  'fade-from-lowerright': { type: 'boxWipe', subtype: 'bottomRight' },
  'fade-from-center': { type: 'irisWipe', subtype: 'rectangle' },
  'fade-to-center': { type: 'irisWipe', subtype: 'rectangle', direction: 'reverse' },
  'roll-from-left': { type: 'pushWipe', subtype: 'fromLeft' },
  'roll-from-top': { type: 'pushWipe', subtype: 'fromTop' },
  'roll-from-right': { type: 'pushWipe', subtype: 'fromRight' },
  'roll-from-bottom': { type: 'pushWipe', subtype: 'fromBottom' },
  'vertical-stripes': { type: 'blindsWipe', subtype: 'vertical' },
  'horizontal-stripes': { type: 'blindsWipe', subtype: 'horizontal' },
};

function warnOfFade(attributes: Attributes, name: string): void {
  attributes.warn('approximated-transition', `the transition ${quote(name)} is played as a fade`);
}

export function readTransitionStyle(attributes: Attributes): TransitionStyle | undefined {
  const type = attributes.get('smil:type');
  if (type === undefined) return undefined;
  const style = {
    type,
    subtype: attributes.get('smil:subtype'),
    direction: attributes.keyword('smil:direction', ['forward', 'reverse']),
    fadeColor: attributes.parse(
      'smil:fadeColor',
      'a colour such as "#000000"',
      (text) => /^#[\da-f]{6}$/i.exec(text)?.[0],
    ),
  };
  if (!isKnownTransition(style)) warnOfFade(attributes, `${type} ${style.subtype ?? ''}`.trim());
  return style;
}

function readOlderStyle(pageStyle: Attributes): TransitionStyle | undefined {
  const name = pageStyle.get('presentation:transition-style') ?? 'none';
  if (name === 'none') return undefined;
  const style = pageStyle.choice('presentation:transition-style', OLDER_STYLES);
  if (style === undefined) warnOfFade(pageStyle, name);
  return style ?? FADE;
}

/** A filter in the tree of effects overrides what the page's style says. */
export function readSlideTransition(
  pageStyle: Attributes,
  filter: Attributes | undefined,
): SlideTransition | undefined {
  const style =
    (filter && readTransitionStyle(filter)) ??
    readTransitionStyle(pageStyle) ??
    readOlderStyle(pageStyle);
  if (style === undefined) return undefined;
  const speed = pageStyle.choice('presentation:transition-speed', SPEEDS) ?? SPEEDS.medium;
  return { ...style, duration: filter?.seconds('smil:dur') ?? speed };
}

export function readAdvance(pageStyle: Attributes): number | undefined {
  if (pageStyle.get('presentation:transition-type') !== 'automatic') return undefined;
  return pageStyle.seconds('presentation:duration') ?? 0;
}

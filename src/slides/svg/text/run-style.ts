/** From the computed style of a span to its font and paint. */

import type { ComputedStyle } from '../../../cascade/computed/computed-style.js';
import { PROPERTIES } from '../../../cascade/properties/table.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { obtain } from '../../../core/maps.js';
import { formatNumber } from '../../../flatten/format.js';
import { toHex, type Rgba } from '../../../values/color/color.js';
import type { DeckElement } from '../../deck/element.js';
import type { RunFormat } from '../../deck/text.js';
import type { DrawingContext } from '../context.js';
import { linkKeyOf } from '../keys.js';
import type { Attributes, RunStyle } from './content.js';
import { LibreOfficeFont, type LibreOfficeFontRequest } from './libreoffice-font.js';

/** The shares of the height that a script gives up, by which it rises or sinks. */
const SCRIPT_SHIFTS = new Map([
  ['super', 0.8],
  ['sub', -0.2],
]);
const SCRIPT_SCALE = 0.58;

const typefaces = new WeakMap<object, Map<string, LibreOfficeFont>>();

export function typefaceFor(
  request: LibreOfficeFontRequest,
  context: DrawingContext,
): LibreOfficeFont {
  const known = obtain(typefaces, context.fonts ?? context, () => new Map());
  return obtain(known, JSON.stringify(request), () => new LibreOfficeFont(request, context.fonts));
}

export function runStyleOf(element: DeckElement, context: DrawingContext): RunStyle {
  const node = context.slide.presentation.nodeOf(element);
  const { style } = node;
  const format = element.source.runFormat();
  const { scale, isHollow } = format;
  const request = requestOf(style, format);
  const link = element.localName === 'span' ? element.getAttribute('href') : null;
  const color = colorOf(node, link === null ? undefined : format.linkColor);
  return {
    typeface: typefaceFor({ ...request, size: request.size * scale }, context),
    lineTypeface: typefaceFor(request, context),
    rise: riseOf(style, scale),
    paint: {
      ...(isHollow ? { fill: 'none', stroke: color.fill } : color),
      ...effectsOf(style, format),
    },
    highlight: highlightOf(style),
    link: link === null ? undefined : anchorFor(element, link, context),
  };
}

function anchorFor(
  span: DeckElement,
  link: string,
  context: DrawingContext,
): Attributes | undefined {
  const own = /^(https?:|mailto:|#)/i.test(link) ? link : undefined;
  const href = context.hrefs === undefined ? own : context.hrefs.get(span);
  return href === undefined ? undefined : { href, 'data-link': linkKeyOf(span) };
}

function fillOf(color: Rgba): Attributes {
  const opacity = color.alpha < 1 ? formatNumber(color.alpha) : undefined;
  return { fill: toHex(color), 'fill-opacity': opacity };
}

function requestOf(
  style: ComputedStyle,
  { isFixedPitch, isKerned }: RunFormat,
): LibreOfficeFontRequest {
  const families = style.computed(PROPERTIES['font-family']);
  return {
    families: isFixedPitch ? [...families, { name: 'monospace', generic: true }] : families,
    size: style.get('font-size'),
    weight: style.get('font-weight'),
    style: style.get('font-style') === 'normal' ? 'normal' : 'italic',
    stretch: style.get('font-stretch'),
    kerning: isKerned,
    letterSpacing: style.get('letter-spacing'),
  };
}

/** A link has the colour of links, unless a style sheet has given it another than the deck's. */
function colorOf(node: StyleNode<DeckElement>, linkColor: string | undefined): Attributes {
  const { source } = node.element;
  const isPlainLink =
    linkColor && toHex(node.style.get('color')) === source.textStyle().get('color');
  return isPlainLink ? { fill: linkColor } : fillOf(source.textColor(node));
}

function riseOf(style: ComputedStyle, scale: number): number {
  const shift = style.getPropertyValue('baseline-shift');
  const share = SCRIPT_SHIFTS.get(shift);
  if (share === undefined) return shift.endsWith('px') ? parseFloat(shift) : 0;
  return share * (1 - (scale < 1 ? scale : SCRIPT_SCALE)) * style.get('font-size');
}

function effectsOf(style: ComputedStyle, { isKerned }: RunFormat): Attributes {
  const unless = (name: string, initial: string): string[] => {
    const value = style.getPropertyValue(name);
    return value === initial ? [] : [`${name}:${value}`];
  };
  const lines = style.getPropertyValue('text-decoration-line');
  const css = [...unless('text-decoration-style', 'solid'), ...unless('text-shadow', 'none')];
  if (!isKerned) css.push('font-kerning:none');
  return {
    'text-decoration': lines === 'none' ? undefined : lines,
    visibility: style.get('visibility') === 'visible' ? undefined : 'hidden',
    style: css.join(';') || undefined,
  };
}

function highlightOf(style: ComputedStyle): Attributes | undefined {
  const color = style.get('background-color');
  return color.alpha > 0 ? fillOf(color) : undefined;
}

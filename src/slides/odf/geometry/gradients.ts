import { toDegrees } from '../../../geometry/matrix.js';
import type { XmlElement } from '../../../xml/element.js';
import type { Gradient, GradientStop } from '../../deck/paints.js';
import { channelsOf, cssColor } from '../../deck/css-text.js';
import { toOpacity } from '../fills.js';
import { toFraction } from '../lengths.js';
import { attributeOf, childrenNamed } from '../names.js';

const FORMS = ['linear', 'axial', 'radial', 'ellipsoid', 'square', 'rectangular'] as const;
const ENDS = ['start', 'end'];
const MOST_STEPS = 256;

/** In degrees clockwise. Writers mean tenths of a degree by a bare number, whatever the standard says. */
export function toAngle(text = ''): number {
  const value = Number.isFinite(parseFloat(text)) ? -parseFloat(text) : 0;
  if (text.endsWith('deg')) return value;
  if (text.endsWith('grad')) return value * 0.9;
  return text.endsWith('rad') ? toDegrees(value) : value / 10;
}

function colorOf(element: XmlElement, name: string): number[] {
  return channelsOf(cssColor(attributeOf(element, name)) ?? '#000000');
}

function shareOf(element: XmlElement, name: string): number {
  return toOpacity(attributeOf(element, name));
}

function gradientWith(element: XmlElement, stops: GradientStop[], steps: number): Gradient {
  const form = FORMS.find((name) => name === attributeOf(element, 'draw:style')) ?? 'linear';
  const fraction = (name: string): number => toFraction(attributeOf(element, name)) ?? 0;
  return {
    kind: 'gradient',
    form,
    // An axial gradient starts in its middle.
    stops:
      form === 'axial'
        ? stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse()
        : stops,
    angle: toAngle(attributeOf(element, 'draw:angle')),
    center: { x: fraction('draw:cx'), y: fraction('draw:cy') },
    border: Math.max(0, Math.min(1, fraction('draw:border'))),
    steps: steps >= 2 ? Math.min(steps, MOST_STEPS) : 0,
  };
}

/** Reads a `draw:gradient`. */
export function readGradient(element: XmlElement, steps: number): Gradient {
  const listed = childrenNamed(element, 'loext:gradient-stop').map((stop) => ({
    offset: shareOf(stop, 'svg:offset'),
    channels: colorOf(stop, 'loext:color-value'),
  }));
  const ends = ENDS.map((end, offset) => ({
    offset,
    channels: colorOf(element, `draw:${end}-color`),
  }));
  const [first, last] = ENDS.map((end) => shareOf(element, `draw:${end}-intensity`));
  const stops = (listed.length > 1 ? listed : ends).map(({ offset, channels }) => ({
    offset,
    channels: channels.map((channel) => channel * (first + (last - first) * offset)),
  }));
  return gradientWith(element, stops, steps);
}

/** Reads a `draw:opacity`. */
export function readFade(element: XmlElement): Gradient {
  const gray = (offset: number, opacity: number): GradientStop => ({
    offset,
    channels: [255 * opacity, 255 * opacity, 255 * opacity],
  });
  const listed = childrenNamed(element, 'loext:opacity-stop').map((stop) =>
    gray(shareOf(stop, 'svg:offset'), shareOf(stop, 'svg:stop-opacity')),
  );
  const ends = ENDS.map((end, offset) => gray(offset, shareOf(element, `draw:${end}`)));
  return gradientWith(element, listed.length > 1 ? listed : ends, 0);
}

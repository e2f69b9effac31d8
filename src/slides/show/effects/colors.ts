import { mix, type ValueKind } from '../../../animation/value-kind.js';
import { checkColor } from '../../../canvas/arguments.js';
import { rgb, toHex, type Color } from '../../../values/color/color.js';
import { componentsIn } from '../../../values/color/conversion.js';
import type { Triple } from '../../../values/color/gamuts.js';
import { toRgba } from '../../../values/color/output.js';
import type { ColorEffect } from '../script.js';

/** Colours as the three numbers that an effect adds and interpolates. */
export interface ColorKind extends ValueKind<Triple> {
  read(text: string): Triple;
  print(components: Triple): string;
}

/** Unlike in CSS, these may be negative, since `by` gives a difference. */
const HSL = /^hsl\((-?[\d.]+),(-?[\d.]+)%,(-?[\d.]+)%\)$/;

export function colorKind({ space, hueDirection, by }: Partial<ColorEffect>): ColorKind {
  const isHsl = space === 'hsl' || by?.startsWith('hsl') === true;
  const own = isHsl ? 'hsl' : 'srgb';
  const turnsHue = isHsl && by === undefined;
  return {
    zero: [0, 0, 0],
    arithmetic: {
      add: ([a, b, c], by, times) => [a + by[0] * times, b + by[1] * times, c + by[2] * times],
      interpolate: ([a, b, c], to, share) => [
        mix(a, turnsHue ? hueAhead(a, to[0], hueDirection) : to[0], share),
        mix(b, to[1], share),
        mix(c, to[2], share),
      ],
    },
    read(text) {
      const match = isHsl ? HSL.exec(text.replaceAll(' ', '')) : null;
      if (match !== null) return [Number(match[1]), Number(match[2]), Number(match[3])];
      const { red, green, blue } = checkColor('the value', text);
      const [first, second, third] = componentsIn(rgb(red, green, blue), own);
      // A grey has no hue.
      return [first || 0, second, third];
    },
    print([first, second, third]) {
      const components: Triple = isHsl
        ? [((first % 360) + 360) % 360, percentage(second), percentage(third)]
        : [first, second, third];
      const color: Color = { space: own, components, alpha: 1, legacy: true };
      return toHex(toRgba(color));
    },
  };
}

function hueAhead(from: number, to: number, direction: ColorEffect['hueDirection']): number {
  if (direction === 'counterclockwise') return to > from ? to - 360 : to;
  return to < from ? to + 360 : to;
}

function percentage(value: number): number {
  return Math.max(0, Math.min(value, 100));
}

import { parseValue } from '../../sac/parse-value.js';
import type { Color } from '../../values/color/color.js';
import { componentsIn } from '../../values/color/conversion.js';
import { isAbsolute } from '../../values/color/expression.js';
import { printColor } from '../../values/color/output.js';
import { readColor } from '../../values/color/read-color.js';
import { ValueReader } from '../../values/value-reader.js';
import { fixed, type AnimatedType, type Key } from './animated-type.js';
import { NUMBER_LISTS } from './plain-types.js';

/** Red, green, blue and alpha from 0 to 1. Unlike in CSS, they are not premultiplied. */
type Channels = readonly number[];

function channelsOf(color: Color): Channels {
  return [...componentsIn(color, 'srgb'), color.alpha ?? 0];
}

const HASHLESS = /^(?:[\da-f]{3}){1,2}$/i;

const CURRENT_COLOR: Key<Channels> = ({ currentColor }) => channelsOf(currentColor);

function parseColor(text: string): Key<Channels> | undefined {
  const units = parseValue(HASHLESS.test(text) ? `#${text}` : text);
  const reader = units && new ValueReader(units, { mode: 'attribute', baseUrl: undefined });
  const color = reader?.parseAll(readColor);
  if (color === 'currentcolor') return CURRENT_COLOR;
  return color !== undefined && isAbsolute(color) ? fixed(channelsOf(color)) : undefined;
}

export const COLOR: AnimatedType<Channels> = {
  description: 'a colour',
  zero: [0, 0, 0, 0],
  arithmetic: {
    ...NUMBER_LISTS,
    distance: (from, to) => Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]),
  },
  blank: CURRENT_COLOR,
  parse: parseColor,
  print: ([red, green, blue, alpha]) =>
    printColor({ space: 'srgb', components: [red, green, blue], alpha, legacy: true }),
};

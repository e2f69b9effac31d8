/** The colours of DrawingML and their transforms: ECMA-376 part 1, 20.1.2.3. */
import { convertHslToRgb, convertRgbToHsl } from 'culori/fn';
import type { Rgba } from '../../values/color/color.js';
import { NAMED_COLORS } from '../../values/color/named-colors.js';
import { clamp } from '../../values/math/units.js';
import type { XmlElement } from '../../xml/tree.js';
import { angleAt, shareAt, stringAt } from './attributes.js';
import { contentOf, findAny, tagOf } from './names.js';

/** Gives the colour that the `val` of an `a:schemeClr` means. */
export type ColorScheme = (name: string) => Rgba | undefined;

/** Red, green and blue from 0 to 1; or a hue in degrees, a saturation and a lightness. */
type Triple = readonly number[];

export const COLOR_TAGS = ['srgb', 'scheme', 'sys', 'prst', 'scrgb', 'hsl'].map(
  (model) => `a:${model}Clr`,
);

/** The standard names no curve for linear light. This one gives the colours that Office shows. */
const GAMMA = 2.3;
const CHANNEL_CHANGE = /^(alpha|hue|sat|lum|red|green|blue)(Mod|Off)?$/;
const HSL_CHANNELS = ['hue', 'sat', 'lum'];
const RGB_CHANNELS = ['red', 'green', 'blue'];
const SHORT_WORDS: Readonly<Record<string, string>> = { dk: 'dark', lt: 'light', med: 'medium' };

const toShare = (value: number): number => clamp(value, 0, 1);
const toLinear = (rgb: Triple): Triple => rgb.map((value) => toShare(value) ** GAMMA);
const fromLinear = (rgb: Triple): Triple => rgb.map((value) => toShare(value) ** (1 / GAMMA));
const unpack = (packed: number): Triple => [16, 8, 0].map((bits) => ((packed >> bits) & 255) / 255);

function toHsl([r, g, b]: Triple): Triple {
  const { h = 0, s, l } = convertRgbToHsl({ r, g, b });
  return [h, s, l];
}

function fromHsl([h, s, l]: Triple): Triple {
  const { r, g, b } = convertHslToRgb({ h, s: toShare(s), l: toShare(l) });
  return [r, g, b];
}

function fromHex(text = ''): Triple | undefined {
  return /^[\da-f]{6}$/i.test(text) ? unpack(parseInt(text, 16)) : undefined;
}

function plainColorOf(color: XmlElement): Triple | undefined {
  const value = stringAt(color, 'val') ?? '';
  const shares = (...names: string[]): Triple => names.map((name) => shareAt(color, name) ?? 0);
  switch (color.localName) {
    case 'srgbClr':
      return fromHex(value);
    case 'sysClr':
      return fromHex(stringAt(color, 'lastClr') ?? (/Text$/.test(value) ? '000000' : 'ffffff'));
    case 'scrgbClr':
      return fromLinear(shares('r', 'g', 'b'));
    case 'hslClr':
      return fromHsl([angleAt(color, 'hue') ?? 0, ...shares('sat', 'lum')]);
    default: {
      const name = value.replace(/^(?:dk|lt|med)(?=[A-Z])/, (word) => SHORT_WORDS[word]);
      const packed = NAMED_COLORS.get(name.toLowerCase());
      return packed === undefined ? undefined : unpack(packed);
    }
  }
}

/** A transform such as `a:lum`, `a:lumMod` or `a:lumOff` sets, multiplies or adds to its channel. */
function changed(value: number, transform: XmlElement): number {
  const { localName } = transform;
  const isAngle = localName === 'hue' || localName === 'hueOff';
  const amount = (isAngle ? angleAt : shareAt)(transform, 'val');
  if (amount === undefined) return value;
  if (localName.endsWith('Mod')) return value * amount;
  return localName.endsWith('Off') ? value + amount : amount;
}

function transformed(rgb: Triple, transform: XmlElement): Triple {
  const channel = CHANNEL_CHANGE.exec(transform.localName)?.[1] ?? '';
  const changeIn = (triple: Triple, names: readonly string[]): Triple =>
    triple.map((value, at) => (names[at] === channel ? changed(value, transform) : value));
  if (HSL_CHANNELS.includes(channel)) return fromHsl(changeIn(toHsl(rgb), HSL_CHANNELS));
  if (RGB_CHANNELS.includes(channel)) return fromLinear(changeIn(toLinear(rgb), RGB_CHANNELS));
  const kept = toShare(shareAt(transform, 'val') ?? 1);
  switch (transform.localName) {
    case 'shade':
      return fromLinear(toLinear(rgb).map((value) => value * kept));
    case 'tint':
      return fromLinear(toLinear(rgb).map((value) => 1 - (1 - value) * kept));
    case 'comp':
      return rgb.map((value) => Math.max(...rgb) + Math.min(...rgb) - value);
    case 'inv':
      return rgb.map((value) => 1 - value);
    case 'gray':
      return rgb.map(() => 0.22 * rgb[0] + 0.72 * rgb[1] + 0.06 * rgb[2]);
    case 'gamma':
      return fromLinear(rgb);
    case 'invGamma':
      return toLinear(rgb);
    default:
      return rgb;
  }
}

/** The colour in an element such as `a:solidFill`, `a:gs` or `a:fillRef`, or the colour that it is. */
export function readColor(holder: XmlElement | undefined, scheme: ColorScheme): Rgba | undefined {
  const color = holder && COLOR_TAGS.includes(tagOf(holder)) ? holder : findAny(holder, COLOR_TAGS);
  if (color === undefined) return undefined;
  const named = color.localName === 'schemeClr' ? scheme(stringAt(color, 'val') ?? '') : undefined;
  let rgb: Triple | undefined = named
    ? [named.red / 255, named.green / 255, named.blue / 255]
    : plainColorOf(color);
  if (rgb === undefined) return undefined;
  let alpha = named?.alpha ?? 1;
  for (const transform of contentOf(color)) {
    if (transform.localName.startsWith('alpha')) alpha = toShare(changed(alpha, transform));
    else rgb = transformed(rgb, transform);
  }
  const [red, green, blue] = rgb.map((value) => Math.round(255 * toShare(value)));
  return { red, green, blue, alpha };
}

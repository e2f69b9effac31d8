import { asciiLowerCase } from '../../core/text.js';
import { LexicalUnit } from '../../sac/lexical-unit.js';
import { readNumeric, type SpecifiedNumeric } from '../numeric.js';
import type { Read, ValueReader } from '../value-reader.js';
import { ALPHA, channelsOf, HUE } from './channels.js';
import { packedRgb, TRANSPARENT, type Color, type ColorSpace } from './color.js';
import type { SpecifiedColor } from './expression.js';
import { predefinedSpace } from './gamuts.js';
import type { InterpolationMethod } from './mix.js';
import { NAMED_COLORS } from './named-colors.js';
import { readAlpha, readChannels } from './read-channels.js';
import { absoluteColor } from './resolve.js';
import { systemColor } from './system-colors.js';

const FUNCTIONS = new Map<string | undefined, Read<SpecifiedColor>>([
  ['rgb', channelFunction(() => 'rgb')],
  ['rgba', channelFunction(() => 'rgb')],
  ['hsl', channelFunction(() => 'hsl')],
  ['hsla', channelFunction(() => 'hsl')],
  ['hwb', channelFunction(() => 'hwb')],
  ['lab', channelFunction(() => 'lab')],
  ['lch', channelFunction(() => 'lch')],
  ['oklab', channelFunction(() => 'oklab')],
  ['oklch', channelFunction(() => 'oklch')],
  ['color', channelFunction(readPredefinedSpace)],
  ['color-mix', readMix],
  ['light-dark', readLightDark],
  ['alpha', readRelativeAlpha],
  ['contrast-color', readContrast],
]);

const DEFAULT_METHOD: InterpolationMethod = { space: 'oklab', hue: 'shorter' };

/** https://drafts.csswg.org/css-color-5/#color-syntax */
export function readColor(reader: ValueReader): SpecifiedColor | undefined {
  const unit = reader.peek;
  if (unit === null) return undefined;
  if (unit.isFunction()) {
    const readArguments = FUNCTIONS.get(reader.functionName);
    return readArguments && reader.enter(readArguments);
  }
  const color = unit.isHexColor() ? hexColor(unit.text) : keywordColor(unit);
  if (color !== undefined) reader.next();
  return color;
}

/** https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk */
export function readQuirkyColor(reader: ValueReader): SpecifiedColor | undefined {
  const color = readColor(reader);
  if (color !== undefined || reader.context.mode !== 'quirks' || reader.peek === null) return color;
  const digits = hashlessDigits(reader.peek);
  if (!/^(?:[\da-f]{3}){1,2}$/i.test(digits)) return undefined;
  reader.next();
  return hexColor(digits);
}

function hashlessDigits(unit: LexicalUnit): string {
  if (unit.isIdent()) return unit.text;
  const isDigits = unit.type === LexicalUnit.SAC_INTEGER || unit.isDimension();
  return isDigits ? `${unit.number}${unit.getDimensionUnitText()}`.padStart(6, '0') : '';
}

function hexColor(digits: string): Color {
  const isShort = digits.length <= 4;
  let value = 0;
  for (let index = 0; index < digits.length; index++) {
    const code = digits.charCodeAt(index);
    const digit = (code & 0xf) + (code > 0x39 ? 9 : 0);
    value = isShort ? value * 0x100 + digit * 0x11 : value * 0x10 + digit;
  }
  return digits.length % 3 === 0 ? packedRgb(value) : packedRgb(value >>> 8, (value & 0xff) / 255);
}

function keywordColor(unit: LexicalUnit): SpecifiedColor | undefined {
  if (!unit.isIdent()) return undefined;
  const name = asciiLowerCase(unit.text);
  const packed = NAMED_COLORS.get(name);
  if (packed !== undefined) return packedRgb(packed);
  if (name === 'currentcolor') return name;
  if (name === 'transparent') return TRANSPARENT;
  const system = systemColor(name);
  return system && { kind: 'scheme', ...system };
}

function channelFunction(readSpace: Read<ColorSpace | 'rgb'>): Read<SpecifiedColor> {
  return (reader) => {
    const origin = reader.keyword('from') ? readColor(reader) : null;
    const space = readSpace(reader);
    if (origin === undefined || space === undefined) return undefined;
    const color = readChannels(reader, space, origin);
    if (color === undefined || origin !== null) return color;
    const isLiteral = color.values.every((value) => value === null || typeof value === 'number');
    return isLiteral ? absoluteColor(color) : color;
  };
}

function readPredefinedSpace(reader: ValueReader): ColorSpace | undefined {
  return predefinedSpace(asciiLowerCase(reader.ident() ?? ''));
}

/** Reads `in <space> [<method> hue]`. */
export function readInterpolationMethod(reader: ValueReader): InterpolationMethod | undefined {
  return reader.attempt(() => {
    if (!reader.keyword('in')) return undefined;
    const space =
      reader.keyword('hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch') ?? readPredefinedSpace(reader);
    if (space === undefined) return undefined;
    const isPolar = channelsOf(space).includes(HUE);
    const hue = isPolar
      ? reader.keyword('shorter', 'longer', 'increasing', 'decreasing')
      : undefined;
    if (hue !== undefined && !reader.keyword('hue')) return undefined;
    return { space, hue: hue ?? 'shorter' };
  });
}

function readMix(reader: ValueReader): SpecifiedColor | undefined {
  const method = readInterpolationMethod(reader);
  if (method !== undefined && !reader.comma()) return undefined;
  const items = reader.commaList(readMixItem);
  if (items?.length !== 2) return undefined;
  return {
    kind: 'mix',
    method: method ?? DEFAULT_METHOD,
    colors: items.map(({ color }) => color),
    shares: items.map(({ share }) => share),
  };
}

function readMixItem(
  reader: ValueReader,
): { color: SpecifiedColor; share: SpecifiedNumeric | null } | undefined {
  const leading = readShare(reader);
  const color = readColor(reader);
  return color && { color, share: leading ?? readShare(reader) ?? null };
}

function readShare(reader: ValueReader): SpecifiedNumeric | undefined {
  return readNumeric(reader, 'percentage', { min: 0, max: 100 });
}

function readLightDark(reader: ValueReader): SpecifiedColor | undefined {
  const colors = reader.commaList(readColor);
  return colors?.length === 2 ? { kind: 'scheme', light: colors[0], dark: colors[1] } : undefined;
}

function readRelativeAlpha(reader: ValueReader): SpecifiedColor | undefined {
  const origin = reader.keyword('from') && readColor(reader);
  if (origin === undefined || !reader.slash()) return undefined;
  const alpha = readAlpha(reader, [ALPHA.name]);
  return alpha === undefined ? undefined : { kind: 'alpha', origin, alpha };
}

function readContrast(reader: ValueReader): SpecifiedColor | undefined {
  const origin = readColor(reader);
  return origin && { kind: 'contrast', origin };
}

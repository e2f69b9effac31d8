import { operation, quantity } from '../math/node.js';
import { parseMath } from '../math/parse.js';
import { kindOfUnit, quantityOf, type NumericKind } from '../math/units.js';
import type { ValueReader } from '../value-reader.js';
import { ALPHA, functionChannels, HUE, type Channel } from './channels.js';
import type { ChannelFunction, ChannelValue, SpecifiedColor } from './expression.js';

type Space = ChannelFunction<SpecifiedColor>['space'];

interface Argument {
  readonly value: ChannelValue;
  readonly kind: NumericKind | 'none';
}

const NONE: Argument = { value: null, kind: 'none' };
const NO_NAMES: readonly string[] = [];
const HUE_KINDS: readonly NumericKind[] = ['number', 'angle'];
const AMOUNT_KINDS: readonly NumericKind[] = ['number', 'percentage'];

/** Reads the three components and the alpha of a colour function, in either syntax. */
export function readChannels(
  reader: ValueReader,
  space: Space,
  origin: SpecifiedColor | null,
): ChannelFunction<SpecifiedColor> | undefined {
  const channels = functionChannels(space);
  const names = origin === null ? NO_NAMES : [...channels, ALPHA].map(({ name }) => name);
  const first = readArgument(reader, channels[0], names);
  const hasCommas = reader.comma();
  const second = readArgument(reader, channels[1], names);
  if (hasCommas && !reader.comma()) return undefined;
  const third = readArgument(reader, channels[2], names);
  if (first === undefined || second === undefined || third === undefined) return undefined;
  if (hasCommas && (origin !== null || !isLegacySyntax(space, first, second, third)))
    return undefined;

  let alpha: ChannelValue | undefined = origin === null ? 1 : { kind: 'name', name: ALPHA.name };
  if (hasCommas && reader.comma()) alpha = readLegacyAlpha(reader, space);
  else if (!hasCommas && reader.slash()) alpha = readAlpha(reader, names);
  if (alpha === undefined) return undefined;
  const values = [first.value, second.value, third.value, alpha];
  // Chromium's fast parser, which reads attributes, clamps as the comma syntax does. It takes only
  // literals, and only percentages for saturation and lightness.
  const isParsedFast =
    reader.context.mode === 'attribute' &&
    isLegacySyntax(space, first, second, third) &&
    values.every((value) => typeof value === 'number');
  if (space === 'hsl' && (hasCommas || isParsedFast)) {
    values[1] = atMostFull(values[1]);
    values[2] = atMostFull(values[2]);
  }
  return { kind: 'channels', space, origin, values };
}

function atMostFull(value: ChannelValue): ChannelValue {
  if (value === null) return null;
  return typeof value === 'number'
    ? Math.min(value, 100)
    : operation('min', [value, quantity(100, '%')]);
}

export function readAlpha(reader: ValueReader, names: readonly string[]): ChannelValue | undefined {
  return readArgument(reader, ALPHA, names)?.value;
}

function readLegacyAlpha(reader: ValueReader, space: Space): ChannelValue | undefined {
  const alpha = readAlpha(reader, NO_NAMES) ?? undefined;
  // Chromium keeps this one in a byte, which shows when the colour is mixed.
  return space === 'rgb' && typeof alpha === 'number' ? Math.round(alpha * 255) / 255 : alpha;
}

/** https://drafts.csswg.org/css-color-4/#color-syntax-legacy */
function isLegacySyntax(space: Space, first: Argument, second: Argument, third: Argument): boolean {
  if (first === NONE || second.kind !== third.kind) return false;
  return space === 'rgb'
    ? first.kind === second.kind
    : space === 'hsl' && second.kind === 'percentage';
}

function readArgument(
  reader: ValueReader,
  channel: Channel,
  names: readonly string[],
): Argument | undefined {
  const unit = reader.peek;
  if (unit === null) return undefined;
  if (unit.isIdent()) {
    const name = reader.keywordOf(names);
    return name === undefined
      ? reader.keyword('none') && NONE
      : { value: { kind: 'name', name }, kind: 'number' };
  }
  const accepts = channel === HUE ? HUE_KINDS : AMOUNT_KINDS;
  if (unit.isFunction()) {
    const calculation = parseMath(reader, { accepts, names });
    return calculation && { value: calculation.root, kind: calculation.kind };
  }
  const literal = quantityOf(unit);
  if (literal === undefined) return undefined;
  const kind = kindOfUnit(literal.unit);
  if (!accepts.includes(kind)) return undefined;
  reader.next();
  return {
    value: kind === 'percentage' ? (literal.value * channel.full) / 100 : literal.value,
    kind,
  };
}

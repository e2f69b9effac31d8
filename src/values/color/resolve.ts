import { evaluateMath, evaluateUncensored, resolveLengths } from '../math/evaluate.js';
import { clamp } from '../math/units.js';
import type { ComputeContext } from '../value-type.js';
import { ALPHA, fitChannel, functionChannels, mapChannels, type Channel } from './channels.js';
import { BLACK, WHITE, type Color, type Component } from './color.js';
import { componentsIn, toModernColor } from './conversion.js';
import {
  isAbsolute,
  type AlphaFunction,
  type ChannelFunction,
  type ChannelValue,
  type ComputedColor,
  type MixFunction,
  type SpecifiedColor,
} from './expression.js';
import { mixColors } from './mix.js';

type Names = ReadonlyMap<string, number>;

/** Does all that can be done without `currentcolor`: https://drafts.csswg.org/css-color-5/#resolving-color-values */
export function computeColor(color: SpecifiedColor, context: ComputeContext): ComputedColor {
  if (color === 'currentcolor' || isAbsolute(color)) return color;
  const inPixels = (value: ChannelValue): ChannelValue =>
    value === null || typeof value === 'number' ? value : resolveLengths(value, context);
  switch (color.kind) {
    case 'scheme':
      return computeColor(color[context.colorScheme], context);
    case 'channels': {
      const origin = color.origin && computeColor(color.origin, context);
      return fold({ ...color, origin, values: color.values.map(inPixels) }, origin ? [origin] : []);
    }
    case 'mix': {
      const colors = color.colors.map((operand) => computeColor(operand, context));
      return fold({ ...color, colors, shares: color.shares.map(inPixels) }, colors);
    }
    case 'alpha': {
      const origin = computeColor(color.origin, context);
      return fold({ ...color, origin, alpha: inPixels(color.alpha) }, [origin]);
    }
    case 'contrast': {
      const origin = computeColor(color.origin, context);
      return fold({ ...color, origin }, [origin]);
    }
  }
}

function fold(color: ComputedColor, operands: readonly ComputedColor[]): ComputedColor {
  // With absolute operands, the current colour is never looked at.
  return operands.every(isAbsolute) ? resolveColor(color, BLACK) : color;
}

export function resolveColor(color: ComputedColor, currentColor: Color): Color {
  if (color === 'currentcolor') return currentColor;
  if (isAbsolute(color)) return color;
  switch (color.kind) {
    case 'channels':
      if (color.origin === null) return absoluteColor(color);
      return relativeColor(color, resolveColor(color.origin, currentColor));
    case 'mix':
      return resolveMix(color, currentColor);
    case 'alpha':
      return resolveAlpha(color, currentColor);
    case 'contrast':
      return contrastColor(resolveColor(color.origin, currentColor));
  }
}

/** The colour of a function without `from`, whose calculations need no context. */
export function absoluteColor(color: ChannelFunction<unknown>): Color {
  const evaluated = evaluateChannels(color);
  if (color.space !== 'rgb' && color.space !== 'hsl' && color.space !== 'hwb') return evaluated;
  // Unlike their relative forms, these three functions clamp what they are given.
  const max = color.space === 'rgb' ? 1 : Infinity;
  const components = mapChannels(functionChannels(color.space), (_, index) => {
    const value = evaluated.components[index];
    return value === null ? null : clamp(value, 0, max);
  });
  return { space: evaluated.space, components, alpha: evaluated.alpha, legacy: true };
}

/** https://drafts.csswg.org/css-color-5/#relative-colors */
function relativeColor(color: ChannelFunction<unknown>, origin: Color): Color {
  const isBytes = color.space === 'rgb';
  const components = componentsIn(origin, color.space === 'rgb' ? 'srgb' : color.space);
  const names = new Map([[ALPHA.name, origin.alpha ?? 0]]);
  functionChannels(color.space).forEach(({ name }, index) => {
    names.set(name, isBytes ? components[index] * 255 : components[index]);
  });
  return toModernColor(evaluateChannels(color, names));
}

function evaluateChannels({ space, values }: ChannelFunction<unknown>, names?: Names): Color {
  const components = mapChannels(functionChannels(space), (channel, index) => {
    const value = evaluateChannel(values[index], channel, names);
    return space === 'rgb' && value !== null ? value / 255 : value;
  });
  const alpha = evaluateChannel(values[3], ALPHA, names);
  return { space: space === 'rgb' ? 'srgb' : space, components, alpha, legacy: false };
}

function evaluateChannel(value: ChannelValue, channel: Channel, names?: Names): Component {
  if (value === null || typeof value === 'number') return fitChannel(channel, value);
  return fitChannel(channel, evaluateUncensored(value, { percentageBasis: channel.full, names }));
}

/** https://drafts.csswg.org/css-color-5/#color-mix-percent-norm */
function resolveMix(mix: MixFunction<ComputedColor>, currentColor: Color): Color {
  const [from, to] = mix.colors.map((color) => resolveColor(color, currentColor));
  const [fromShare, toShare] = mixShares(mix);
  const total = fromShare + toShare;
  const mixed = toModernColor(mixColors(from, to, total === 0 ? 0.5 : toShare / total, mix.method));
  return total >= 100 || mixed.alpha === null
    ? mixed
    : { ...mixed, alpha: (mixed.alpha * total) / 100 };
}

/** The percentages of both colours, written or implied. */
export function mixShares({ shares }: MixFunction<unknown>): [number, number] {
  const [first, second] = shares.map((share) => {
    if (share === null) return null;
    return clamp(typeof share === 'number' ? share : evaluateMath(share), 0, 100);
  });
  const fromShare = first ?? 100 - (second ?? 50);
  return [fromShare, second ?? 100 - fromShare];
}

/** https://drafts.csswg.org/css-color-5/#relative-alpha */
function resolveAlpha(color: AlphaFunction<ComputedColor>, currentColor: Color): Color {
  const origin = resolveColor(color.origin, currentColor);
  const alpha = evaluateChannel(color.alpha, ALPHA, new Map([[ALPHA.name, origin.alpha ?? 0]]));
  const keepsForm = alpha !== null && isAbsolute(color.origin);
  return { ...(keepsForm ? origin : toModernColor(origin)), alpha };
}

/** Black or white, whichever contrasts more by https://www.w3.org/TR/WCAG21/#dfn-contrast-ratio */
function contrastColor(background: Color): Color {
  const [red, green, blue] = componentsIn(background, 'srgb-linear').map((value) =>
    clamp(value, 0, 1),
  );
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  return (luminance + 0.05) / 0.05 > 1.05 / (luminance + 0.05) ? BLACK : WHITE;
}

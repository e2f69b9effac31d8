import { channelsOf, fitChannel, HUE, mapChannels, type Channel } from './channels.js';
import type { Color, ColorSpace, Component, Components } from './color.js';
import { componentsIn } from './conversion.js';
import type { Triple } from './gamuts.js';

export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

/** https://drafts.csswg.org/css-color-4/#color-interpolation-method */
export interface InterpolationMethod {
  readonly space: ColorSpace;
  readonly hue: HueMethod;
}

/** Up to this chroma, Chromium takes a colour for grey, in both `lch` and `oklch`. */
const GREY_CHROMA = 0.02;

/**
 * The colour at `progress` between `from` (0) and `to` (1), in the method's space:
 * https://drafts.csswg.org/css-color-4/#interpolation
 */
export function mixColors(
  from: Color,
  to: Color,
  progress: number,
  method: InterpolationMethod,
): Color {
  const { space } = method;
  const starts = prepare(from, space);
  const ends = prepare(to, space);
  const startAlpha = from.alpha ?? to.alpha ?? 1;
  const endAlpha = to.alpha ?? from.alpha ?? 1;
  const alpha = lerp(startAlpha, endAlpha, progress);

  const mixChannel = (channel: Channel, index: number): Component => {
    const start = starts[index] ?? ends[index];
    if (start === null) return null;
    const end = ends[index] ?? start;
    if (channel === HUE) return start + hueTurn(end - start, method.hue) * progress;
    const premultiplied = lerp(start * startAlpha, end * endAlpha, progress);
    return alpha === 0 ? premultiplied : premultiplied / alpha;
  };
  return {
    space,
    components: mapChannels(channelsOf(space), (channel, index) =>
      fitChannel(channel, mixChannel(channel, index)),
    ),
    alpha: from.alpha === null && to.alpha === null ? null : alpha,
    legacy: false,
  };
}

function lerp(start: number, end: number, progress: number): number {
  return start + (end - start) * progress;
}

/** https://drafts.csswg.org/css-color-4/#hue-interpolation */
function hueTurn(difference: number, method: HueMethod): number {
  const otherWay = difference > 0 ? difference - 360 : difference + 360;
  switch (method) {
    case 'shorter':
      return Math.abs(difference) > 180 ? otherWay : difference;
    case 'longer':
      return Math.abs(difference) < 180 ? otherWay : difference;
    case 'increasing':
      return difference < 0 ? otherWay : difference;
    case 'decreasing':
      return difference > 0 ? otherWay : difference;
  }
}

/** Converts a colour, keeping what is missing in it missing, and dropping the hue of a grey. */
function prepare(color: Color, space: ColorSpace): Components {
  if (color.space === space) return color.components;
  const converted = componentsIn(color, space);
  return mapChannels(channelsOf(space), (channel, index) => {
    const powerless = channel === HUE && isGrey(converted, space);
    return powerless || staysMissing(color, space, channel) ? null : converted[index];
  });
}

function isGrey([, second, third]: Triple, space: ColorSpace): boolean {
  if (space === 'hsl') return second === 0;
  if (space === 'hwb') return second + third >= 100 - 1e-9;
  return second <= GREY_CHROMA;
}

/**
 * A channel is missing if its analogue is. Channels that have none are analogous as a set:
 * https://drafts.csswg.org/css-color-4/#interpolation-missing
 */
function staysMissing(color: Color, space: ColorSpace, target: Channel): boolean {
  const sources = channelsOf(color.space);
  const analogue = sources.findIndex(({ role }) => role === target.role);
  if (analogue >= 0) return color.components[analogue] === null;
  const roles = channelsOf(space).map(({ role }) => role);
  return sources.every(
    ({ role }, index) => roles.includes(role) || color.components[index] === null,
  );
}

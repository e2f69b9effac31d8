import { blendNumbers, type Blend } from '../blend.js';
import { clamp } from '../math/units.js';
import { channelsOf, fitChannel, mapChannels } from './channels.js';
import type { Color } from './color.js';
import { componentsIn } from './conversion.js';

/**
 * Premultiplied, in sRGB if both colours are legacy ones and otherwise in Oklab:
 * https://drafts.csswg.org/css-color-4/#interpolation-space
 */
export function blendColors(from: Color, to: Color, how: Blend): Color {
  const legacy = isLegacy(from) && isLegacy(to);
  const space = legacy ? 'srgb' : 'oklab';
  const starts = componentsIn(from, space);
  const ends = componentsIn(to, space);
  const startAlpha = from.alpha ?? 0;
  const endAlpha = to.alpha ?? 0;
  const alpha = clamp(blendNumbers(startAlpha, endAlpha, how), 0, 1);
  const components = mapChannels(channelsOf(space), (channel, index) => {
    const premultiplied = blendNumbers(starts[index] * startAlpha, ends[index] * endAlpha, how);
    const value = alpha === 0 ? 0 : premultiplied / alpha;
    return legacy ? clamp(value, 0, 1) : fitChannel(channel, value);
  });
  return { space, components, alpha, legacy };
}

function isLegacy({ legacy, components, alpha }: Color): boolean {
  return legacy && alpha !== null && !components.includes(null);
}

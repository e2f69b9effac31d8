/** https://drafts.fxtf.org/compositing-1/#blending */

import { unite } from './area.js';
import { combine } from './composite.js';
import { merge } from './merge.js';
import type { Operation } from './operation.js';
import type { ColorSpace } from './raster.js';

/** Red, green and blue from 0 to 1, not premultiplied. */
type Color = Float64Array;
/** Leaves its result in `source`. */
type Mode = (backdrop: Color, source: Color) => void;

const MODES = new Map<string, Mode>([
  ['multiply', byChannel((backdrop, source) => backdrop * source)],
  ['screen', byChannel(screen)],
  ['overlay', byChannel((backdrop, source) => hardLight(source, backdrop))],
  ['darken', byChannel(Math.min)],
  ['lighten', byChannel(Math.max)],
  ['color-dodge', byChannel(dodge)],
  ['color-burn', byChannel((backdrop, source) => 1 - dodge(1 - backdrop, 1 - source))],
  ['hard-light', byChannel(hardLight)],
  ['soft-light', byChannel(softLight)],
  ['difference', byChannel((backdrop, source) => Math.abs(backdrop - source))],
  ['exclusion', byChannel((backdrop, source) => backdrop + source - 2 * backdrop * source)],
  ['hue', (backdrop, source) => compose(source, backdrop, backdrop, source)],
  ['saturation', (backdrop, source) => compose(backdrop, source, backdrop, source)],
  ['color', (backdrop, source) => compose(source, source, backdrop, source)],
  ['luminosity', (backdrop, source) => compose(backdrop, backdrop, source, source)],
]);

export function blending(name: string, space: ColorSpace): Operation {
  const mode = MODES.get(name);
  if (mode !== undefined) return combine(space, unite, (...pictures) => blend(mode, ...pictures));
  const over = merge(space);
  return { ...over, run: ([source, backdrop], ...rest) => over.run([backdrop, source], ...rest) };
}

function blend(
  mode: Mode,
  source: Uint8ClampedArray,
  backdrop: Uint8ClampedArray,
  target: Uint8ClampedArray,
): void {
  const above = new Float64Array(3);
  const below = new Float64Array(3);
  for (let at = 0; at < target.length; at += 4) {
    const sourceAlpha = source[at + 3];
    const backdropAlpha = backdrop[at + 3];
    const overlap = (sourceAlpha * backdropAlpha) / 255;
    if (overlap > 0) {
      for (let channel = 0; channel < 3; channel++) {
        above[channel] = source[at + channel] / sourceAlpha;
        below[channel] = backdrop[at + channel] / backdropAlpha;
      }
      mode(below, above);
    }
    const sourceShare = 1 - backdropAlpha / 255;
    const backdropShare = 1 - sourceAlpha / 255;
    for (let channel = 0; channel < 3; channel++) {
      const apart = source[at + channel] * sourceShare + backdrop[at + channel] * backdropShare;
      target[at + channel] = apart + above[channel] * overlap;
    }
    target[at + 3] = sourceAlpha + backdropAlpha - overlap;
  }
}

function byChannel(mix: (backdrop: number, source: number) => number): Mode {
  return (backdrop, source) => {
    for (let channel = 0; channel < 3; channel++) {
      source[channel] = mix(backdrop[channel], source[channel]);
    }
  };
}

function screen(backdrop: number, source: number): number {
  return backdrop + source - backdrop * source;
}

function hardLight(backdrop: number, source: number): number {
  return source <= 0.5 ? 2 * backdrop * source : screen(backdrop, 2 * source - 1);
}

function softLight(backdrop: number, source: number): number {
  if (source <= 0.5) return backdrop - (1 - 2 * source) * backdrop * (1 - backdrop);
  const lit =
    backdrop <= 0.25 ? ((16 * backdrop - 12) * backdrop + 4) * backdrop : Math.sqrt(backdrop);
  return backdrop + (2 * source - 1) * (lit - backdrop);
}

function dodge(backdrop: number, source: number): number {
  if (backdrop <= 0) return 0;
  return source >= 1 ? 1 : Math.min(1, backdrop / (1 - source));
}

/** The colour with the hue of the first, the saturation of the second and the luminosity of the third. */
function compose(hued: Color, saturated: Color, luminous: Color, result: Color): void {
  const luminosity = luminosityOf(luminous);
  const centre = luminosityOf(hued);
  const [lowest, highest] = [lowestOf(hued), highestOf(hued)];
  const saturation = highestOf(saturated) - lowestOf(saturated);
  // The last two terms keep every channel between 0 and 1.
  const stretch =
    highest > lowest
      ? Math.min(
          saturation / (highest - lowest),
          luminosity / (centre - lowest),
          (1 - luminosity) / (highest - centre),
        )
      : 0;
  for (let channel = 0; channel < 3; channel++) {
    result[channel] = luminosity + (hued[channel] - centre) * stretch;
  }
}

function luminosityOf(color: Color): number {
  return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2];
}

function lowestOf(color: Color): number {
  return Math.min(color[0], color[1], color[2]);
}

function highestOf(color: Color): number {
  return Math.max(color[0], color[1], color[2]);
}

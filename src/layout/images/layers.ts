/** The layers of a background or a mask: https://drafts.csswg.org/css-backgrounds-3/#layering */

import type { ComputedStyle } from '../../cascade/computed/computed-style.js';
import type { Longhand } from '../../cascade/properties/property.js';
import { PROPERTIES } from '../../cascade/properties/table.js';
import type { ComputedGradient } from '../../values/color/gradient.js';
import type { ComputedImage } from '../../values/image.js';
import type { LayerRepeat, LayerSides } from '../../values/layer.js';
import type { Position } from '../../values/position.js';
import { unprefixedGradient } from './prefixed-gradients.js';

export interface ImageLayer {
  readonly image: ComputedImage;
  readonly size: 'cover' | 'contain' | LayerSides;
  readonly position: Position;
  readonly repeat: LayerRepeat;
  /** The keywords of the boxes that it is placed in, and cut to. */
  readonly origin: string;
  readonly clip: string;
}

/** From the top down. There is always one, though its image may be `none`. */
export function imageLayersOf(style: ComputedStyle, of: 'background' | 'mask'): ImageLayer[] {
  const [sizes, positions] = [style.get(`${of}-size`), style.get(`${of}-position`)];
  const [origins, clips] = [style.get(`${of}-origin`), style.get(`${of}-clip`)];
  const repeats = style.get(`${of}-repeat`);
  return style.computed(PROPERTIES[`${of}-image`]).map((image, index) => ({
    image: (image.kind === 'other' && unprefixedGradient(image.css, style)) || image,
    size: sizes[index % sizes.length],
    position: positions[index % positions.length],
    repeat: repeats[index % repeats.length],
    origin: origins[index % origins.length],
    clip: clips[index % clips.length],
  }));
}

const LAYOUT = ['size', 'position'] as const;

/** The gradient that is the only layer of a background or mask, and fills its box. */
export function soleGradient(
  style: ComputedStyle,
  of: 'background' | 'mask',
): ComputedGradient | undefined {
  const [image, ...others] = style.computed(PROPERTIES[`${of}-image`]);
  const fillsBox = LAYOUT.every((part) => isInitial(style, PROPERTIES[`${of}-${part}`]));
  return image.kind === 'gradient' && others.length === 0 && fillsBox ? image : undefined;
}

export function isInitial(style: ComputedStyle, longhand: Longhand): boolean {
  return JSON.stringify(style.computed(longhand)) === JSON.stringify(longhand.initial);
}

import {
  computeGradient,
  printGradient,
  readGradient,
  type ComputedGradient,
  type SpecifiedGradient,
} from './color/gradient.js';
import type { PartType } from './list.js';
import { printUrl, readUrl, type UrlReference } from './url.js';

interface UrlImage extends UrlReference {
  readonly kind: 'url';
}

interface NoImage {
  readonly kind: 'none';
}

/** A gradient is given as CSS, with its colours and lengths resolved. */
export interface GradientText {
  readonly kind: 'gradient';
  readonly css: string;
}

export type Image<Gradient = GradientText> = NoImage | UrlImage | Gradient;
export type ComputedImage = Image<ComputedGradient>;

export const NO_IMAGE: NoImage = { kind: 'none' };

/** `none | <image>`: one layer of `mask-image` or `background-image`. */
export const IMAGE: PartType<Image<SpecifiedGradient>, ComputedImage, Image> = {
  parse(reader) {
    if (reader.keyword('none')) return NO_IMAGE;
    const reference = readUrl(reader);
    return reference === undefined ? readGradient(reader) : { kind: 'url', ...reference };
  },
  compute: (image, context) =>
    image.kind === 'gradient' ? computeGradient(image, context) : image,
  print(image, context) {
    if (image.kind === 'gradient') return printGradient(image, context);
    return image.kind === 'url' ? printUrl(image) : 'none';
  },
  use: (image, context) =>
    image.kind === 'gradient' ? { kind: 'gradient', css: printGradient(image, context) } : image,
};

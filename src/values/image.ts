import {
  computeGradient,
  printGradient,
  readGradient,
  type ComputedGradient,
  type SpecifiedGradient,
} from './color/gradient.js';
import { readImageText } from './image-text.js';
import type { PartType } from './list.js';
import { printUrl, readUrl, type UrlReference } from './url.js';
import type { ValueReader } from './value-reader.js';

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

/** `image-set()` or a prefixed gradient. */
interface OtherImage {
  readonly kind: 'other';
  readonly css: string;
}

export type Image<Gradient = GradientText> = NoImage | UrlImage | OtherImage | Gradient;
export type ComputedImage = Image<ComputedGradient>;

export const NO_IMAGE: NoImage = { kind: 'none' };

/** `none | <image>`: one layer of `mask-image` or `background-image`. */
export const IMAGE: PartType<Image<SpecifiedGradient>, ComputedImage, Image> = {
  parse(reader) {
    if (reader.keyword('none')) return NO_IMAGE;
    const reference = readUrl(reader);
    if (reference !== undefined) return { kind: 'url', ...reference };
    return readGradient(reader) ?? readOtherImage(reader);
  },
  compute: (image, context) =>
    image.kind === 'gradient' ? computeGradient(image, context) : image,
  print(image, context) {
    if (image.kind === 'gradient') return printGradient(image, context);
    if (image.kind === 'other') return image.css;
    return image.kind === 'url' ? printUrl(image) : 'none';
  },
  use: (image, context) =>
    image.kind === 'gradient' ? { kind: 'gradient', css: printGradient(image, context) } : image,
};

function readOtherImage(reader: ValueReader): OtherImage | undefined {
  const css = readImageText(reader);
  return css === undefined ? undefined : { kind: 'other', css };
}

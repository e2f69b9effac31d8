import {
  computeGradient,
  printGradient,
  readGradient,
  type ComputedGradient,
  type SpecifiedGradient,
} from './color/gradient.js';
import {
  computeImageWords,
  printImageWords,
  readImageText,
  type ComputedImageWord,
  type ImageText,
} from './image-text.js';
import type { PartType } from './list.js';
import { printUrl, readUrl, type UrlReference } from './url.js';
import type { ValueReader } from './value-reader.js';

export interface UrlImage extends UrlReference {
  readonly kind: 'url';
}

export interface NoImage {
  readonly kind: 'none';
}

/** A gradient is given as CSS, with its colours and lengths resolved. */
export interface GradientText {
  readonly kind: 'gradient';
  readonly css: string;
}

/** `image-set()` or a prefixed gradient. */
export interface OtherImage {
  readonly kind: 'other';
  readonly css: string;
}

export type Image<Gradient = GradientText> = NoImage | UrlImage | OtherImage | Gradient;
export type SpecifiedImage = NoImage | UrlImage | SpecifiedGradient | (OtherImage & ImageText);
export type ComputedImage =
  NoImage | UrlImage | ComputedGradient | (OtherImage & ImageText<ComputedImageWord>);

export const NO_IMAGE: NoImage = { kind: 'none' };

/** `none | <image>`: one layer of `mask-image` or `background-image`. */
export const IMAGE: PartType<SpecifiedImage, ComputedImage, Image> = {
  parse(reader) {
    if (reader.keyword('none')) return NO_IMAGE;
    const reference = readUrl(reader);
    if (reference !== undefined) return { kind: 'url', ...reference };
    return readGradient(reader) ?? readOtherImage(reader);
  },
  compute(image, context) {
    if (image.kind === 'other') return { ...image, words: computeImageWords(image, context) };
    return image.kind === 'gradient' ? computeGradient(image, context) : image;
  },
  print(image, context) {
    if (image.kind === 'gradient') return printGradient(image, context);
    if (image.kind === 'other') return printImageWords(image.words, context);
    return image.kind === 'url' ? printUrl(image) : 'none';
  },
  use(image, context) {
    if (image.kind === 'other') return { kind: 'other', css: image.css };
    return image.kind === 'gradient'
      ? { kind: 'gradient', css: printGradient(image, context) }
      : image;
  },
};

function readOtherImage(reader: ValueReader): SpecifiedImage | undefined {
  const text = readImageText(reader);
  return text && { kind: 'other', ...text };
}

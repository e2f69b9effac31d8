/** Images that are carried along as text: `image-set()` and the prefixed gradients. */

import { computeStop, printStop, readStops, type ColorStop } from './color/color-stops.js';
import type { ComputedColor, SpecifiedColor } from './color/expression.js';
import {
  computeGradient,
  printGradient,
  readGradient,
  type ComputedGradient,
  type SpecifiedGradient,
} from './color/gradient.js';
import { LENGTH_PERCENTAGE, type LengthPercentage } from './length.js';
import { readAnyOrder } from './list.js';
import { ANGLE_OR_ZERO, RESOLUTION } from './numeric.js';
import { printString } from './print.js';
import { printUrl, readUrl, resolveReference } from './url.js';
import type { ValueReader } from './value-reader.js';
import type { ComputeContext, UseContext } from './value-type.js';

/** Text, or something in it that depends on the element. */
type ImageWord<Color, Gradient> =
  | string
  | { readonly length: LengthPercentage }
  | { readonly stop: ColorStop<Color> }
  | { readonly gradient: Gradient };

type SpecifiedWord = ImageWord<SpecifiedColor, SpecifiedGradient>;
export type ComputedImageWord = ImageWord<ComputedColor, ComputedGradient>;

export interface ImageText<Word = SpecifiedWord> {
  /** With gradients as they were written. */
  readonly css: string;
  readonly words: readonly Word[];
}

const PREFIXED_GRADIENT = /^-webkit-(?:repeating-)?(?:linear|radial)-gradient$/;

// prettier-ignore
const LAYOUT_KEYWORDS = [
  'left', 'right', 'top', 'bottom', 'center', 'circle', 'ellipse', 'contain', 'cover',
  'closest-side', 'closest-corner', 'farthest-side', 'farthest-corner',
];

/** Any image. */
export function readImageText(reader: ValueReader): ImageText | undefined {
  return readImageSet(reader) ?? readSingleImage(reader);
}

export function computeImageWords(
  { words }: ImageText,
  context: ComputeContext,
): ComputedImageWord[] {
  return words.map((word) => {
    if (typeof word === 'string') return word;
    if ('stop' in word) return { stop: computeStop(word.stop, LENGTH_PERCENTAGE, context) };
    if ('gradient' in word) return { gradient: computeGradient(word.gradient, context) };
    return { length: LENGTH_PERCENTAGE.compute(word.length, context) };
  });
}

export function printImageWords(words: readonly ComputedImageWord[], context: UseContext): string {
  const texts = words.map((word) => {
    if (typeof word === 'string') return word;
    if ('stop' in word) return printStop(word.stop, LENGTH_PERCENTAGE, context);
    if ('gradient' in word) return printGradient(word.gradient, context);
    return LENGTH_PERCENTAGE.print(word.length);
  });
  return texts.join('');
}

function joined(groups: readonly (readonly SpecifiedWord[])[], separator: string): SpecifiedWord[] {
  return groups.flatMap((group, index) => (index === 0 ? group : [separator, ...group]));
}

function fixedText(css: string): ImageText {
  return { css, words: [css] };
}

/** https://drafts.csswg.org/css-images-4/#image-set-notation */
function readImageSet(reader: ValueReader): ImageText | undefined {
  const name = reader.functionName;
  if (name !== 'image-set' && name !== '-webkit-image-set') return undefined;
  const options = reader.enter((inside) => inside.commaList(readOption));
  if (options === undefined) return undefined;
  const groups = options.map(({ words }) => words);
  return {
    css: `image-set(${options.map(({ css }) => css).join(', ')})`,
    words: ['image-set(', ...joined(groups, ', '), ')'],
  };
}

function readOption(reader: ValueReader): ImageText | undefined {
  const href = reader.string();
  const image =
    href === undefined
      ? readSingleImage(reader)
      : fixedText(printUrl(resolveReference(href, reader.context.baseUrl)));
  const [resolution = 1, type] = readAnyOrder(reader, [RESOLUTION, readType]) ?? [];
  if (image === undefined || typeof resolution !== 'number') return undefined;
  const typeText = type === undefined ? '' : ` type(${printString(type)})`;
  const rest = ` ${RESOLUTION.print(resolution)}${typeText}`;
  return { css: image.css + rest, words: [...image.words, rest] };
}

function readType(reader: ValueReader): string | undefined {
  return reader.inFunction('type', (inside) => inside.string());
}

function readSingleImage(reader: ValueReader): ImageText | undefined {
  const reference = readUrl(reader);
  if (reference !== undefined) return fixedText(printUrl(reference));
  const written = reader.withText(readGradientWords);
  return written && { css: written.text, words: written.value };
}

/** Up to two groups of words lay a prefixed gradient out. Their order is not checked. */
function readGradientWords(reader: ValueReader): SpecifiedWord[] | undefined {
  const name = reader.functionName ?? '';
  if (!PREFIXED_GRADIENT.test(name)) {
    const gradient = readGradient(reader);
    return gradient && [{ gradient }];
  }
  return reader.enter((inside) => {
    const layout = [inside.attempt(readLayout), inside.attempt(readLayout)];
    const stops = readStops(inside, LENGTH_PERCENTAGE)?.map((stop) => [{ stop }]);
    const groups = layout.filter((group) => group !== undefined);
    return stops && [`${name}(`, ...joined([...groups, ...stops], ', '), ')'];
  });
}

function readLayout(reader: ValueReader): SpecifiedWord[] | undefined {
  const words = reader.spaceList(readLayoutWord, 2)?.map((word) => [word]);
  return words && reader.comma() ? joined(words, ' ') : undefined;
}

function readLayoutWord(reader: ValueReader): SpecifiedWord | undefined {
  const length = LENGTH_PERCENTAGE.parse(reader);
  if (length !== undefined) return { length };
  const angle = ANGLE_OR_ZERO.parse(reader);
  return typeof angle === 'number' ? ANGLE_OR_ZERO.print(angle) : reader.keywordOf(LAYOUT_KEYWORDS);
}

/** Images that are checked and carried along as text, but not drawn. */

import { readStops } from './color/color-stops.js';
import { readGradient } from './color/gradient.js';
import { LENGTH_PERCENTAGE } from './length.js';
import { readAnyOrder } from './list.js';
import { ANGLE_OR_ZERO, RESOLUTION } from './numeric.js';
import { printString } from './print.js';
import { printUrl, readUrl, resolveReference } from './url.js';
import type { ValueReader } from './value-reader.js';

const PREFIXED_GRADIENT = /^-webkit-(?:repeating-)?(?:linear|radial)-gradient$/;

// prettier-ignore
const LAYOUT_KEYWORDS = [
  'left', 'right', 'top', 'bottom', 'center', 'circle', 'ellipse', 'contain', 'cover',
  'closest-side', 'closest-corner', 'farthest-side', 'farthest-corner',
];

/** Any image. A gradient is kept as it was written. */
export function readImageText(reader: ValueReader): string | undefined {
  return readImageSet(reader) ?? readSingleImage(reader);
}

/** https://drafts.csswg.org/css-images-4/#image-set-notation */
function readImageSet(reader: ValueReader): string | undefined {
  const name = reader.functionName;
  if (name !== 'image-set' && name !== '-webkit-image-set') return undefined;
  const options = reader.enter((inside) => inside.commaList(readOption));
  return options && `image-set(${options.join(', ')})`;
}

function readOption(reader: ValueReader): string | undefined {
  const href = reader.string();
  const image =
    href === undefined
      ? readSingleImage(reader)
      : printUrl(resolveReference(href, reader.context.baseUrl));
  const [resolution = 1, type] = readAnyOrder(reader, [RESOLUTION, readType]) ?? [];
  if (image === undefined || typeof resolution !== 'number') return undefined;
  const option = `${image} ${RESOLUTION.print(resolution)}`;
  return type === undefined ? option : `${option} type(${printString(type)})`;
}

function readType(reader: ValueReader): string | undefined {
  return reader.inFunction('type', (inside) => inside.string());
}

function readSingleImage(reader: ValueReader): string | undefined {
  const reference = readUrl(reader);
  if (reference !== undefined) return printUrl(reference);
  const isPrefixed = PREFIXED_GRADIENT.test(reader.functionName ?? '');
  return reader.withText<unknown>(isPrefixed ? readPrefixedGradient : readGradient)?.text;
}

/** Up to two groups of words lay it out. Their order is not checked. */
function readPrefixedGradient(reader: ValueReader): unknown {
  return reader.enter((inside) => {
    if (inside.attempt(readLayout)) inside.attempt(readLayout);
    return readStops(inside, LENGTH_PERCENTAGE);
  });
}

function readLayout(reader: ValueReader): true | undefined {
  const readWord = (): unknown =>
    reader.keywordOf(LAYOUT_KEYWORDS) ??
    ANGLE_OR_ZERO.parse(reader) ??
    LENGTH_PERCENTAGE.parse(reader);
  return (reader.spaceList(readWord, 2) && reader.comma()) || undefined;
}

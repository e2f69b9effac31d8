import { keywordType } from './keyword.js';
import { NUMBER, type SpecifiedNumeric } from './numeric.js';
import { printUrl, readUrl, type UrlReference } from './url.js';
import type { ValueReader } from './value-reader.js';
import type { ValueType } from './value-type.js';

// prettier-ignore
const SHAPES = [
  'auto', 'default', 'none', 'context-menu', 'help', 'pointer', 'progress', 'wait', 'cell',
  'crosshair', 'text', 'vertical-text', 'alias', 'copy', 'move', 'no-drop', 'not-allowed', 'grab',
  'grabbing', 'all-scroll', 'zoom-in', 'zoom-out', 'col-resize', 'row-resize', 'n-resize',
  'e-resize', 's-resize', 'w-resize', 'ne-resize', 'nw-resize', 'se-resize', 'sw-resize',
  'ew-resize', 'ns-resize', 'nesw-resize', 'nwse-resize',
] as const;

const SHAPE = keywordType(SHAPES, {
  '-webkit-grab': 'grab',
  '-webkit-grabbing': 'grabbing',
  '-webkit-zoom-in': 'zoom-in',
  '-webkit-zoom-out': 'zoom-out',
});

export interface CursorImage<Coordinate = number> extends UrlReference {
  /** An x and a y, or nothing. */
  readonly hotspot: readonly Coordinate[];
}

export interface Cursor<Coordinate = number> {
  /** To be tried in order, before `shape`. */
  readonly images: readonly CursorImage<Coordinate>[];
  readonly shape: (typeof SHAPES)[number];
}

/** https://drafts.csswg.org/css-ui-4/#cursor */
export const CURSOR: ValueType<Cursor<SpecifiedNumeric>, Cursor> = {
  parse: (reader) => reader.attempt(readCursor),
  compute: ({ images, shape }, context) => ({
    images: images.map((image) => ({
      ...image,
      hotspot: image.hotspot.map((value) => Math.trunc(NUMBER.compute(value, context))),
    })),
    shape,
  }),
  print: ({ images, shape }) =>
    [...images.map((image) => [printUrl(image), ...image.hotspot].join(' ')), shape].join(', '),
  use: (cursor) => cursor,
};

function readCursor(reader: ValueReader): Cursor<SpecifiedNumeric> | undefined {
  const images = reader.spaceList(readImageAndComma) ?? [];
  const isHand = reader.context.mode === 'quirks' && reader.keyword('hand') !== undefined;
  const shape = isHand ? 'pointer' : SHAPE.parse(reader);
  return shape === undefined ? undefined : { images, shape };
}

function readImageAndComma(reader: ValueReader): CursorImage<SpecifiedNumeric> | undefined {
  const reference = readUrl(reader);
  if (reference === undefined) return undefined;
  const hotspot = reader.spaceList(NUMBER, 2) ?? [];
  return hotspot.length !== 1 && reader.comma() ? { ...reference, hotspot } : undefined;
}

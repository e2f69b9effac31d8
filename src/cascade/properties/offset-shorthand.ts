import { readAnyOrder } from '../../values/list.js';
import {
  OFFSET_ANCHOR,
  OFFSET_DISTANCE,
  OFFSET_POSITION,
  OFFSET_ROTATE,
} from '../../values/motion/longhands.js';
import { OFFSET_PATH } from '../../values/motion/offset-path.js';
import { joinParts } from '../../values/shape/shape-kind.js';
import type { Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

/** https://drafts.csswg.org/motion-1/#offset-shorthand */
export const OFFSET_SHORTHAND: Shorthand = {
  name: 'offset',
  longhands: [
    PROPERTIES['offset-position'],
    PROPERTIES['offset-path'],
    PROPERTIES['offset-distance'],
    PROPERTIES['offset-rotate'],
    PROPERTIES['offset-anchor'],
  ],
  parse(reader) {
    const position = OFFSET_POSITION.parse(reader);
    const path = OFFSET_PATH.parse(reader);
    if (position === undefined && path === undefined) return undefined;
    const [distance, rotate] =
      (path && readAnyOrder(reader, [OFFSET_DISTANCE, OFFSET_ROTATE])) ?? [];
    if (!reader.slash()) return [position, path, distance, rotate, undefined];
    const anchor = OFFSET_ANCHOR.parse(reader);
    return anchor && [position, path, distance, rotate, anchor];
  },
  print: ([position, path, distance, rotate, anchor]) =>
    joinParts([
      position !== 'normal' && position,
      path,
      distance,
      rotate,
      anchor !== 'auto' && `/ ${anchor}`,
    ]),
};

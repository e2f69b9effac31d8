/** Prefixed names whose keywords differ from those of the longhand that they set. */

import { CSS_BOXES } from '../../values/box-keywords.js';
import {
  LAYER_POSITION,
  LAYER_SIZE,
  PORTER_DUFF_OPERATORS,
  withNumberQuirk,
} from '../../values/layer.js';
import type { Read } from '../../values/value-reader.js';
import { MASK, maskShorthand } from './layer-shorthands.js';
import type { Longhand, Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

const WRITING_MODES = ['horizontal-tb', 'vertical-rl', 'vertical-lr'];

const ORIENTATIONS = new Map([
  ['vertical-right', 'mixed'],
  ['upright', 'upright'],
  ['sideways', 'sideways'],
  ['sideways-right', 'sideways'],
]);

const SHORT_BOXES = new Map(CSS_BOXES.map((box) => [box.replace('-box', ''), box]));

const readWritingMode: Read<string> = (reader) => reader.keywordOf(WRITING_MODES);
const readOrientation: Read<string> = (reader) => reader.lookUp(ORIENTATIONS);
const readOperator: Read<string> = (reader) => reader.keywordOf(Object.keys(PORTER_DUFF_OPERATORS));
const readBox: Read<string> = (reader) => reader.keywordOf(CSS_BOXES) ?? reader.lookUp(SHORT_BOXES);

const readClip: Read<string> = (reader) => readBox(reader) ?? reader.keyword('text');

/** One size at the very end stands for both sides. */
const readSize: Read<unknown> = (reader) => {
  const isLone = reader.peek?.next === null;
  const size = LAYER_SIZE.parse(reader);
  return isLone && typeof size === 'object' ? [size[0], size[0]] : size;
};

export const LEGACY_SHORTHANDS: readonly Shorthand[] = [
  { ...maskShorthand('-webkit-mask', readBox, ['text']), substituted: MASK },
  prefixed('-webkit-', PROPERTIES['mask-origin'], (reader) => reader.commaList(readBox)),
  prefixed('-webkit-', PROPERTIES['mask-clip'], (reader) => reader.commaList(readClip)),
  prefixed('-webkit-', PROPERTIES['mask-position'], (reader) =>
    reader.commaList(withNumberQuirk(LAYER_POSITION)),
  ),
  prefixed('-webkit-', PROPERTIES['background-origin'], (reader) => reader.commaList(readBox)),
  prefixed('-webkit-', PROPERTIES['background-clip'], (reader) =>
    reader.commaList(() => reader.keyword(...CSS_BOXES, 'text')),
  ),
  prefixed('-webkit-', PROPERTIES['background-size'], (reader) => reader.commaList(readSize)),
  prefixed('-webkit-', PROPERTIES['mask-composite'], (reader) => reader.commaList(readOperator)),
  prefixed('-webkit-', PROPERTIES['writing-mode'], readWritingMode),
  prefixed('-epub-', PROPERTIES['writing-mode'], readWritingMode),
  ...['-webkit-', '-epub-'].map((prefix): Shorthand => ({
    ...prefixed(prefix, PROPERTIES['text-orientation'], readOrientation),
    print: ([text]) => (text === 'mixed' ? 'vertical-right' : text),
  })),
];

/** Once `var()` is substituted, Chromium has forgotten that the older name was written. */
function prefixed(prefix: string, longhand: Longhand, read: Read<unknown>): Shorthand {
  const substituted = readBy(prefix, longhand, (reader) => longhand.type.parse(reader));
  return { ...readBy(prefix, longhand, read), substituted };
}

function readBy(prefix: string, longhand: Longhand, read: Read<unknown>): Shorthand {
  return {
    name: prefix + longhand.name,
    longhands: [longhand],
    parse(reader) {
      const value = read(reader);
      return value === undefined ? undefined : [value];
    },
    print: ([text]) => text,
  };
}

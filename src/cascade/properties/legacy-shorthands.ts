/** Prefixed names whose keywords differ from those of the longhand that they set. */

import { CSS_BOXES } from '../../values/box-keywords.js';
import type { Read } from '../../values/value-reader.js';
import { maskShorthand } from './layer-shorthands.js';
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

/** The Porter-Duff operators that `mask-composite` has a name for. */
const OPERATORS = new Map([
  ['source-over', 'add'],
  ['source-out', 'subtract'],
  ['source-in', 'intersect'],
  ['xor', 'exclude'],
]);

const readWritingMode: Read<string> = (reader) => reader.keywordOf(WRITING_MODES);
const readOrientation: Read<string> = (reader) => reader.lookUp(ORIENTATIONS);
const readOperator: Read<string> = (reader) => reader.lookUp(OPERATORS);
const readBox: Read<string> = (reader) => reader.keywordOf(CSS_BOXES) ?? reader.lookUp(SHORT_BOXES);

export const LEGACY_SHORTHANDS: readonly Shorthand[] = [
  maskShorthand('-webkit-mask', readBox, []),
  prefixed('-webkit-', PROPERTIES['mask-origin'], (reader) => reader.commaList(readBox)),
  prefixed('-webkit-', PROPERTIES['mask-clip'], (reader) => reader.commaList(readBox)),
  prefixed('-webkit-', PROPERTIES['mask-composite'], (reader) => reader.commaList(readOperator)),
  prefixed('-webkit-', PROPERTIES['writing-mode'], readWritingMode),
  prefixed('-epub-', PROPERTIES['writing-mode'], readWritingMode),
  prefixed('-webkit-', PROPERTIES['text-orientation'], readOrientation),
  prefixed('-epub-', PROPERTIES['text-orientation'], readOrientation),
];

function prefixed(prefix: string, longhand: Longhand, read: Read<unknown>): Shorthand {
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

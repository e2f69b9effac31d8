import { OVERFLOW } from '../../values/box-keywords.js';
import { readAnyOrder } from '../../values/list.js';
import { URL_OR_NONE } from '../../values/url.js';
import { ANIMATION } from './animation-shorthand.js';
import { BOX_SHORTHANDS } from './box-shorthands.js';
import { INHERITED_BOX_ENTRIES, OWN_BOX_ENTRIES } from './box-table.js';
import { FONT, FONT_SYNTHESIS, FONT_VARIANT } from './font-shorthands.js';
import { BACKGROUND, MASK } from './layer-shorthands.js';
import { LEGACY_SHORTHANDS } from './legacy-shorthands.js';
import { OFFSET_SHORTHAND } from './offset-shorthand.js';
import type { Longhand, Shorthand } from './property.js';
import { PROPERTIES } from './table.js';

const MARKER: Shorthand = {
  name: 'marker',
  longhands: [PROPERTIES['marker-start'], PROPERTIES['marker-mid'], PROPERTIES['marker-end']],
  parse(reader) {
    const marker = URL_OR_NONE.parse(reader);
    return marker && [marker, marker, marker];
  },
  print: ([start, mid, end]) => (start === mid && mid === end ? start : ''),
};

const BOTH_OVERFLOWS: Shorthand = {
  name: 'overflow',
  longhands: [PROPERTIES['overflow-x'], PROPERTIES['overflow-y']],
  parse(reader) {
    const x = OVERFLOW.parse(reader);
    return x && [x, OVERFLOW.parse(reader) ?? x];
  },
  print: ([x, y]) => (x === y ? x : `${x} ${y}`),
};

const TEXT_DECORATION = anyOrder('text-decoration', 'none', [
  PROPERTIES['text-decoration-line'],
  PROPERTIES['text-decoration-thickness'],
  PROPERTIES['text-decoration-style'],
  PROPERTIES['text-decoration-color'],
]);

const TEXT_WRAP = anyOrder('text-wrap', 'wrap', [
  PROPERTIES['text-wrap-mode'],
  PROPERTIES['text-wrap-style'],
]);

const WHITE_SPACE_KEYWORDS = new Map([
  ['normal', ['collapse', 'wrap']],
  ['pre', ['preserve', 'nowrap']],
  ['pre-wrap', ['preserve', 'wrap']],
  ['pre-line', ['preserve-breaks', 'wrap']],
]);

const WHITE_SPACE_PARTS = anyOrder('white-space', 'normal', [
  PROPERTIES['white-space-collapse'],
  PROPERTIES['text-wrap-mode'],
]);

/** https://drafts.csswg.org/css-text-4/#white-space-property */
const WHITE_SPACE: Shorthand = {
  ...WHITE_SPACE_PARTS,
  parse: (reader) => reader.lookUp(WHITE_SPACE_KEYWORDS) ?? WHITE_SPACE_PARTS.parse(reader),
  print(longhands, computed) {
    const named = [...WHITE_SPACE_KEYWORDS].find(
      ([, values]) => values.join() === longhands.join(),
    );
    return named?.[0] ?? WHITE_SPACE_PARTS.print(longhands, computed);
  },
};

export const SHORTHANDS: readonly Shorthand[] = [
  ANIMATION,
  { ...ANIMATION, name: '-webkit-animation' },
  BACKGROUND,
  FONT,
  FONT_SYNTHESIS,
  FONT_VARIANT,
  MARKER,
  MASK,
  OFFSET_SHORTHAND,
  BOTH_OVERFLOWS,
  TEXT_DECORATION,
  TEXT_WRAP,
  WHITE_SPACE,
  ...LEGACY_SHORTHANDS,
  ...BOX_SHORTHANDS,
];

const BY_NAME = new Map(SHORTHANDS.map((shorthand) => [shorthand.name, shorthand]));

export function findShorthand(lowerCaseName: string): Shorthand | undefined {
  return BY_NAME.get(lowerCaseName);
}

const BOX_NAMES = new Set([
  ...Object.keys(INHERITED_BOX_ENTRIES),
  ...Object.keys(OWN_BOX_ENTRIES),
  ...BOX_SHORTHANDS.map(({ name }) => name),
]);

/** Whether a longhand or shorthand is one of those that only lay out HTML and MathML. */
export function isBoxProperty({ name }: { readonly name: string }): boolean {
  return BOX_NAMES.has(name);
}

/** `a || b || c`. It prints the longhands that are not initial, or else `empty`. */
function anyOrder(name: string, empty: string, longhands: readonly Longhand[]): Shorthand {
  const types = longhands.map(({ type }) => type);
  return {
    name,
    longhands,
    parse: (reader) => readAnyOrder(reader, types),
    print(texts, computed) {
      const isSet = (text: string, index: number): boolean =>
        text !== empty && computed[index] !== longhands[index].initial;
      return texts.filter(isSet).join(' ') || empty;
    },
  };
}

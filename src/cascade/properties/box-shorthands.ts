/** The shorthands, logical names and older names of the box properties. */

import type { BoxAlignment } from '../../values/box/alignment.js';
import { CONTAINER_NAME, CONTAINER_TYPE } from '../../values/box/container.js';
import { LIST_STYLE_TYPE } from '../../values/box/content.js';
import { BOX_EXTENT, FLEX_BASIS } from '../../values/box/sizes.js';
import { IMAGE } from '../../values/image.js';
import { percentage } from '../../values/length.js';
import { readAnyOrder } from '../../values/list.js';
import { NON_NEGATIVE_NUMBER } from '../../values/numeric.js';
import { printSides } from '../../values/print.js';
import type { Read, ValueReader } from '../../values/value-reader.js';
import { GRID_LINE_SHORTHANDS } from './grid-shorthands.js';
import type { Longhand, Shorthand } from './property.js';
import { PROPERTIES, type PropertyName } from './table.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];
const BORDER_PARTS = ['width', 'style', 'color'];

/** The sides that each logical name stands for, in horizontal text that runs from the left. */
const LOGICAL_SIDES = Object.entries({
  block: ['top', 'bottom'],
  'block-start': ['top'],
  'block-end': ['bottom'],
  inline: ['left', 'right'],
  'inline-start': ['left'],
  'inline-end': ['right'],
});

const LOGICAL_CORNERS = ['start-start', 'start-end', 'end-end', 'end-start'];

// prettier-ignore
const PREFIXED = [
  'align-content', 'align-items', 'align-self', 'box-shadow', 'box-sizing', 'flex-basis',
  'flex-direction', 'flex-grow', 'flex-shrink', 'flex-wrap', 'justify-content', 'order',
];

const RADIUS: Shorthand = {
  name: 'border-radius',
  longhands: named(CORNERS.map((corner) => `border-${corner}-radius`)),
  parse(reader) {
    const across = reader.spaceList(BOX_EXTENT, 4);
    const down = reader.slash() ? reader.spaceList(BOX_EXTENT, 4) : across;
    return across && down && CORNERS.map((_, at) => [valueAt(across, at), valueAt(down, at)]);
  },
  print(corners) {
    // A space inside a calculation has an operator or a comma beside it.
    const radii = corners.map((text) => text.split(/(?<![-+*/,]) (?![-+*/] )/));
    const sides = [0, 1].map((axis) => printSides(radii.map((pair) => valueAt(pair, axis))));
    return [...new Set(sides)].join(' / ');
  },
};

/** https://drafts.csswg.org/css-flexbox-1/#flex-property */
const FLEX: Shorthand = {
  name: 'flex',
  longhands: named(['flex-grow', 'flex-shrink', 'flex-basis']),
  parse(reader) {
    if (reader.keyword('none')) return [0, 0, 'auto'];
    const readFactors: Read<unknown[]> = () => reader.spaceList(NON_NEGATIVE_NUMBER, 2);
    const found = readAnyOrder(reader, [readFactors, FLEX_BASIS]);
    return found && [found[0]?.[0] ?? 1, found[0]?.[1] ?? 1, found[1] ?? percentage(0)];
  },
  print: (texts) => texts.join(' '),
};

const FLEX_FLOW = inAnyOrder('flex-flow', ['flex-direction', 'flex-wrap']);

/** A `none` goes to whichever of the image and the type is not given. */
const LIST_STYLE: Shorthand = {
  name: 'list-style',
  longhands: named(['list-style-position', 'list-style-image', 'list-style-type']),
  parse(reader) {
    const readNone: Read<string> = () => reader.keyword('none');
    const position = PROPERTIES['list-style-position'].type;
    const found = readAnyOrder(reader, [readNone, position, IMAGE, LIST_STYLE_TYPE]);
    if (found === undefined) return undefined;
    const [none, side, image, type] = found;
    return none && image && type ? undefined : [side, image, type ?? none];
  },
  print: (texts) => texts.join(' '),
};

/** A baseline is no value of `justify-content`, which then takes `start`. */
const PLACE_CONTENT = inOrder('place-content', ['align-content', 'justify-content'], (value) =>
  (value as BoxAlignment).keyword === 'baseline' ? { keyword: 'start', overflow: null } : value,
);

/** Under its older name, two radii are those of every corner, as if a slash stood between them. */
const PREFIXED_RADIUS: Shorthand = {
  ...RADIUS,
  name: '-webkit-border-radius',
  substituted: RADIUS,
  parse(reader) {
    const pair = reader.parseAll(() => reader.spaceList(BOX_EXTENT, 2));
    return pair ? CORNERS.map(() => [pair[0], valueAt(pair, 1)]) : RADIUS.parse(reader);
  },
};

const CONTAINER: Shorthand = {
  name: 'container',
  longhands: [PROPERTIES['container-name'], PROPERTIES['container-type']],
  parse(reader) {
    const names = CONTAINER_NAME.parse(reader);
    const types = reader.slash() ? CONTAINER_TYPE.parse(reader) : [];
    return names && types && [names, types];
  },
  print: ([names, types]) => (types === 'normal' ? names : `${names} / ${types}`),
};

export const BOX_SHORTHANDS: readonly Shorthand[] = [
  CONTAINER,
  ...bySide('margin', (side) => `margin-${side}`),
  ...bySide('padding', (side) => `padding-${side}`),
  ...bySide('inset', (side) => side),
  ...BORDER_PARTS.flatMap((part) =>
    bySide('border', (side) => `border-${side}-${part}`, `-${part}`),
  ),
  border('border', SIDES),
  ...SIDES.map((side) => border(`border-${side}`, [side])),
  ...LOGICAL_SIDES.map(([logical, sides]) => border(`border-${logical}`, sides)),
  ...LOGICAL_CORNERS.map((logical, at) =>
    inOrder(`border-${logical}-radius`, [`border-${CORNERS[at]}-radius`]),
  ),
  ...['', 'min-', 'max-'].flatMap((bound) => [
    inOrder(`${bound}inline-size`, [`${bound}width`]),
    inOrder(`${bound}block-size`, [`${bound}height`]),
  ]),
  ...['items', 'self'].map((what) =>
    inOrder(`place-${what}`, [`align-${what}`, `justify-${what}`]),
  ),
  ...['', 'grid-'].map((prefix) => inOrder(`${prefix}gap`, ['row-gap', 'column-gap'])),
  ...['row-gap', 'column-gap'].map((name) => inOrder(`grid-${name}`, [name])),
  ...GRID_LINE_SHORTHANDS,
  ...[FLEX, FLEX_FLOW].flatMap((each) => [each, { ...each, name: `-webkit-${each.name}` }]),
  ...PREFIXED.map((name) => inOrder(`-webkit-${name}`, [name])),
  inOrder('word-wrap', ['overflow-wrap']),
  LIST_STYLE,
  PLACE_CONTENT,
  RADIUS,
  PREFIXED_RADIUS,
].map(withModes);

/** Marks the logical names. Quirks mode reaches neither those, nor `inset` and `border`. */
function withModes(shorthand: Shorthand): Shorthand {
  const isLogical = /inline|block|(?:start|end)-radius/.test(shorthand.name);
  if (!isLogical && !/^(?:inset|border(?:-top|-right|-bottom|-left)?)$/.test(shorthand.name))
    return shorthand;
  return {
    ...shorthand,
    isLogical,
    // Chromium has by then put the physical longhand in the place of a logical one.
    substituted: shorthand.longhands.length === 1 ? shorthand : undefined,
    parse: (reader) => reader.inPlaceOfQuirks('standard', shorthand),
  };
}

function named(names: readonly string[]): Longhand[] {
  return names.map((name) => PROPERTIES[name as PropertyName]);
}

/** The value of a side or corner, among one to four. */
function valueAt<Value>(values: readonly Value[], index: number): Value {
  return values.at(index) ?? values.at(index % 2) ?? values[0];
}

/** The shorthand for all four sides, and the logical names for one or two. */
function bySide(prefix: string, nameOf: (side: string) => string, suffix = ''): Shorthand[] {
  return [
    inOrder(prefix + suffix, SIDES.map(nameOf)),
    ...LOGICAL_SIDES.map(([logical, sides]) =>
      inOrder(`${prefix}-${logical}${suffix}`, sides.map(nameOf)),
    ),
  ];
}

/** A value for each longhand in turn, where one that is left out repeats an earlier one. */
function inOrder(
  name: string,
  names: readonly string[],
  repeat = (value: unknown): unknown => value,
): Shorthand {
  const longhands = named(names);
  return {
    name,
    longhands,
    parse(reader) {
      let next = 0;
      const values = reader.spaceList(() => longhands[next++].type.parse(reader), names.length);
      return values && longhands.map((_, at) => values.at(at) ?? repeat(valueAt(values, at)));
    },
    print: (texts) => printSides(SIDES.map((_, at) => valueAt(texts, at))),
  };
}

function inAnyOrder(name: string, names: readonly string[]): Shorthand {
  const longhands = named(names);
  const types = longhands.map(({ type }) => type);
  const parse = (reader: ValueReader): unknown[] | undefined => readAnyOrder(reader, types);
  return { name, longhands, parse, print: (texts) => texts.join(' ') };
}

/** One width, style and colour for some sides. */
function border(name: string, sides: readonly string[]): Shorthand {
  const each = sides.map((side) =>
    inAnyOrder(
      name,
      BORDER_PARTS.map((part) => `border-${side}-${part}`),
    ),
  );
  return {
    name,
    longhands: each.flatMap(({ longhands }) => longhands),
    parse(reader) {
      const values = each[0].parse(reader);
      return values && sides.flatMap(() => values);
    },
    print: (texts) =>
      texts.every((text, at) => text === texts[at % 3]) ? texts.slice(0, 3).join(' ') : '',
  };
}

import { STRETCH_KEYWORDS } from '../../values/font/axes.js';
import { namedFamily } from '../../values/font/family.js';
import * as variant from '../../values/font/variant.js';
import { readAnyOrder } from '../../values/list.js';
import type { Parsable, ValueReader } from '../../values/value-reader.js';
import type { Shorthand } from './property.js';
import { PROPERTIES, type PropertyName } from './table.js';

/** What `font` resets but cannot set, with the text of each initial value. */
const RESET_BY_FONT: readonly (readonly [PropertyName, string])[] = [
  ['font-variant-ligatures', 'normal'],
  ['font-variant-alternates', 'normal'],
  ['font-variant-numeric', 'normal'],
  ['font-variant-east-asian', 'normal'],
  ['font-variant-position', 'normal'],
  ['font-variant-emoji', 'normal'],
  ['font-feature-settings', 'normal'],
  ['font-variation-settings', 'normal'],
  ['font-language-override', 'normal'],
  ['font-size-adjust', 'none'],
  ['font-optical-sizing', 'auto'],
  ['font-kerning', 'auto'],
];

const CONTROL_SIZE = 40 / 3;

const SYSTEM_FONT_SIZES = new Map([
  ['caption', 16],
  ['icon', 16],
  ['menu', 16],
  ['message-box', 16],
  ['small-caption', 16],
  ['status-bar', 16],
  ['-webkit-control', CONTROL_SIZE],
  ['-webkit-small-control', CONTROL_SIZE],
  ['-webkit-mini-control', CONTROL_SIZE],
]);

const STRETCHES = new Map<string, number>(Object.entries(STRETCH_KEYWORDS));

/** Style, caps, weight and stretch, in any order. `normal` stands for any one of them. */
const BEFORE_SIZE: readonly Parsable<unknown>[] = [
  PROPERTIES['font-style'].type,
  (reader) => reader.keyword('small-caps'),
  PROPERTIES['font-weight'].type,
  (reader) => reader.lookUp(STRETCHES),
];

/** https://drafts.csswg.org/css-fonts-4/#font-prop */
export const FONT: Shorthand = {
  name: 'font',
  longhands: [
    PROPERTIES['font-style'],
    PROPERTIES['font-variant-caps'],
    PROPERTIES['font-weight'],
    PROPERTIES['font-stretch'],
    PROPERTIES['font-size'],
    PROPERTIES['line-height'],
    PROPERTIES['font-family'],
    ...RESET_BY_FONT.map(([name]) => PROPERTIES[name]),
  ],
  parse(reader) {
    const values = readSystemFont(reader) ?? reader.attempt(readFont);
    return values && [...values, ...RESET_BY_FONT.map(() => undefined)];
  },
  print([style, caps, weight, percentage, size, lineHeight, family, ...others]) {
    const stretch = [...STRETCHES].find(([, value]) => `${value}%` === percentage)?.[0];
    if (stretch === undefined || (caps !== 'normal' && caps !== 'small-caps')) return '';
    if (others.some((text, index) => text !== RESET_BY_FONT[index][1])) return '';
    const words = [style, caps, weight === '400' ? 'normal' : weight, stretch].filter(isNotNormal);
    const sizes = [size, lineHeight].filter(isNotNormal).join(' / ');
    return [...words, sizes, family].join(' ');
  },
};

function readSystemFont(reader: ValueReader): unknown[] | undefined {
  const size = reader.lookUp(SYSTEM_FONT_SIZES);
  if (size === undefined) return undefined;
  return [...BEFORE_SIZE.map(() => undefined), size, undefined, [namedFamily('Arial')]];
}

function readFont(reader: ValueReader): unknown[] | undefined {
  const beforeSize = readBeforeSize(reader);
  // The unitless length quirk is for longhands only.
  const hasQuirk = reader.context.mode === 'quirks' && reader.peek?.isNumber();
  if (hasQuirk && reader.peek?.number !== 0) return undefined;
  const size = PROPERTIES['font-size'].type.parse(reader);
  const lineHeight = reader.slash() ? PROPERTIES['line-height'].type.parse(reader) : 'normal';
  const family = PROPERTIES['font-family'].type.parse(reader);
  const required = [size, lineHeight, family];
  return required.includes(undefined) ? undefined : [...beforeSize, ...required];
}

function readBeforeSize(reader: ValueReader): unknown[] {
  const values = BEFORE_SIZE.map((): unknown => undefined);
  const readPart = (part: Parsable<unknown>, index: number): boolean =>
    values[index] === undefined && (values[index] = reader.attempt(part)) !== undefined;
  for (let words = 0; words < BEFORE_SIZE.length; words++) {
    if (reader.keyword('normal') === undefined && !BEFORE_SIZE.some(readPart)) break;
  }
  return values;
}

const VARIANT_LONGHANDS = [
  PROPERTIES['font-variant-ligatures'],
  PROPERTIES['font-variant-caps'],
  PROPERTIES['font-variant-alternates'],
  PROPERTIES['font-variant-numeric'],
  PROPERTIES['font-variant-east-asian'],
  PROPERTIES['font-variant-position'],
  PROPERTIES['font-variant-emoji'],
];

/** For each of those longhands that is a set, the readers of its members. */
const VARIANT_GROUPS = new Map<unknown, readonly Parsable<unknown>[]>(
  [
    variant.FONT_VARIANT_LIGATURES,
    variant.FONT_VARIANT_ALTERNATES,
    variant.FONT_VARIANT_NUMERIC,
    variant.FONT_VARIANT_EAST_ASIAN,
  ].map((type) => [type, type.groups]),
);

const VARIANT_PARTS = VARIANT_LONGHANDS.flatMap(
  ({ type }) => VARIANT_GROUPS.get(type) ?? [exceptNormal(type)],
);

/** https://drafts.csswg.org/css-fonts-4/#font-variant-prop */
export const FONT_VARIANT: Shorthand = {
  name: 'font-variant',
  longhands: VARIANT_LONGHANDS,
  parse(reader) {
    const keyword = reader.keyword('normal', 'none');
    if (keyword === undefined) return readVariants(reader);
    const ligatures = keyword === 'none' ? [keyword] : undefined;
    return VARIANT_LONGHANDS.map((_, index) => (index === 0 ? ligatures : undefined));
  },
  print(longhands) {
    const words = longhands.filter(isNotNormal);
    return words.length > 1 && words[0] === 'none' ? '' : words.join(' ') || 'normal';
  },
};

/** The members of different sets may come in any order among each other. */
function readVariants(reader: ValueReader): unknown[] | undefined {
  const found = readAnyOrder(reader, VARIANT_PARTS);
  if (found === undefined) return undefined;
  return VARIANT_LONGHANDS.map(({ type }) => {
    const groups = VARIANT_GROUPS.get(type);
    if (groups === undefined) return found.shift();
    return found.splice(0, groups.length).filter((member) => member !== undefined);
  });
}

function exceptNormal(type: Parsable<unknown>): Parsable<unknown> {
  return (reader) => (reader.keyword('normal') ? undefined : reader.attempt(type));
}

function isNotNormal(text: string): boolean {
  return text !== 'normal';
}

const SYNTHESES = ['weight', 'style', 'small-caps'] as const;
const SYNTHESIS_PARTS = SYNTHESES.map((name) => (reader: ValueReader) => reader.keyword(name));

/** https://drafts.csswg.org/css-fonts-4/#font-synthesis */
export const FONT_SYNTHESIS: Shorthand = {
  name: 'font-synthesis',
  longhands: SYNTHESES.map((name) => PROPERTIES[`font-synthesis-${name}`]),
  parse(reader) {
    if (reader.keyword('none')) return SYNTHESES.map(() => 'none');
    return readAnyOrder(reader, SYNTHESIS_PARTS)?.map((name) => (name ? 'auto' : 'none'));
  },
  print: (longhands) =>
    SYNTHESES.filter((_, index) => longhands[index] === 'auto').join(' ') || 'none',
};

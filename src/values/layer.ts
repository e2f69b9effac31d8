/** A layer of a mask or background, beside its image: https://drafts.csswg.org/css-backgrounds-3/ */

import { CSS_BOXES, SVG_BOXES } from './box-keywords.js';
import { keywordOr, keywordType, plainType } from './keyword.js';
import {
  fromFarEdge,
  LENGTH_PERCENTAGE,
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  percentage,
  type LengthPercentage,
} from './length.js';
import { spaceListType, type PartType } from './list.js';
import { POSITION, type Position } from './position.js';
import type { ValueReader } from './value-reader.js';

export const LAYER_ATTACHMENT = keywordType(['scroll', 'fixed', 'local']);
export const MASK_MODE = keywordType(['match-source', 'alpha', 'luminance']);

export const MASK_OPERATORS = ['add', 'subtract', 'intersect', 'exclude'] as const;

type MaskOperator = (typeof MASK_OPERATORS)[number];

/** The operators of `-webkit-mask-composite`, each with the standard one that masks alike, if any. */
export const PORTER_DUFF_OPERATORS: Readonly<Record<string, MaskOperator | null>> = {
  'source-over': 'add',
  'destination-over': 'add',
  'source-out': 'subtract',
  'source-in': 'intersect',
  'destination-in': 'intersect',
  xor: 'exclude',
  clear: null,
  copy: null,
  'source-atop': null,
  'destination-atop': null,
  'destination-out': null,
  'plus-lighter': null,
};

/** An older operator keeps its name until it is used. */
export const MASK_COMPOSITE: PartType<string, string, MaskOperator> = {
  ...keywordType<string>(MASK_OPERATORS),
  use: (name) =>
    MASK_OPERATORS.find((each) => each === name) ?? PORTER_DUFF_OPERATORS[name] ?? 'add',
};

const MASK_BOXES = [...CSS_BOXES, ...SVG_BOXES, 'no-clip'] as const;

type MaskBox = (typeof MASK_BOXES)[number];

/** Only `-webkit-mask-clip` can give `text`, which is taken for the border box. */
export const MASK_CLIP: PartType<MaskBox | 'text', MaskBox | 'text', MaskBox> = {
  ...keywordType<MaskBox | 'text'>(MASK_BOXES),
  use: (box) => (box === 'text' ? 'border-box' : box),
};

const REPETITIONS = ['repeat', 'no-repeat', 'space', 'round'] as const;

export type Repetition = (typeof REPETITIONS)[number];

export interface LayerRepeat {
  readonly x: Repetition;
  readonly y: Repetition;
}

const ONE_WAY_REPEATS = new Map<string, LayerRepeat>([
  ['repeat-x', { x: 'repeat', y: 'no-repeat' }],
  ['repeat-y', { x: 'no-repeat', y: 'repeat' }],
]);

export const LAYER_REPEAT = plainType(readRepeat, printRepeat);

/** A width and a height. Their percentages measure a box that only the renderer knows. */
export type LayerSides = readonly ('auto' | LengthPercentage)[];

const SIDE = keywordOr(['auto'], NON_NEGATIVE_LENGTH_PERCENTAGE);
const SIDE_LIST = spaceListType(SIDE);

const SIDES: PartType<LayerSides> = {
  ...SIDE_LIST,
  parse(reader) {
    const width = SIDE.parse(reader);
    return width === undefined ? undefined : [width, SIDE.parse(reader) ?? 'auto'];
  },
  print: (sides, context) =>
    sides.every((side) => side === 'auto') ? 'auto' : SIDE_LIST.print(sides, context),
  use: (sides) => sides,
};

export const LAYER_SIZE = keywordOr(['cover', 'contain'], SIDES);

export const TOP_LEFT: Position = { x: percentage(0), y: percentage(0) };

/** A position that may also have three words, such as `left 1px top`. */
export const LAYER_POSITION: PartType<Position> = {
  ...POSITION,
  parse: (reader) => reader.attempt(readThreeWordPosition) ?? POSITION.parse(reader),
};

/** In a longhand, quirks mode takes numbers for pixels. */
export function withNumberQuirk(type: PartType<Position>): PartType<Position> {
  return { ...type, parse: (reader) => reader.inPlaceOfQuirks('attribute', type) };
}

interface Edge {
  readonly fits: 'x' | 'y' | 'either';
  readonly percent: number;
}

const EDGES = new Map<string, Edge>([
  ['left', { fits: 'x', percent: 0 }],
  ['right', { fits: 'x', percent: 100 }],
  ['top', { fits: 'y', percent: 0 }],
  ['bottom', { fits: 'y', percent: 100 }],
  ['center', { fits: 'either', percent: 50 }],
]);

interface EdgeOffset extends Edge {
  readonly offset: LengthPercentage | undefined;
}

function readThreeWordPosition(reader: ValueReader): Position | undefined {
  const first = readEdgeOffset(reader);
  const second = readEdgeOffset(reader);
  if (first === undefined || second === undefined || first.fits === second.fits) return undefined;
  if ((first.offset === undefined) === (second.offset === undefined)) return undefined;
  const [x, y] = first.fits === 'y' || second.fits === 'x' ? [second, first] : [first, second];
  return { x: distanceOf(x), y: distanceOf(y) };
}

function readEdgeOffset(reader: ValueReader): EdgeOffset | undefined {
  const edge = reader.lookUp(EDGES);
  if (edge === undefined) return undefined;
  return { ...edge, offset: edge.fits === 'either' ? undefined : LENGTH_PERCENTAGE.parse(reader) };
}

function distanceOf({ percent, offset }: EdgeOffset): LengthPercentage {
  if (offset === undefined) return percentage(percent);
  return percent === 0 ? offset : fromFarEdge(offset);
}

function readRepeat(reader: ValueReader): LayerRepeat | undefined {
  const x = reader.keywordOf(REPETITIONS);
  if (x === undefined) return reader.lookUp(ONE_WAY_REPEATS);
  return { x, y: reader.keywordOf(REPETITIONS) ?? x };
}

function printRepeat({ x, y }: LayerRepeat): string {
  for (const [keyword, repeat] of ONE_WAY_REPEATS) {
    if (repeat.x === x && repeat.y === y) return keyword;
  }
  return x === y ? x : `${x} ${y}`;
}

/** What the layout of HTML labels needs beyond the properties that the cascade computes. */

import type { Longhand } from '../cascade/properties/property.js';
import { PROPERTIES } from '../cascade/properties/table.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import { asciiLowerCase } from '../core/text.js';
import { parseValue } from '../sac/parse-value.js';
import type { Rgba } from '../values/color/color.js';
import { COLOR } from '../values/color/color-type.js';
import type { FontFamily } from '../values/font/family.js';
import { keywordOr, keywordType, withNamedValues } from '../values/keyword.js';
import {
  LENGTH_PERCENTAGE,
  NON_NEGATIVE_LENGTH,
  NON_NEGATIVE_LENGTH_PERCENTAGE,
  type LengthPercentage,
} from '../values/length.js';
import { readAnyOrder, type PartType } from '../values/list.js';
import { ValueReader, type Parsable, type Read } from '../values/value-reader.js';
import type { ParseContext } from '../values/value-type.js';

/** Top, right, bottom and left. */
export type Sides<Value> = readonly [Value, Value, Value, Value];

export interface Border {
  readonly width: number;
  readonly color: Rgba;
}

/** How much of the free room comes before an item. */
export interface Placement {
  readonly share: 0 | 0.5 | 1;
  /** An item that overflows stays at the start. */
  readonly isSafe: boolean;
}

export interface HtmlStyle {
  readonly width: LengthPercentage | undefined;
  readonly height: LengthPercentage | undefined;
  readonly minWidth: LengthPercentage | undefined;
  readonly maxWidth: LengthPercentage | undefined;
  readonly maxHeight: LengthPercentage | undefined;
  readonly margin: Sides<LengthPercentage | 'auto'>;
  readonly padding: Sides<LengthPercentage>;
  readonly border: Sides<Border | undefined>;
  readonly sizesBorderBox: boolean;
  readonly isColumn: boolean;
  readonly justifyContent: Placement | undefined;
  readonly alignItems: Placement | undefined;
  readonly verticalAlign: 'baseline' | 'sub' | 'super' | 'top' | 'middle' | 'bottom';
  /** Inherited, like those below. */
  readonly breaksWords: boolean;
  readonly listStyle: 'none' | 'disc' | 'circle' | 'square' | 'decimal';
  /** What the attributes of a `<font>` ask for, until CSS says otherwise. */
  readonly fontColor: Rgba | undefined;
  readonly fontFace: readonly FontFamily[] | undefined;
}

interface Declared {
  readonly name: string;
  readonly text: string;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const STANDARD: ParseContext = { mode: 'standard', baseUrl: undefined };

const margins = (text: string): Declared => ({ name: 'margin', text });
const list = (text: string): Declared[] => [
  margins('1em 0'),
  { name: 'padding-left', text: '40px' },
  { name: 'list-style-type', text },
];
const CELL = [
  { name: 'padding', text: '1px' },
  { name: 'vertical-align', text: 'middle' },
];

/** https://html.spec.whatwg.org/#rendering */
const DEFAULTS = new Map<string, readonly Declared[]>([
  ['body', [margins('8px')]],
  ['p', [margins('1em 0')]],
  ['pre', [margins('1em 0')]],
  ['blockquote', [margins('1em 40px')]],
  ['dd', [margins('0 0 0 40px')]],
  ['h1', [margins('0.67em 0')]],
  ['h2', [margins('0.83em 0')]],
  ['h3', [margins('1em 0')]],
  ['h4', [margins('1.33em 0')]],
  ['h5', [margins('1.67em 0')]],
  ['h6', [margins('2.33em 0')]],
  ['hr', [margins('0.5em auto'), { name: 'border', text: '1px inset gray' }]],
  ['ul', list('disc')],
  ['ol', list('decimal')],
  ['td', CELL],
  ['th', CELL],
  ['sub', [{ name: 'vertical-align', text: 'sub' }]],
  ['sup', [{ name: 'vertical-align', text: 'super' }]],
]);

const MARGIN = keywordOr(['auto'], LENGTH_PERCENTAGE);
const SIZE_LIMIT = keywordOr(['none', 'auto'], NON_NEGATIVE_LENGTH_PERCENTAGE);
const BORDER_WIDTH = withNamedValues(NON_NEGATIVE_LENGTH, { thin: 1, medium: 3, thick: 5 });
const BORDER_STYLE = keywordType(
  ['none', 'solid', 'dotted', 'dashed', 'double', 'groove', 'ridge', 'inset', 'outset'],
  { hidden: 'none' },
);
const BOX_SIZING = keywordType(['content-box', 'border-box']);
const FLEX_DIRECTION = keywordType(['row', 'column']);
const VERTICAL_ALIGN = keywordType(['baseline', 'sub', 'super', 'top', 'middle', 'bottom']);
const OVERFLOW_WRAP = keywordType(['normal', 'break-word', 'anywhere', 'break-all']);
const LIST_STYLE = keywordType(['none', 'disc', 'circle', 'square', 'decimal']);

const SHARES = new Map<string, Placement['share']>([
  ['start', 0],
  ['flex-start', 0],
  ['left', 0],
  ['center', 0.5],
  ['end', 1],
  ['flex-end', 1],
  ['right', 1],
]);

const readPlacement: Read<Placement> = (reader) => {
  const isSafe = reader.keyword('safe', 'unsafe') === 'safe';
  const share = reader.lookUp(SHARES);
  return share === undefined ? undefined : { share, isSafe };
};

export function htmlStyleOf(node: StyleNode, parent?: HtmlStyle): HtmlStyle {
  const declared = new Declarations(node);
  const wrapping = declared.find(OVERFLOW_WRAP, 'overflow-wrap', 'word-wrap');
  const breaking = declared.find(OVERFLOW_WRAP, 'word-break');
  const given = [wrapping, breaking].filter((keyword) => keyword !== undefined);
  return {
    width: lengthOnly(node.style.computed(PROPERTIES.width)),
    height: lengthOnly(node.style.computed(PROPERTIES.height)),
    minWidth: lengthOnly(declared.compute(SIZE_LIMIT, 'min-width')),
    maxWidth: lengthOnly(declared.compute(SIZE_LIMIT, 'max-width')),
    maxHeight: lengthOnly(declared.compute(SIZE_LIMIT, 'max-height')),
    margin: eachSide((side) => declared.side(MARGIN, 'margin', side) ?? 0),
    padding: eachSide(
      (side) => declared.side(NON_NEGATIVE_LENGTH_PERCENTAGE, 'padding', side) ?? 0,
    ),
    border: eachSide((side) => declared.border(side)),
    sizesBorderBox: declared.find(BOX_SIZING, 'box-sizing') === 'border-box',
    isColumn: declared.find(FLEX_DIRECTION, 'flex-direction') === 'column',
    justifyContent: declared.find(readPlacement, 'justify-content'),
    alignItems: declared.find(readPlacement, 'align-items'),
    verticalAlign: declared.find(VERTICAL_ALIGN, 'vertical-align') ?? 'baseline',
    breaksWords:
      given.length > 0 ? given.some((word) => word !== 'normal') : (parent?.breaksWords ?? false),
    listStyle:
      declared.find(LIST_STYLE, 'list-style-type', 'list-style') ?? parent?.listStyle ?? 'disc',
    fontColor: fontAttribute(node, 'color', PROPERTIES.color, parent?.fontColor),
    fontFace: fontAttribute(node, 'face', PROPERTIES['font-family'], parent?.fontFace),
  };
}

/** https://html.spec.whatwg.org/#phrasing-content-3 */
function fontAttribute<Specified, Computed, Used>(
  node: StyleNode,
  name: string,
  longhand: Longhand<Specified, Computed, Used>,
  inherited: Used | undefined,
): Used | undefined {
  const { style } = node;
  if (style.declared.some(({ id }) => id === longhand.id)) return undefined;
  const text = node.localName === 'font' ? node.getAttribute(name) : null;
  const { type } = longhand;
  const specified = text === null ? undefined : parse(text, type);
  if (specified === undefined) return inherited;
  return type.use(type.compute(specified, style.units, style.computed(longhand)), style.useContext);
}

function lengthOnly(value: LengthPercentage | string | undefined): LengthPercentage | undefined {
  return typeof value === 'string' ? undefined : value;
}

export function eachSide<Value>(valueAt: (side: number) => Value): Sides<Value> {
  return [valueAt(0), valueAt(1), valueAt(2), valueAt(3)];
}

function parse<Value>(text: string, type: Parsable<Value>): Value | undefined {
  return new ValueReader(parseValue(text) ?? null, STANDARD).parseAll(type);
}

/** Of the declarations that bear on a value, the strongest valid one wins. */
class Declarations {
  readonly #strongestFirst: readonly Declared[];

  constructor(private readonly node: StyleNode) {
    const authored = node.style.authoredDeclarations();
    this.#strongestFirst = [...(DEFAULTS.get(node.localName) ?? []), ...authored].reverse();
  }

  find<Value>(type: Parsable<Value>, ...names: string[]): Value | undefined {
    return this.#first(new Map(names.map((name) => [name, type])));
  }

  compute<Specified, Computed>(
    type: PartType<Specified, Computed, unknown>,
    name: string,
  ): Computed | undefined {
    const value = this.find(type, name);
    return value === undefined ? undefined : type.compute(value, this.node.style.units);
  }

  side<Specified, Computed>(
    type: PartType<Specified, Computed, unknown>,
    shorthand: string,
    side: number,
  ): Computed | undefined {
    const value = this.#first(
      new Map<string, Parsable<Specified>>([
        [shorthand, sideOf(type, side)],
        [`${shorthand}-${SIDES[side]}`, type],
      ]),
    );
    return value === undefined ? undefined : type.compute(value, this.node.style.units);
  }

  border(side: number): Border | undefined {
    const style = this.#borderPart(side, 'style', BORDER_STYLE, 'none');
    if (style === 'none') return undefined;
    const { units, useContext } = this.node.style;
    const width = this.#borderPart(side, 'width', BORDER_WIDTH, 3);
    const color = this.#borderPart(side, 'color', COLOR, 'currentcolor');
    return {
      width: BORDER_WIDTH.compute(width, units),
      color: COLOR.use(COLOR.compute(color, units), useContext),
    };
  }

  #borderPart<Value>(
    side: number,
    part: 'width' | 'style' | 'color',
    type: Parsable<Value>,
    initial: NoInfer<Value>,
  ): Value {
    const inShorthand: Read<Value> = (reader) => {
      const parts = readAnyOrder(reader, [type, BORDER_WIDTH, BORDER_STYLE, COLOR]);
      return parts && (parts[0] ?? initial);
    };
    const readers = new Map<string, Parsable<Value>>([
      ['border', inShorthand],
      [`border-${SIDES[side]}`, inShorthand],
      [`border-${part}`, sideOf(type, side)],
      [`border-${SIDES[side]}-${part}`, type],
    ]);
    return this.#first(readers) ?? initial;
  }

  #first<Value>(readers: ReadonlyMap<string, Parsable<Value>>): Value | undefined {
    for (const { name, text } of this.#strongestFirst) {
      const reader = readers.get(name);
      if (reader === undefined) continue;
      if (['initial', 'unset'].includes(asciiLowerCase(text))) return undefined;
      const value = parse(text, reader);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}

/** Reads one to four values, and gives that of one side. */
function sideOf<Value>(type: Parsable<Value>, side: number): Read<Value> {
  return (reader) => {
    const values = reader.spaceList(type, 4);
    return values && (values.at(side) ?? values.at(side % 2) ?? values[0]);
  };
}

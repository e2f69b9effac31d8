import { TokenType } from '../../grammar/token-type.js';
import { watchMemory } from '../core/memory.js';
import { hexDigitAt } from '../syntax/characters.js';
import { serializeUnits, Spelling } from './serialize-units.js';

/** How a unit's `token`, `spaceBefore` and `spelling` share a field, which keeps units small. */
enum Form {
  TOKEN_MASK = 0x1f,
  SPACE_BEFORE = 0x20,
  SPELLING_SHIFT = 6,
}

/** One component of a value, linked to those beside it. Iterating gives it and those after it. */
export class LexicalUnit implements Iterable<LexicalUnit> {
  static readonly SAC_OPERATOR_COMMA = 0;
  static readonly SAC_OPERATOR_PLUS = 1;
  static readonly SAC_OPERATOR_MINUS = 2;
  static readonly SAC_OPERATOR_MULTIPLY = 3;
  static readonly SAC_OPERATOR_SLASH = 4;
  static readonly SAC_OPERATOR_MOD = 5;
  static readonly SAC_OPERATOR_EXP = 6;
  static readonly SAC_OPERATOR_LT = 7;
  static readonly SAC_OPERATOR_GT = 8;
  static readonly SAC_OPERATOR_LE = 9;
  static readonly SAC_OPERATOR_GE = 10;
  static readonly SAC_OPERATOR_TILDE = 11;
  static readonly SAC_INHERIT = 12;
  static readonly SAC_INTEGER = 13;
  static readonly SAC_REAL = 14;
  static readonly SAC_EM = 15;
  static readonly SAC_EX = 16;
  static readonly SAC_PIXEL = 17;
  static readonly SAC_INCH = 18;
  static readonly SAC_CENTIMETER = 19;
  static readonly SAC_MILLIMETER = 20;
  static readonly SAC_POINT = 21;
  static readonly SAC_PICA = 22;
  static readonly SAC_PERCENTAGE = 23;
  static readonly SAC_URI = 24;
  static readonly SAC_COUNTER_FUNCTION = 25;
  static readonly SAC_COUNTERS_FUNCTION = 26;
  static readonly SAC_RGBCOLOR = 27;
  static readonly SAC_DEGREE = 28;
  static readonly SAC_GRADIAN = 29;
  static readonly SAC_RADIAN = 30;
  static readonly SAC_MILLISECOND = 31;
  static readonly SAC_SECOND = 32;
  static readonly SAC_HERTZ = 33;
  static readonly SAC_KILOHERTZ = 34;
  static readonly SAC_IDENT = 35;
  static readonly SAC_STRING_VALUE = 36;
  static readonly SAC_ATTR = 37;
  static readonly SAC_RECT_FUNCTION = 38;
  static readonly SAC_UNICODERANGE = 39;
  static readonly SAC_SUB_EXPRESSION = 40;
  static readonly SAC_FUNCTION = 41;
  static readonly SAC_DIMENSION = 42;
  /** The whole of an empty value, which a custom property may have. */
  static readonly SAC_EMPTY = 100;
  /** A hash that is not a colour. */
  static readonly SAC_HASH = 101;
  static readonly SAC_BRACKET_BLOCK = 102;
  static readonly SAC_BRACE_BLOCK = 103;
  /** A delimiter that is not one of SAC's operators, or `<!--` or `-->`. */
  static readonly SAC_DELIMITER = 104;
  static readonly SAC_COLON = 105;
  static readonly SAC_SEMICOLON = 106;
  static readonly SAC_AT_KEYWORD = 107;

  // Most fields are only declared: initialisers would write each of them twice for every unit.
  // `number` does start as undefined, or else V8 would box every value, even 0, in an object.

  /** One of the `SAC_` constants. */
  declare readonly type: number;
  /**
   * Decoded, in the case it was written in: an identifier, string, URL, hash without its `#`,
   * at-keyword without its `@`, unit (`%` too), function name, unicode range or operator.
   */
  declare readonly text: string;
  /** The value of a number, percentage or dimension; otherwise 0. */
  readonly number: number;
  declare readonly next: LexicalUnit | null;
  declare readonly previous: LexicalUnit | null;
  /** The first unit inside a function or block. Null if it is empty, and for a hex colour. */
  declare readonly parameters: LexicalUnit | null;
  declare private readonly form: number;
  #source: string | undefined;

  /** @internal Makes a unit, and appends it to the chain that ends in `previous`. */
  constructor(
    type: number,
    token: TokenType,
    text: string,
    number = 0,
    spaceBefore = false,
    previous: LexicalUnit | null = null,
    spelling = 0,
  ) {
    watchMemory();
    this.type = type;
    this.text = text;
    this.number = number;
    this.next = null;
    this.previous = previous;
    this.parameters = null;
    this.form = token | (spaceBefore ? Form.SPACE_BEFORE : 0) | (spelling << Form.SPELLING_SHIFT);
    if (previous !== null) (previous as UnitLinks).next = this;
  }

  /** The token that the unit begins with; `TokenType.URL` for both forms of `url()`. */
  get token(): TokenType {
    return this.form & Form.TOKEN_MASK;
  }

  /** Whether white space comes before the unit. */
  get spaceBefore(): boolean {
    return (this.form & Form.SPACE_BEFORE) !== 0;
  }

  /** @internal On the first unit of a value: the value as it was written, if that may matter. */
  get source(): string | undefined {
    return this.#source;
  }

  /** @internal */
  set source(text: string | undefined) {
    this.#source = text;
  }

  /** @internal Flags of {@link Spelling}. */
  get spelling(): number {
    return this.form >> Form.SPELLING_SHIFT;
  }

  /** Any identifier, `inherit` included. */
  isIdent(): boolean {
    return this.token === TokenType.IDENT;
  }

  /** Any function, `rgb()`, `attr()`, `rect()` and the counters included, but not `SAC_URI`. */
  isFunction(): boolean {
    return this.token === TokenType.FUNCTION;
  }

  /** A number with any unit other than `%`. */
  isDimension(): boolean {
    return this.token === TokenType.DIMENSION;
  }

  /** `SAC_INTEGER` or `SAC_REAL`. */
  isNumber(): boolean {
    return this.token === TokenType.NUMBER;
  }

  /** `SAC_RGBCOLOR` written as 3, 4, 6 or 8 digits, which are in `text`. */
  isHexColor(): boolean {
    return this.type === LexicalUnit.SAC_RGBCOLOR && this.token === TokenType.HASH;
  }

  getLexicalUnitType(): number {
    return this.type;
  }

  getNextLexicalUnit(): LexicalUnit | null {
    return this.next;
  }

  getPreviousLexicalUnit(): LexicalUnit | null {
    return this.previous;
  }

  getIntegerValue(): number {
    return Math.trunc(this.number);
  }

  getFloatValue(): number {
    return this.number;
  }

  getDimensionUnitText(): string {
    return this.isDimension() || this.token === TokenType.PERCENTAGE ? this.text : '';
  }

  getFunctionName(): string | null {
    if (this.isHexColor()) return 'rgb';
    return this.isFunction() ? this.text : null;
  }

  /** For a hex colour: red, green and blue as integers, then any alpha from 0 to 1, with commas. */
  getParameters(): LexicalUnit | null {
    return this.isHexColor() ? hexColorParameters(this.text) : this.parameters;
  }

  /** `text`, except that `attr()` gives the name of its attribute. */
  getStringValue(): string {
    return this.type === LexicalUnit.SAC_ATTR ? (this.parameters?.text ?? '') : this.text;
  }

  getSubValues(): LexicalUnit | null {
    return this.parameters;
  }

  [Symbol.iterator](): Iterator<LexicalUnit> {
    return new UnitIterator(this);
  }

  /** CSS for this unit and those after it. */
  toString(): string {
    return serializeUnits(this);
  }
}

/** The links of a unit, which only the code that builds a chain may set. */
export interface UnitLinks {
  next: LexicalUnit | null;
  parameters: LexicalUnit | null;
}

/** Unlike a generator, this is inlined into the loop that uses it. */
class UnitIterator implements IterableIterator<LexicalUnit> {
  declare private unit: LexicalUnit | null;

  constructor(first: LexicalUnit) {
    this.unit = first;
  }

  next(): IteratorResult<LexicalUnit> {
    const { unit } = this;
    if (unit === null) return { value: undefined, done: true };
    this.unit = unit.next;
    return { value: unit, done: false };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

function hexColorParameters(digits: string): LexicalUnit {
  const { SAC_INTEGER, SAC_REAL, SAC_OPERATOR_COMMA } = LexicalUnit;
  const { NUMBER, COMMA } = TokenType;
  const count = digits.length <= 4 ? digits.length : digits.length / 2;
  const first = new LexicalUnit(
    SAC_INTEGER,
    NUMBER,
    '',
    hexChannel(digits, 0),
    false,
    null,
    Spelling.INTEGER,
  );
  let last = first;
  for (let index = 1; index < count; index++) {
    const comma = new LexicalUnit(SAC_OPERATOR_COMMA, COMMA, ',', 0, false, last);
    last =
      index < 3
        ? new LexicalUnit(
            SAC_INTEGER,
            NUMBER,
            '',
            hexChannel(digits, index),
            true,
            comma,
            Spelling.INTEGER,
          )
        : new LexicalUnit(SAC_REAL, NUMBER, '', hexChannel(digits, index) / 255, true, comma);
  }
  return first;
}

function hexChannel(digits: string, index: number): number {
  if (digits.length <= 4) return hexDigitAt(digits, index) * 0x11;
  return hexDigitAt(digits, index * 2) * 16 + hexDigitAt(digits, index * 2 + 1);
}

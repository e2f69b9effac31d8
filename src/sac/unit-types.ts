import { hexDigitAt } from '../syntax/characters.js';
import { LexicalUnit } from './lexical-unit.js';

interface NamedType {
  readonly name: string;
  readonly type: number;
  /** Another with the same initial. */
  readonly next: NamedType | undefined;
}

/** The types that SAC gives to certain names. A `Map` would have to hash each newly sliced name. */
class TypeTable {
  readonly #byInitial = new Array<NamedType | undefined>(0x80).fill(undefined);
  readonly #otherwise: number;

  constructor(otherwise: number, entries: readonly (readonly [name: string, type: number])[]) {
    this.#otherwise = otherwise;
    for (const [name, type] of entries) {
      const initial = name.charCodeAt(0);
      this.#byInitial[initial] = { name, type, next: this.#byInitial[initial] };
    }
  }

  /** The name must be in lower case. */
  typeOf(name: string): number {
    for (let entry = this.#byInitial[name.charCodeAt(0) & 0x7f]; entry; entry = entry.next) {
      if (entry.name.length === name.length && entry.name === name) return entry.type;
    }
    return this.#otherwise;
  }
}

export const DIMENSIONS = new TypeTable(LexicalUnit.SAC_DIMENSION, [
  ['em', LexicalUnit.SAC_EM],
  ['ex', LexicalUnit.SAC_EX],
  ['px', LexicalUnit.SAC_PIXEL],
  ['in', LexicalUnit.SAC_INCH],
  ['cm', LexicalUnit.SAC_CENTIMETER],
  ['mm', LexicalUnit.SAC_MILLIMETER],
  ['pt', LexicalUnit.SAC_POINT],
  ['pc', LexicalUnit.SAC_PICA],
  ['deg', LexicalUnit.SAC_DEGREE],
  ['grad', LexicalUnit.SAC_GRADIAN],
  ['rad', LexicalUnit.SAC_RADIAN],
  ['ms', LexicalUnit.SAC_MILLISECOND],
  ['s', LexicalUnit.SAC_SECOND],
  ['hz', LexicalUnit.SAC_HERTZ],
  ['khz', LexicalUnit.SAC_KILOHERTZ],
]);

export const FUNCTIONS = new TypeTable(LexicalUnit.SAC_FUNCTION, [
  ['rgb', LexicalUnit.SAC_RGBCOLOR],
  ['attr', LexicalUnit.SAC_ATTR],
  ['rect', LexicalUnit.SAC_RECT_FUNCTION],
  ['counter', LexicalUnit.SAC_COUNTER_FUNCTION],
  ['counters', LexicalUnit.SAC_COUNTERS_FUNCTION],
]);

export const OPERATORS = new TypeTable(LexicalUnit.SAC_DELIMITER, [
  ['+', LexicalUnit.SAC_OPERATOR_PLUS],
  ['-', LexicalUnit.SAC_OPERATOR_MINUS],
  ['*', LexicalUnit.SAC_OPERATOR_MULTIPLY],
  ['/', LexicalUnit.SAC_OPERATOR_SLASH],
  ['%', LexicalUnit.SAC_OPERATOR_MOD],
  ['^', LexicalUnit.SAC_OPERATOR_EXP],
  ['<', LexicalUnit.SAC_OPERATOR_LT],
  ['>', LexicalUnit.SAC_OPERATOR_GT],
  ['<=', LexicalUnit.SAC_OPERATOR_LE],
  ['>=', LexicalUnit.SAC_OPERATOR_GE],
  ['~', LexicalUnit.SAC_OPERATOR_TILDE],
]);

export function hashType(name: string): number {
  return isHexColor(name) ? LexicalUnit.SAC_RGBCOLOR : LexicalUnit.SAC_HASH;
}

function isHexColor(digits: string): boolean {
  const { length } = digits;
  if (length !== 3 && length !== 4 && length !== 6 && length !== 8) return false;
  for (let index = 0; index < length; index++) if (hexDigitAt(digits, index) < 0) return false;
  return true;
}

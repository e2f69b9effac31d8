import { watchMemory } from '../core/memory.js';
import type { Point } from './box.js';

/** Unlike in CSS, a point that no digit follows spoils the number before it. */
const NUMBER = /[+-]?(?:\d*\.\d+|\d+(?![.\d]))(?:[eE][+-]?\d+)?/y;
/** Up to here both parts of a decimal fraction are exact, so dividing them rounds as `Number` does. */
const MOST_EXACT_DIGITS = 15;
const [MINUS, POINT, ZERO, NINE, CAPITAL_E, SMALL_E] = [0x2d, 0x2e, 0x30, 0x39, 0x45, 0x65];
const COMMA = 0x2c;
const WORD = /[A-Za-z]*/y;

/** Reads the numbers and words of SVG's own attribute syntaxes, with Chromium's leniency. */
export class AttributeScanner {
  /** Whether a comma is the last thing that was read, white space aside. */
  afterComma = false;
  private index = 0;

  constructor(private readonly text: string) {
    this.advanceTo(0);
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** The next character, which is never white space; empty at the end. */
  get peek(): string {
    return this.text.charAt(this.index);
  }

  skip(character: string): boolean {
    if (this.peek !== character) return false;
    this.advanceTo(this.index + 1);
    this.afterComma = character === ',';
    return true;
  }

  /** A run of letters, which may be empty. */
  word(): string {
    return this.match(WORD) ?? '';
  }

  /** A number that fits single precision, and any comma after it. One too small for that is 0. */
  number(): number | undefined {
    const start = this.index;
    const value = this.shortDecimal() ?? Number(this.match(NUMBER));
    const single = Math.fround(value);
    if (!Number.isFinite(single)) {
      this.index = start;
      return undefined;
    }
    if (!this.atEnd && this.text.charCodeAt(this.index) === COMMA) this.skip(',');
    return single === 0 ? 0 * value : value;
  }

  /** As many numbers as follow one another. */
  numbers(): number[] {
    const values: number[] = [];
    for (let value = this.number(); value !== undefined; value = this.number()) {
      watchMemory();
      values.push(value);
    }
    return values;
  }

  /** An arc's flag, which needs no separator after it. */
  flag(): number | undefined {
    const digit = this.peek;
    if (!this.skip('0') && !this.skip('1')) return undefined;
    this.skip(',');
    return Number(digit);
  }

  /** Reads the usual kind of number, such as `-12.5`, without making a string of it. */
  private shortDecimal(): number | undefined {
    const { text } = this;
    const isNegative = text.charCodeAt(this.index) === MINUS;
    let at = isNegative ? this.index + 1 : this.index;
    let digits = 0;
    let numerator = 0;
    let denominator = 0;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        numerator = numerator * 10 + (code - ZERO);
        denominator *= 10;
        digits++;
      } else if (code === POINT && denominator === 0) denominator = 1;
      else if (code === SMALL_E || code === CAPITAL_E) return undefined;
      else break;
    }
    if (digits === 0 || digits > MOST_EXACT_DIGITS || denominator === 1) return undefined;
    this.advanceTo(at);
    this.afterComma = false;
    return (isNegative ? -numerator : numerator) / (denominator || 1);
  }

  private match(pattern: RegExp): string | undefined {
    const start = this.index;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.advanceTo(pattern.lastIndex);
    this.afterComma = false;
    return this.text.slice(start, pattern.lastIndex);
  }

  private advanceTo(index: number): void {
    const { text } = this;
    let at = index;
    while (at < text.length && isSpace(text.charCodeAt(at))) at++;
    this.index = at;
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c;
}

/** Numbers with white space or commas between them; `undefined` if there is anything else. */
export function parseNumberList(text: string): number[] | undefined {
  const scanner = new AttributeScanner(text);
  const numbers = scanner.numbers();
  return scanner.atEnd ? numbers : undefined;
}

/** Undefined unless the text is one number. */
export function parseSoleNumber(text: string | null | undefined): number | undefined {
  const numbers = text ? parseNumberList(text) : undefined;
  return numbers?.length === 1 ? numbers[0] : undefined;
}

/** The `points` of a polyline or polygon. An odd number at the end is ignored. */
export function parsePoints(text: string): Point[] {
  const numbers = parseNumberList(text) ?? [];
  const points: Point[] = [];
  for (let index = 1; index < numbers.length; index += 2) {
    points.push({ x: numbers[index - 1], y: numbers[index] });
  }
  return points;
}

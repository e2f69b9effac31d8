import { loadGrammars } from '../../../../grammar/load.js';
import type { MathSyntax, MathToken, MathTokenName } from '../../../../grammar/math.js';

/** The grammar of `calc()` has no unary minus, so each operand carries its own sign. */
interface Operand {
  readonly text: string;
  readonly sign: number;
}

const TOKEN = /[a-z]\w*\s*\(|[?$]?(?:[\d.]+e[+-]?\d+|[\w.]+)|\S/gi;
const MOST_PARENTHESES = 64;
/** Of operations and references together. */
const DEEPEST = 512;

const PUNCTUATION = new Map<string, MathTokenName>([
  [')', 'close'],
  [',', 'comma'],
  ['+', 'plus'],
  ['-', 'minus'],
  ['*', 'times'],
  ['/', 'divide'],
]);

const FUNCTIONS = new Map<string, (a: number, b: number, c: number) => number>([
  ['(', (value) => value],
  ['abs(', Math.abs],
  ['sqrt(', Math.sqrt],
  ['sin(', Math.sin],
  ['cos(', Math.cos],
  ['tan(', Math.tan],
  ['atan(', Math.atan],
  ['atan2(', Math.atan2],
  ['min(', (a, b) => Math.min(a, b)],
  ['max(', (a, b) => Math.max(a, b)],
  ['if(', (condition, a, b) => (condition > 0 ? a : b)],
]);

function parseFormula(formula: string): MathSyntax<Operand> | undefined {
  const tokens: MathToken<Operand>[] = [];
  let sign = 1;
  let depth = 0;
  let wantsOperand = true;
  for (const [word] of `(${formula})`.matchAll(TOKEN)) {
    if (wantsOperand && (word === '-' || word === '+')) {
      if (word === '-') sign = -sign;
      continue;
    }
    const name = PUNCTUATION.get(word) ?? (word.endsWith('(') ? 'function' : 'leaf');
    if (name === 'function' && ++depth > MOST_PARENTHESES) return undefined;
    if (name === 'close') depth--;
    tokens.push({ name, source: { text: word.replace(/\s+/, ''), sign } });
    sign = 1;
    wantsOperand = name !== 'leaf' && name !== 'close';
  }
  return loadGrammars().parseMathSyntax(tokens);
}

/**
 * The named formulas of a custom shape (OpenDocument 1.3, part 3, `draw:formula`). One that has no
 * value counts as 0.
 */
export class Equations {
  /** The first formula or word that is malformed, unknown or defined by itself. */
  fault: string | undefined;
  readonly #results = new Map<string, number | 'pending'>();
  #depth = 0;

  constructor(
    private readonly formulas: ReadonlyMap<string, string>,
    private readonly modifiers: readonly number[],
    private readonly constants: ReadonlyMap<string, number>,
  ) {
    // Formulas mostly refer to earlier ones, so this order keeps the recursion shallow.
    for (const name of formulas.keys()) this.#resultOf(name);
  }

  /** The value of a number, a `$modifier`, a `?formula` or a constant such as `width`. */
  valueOf(word: string): number {
    if (word.startsWith('?')) return this.#resultOf(word.slice(1));
    if (word.startsWith('$')) return this.modifiers.at(Number(word.slice(1))) ?? 0;
    const value = this.constants.get(word) ?? Number(word);
    return Number.isFinite(value) ? value : this.#fail(word);
  }

  #resultOf(name: string): number {
    const known = this.#results.get(name);
    if (typeof known === 'number') return known;
    const formula = this.formulas.get(name);
    if (formula === undefined || known === 'pending') return this.#fail(`?${name}`);
    this.#results.set(name, 'pending');
    const syntax = parseFormula(formula);
    const value = syntax === undefined ? this.#fail(formula) : this.#evaluate(syntax);
    const result = Number.isFinite(value) ? value : 0;
    this.#results.set(name, result);
    return result;
  }

  #evaluate(syntax: MathSyntax<Operand>): number {
    if (this.#depth >= DEEPEST) return this.#fail('a long chain of formulas');
    this.#depth++;
    const value = this.#apply(syntax);
    this.#depth--;
    return value;
  }

  #apply(syntax: MathSyntax<Operand>): number {
    if (syntax.kind === 'leaf') return syntax.source.sign * this.valueOf(syntax.source.text);
    const values = syntax.operands.map((operand) => this.#evaluate(operand));
    switch (syntax.kind) {
      case 'sum':
        return values.reduce((sum, value) => sum + value);
      case 'product':
        return values.reduce((product, value) => product * value);
      case 'negate':
        return -values[0];
      case 'invert':
        return 1 / values[0];
      case 'call': {
        const { text, sign } = syntax.source;
        return sign * (FUNCTIONS.get(text)?.(values[0], values[1], values[2]) ?? this.#fail(text));
      }
    }
  }

  #fail(cause: string): number {
    this.fault ??= cause;
    return 0;
  }
}

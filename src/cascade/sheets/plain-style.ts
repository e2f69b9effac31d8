import type { Limits } from '../../core/limits.js';
import { parseValue } from '../../sac/parse-value.js';
import type { ParseContext } from '../../values/value-type.js';
import { declare, isProblem, parseDeclaration, type Declaration } from './declaration.js';

/** A declaration in which no semicolon can hide: no comment, escape, block or nested function. */
const PLAIN_DECLARATION =
  /[a-z][a-z-]* *:(?:[\w#.,%+ -]|\([\w#.,%+ -]*\)|'[\w -]*'|"[\w -]*")+(?=;|$)/y;
const LONGEST_STYLE = 2000;
const MOST_KNOWN = 1024;

/**
 * Reads the `style` attributes of one document that are plain and valid. Programs write the same
 * declarations in many combinations, so each is parsed once.
 */
export class PlainStyleReader {
  readonly #known = new Map<string, Declaration>();
  readonly #context: ParseContext;
  readonly #limits: Limits;

  constructor(context: ParseContext, limits: Limits) {
    this.#context = context;
    this.#limits = limits;
  }

  /** Undefined if it takes the full parser, which also says what is wrong. */
  read(text: string): Declaration[] | undefined {
    if (text.length > Math.min(LONGEST_STYLE, this.#limits.constructLength)) return undefined;
    const declarations: Declaration[] = [];
    for (let start = 0; start < text.length; start++) {
      if (text[start] === ' ') continue;
      PLAIN_DECLARATION.lastIndex = start;
      if (!PLAIN_DECLARATION.test(text)) return undefined;
      const end = PLAIN_DECLARATION.lastIndex;
      const declaration = this.#declarationOf(text.slice(start, end), start + 1);
      if (declaration === undefined) return undefined;
      declarations.push(declaration);
      start = end;
    }
    return declarations.slice();
  }

  #declarationOf(source: string, column: number): Declaration | undefined {
    const known = this.#known.get(source);
    if (known === undefined) return this.#parse(source, column);
    if (known.column === column) return known;
    const { name, text, property } = known;
    return declare({ name, text, important: false, line: 1, column }, property, known);
  }

  #parse(source: string, column: number): Declaration | undefined {
    const colon = source.indexOf(':');
    const name = source.slice(0, colon).trimEnd();
    const text = source.slice(colon + 1).trim();
    const units = text === '' ? undefined : parseValue(text, this.#limits);
    if (units === undefined) return undefined;
    const written = { name, text, important: false, line: 1, column };
    const result = parseDeclaration(written, units, this.#context);
    // A substitution that fails is reported once for each declaration, so those are not shared.
    if (isProblem(result) || result.template !== null) return undefined;
    if (this.#known.size >= MOST_KNOWN) this.#known.clear();
    this.#known.set(source, result);
    return result;
  }
}

import { quote } from '../core/diagnostics.js';
import { DEEPEST_NESTING, type Entities } from './entities.js';
import type { Problems } from './problems.js';
import { referencedCharacter } from './references.js';

const NAME = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;
const HEAD = /\s*[^\s[]+\s*(?:(?:SYSTEM|PUBLIC)(?:\s*(?:"[^"]*"|'[^']*')){1,2}\s*)?(?:\[|$)/y;
const END = /\]?\s*$/y;
const IGNORED = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
const PARAMETER_REFERENCE = /%([^\s;]+);/y;
const DECLARATION_START = /<!(ENTITY|ATTLIST|ELEMENT|NOTATION)\s/y;
/** A literal, a word, a choice such as `(a | b)` or the end of the declaration. */
const TOKEN = /\s*("[^"]*"|'[^']*'|\([^)<>]*\)|[^\s"'<>(]+|>)/y;

/** The internal subset: https://www.w3.org/TR/xml/#NT-intSubset. Nothing external is read. */
export class Doctype {
  /** For each element name, the attributes that have a default. */
  readonly #defaults = new Map<string, Map<string, string>>();
  readonly #parameterEntities = new Map<string, string | undefined>();
  readonly #entities: Entities;
  readonly #problems: Problems;

  constructor(entities: Entities, problems: Problems) {
    this.#entities = entities;
    this.#problems = problems;
  }

  /** Reads what stands between `<!DOCTYPE` and `>`. */
  read(text: string): void {
    const cursor = new Cursor(text, this.#problems);
    cursor.expect(HEAD);
    this.#readSubset(cursor, 0);
  }

  /** Adds the values that `ATTLIST` declarations give a start tag, and returns all its names. */
  addDefaults(tagName: string, written: readonly string[], values: string[]): readonly string[] {
    const defaults = this.#defaults.size === 0 ? undefined : this.#defaults.get(tagName);
    if (defaults === undefined) return written;
    const names = [...written];
    const given = new Set(names);
    for (const [name, value] of defaults) {
      if (given.has(name)) continue;
      this.#entities.charge(name.length + value.length);
      names.push(name);
      values.push(value);
    }
    return names;
  }

  #readSubset(cursor: Cursor, depth: number): void {
    if (depth > DEEPEST_NESTING) {
      throw this.#problems.malformed(`entities are nested more than ${DEEPEST_NESTING} deep`);
    }
    while (!cursor.match(END)) {
      const reference = cursor.match(PARAMETER_REFERENCE);
      if (reference !== null) {
        const replacement = this.#parameterEntities.get(reference[1]) ?? '';
        this.#entities.charge(replacement.length);
        this.#readSubset(new Cursor(replacement, this.#problems), depth + 1);
      } else if (!cursor.match(IGNORED)) this.#readDeclaration(cursor);
    }
  }

  #readDeclaration(cursor: Cursor): void {
    const keyword = cursor.expect(DECLARATION_START)[1];
    const tokens: string[] = [];
    for (let token = cursor.expect(TOKEN)[1]; token !== '>'; token = cursor.expect(TOKEN)[1]) {
      tokens.push(token);
    }
    if (keyword === 'ENTITY') this.#declareEntity(tokens);
    else if (keyword === 'ATTLIST') this.#declareAttributes(tokens);
  }

  /** Character references are replaced at once, and entity references on use. */
  #declareEntity(tokens: string[]): void {
    const isParameter = tokens[0] === '%';
    const [name, definition = ''] = tokens.slice(isParameter ? 1 : 0);
    const replace = (whole: string, code: string): string => referencedCharacter(code) ?? whole;
    const replacement = unquote(definition)?.replace(/&(#\w+);/g, replace);
    if (replacement === undefined && definition !== 'SYSTEM' && definition !== 'PUBLIC') {
      throw this.#problems.malformed('an entity in the DOCTYPE needs a name and a quoted value');
    }
    if (!isParameter) this.#entities.declare(name, replacement);
    else if (!this.#parameterEntities.has(name)) this.#parameterEntities.set(name, replacement);
  }

  /** As in Chromium, an attribute's type has no effect. */
  #declareAttributes([tagName, ...tokens]: string[]): void {
    const defaults = this.#defaults.get(tagName) ?? new Map<string, string>();
    this.#defaults.set(tagName, defaults);
    let index = 0;
    while (index < tokens.length) {
      const name = tokens[index++];
      if (tokens[index++] === 'NOTATION') index++;
      if (tokens[index] === '#FIXED') index++;
      const literal = unquote(tokens.at(index++) ?? '');
      if (literal === undefined || defaults.has(name)) continue;
      if (!NAME.test(name)) throw this.#problems.malformed(`${quote(name)} is not a valid name`);
      defaults.set(name, this.#entities.defaultValue(literal));
    }
  }
}

/** Moves through a text by sticky patterns. */
class Cursor {
  readonly #text: string;
  readonly #problems: Problems;
  #index = 0;

  constructor(text: string, problems: Problems) {
    this.#text = text;
    this.#problems = problems;
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#text);
    if (match !== null) this.#index = pattern.lastIndex;
    return match;
  }

  expect(pattern: RegExp): RegExpExecArray {
    const match = this.match(pattern);
    if (match !== null) return match;
    const rest = this.#text.slice(this.#index).trim();
    throw this.#problems.malformed(`the DOCTYPE cannot be read from ${quote(rest)} on`);
  }
}

function unquote(token: string): string | undefined {
  return token.startsWith('"') || token.startsWith("'") ? token.slice(1, -1) : undefined;
}

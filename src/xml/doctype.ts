import { quote } from '../core/diagnostics.js';
import type { Entities } from './entities.js';
import type { Problems } from './problems.js';
import { referencedCharacter } from './references.js';

interface AttributeList {
  readonly declared: Set<string>;
  /** Attributes of a type other than CDATA, in whose values spaces collapse. */
  readonly tokenized: Set<string>;
  readonly defaults: Map<string, string>;
}

const NAME = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;
const HEAD = /\s*[^\s[]+\s*(?:((?:SYSTEM|PUBLIC)(?:\s*(?:"[^"]*"|'[^']*')){1,2})\s*)?(?:\[|$)/y;
const IGNORED = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
const PARAMETER_REFERENCE = /%[^\s;]+;/y;
const DECLARATION_START = /<!(ENTITY|ATTLIST|ELEMENT|NOTATION)\s/y;
/** A literal, a word, a choice such as `(a | b)` or the end of the declaration. */
const TOKEN = /\s*("[^"]*"|'[^']*'|\([^)<>]*\)|[^\s"'<>(]+|>)/y;

/** The internal subset: https://www.w3.org/TR/xml/#NT-intSubset. Nothing external is read. */
export class Doctype {
  readonly #lists = new Map<string, AttributeList>();
  readonly #entities: Entities;
  readonly #problems: Problems;
  #text = '';
  #index = 0;

  constructor(entities: Entities, problems: Problems) {
    this.#entities = entities;
    this.#problems = problems;
  }

  /** Reads what stands between `<!DOCTYPE` and `>`. */
  read(text: string): void {
    this.#text = text;
    if (this.#expect(HEAD)[1] !== undefined) this.#entities.hasUnreadDeclarations = true;
    while (this.#index < text.length && text[this.#index] !== ']') {
      if (this.#match(PARAMETER_REFERENCE)) this.#entities.hasUnreadDeclarations = true;
      else if (!this.#match(IGNORED)) this.#readDeclaration();
    }
  }

  /** Changes the attributes of a start tag as the `ATTLIST` declarations say. */
  applyTo(tagName: string, names: string[], values: string[]): void {
    const list = this.#lists.size === 0 ? undefined : this.#lists.get(tagName);
    if (list === undefined) return;
    const given = new Set(names);
    for (const [name, value] of list.defaults) {
      if (given.has(name)) continue;
      this.#entities.charge(name.length + value.length);
      names.push(name);
      values.push(value);
    }
    names.forEach((name, index) => {
      if (list.tokenized.has(name)) values[index] = collapseSpaces(values[index]);
    });
  }

  #readDeclaration(): void {
    const keyword = this.#expect(DECLARATION_START)[1];
    const tokens: string[] = [];
    for (let token = this.#expect(TOKEN)[1]; token !== '>'; token = this.#expect(TOKEN)[1]) {
      tokens.push(token);
    }
    if (keyword === 'ENTITY') this.#declareEntity(tokens);
    else if (keyword === 'ATTLIST') this.#declareAttributes(tokens);
  }

  /** Character references are replaced at once, and entity references on use. */
  #declareEntity([name, definition = '']: string[]): void {
    if (name === '%') return;
    const literal = unquote(definition);
    if (literal === undefined && definition !== 'SYSTEM' && definition !== 'PUBLIC') {
      throw this.#problems.malformed('an entity in the DOCTYPE needs a name and a quoted value');
    }
    const replace = (whole: string, code: string): string => referencedCharacter(code) ?? whole;
    this.#entities.declare(name, literal?.replace(/&(#\w+);/g, replace));
  }

  #declareAttributes(tokens: string[]): void {
    const list = this.#listOf(tokens[0]);
    let index = 1;
    while (index < tokens.length) {
      const name = tokens[index++];
      const type = tokens[index++];
      if (type === 'NOTATION') index++;
      if (tokens[index] === '#FIXED') index++;
      const literal = unquote(tokens.at(index++) ?? '');
      if (list.declared.has(name)) continue;
      list.declared.add(name);
      if (type !== 'CDATA') list.tokenized.add(name);
      if (literal === undefined) continue;
      if (!NAME.test(name)) throw this.#problems.malformed(`${quote(name)} is not a valid name`);
      list.defaults.set(name, this.#entities.defaultValue(literal));
    }
  }

  #listOf(tagName: string): AttributeList {
    let list = this.#lists.get(tagName);
    if (list === undefined) {
      list = { declared: new Set(), tokenized: new Set(), defaults: new Map() };
      this.#lists.set(tagName, list);
    }
    return list;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#text);
    if (match !== null) this.#index = pattern.lastIndex;
    return match;
  }

  #expect(pattern: RegExp): RegExpExecArray {
    const match = this.#match(pattern);
    if (match !== null) return match;
    const rest = this.#text.slice(this.#index).trim();
    throw this.#problems.malformed(`the DOCTYPE cannot be read from ${quote(rest)} on`);
  }
}

function unquote(token: string): string | undefined {
  return token.startsWith('"') || token.startsWith("'") ? token.slice(1, -1) : undefined;
}

function collapseSpaces(value: string): string {
  return value.replace(/ +/g, ' ').replace(/^ | $/g, '');
}

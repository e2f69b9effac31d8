import { quote } from '../core/diagnostics.js';
import { loadPackage } from '../core/packages.js';
import type { Problems } from './problems.js';
import { PREDEFINED_ENTITIES, referencedCharacter } from './references.js';

export const BARE_AMPERSAND =
  '"&" must start a reference such as "&lt;"; write "&amp;" for the sign';

/** As in libxml2. */
export const DEEPEST_NESTING = 40;
/** Charged for a reference inside an entity, so that empty entities cannot multiply for free. */
const NESTED_REFERENCE_COST = 16;
const REFERENCE = /&([^\s&;<>"']*)(;?)/g;

interface Extent {
  readonly length: number;
  readonly depth: number;
  readonly hasMarkup: boolean;
}

const NOTHING: Extent = { length: 0, depth: 0, hasMarkup: false };

interface Entity {
  readonly replacement: string;
  extent?: Extent;
  inText?: string;
  inAttribute?: string;
}

/** The general entities of a document. Each is measured before any of it is expanded. */
export class Entities {
  readonly #internal = new Map<string, Entity>();
  readonly #external = new Set<string>();
  readonly #problems: Problems;
  #produced = 0;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  /** The first declaration of a name holds. An external entity has no replacement text. */
  declare(name: string, replacement: string | undefined): void {
    if (PREDEFINED_ENTITIES.has(name) || this.#internal.has(name) || this.#external.has(name)) {
      return;
    }
    if (replacement === undefined) this.#external.add(name);
    else this.#internal.set(name, { replacement });
  }

  /** Counts text that the DOCTYPE adds to the document. */
  charge(length: number): void {
    this.#produced += length;
    if (this.#produced > this.#problems.limits.entityText) {
      throw this.#problems.exceeded('entityText');
    }
  }

  /** Counts all that a reference in the document itself will produce. */
  chargeReference(name: string): void {
    this.charge(this.#measure(name, []).length);
  }

  /** The replacement text of an entity that holds markup, which has to be parsed. */
  markupOf(name: string): string | undefined {
    return this.#measure(name, []).hasMarkup ? this.#internal.get(name)?.replacement : undefined;
  }

  /** What a reference to an entity without markup stands for in content. */
  inText(name: string): string {
    const entity = this.#internal.get(name);
    if (entity === undefined) return this.#undeclared(name);
    return (entity.inText ??= this.#expand(entity.replacement, (inner) => this.inText(inner)));
  }

  inAttribute(name: string): string {
    const entity = this.#internal.get(name);
    if (entity === undefined) return this.#undeclared(name);
    if (this.markupOf(name) !== undefined) {
      throw this.#problems.malformed(`&${name}; holds "<", which an attribute value may not`);
    }
    return (entity.inAttribute ??= this.#normalize(entity.replacement));
  }

  /** The value of an attribute whose default the DOCTYPE gives. */
  defaultValue(literal: string): string {
    for (const [, name] of literal.matchAll(REFERENCE)) this.chargeReference(name);
    return this.#normalize(literal);
  }

  /** https://www.w3.org/TR/xml/#AVNormalize */
  #normalize(literal: string): string {
    return this.#expand(literal.replace(/[\t\n\r]/g, ' '), (name) => this.inAttribute(name));
  }

  #expand(text: string, resolve: (name: string) => string): string {
    return text.replace(REFERENCE, (_whole, name: string, semicolon: string) => {
      if (semicolon === '') throw this.#problems.malformed(BARE_AMPERSAND);
      return PREDEFINED_ENTITIES.get(name) ?? referencedCharacter(name) ?? resolve(name);
    });
  }

  #measure(name: string, open: readonly string[]): Extent {
    const entity = this.#internal.get(name);
    if (entity === undefined) return NOTHING;
    if (open.length + (entity.extent?.depth ?? 1) > DEEPEST_NESTING) {
      throw this.#problems.malformed(`entities are nested more than ${DEEPEST_NESTING} deep`);
    }
    if (entity.extent !== undefined) return entity.extent;
    if (open.includes(name)) throw this.#problems.malformed(`&${name}; refers to itself`);
    let length = entity.replacement.length;
    let hasMarkup = entity.replacement.includes('<');
    let depth = 1;
    for (const [, inner] of entity.replacement.matchAll(REFERENCE)) {
      const extent = this.#measure(inner, [...open, name]);
      length += NESTED_REFERENCE_COST + extent.length;
      depth = Math.max(depth, extent.depth + 1);
      hasMarkup ||= extent.hasMarkup;
    }
    return (entity.extent = { length, depth, hasMarkup });
  }

  #undeclared(name: string): string {
    if (this.#external.has(name)) {
      this.#problems.warn(
        'external-entity',
        `&${name}; is left out: external entities are not read`,
      );
      return '';
    }
    if (!/^[\p{L}_:][^\s&<>"'=]*$/u.test(name)) throw this.#problems.malformed(BARE_AMPERSAND);
    const character = htmlEntity(name);
    if (character !== undefined) {
      this.#problems.warn('html-entity', `&${name}; is not defined in XML; it is read as in HTML`);
      return character;
    }
    throw this.#problems.malformed(`the entity ${quote(`&${name};`)} is not defined`);
  }
}

function htmlEntity(name: string): string | undefined {
  if (!/^[a-z\d]+$/i.test(name)) return undefined;
  const reference = `&${name};`;
  const text = loadPackage('entities/decode')?.decodeHTMLStrict(reference) ?? inBrowser(reference);
  return text === reference ? undefined : text;
}

/** Only in an attribute does HTML refuse to read `&notit;` as `&not` and more. */
function inBrowser(reference: string): string {
  if (typeof DOMParser !== 'function') return reference;
  return new DOMParser().parseFromString(`<body title="${reference}">`, 'text/html').body.title;
}

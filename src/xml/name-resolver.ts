import { quote } from '../core/diagnostics.js';
import { interned } from '../core/interned.js';
import {
  createName,
  XLINK_NAMESPACE,
  XML_NAMESPACE,
  XMLNS_NAMESPACE,
  type XmlName,
} from './names.js';
import { NamespaceScope } from './namespace-scope.js';
import type { Problems } from './problems.js';

const QUALIFIED_NAME = /^[^:]+(?::[^:\d.-][^:]*)?$/;

/** What the names in a start tag mean. */
export interface ResolvedTag {
  readonly name: XmlName;
  readonly attributeNames: readonly XmlName[];
  /** That of the namespaces around the tag, which are gone for good if it declares any. */
  readonly version: number;
}

/** https://www.w3.org/TR/xml-names/, with one shared record for each name. */
export class NameResolver {
  /** Whether `xlink:` was used without a declaration, which the root then needs. */
  impliesXlink = false;
  readonly #scope = new NamespaceScope();
  readonly #elementNames = new Map<string, XmlName>();
  readonly #attributeNames = new Map<string, XmlName>();
  /** Tags that share a list of names as written also share what it means. */
  readonly #resolvedTags = new Map<readonly string[], ResolvedTag>();
  readonly #problems: Problems;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  /** A list of attribute names must always come with the same tag name. */
  enterElement(tagName: string, names: readonly string[], values: readonly string[]): ResolvedTag {
    this.#scope.enterElement();
    const last = this.#resolvedTags.get(names);
    const { version } = this.#scope;
    if (last?.version === version) return last;
    this.#declareAll(names, values);
    const name = this.#resolve(tagName, this.#elementNames, this.#scope.lookUp(null));
    const holds = last !== undefined && this.#stillHold(last.attributeNames);
    const attributeNames = holds ? last.attributeNames : this.#resolveAttributes(names);
    const tag = { name, attributeNames, version };
    this.#resolvedTags.set(names, tag);
    return tag;
  }

  leaveElement(): void {
    this.#scope.leaveElement();
  }

  #resolveAttributes(qualifiedNames: readonly string[]): readonly XmlName[] {
    // Optimised `map` makes another kind of array, and all that reads names would be compiled anew.
    const names: XmlName[] = [];
    for (const name of qualifiedNames) {
      names.push(
        this.#resolve(name, this.#attributeNames, name === 'xmlns' ? XMLNS_NAMESPACE : null),
      );
    }
    this.#checkUnique(names);
    return names.slice();
  }

  #declareAll(names: readonly string[], values: readonly string[]): void {
    for (let index = 0; index < names.length; index++) {
      const name = names[index];
      if (name.length < 'xmlns'.length) continue;
      if (name === 'xmlns') this.#declare(null, values[index]);
      else if (name.startsWith('xmlns:')) this.#declare(name.slice('xmlns:'.length), values[index]);
    }
  }

  #declare(prefix: string | null, namespaceURI: string): void {
    const isReserved = prefix === 'xmlns' || namespaceURI === XMLNS_NAMESPACE;
    const isEmpty = prefix !== null && namespaceURI === '';
    if (isReserved || isEmpty || (prefix === 'xml') !== (namespaceURI === XML_NAMESPACE)) {
      const attribute = prefix === null ? 'xmlns' : `xmlns:${prefix}`;
      throw this.#problems.malformed(`${attribute} may not be ${quote(namespaceURI)}`);
    }
    this.#scope.bind(prefix, interned(namespaceURI));
  }

  #stillHold(names: readonly XmlName[]): boolean {
    for (const { prefix, namespaceURI } of names) {
      if (prefix !== null && this.#scope.lookUp(prefix) !== namespaceURI) return false;
    }
    return true;
  }

  #resolve(qualifiedName: string, known: Map<string, XmlName>, unprefixed: string | null): XmlName {
    const last = known.get(qualifiedName) ?? this.#split(qualifiedName, known);
    const namespaceURI = last.prefix === null ? unprefixed : this.#namespaceOf(last.prefix);
    if (last.namespaceURI === namespaceURI) return last;
    const name = createName(namespaceURI, last.qualifiedName);
    known.set(qualifiedName, name);
    return name;
  }

  #split(qualifiedName: string, known: Map<string, XmlName>): XmlName {
    if (!QUALIFIED_NAME.test(qualifiedName)) {
      throw this.#problems.malformed(`${quote(qualifiedName)} is not a valid name`);
    }
    const name = createName(null, interned(qualifiedName));
    known.set(qualifiedName, name);
    return name;
  }

  #namespaceOf(prefix: string): string {
    const namespaceURI = this.#scope.lookUp(prefix);
    if (namespaceURI !== null) return namespaceURI;
    if (prefix !== 'xlink') {
      throw this.#problems.malformed(
        `the prefix ${quote(prefix)} has no xmlns:${prefix} to declare it`,
      );
    }
    this.#problems.warn(
      'missing-namespace',
      'the prefix "xlink" is not declared; it is read as XLink',
    );
    this.#scope.bindAtRoot(prefix, XLINK_NAMESPACE);
    this.impliesXlink = true;
    return XLINK_NAMESPACE;
  }

  /** Names that differ as written may still be the same: two prefixes may mean one namespace. */
  #checkUnique(names: readonly XmlName[]): void {
    let seen: Set<string> | undefined;
    for (const { prefix, localName, namespaceURI, qualifiedName } of names) {
      if (prefix === null) continue;
      const key = `${localName} ${namespaceURI}`;
      if (seen?.has(key)) {
        throw this.#problems.malformed(`the attribute ${quote(qualifiedName)} is given twice`);
      }
      (seen ??= new Set()).add(key);
    }
  }
}

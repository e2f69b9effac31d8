import { XML_NAMESPACE, XMLNS_NAMESPACE } from './names.js';

interface ShadowedBinding {
  readonly depth: number;
  readonly prefix: string | null;
  readonly namespaceURI: string | null;
}

/** What each prefix means at one point of a walk. The null prefix is the default namespace. */
export class NamespaceScope {
  readonly #bindings = new Map<string | null, string | null>([
    ['xml', XML_NAMESPACE],
    ['xmlns', XMLNS_NAMESPACE],
  ]);
  readonly #shadowed: ShadowedBinding[] = [];
  #depth = 0;
  /** Grows whenever a prefix changes its meaning. */
  version = 0;

  lookUp(prefix: string | null): string | null {
    return this.#bindings.get(prefix) ?? null;
  }

  enterElement(): void {
    this.#depth++;
  }

  /** Binds a prefix until the current element is left. */
  bind(prefix: string | null, namespaceURI: string | null): void {
    this.#shadowed.push({ depth: this.#depth, prefix, namespaceURI: this.lookUp(prefix) });
    this.version++;
    this.#bindings.set(prefix, namespaceURI === '' ? null : namespaceURI);
  }

  /** Binds a prefix that is unbound, as if the root had declared it. */
  bindAtRoot(prefix: string, namespaceURI: string): void {
    this.version++;
    this.#bindings.set(prefix, namespaceURI);
  }

  leaveElement(): void {
    const shadowed = this.#shadowed;
    while (shadowed.length > 0 && shadowed[shadowed.length - 1].depth === this.#depth) {
      const { prefix, namespaceURI } = shadowed[shadowed.length - 1];
      this.version++;
      this.#bindings.set(prefix, namespaceURI);
      shadowed.pop();
    }
    this.#depth--;
  }
}

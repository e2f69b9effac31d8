import type { SourcePosition } from '../core/errors.js';
import type { SvgDocument } from './document.js';
import { hrefOf, isNamedUrl, parseTarget } from './href.js';
import { isUse } from './instances.js';

/** Where documents that refer to each other are kept, each once. */
export interface DocumentStore {
  /** A document that is already there, if `referrer` may see it. */
  find(url: string, referrer: SvgDocument): SvgDocument | undefined;
  /** Loads a document within what `referrer` may reach, or tells it why not. */
  loadReferenced(href: string, referrer: SvgDocument, position: SourcePosition): Promise<void>;
}

interface Reference {
  /** Without the fragment. */
  readonly href: string;
  readonly position: SourcePosition;
}

/** The other documents that the `<use>` elements of one document show. */
export class ExternalDocuments {
  #isLoading = false;

  constructor(
    private readonly owner: SvgDocument,
    private readonly store: DocumentStore,
  ) {}

  find(url: string): SvgDocument | undefined {
    return this.store.find(url, this.owner);
  }

  async load(): Promise<void> {
    if (this.#isLoading) return;
    this.#isLoading = true;
    try {
      for (const { href, position } of this.references()) {
        if (this.isMissing(href)) await this.store.loadReferenced(href, this.owner, position);
      }
    } finally {
      this.#isLoading = false;
    }
  }

  /** For a document that was parsed without loading anything. */
  reportMissing(): void {
    for (const { href, position } of this.references()) {
      this.owner.resources.loadBytesSync(href, { position });
    }
  }

  /** A named document cannot be fetched: the caller loads it, perhaps later. */
  isMissing(href: string): boolean {
    const { uri } = this.owner;
    const url = parseTarget(href, uri)?.url;
    return url === undefined || (url !== uri && !isNamedUrl(url) && this.find(url) === undefined);
  }

  /** One for each file. */
  references(): Iterable<Reference> {
    const { tree } = this.owner;
    const references = new Map<string, Reference>();
    for (const node of tree.nodesNamed('use')) {
      const href = isUse(node) ? hrefOf(node)?.trim().split('#', 1)[0] : undefined;
      // Browsers refuse a `data:` URL here.
      if (!href || references.has(href) || /^data:/i.test(href)) continue;
      references.set(href, { href, position: tree.locate(node) });
    }
    return references.values();
  }
}

import { walk } from '../cascade/tree/style-node.js';
import { quote, type Reporter } from '../core/diagnostics.js';
import { SaccadeError, type SourcePosition } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import type { SvgDocument } from './document.js';
import { hrefOf, parseTarget } from './href.js';
import { isUse } from './instances.js';

/** Where documents that refer to each other are kept, each once. */
export interface DocumentStore {
  /** A document that is already there, if `referrer` may see it. */
  find(url: string, referrer: SvgDocument): SvgDocument | undefined;
  /** Reads a document within what `referrer` may reach. Its own references are not loaded yet. */
  read(
    href: string,
    referrer: SvgDocument,
    position: SourcePosition,
  ): Promise<SvgDocument | undefined>;
}

interface Reference {
  /** Without the fragment. */
  readonly href: string;
  readonly url: string | undefined;
  readonly position: SourcePosition;
}

/** The other documents that the `<use>` elements of one document show. */
export class ExternalDocuments {
  #isLoading = false;

  constructor(
    private readonly owner: SvgDocument,
    private readonly store: DocumentStore,
    private readonly report: Reporter,
  ) {}

  find(url: string): SvgDocument | undefined {
    return this.store.find(url, this.owner);
  }

  async load(): Promise<void> {
    if (this.#isLoading) return;
    this.#isLoading = true;
    try {
      for (const reference of this.#missing()) await this.#loadOne(reference);
    } finally {
      this.#isLoading = false;
    }
  }

  /** For a document that was parsed without loading anything. */
  reportMissing(): void {
    for (const { href, position } of this.#missing()) {
      this.owner.resources.loadBytesSync(href, { position });
    }
  }

  async #loadOne({ href, position }: Reference): Promise<void> {
    try {
      const document = await this.store.read(href, this.owner, position);
      await document?.loadReferences();
    } catch (error) {
      if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
      const message = `${quote(href)} is not loaded: ${error.message}`;
      this.report({ code: error.code, message, ...position });
    }
  }

  #missing(): Reference[] {
    const { tree } = this.owner;
    const references = new Map<string, Reference>();
    walk(tree.root, (node) => {
      const href = isUse(node) ? hrefOf(node)?.trim().split('#', 1)[0] : undefined;
      // Browsers refuse a `data:` URL here.
      if (!href || references.has(href) || /^data:/i.test(href)) return;
      references.set(href, {
        href,
        url: parseTarget(href, tree.uri)?.url,
        position: tree.locate(node),
      });
    });
    return [...references.values()].filter(
      ({ url }) => url === undefined || (url !== tree.uri && this.find(url) === undefined),
    );
  }
}

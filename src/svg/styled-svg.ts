import type { SheetLink } from '../cascade/sheets/sheet-set.js';
import type { Locate, StyleSheet } from '../cascade/sheets/style-sheet.js';
import { StyledDocument } from '../cascade/styled-document.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { Diagnostic } from '../core/diagnostics.js';
import { brokenUses, describeInstance, type ElementInstance } from './instances.js';
import { isCssType, isLinkElement, isStyleElement, linkOfElement } from './sheet-links.js';

/** An SVG tree with its styles, whatever the type of its elements. */
export abstract class StyledSvg<E> extends StyledDocument<E> {
  readonly #embeddedSheets = new WeakMap<StyleNode<E>, { text: string; sheet: StyleSheet }>();

  override get diagnostics(): readonly Diagnostic[] {
    return [...super.diagnostics, ...brokenUses(this.styledTree)];
  }

  /**
   * What a `<use>` element shows, with the styles that it has there; null if its reference is
   * broken or cyclic. Ask again after changing an `id`, an `href` or the shape of the tree.
   */
  instanceOf(use: E): ElementInstance<E> | null {
    return describeInstance(this.nodeOf(use));
  }

  /** @internal The encoding that linked sheets fall back on. */
  protected abstract readonly encoding: string | undefined;

  /** @internal */
  protected abstract locateStyleText(style: E): Locate;

  /** @internal */
  protected sheetLinks(): SheetLink[] {
    const links: SheetLink[] = [];
    for (const node of this.tree.nodes) {
      const link = isLinkElement(node)
        ? linkOfElement(node, this.encoding)
        : this.#embeddedLink(node);
      if (link !== undefined) links.push(link);
    }
    return links;
  }

  /** @internal */
  protected changeAttributes(element: E, edit?: () => void): E[] {
    const node = this.nodeOf(element);
    return this.change(() => {
      const names = this.tree.updateAttributes(node, edit);
      if (names.includes('id') || names.includes('href')) this.tree.dropInstances();
      const resizes = node.isRoot && names.some((name) => SIZING_ATTRIBUTES.includes(name));
      if (resizes || isStyleElement(node) || isLinkElement(node)) this.configure();
    });
  }

  /** @internal */
  protected changeContent(element: E, edit?: () => void): E[] {
    const node = this.nodeOf(element);
    return this.change(() => {
      edit?.();
      this.updateContent(node);
      this.configure();
    });
  }

  #embeddedLink(node: StyleNode<E>): SheetLink | undefined {
    if (!isStyleElement(node) || !isCssType(node.getAttribute('type'))) return undefined;
    const text = this.tree.textOf(node);
    let embedded = this.#embeddedSheets.get(node);
    if (embedded?.text !== text) {
      const locate = this.locateStyleText(node.element);
      const sheet = this.library.parse({
        text,
        baseUrl: this.uri,
        encoding: this.encoding,
        locate,
      });
      this.#embeddedSheets.set(node, (embedded = { text, sheet }));
    }
    const [media, title] = [node.getAttribute('media'), node.getAttribute('title')];
    return { content: embedded.sheet, media, title, isAlternate: false, owner: node };
  }
}

const SIZING_ATTRIBUTES = ['width', 'height', 'viewBox'];

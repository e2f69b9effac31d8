import type { LoadOptions, StyleOptions } from '../cascade/options.js';
import type { Locate } from '../cascade/sheets/style-sheet.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { TreeAdapter } from '../cascade/tree/tree-adapter.js';
import type { Reporter } from '../core/diagnostics.js';
import { resolveLimits } from '../core/limits.js';
import { toAbsoluteUrl } from '../input/file-url.js';
import { createName, type XmlName } from '../xml/names.js';
import type { XmlLeafNode } from '../xml/nodes.js';
import { XmlDocument, XmlText, type XmlElement } from '../xml/tree.js';
import { SVG_DIALECT } from './dialect.js';
import { ForgivingReader } from './own-tree/forgiving-reader.js';
import { wellFormed } from './own-tree/well-formed.js';
import { StyledSvg } from './styled-svg.js';
import { contentOf } from './text-content.js';

export interface StyleEngineOptions extends StyleOptions, LoadOptions {
  /** The document's URL or path, which its references are relative to. */
  readonly uri?: string | URL;
}

/**
 * Styles the caller's own SVG tree. It reads the tree once, `<style>` elements included, and must
 * be told of later changes. Linked and imported sheets apply after `loadReferences()`.
 */
export class StyleEngine<E> extends StyledSvg<E> {
  /** @internal */
  protected readonly encoding = undefined;

  constructor(root: E, adapter: TreeAdapter<E>, options: StyleEngineOptions = {}) {
    const uri = options.uri === undefined ? undefined : toAbsoluteUrl(options.uri);
    const limits = resolveLimits(options.limits);
    const reader = new ForgivingReader(adapter);
    super({ source: { root, adapter, reader, dialect: SVG_DIALECT, uri, limits }, options });
  }

  /** Call after setting or removing attributes of an element. */
  attributesChanged(element: E): E[] {
    return this.changeAttributes(element);
  }

  /** Call after changing the text of an element, or adding, moving or removing elements inside it. */
  contentChanged(element: E): E[] {
    return this.changeContent(element);
  }

  /** @internal */
  nameOf({ namespaceURI, localName }: StyleNode<E>): XmlName {
    return createName(namespaceURI, localName);
  }

  /** @internal */
  childNodesOf({ element }: StyleNode<E>): (XmlLeafNode | E)[] {
    return contentOf(this.nodeOf(element)).map((item) =>
      typeof item === 'string' ? new XmlText(item) : item.element,
    );
  }

  /** @internal */
  documentAround(root: XmlElement, report: Reporter): XmlDocument {
    return new XmlDocument([wellFormed(root, (problem) => report({ ...problem, uri: this.uri }))]);
  }

  /** @internal The tree has no positions, so lines count from the start of the sheet. */
  protected locateStyleText(): Locate {
    return (line, column) => ({ line, column });
  }
}

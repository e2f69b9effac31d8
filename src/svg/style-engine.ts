import type { LoadOptions, StyleOptions } from '../cascade/options.js';
import type { Locate } from '../cascade/sheets/style-sheet.js';
import type { TreeAdapter } from '../cascade/tree/tree-adapter.js';
import { resolveLimits } from '../core/limits.js';
import { toAbsoluteUrl } from '../input/file-url.js';
import { SVG_DIALECT } from './dialect.js';
import { StyledSvg } from './styled-svg.js';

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
    super({ source: { root, adapter, dialect: SVG_DIALECT, uri, limits }, options });
  }

  /** Call after setting or removing attributes of an element. */
  attributesChanged(element: E): E[] {
    return this.changeAttributes(element);
  }

  /** Call after changing the text of an element, or adding, moving or removing elements inside it. */
  contentChanged(element: E): E[] {
    return this.changeContent(element);
  }

  /** @internal The tree has no positions, so lines count from the start of the sheet. */
  protected locateStyleText(): Locate {
    return (line, column) => ({ line, column });
  }
}

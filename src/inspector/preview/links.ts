import type { StyleOptions } from '../../cascade/options.js';
import { SaccadeError } from '../../core/errors.js';
import { resolveLimits, type Limits } from '../../core/limits.js';
import { readDataUrl } from '../../input/data-url.js';
import { parseUrl } from '../../input/file-url.js';
import type { Resource } from '../../input/resources.js';
import { isMarkup } from '../../layout/images/bitmap-size.js';
import { parseXml } from '../../xml/reader.js';
import { answerSheet, replaceUrls, type PreviewDevice } from './css.js';
import { defuse } from './defuse.js';

/** A sheet and a document have references of their own. A file is a picture or a font. */
export type LinkKind = 'sheet' | 'document' | 'file';

/** Where a preview gets its files, and how it hands them to the browser. */
export interface LinkSupply {
  find(url: string, kind: LinkKind): Resource | undefined;
  /** Gives a URL that serves the content without a request. */
  publish(content: string | Uint8Array, type: string): string;
}

export interface LinkOptions extends PreviewDevice, Pick<StyleOptions, 'lang'> {
  readonly limits?: Partial<Limits>;
}

/** It stands for whatever is not at hand, and fails as that would. */
const NOWHERE = 'data:,';
const SVG_TYPE = 'image/svg+xml';

/** Turns the references of a preview into URLs that need no request. */
export class Links {
  readonly options: LinkOptions;
  readonly #supply: LinkSupply;
  readonly #published = new Map<string, string>();

  constructor(supply: LinkSupply, options: LinkOptions) {
    this.#supply = supply;
    this.options = options;
  }

  /** A sheet, a `style` attribute or a value, as the preview must have it. */
  css(text: string, base: string | undefined): string {
    const linked = replaceUrls(text, (href, isImport) =>
      this.url(href, base, isImport ? 'sheet' : 'file'),
    );
    return answerSheet(linked, this.options);
  }

  url(reference: string, base: string | undefined, kind: LinkKind): string {
    const href = reference.trim();
    if (kind !== 'sheet' && /^(?:#|data:|$)/i.test(href)) return href;
    const target = parseUrl(href, base);
    if (target === undefined) return NOWHERE;
    const [url] = target.href.split('#', 1);
    if (url === base) return (kind !== 'sheet' && target.hash) || NOWHERE;
    const key = `${kind} ${url}`;
    if (!this.#published.has(key)) {
      // A reference that leads back here finds nothing.
      this.#published.set(key, NOWHERE);
      this.#published.set(key, this.#publish(url, base, kind));
    }
    const published = this.#published.get(key) ?? NOWHERE;
    return published === NOWHERE ? NOWHERE : published + target.hash;
  }

  /** A sheet that was given as text, for an `@import`. */
  sheetUrl(text: string, base: string | undefined): string {
    return this.#supply.publish(this.css(text, base), 'text/css;charset=utf-8');
  }

  #publish(url: string, base: string | undefined, kind: LinkKind): string {
    try {
      const isData = url.startsWith('data:');
      const file = isData ? { ...readDataUrl(url), uri: base } : this.#supply.find(url, kind);
      if (file === undefined) return NOWHERE;
      const { bytes, uri, contentType } = file;
      if (kind === 'file') return this.#supply.publish(bytes, isMarkup(bytes) ? SVG_TYPE : '');
      const text = new TextDecoder().decode(bytes);
      if (kind === 'sheet') {
        return /^text\/css/i.test(contentType ?? 'text/css') ? this.sheetUrl(text, uri) : NOWHERE;
      }
      const xml = parseXml(text, { uri, limits: resolveLimits(this.options.limits) });
      return this.#supply.publish(defuse(xml, this), SVG_TYPE);
    } catch (error) {
      // Loading the document has reported this at the reference's place.
      if (error instanceof SaccadeError) return NOWHERE;
      throw error;
    }
  }
}

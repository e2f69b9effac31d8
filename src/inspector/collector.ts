import { SaccadeError } from '../core/errors.js';
import { LimitError } from '../core/limits.js';
import { byteString } from '../input/bytes.js';
import { Resources, type Resource, type ResourcesOptions } from '../input/resources.js';
import { unpackFile, type ParcelFile } from './parcel.js';
import { Links, type LinkKind } from './preview/links.js';

/**
 * Gathers the files that a preview asks for. Those are all that the text names, and not only those in
 * use now, since the page can change the time, the colour scheme and the CSS.
 */
export class Collector {
  readonly files = new Map<string, ParcelFile>();
  readonly #options: ResourcesOptions;
  readonly #resources: Resources;
  readonly #encoding: string | undefined;
  #lastFailure: ParcelFile = { code: '', message: '' };

  /** `encoding` is the document's, which its sheets fall back on. */
  constructor(options: ResourcesOptions, encoding: string | undefined) {
    this.#options = options;
    this.#encoding = encoding;
    this.#resources = new Resources({
      ...options,
      report: ({ code, message }) => {
        this.#lastFailure = { code, message: message.replace(/^.*" is not loaded: /, '') };
      },
    });
  }

  /** Runs `preview` until it asks for nothing new. Sheets are read through `imports`. */
  async follow(preview: (links: Links) => unknown, imports = this.#resources): Promise<void> {
    const wanted = new Map<string, LinkKind>();
    const find = (url: string, kind: LinkKind): Resource | undefined => {
      const file = this.files.get(url);
      if (file === undefined) wanted.set(url, kind);
      return file && kind !== 'file' && !('code' in file) ? unpackFile(file) : undefined;
    };
    do {
      wanted.clear();
      preview(new Links({ find, publish: () => '' }, { limits: this.#options.limits }));
      for (const [url, kind] of wanted) {
        const read = kind === 'file' ? this.#readBytes(url) : this.#readText(url, kind, imports);
        this.files.set(url, await read);
      }
    } while (wanted.size > 0);
  }

  async #readBytes(url: string): Promise<ParcelFile> {
    const resource = await this.#resources.loadBytes(url);
    if (resource === undefined) return this.#lastFailure;
    const { uri, contentType, bytes } = resource;
    return { uri, contentType, base64: btoa(byteString(bytes)) };
  }

  /** Text is decoded here, since a browser lacks the means to guess an encoding. */
  async #readText(url: string, kind: LinkKind, imports: Resources): Promise<ParcelFile> {
    try {
      const { uri, contentType, text } = await (kind === 'sheet'
        ? imports.read(url, { kind: 'css', referrerEncoding: this.#encoding })
        : this.#resources.read(url, { kind: 'xml' }));
      const usualType = kind === 'sheet' ? 'text/css' : 'image/svg+xml';
      return { uri, contentType: contentType?.split(';', 1)[0] ?? usualType, text };
    } catch (error) {
      if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
      return { code: error.code, message: error.message };
    }
  }
}

import { quote, type Reporter } from '../core/diagnostics.js';
import { SaccadeError, type SourcePosition } from '../core/errors.js';
import { DEFAULT_LIMITS, LimitError, type Limits } from '../core/limits.js';
import { AllowList, type Allow } from './allow-list.js';
import { concatBytes } from './bytes.js';
import { decodeBytes } from './decode.js';
import { parseUrl } from './file-url.js';
import { checkRegularFile } from './files.js';
import type { Loader } from './http.js';
import { charsetOf, openUrl, openUrlSync } from './open.js';
import type { InputKind } from './sniff.js';
import { Unwrapper } from './unwrap.js';

export type { Allow } from './allow-list.js';

export interface ResourcesOptions {
  /** The absolute URL of the document, if it has one. */
  readonly uri?: string;
  readonly allow?: Allow;
  readonly limits?: Limits;
  readonly signal?: AbortSignal;
  readonly loader?: Loader;
  readonly guessEncoding?: boolean;
  readonly report?: Reporter;
  /** @internal Stands in for the allow list, the disk and the network. It throws for what it lacks. */
  readonly stock?: (url: string) => Resource;
  /** Whether synchronous calls follow references to local files too. */
  readonly readsFilesAtOnce?: boolean;
}

export interface ReferenceOptions {
  /** What a relative reference is resolved against. The default is the document's URL. */
  readonly base?: string;
  /** Where the reference is written, for a diagnostic. */
  readonly position?: SourcePosition;
}

export interface TextReferenceOptions extends ReferenceOptions {
  readonly kind: InputKind;
  readonly referrerEncoding?: string;
}

export interface Resource {
  /** The URL after redirects, without a fragment. */
  readonly uri: string;
  readonly contentType: string | undefined;
  /** Decompressed, if they were gzip or CPX. */
  readonly bytes: Uint8Array;
}

export interface TextResource {
  readonly uri: string;
  readonly contentType: string | undefined;
  readonly text: string;
  readonly encoding: string;
  readonly byteLength: number;
}

/**
 * Reads what one document refers to, each URL once. A reference that is refused or fails is
 * reported and gives undefined; only a limit or the signal throws.
 */
export class Resources {
  readonly #options: ResourcesOptions;
  readonly #limits: Limits;
  readonly #allowList: AllowList;
  readonly #requests = new Map<string, Promise<Resource>>();
  /** How the requests have ended, and the local files that were read synchronously. */
  readonly #settled = new Map<string, Resource | SaccadeError>();
  readonly #dataUrls = new Map<string, Resource>();
  readonly #decoded = new WeakMap<Resource, Map<string, TextResource>>();
  /** All resources stay in memory together, so they share one `documentBytes`. */
  #bytesHeld = 0;

  constructor(options: ResourcesOptions = {}) {
    this.#options = options;
    this.#limits = options.limits ?? DEFAULT_LIMITS;
    this.#allowList = new AllowList(options.uri, options.allow);
  }

  /** The URLs that have been asked for, other than `data:`. */
  get requested(): string[] {
    return [...this.#requests.keys()];
  }

  /** The absolute URL of a reference, without its fragment. */
  resolve(reference: string, base = this.#options.uri): string | undefined {
    return parseUrl(reference, base)?.href.split('#', 1)[0];
  }

  allows(url: string): boolean {
    return this.#options.stock !== undefined || this.#allowList.allows(new URL(url));
  }

  async load(reference: string, options: TextReferenceOptions): Promise<TextResource | undefined> {
    const resource = await this.loadBytes(reference, options);
    return resource && this.#decode(resource, options);
  }

  /** Follows only `data:` URLs, unless `readsFilesAtOnce` is set. */
  loadSync(reference: string, options: TextReferenceOptions): TextResource | undefined {
    const resource = this.loadBytesSync(reference, options);
    return resource && this.#decode(resource, options);
  }

  async loadBytes(
    reference: string,
    options: ReferenceOptions = {},
  ): Promise<Resource | undefined> {
    try {
      return await this.#readBytes(reference, options);
    } catch (error) {
      return this.#reportFailure(error, reference, options);
    }
  }

  /** Like {@link load}, but a failure is thrown and not reported. */
  async read(reference: string, options: TextReferenceOptions): Promise<TextResource> {
    return this.#decode(await this.#readBytes(reference, options), options);
  }

  loadBytesSync(reference: string, options: ReferenceOptions = {}): Resource | undefined {
    if (this.#options.readsFilesAtOnce) return this.bytesAtHand(reference, options);
    try {
      const url = this.#locate(reference, options);
      if (this.#isInMemory(url)) return this.#readData(url, options);
      this.#checkAllowed(url, 'it');
      throw new SaccadeError('needs-async', 'a synchronous call follows only data: URLs');
    } catch (error) {
      return this.#reportFailure(error, reference, options);
    }
  }

  /** Readies a reference for `bytesAtHand`, which also reports any failure. Tells if it may be there. */
  async prefetch(reference: string, base: string | undefined): Promise<boolean> {
    if (reference.startsWith('data:')) return true;
    const url = this.resolve(reference, base);
    if (url === undefined || url.startsWith('file:')) return false;
    try {
      this.#settled.set(url, await this.#readBytes(reference, { base }));
      return true;
    } catch (error) {
      if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
      this.#settled.set(url, error);
      return false;
    }
  }

  /** What can be had without waiting: a `data:` URL, a local file, or what has been prefetched. */
  bytesAtHand(
    reference: string,
    options: ReferenceOptions,
    report = this.#options.report,
  ): Resource | undefined {
    try {
      const url = this.#locate(reference, options);
      if (this.#isInMemory(url)) return this.#readData(url, options);
      const settled = this.#settled.get(url) ?? this.#readFile(url, options);
      if (settled instanceof SaccadeError) throw settled;
      return settled;
    } catch (error) {
      return this.#reportFailure(error, reference, options, report);
    }
  }

  #isInMemory(url: string): boolean {
    return url.startsWith('data:') || this.#options.stock !== undefined;
  }

  #readFile(url: string, options: ReferenceOptions): Resource {
    this.#checkAllowed(url, 'it');
    if (!url.startsWith('file:')) {
      const message = this.#options.readsFilesAtOnce
        ? 'only local files can be read here'
        : 'it has not been fetched: call loadMedia() first';
      throw new SaccadeError('needs-async', message);
    }
    this.#countResource(options);
    checkRegularFile(url);
    const resource = this.#readNow(url);
    this.#settled.set(url, resource);
    this.#requests.set(url, Promise.resolve(resource));
    return resource;
  }

  async #readBytes(reference: string, options: ReferenceOptions): Promise<Resource> {
    const url = this.#locate(reference, options);
    if (this.#isInMemory(url)) return this.#readData(url, options);
    let request = this.#requests.get(url);
    if (request === undefined) {
      this.#checkAllowed(url, 'it');
      this.#countResource(options);
      request = this.#request(url);
      this.#requests.set(url, request);
    }
    return request;
  }

  #locate(reference: string, { base = this.#options.uri }: ReferenceOptions): string {
    this.#options.signal?.throwIfAborted();
    const url = this.resolve(reference, base);
    if (url !== undefined) return url;
    if (parseUrl(reference, 'file:///') === undefined) {
      throw new SaccadeError('invalid-url', 'it is not a valid URL');
    }
    const message =
      'it is relative, and there is no URL to start from or for the allow option to check';
    throw new SaccadeError('reference-not-allowed', message);
  }

  #checkAllowed(url: string, subject: string): void {
    if (this.allows(url)) return;
    const message = `${subject} is outside what the allow option permits`;
    throw new SaccadeError('reference-not-allowed', message);
  }

  #countResource({ position }: ReferenceOptions): void {
    if (this.#requests.size + this.#dataUrls.size >= this.#limits.resources) {
      throw new LimitError('resources', this.#limits, position);
    }
  }

  #readData(url: string, options: ReferenceOptions): Resource {
    const known = this.#dataUrls.get(url);
    if (known !== undefined) return known;
    this.#countResource(options);
    const resource = this.#readNow(url);
    this.#dataUrls.set(url, resource);
    return resource;
  }

  #readNow(url: string): Resource {
    if (this.#options.stock && !url.startsWith('data:')) return this.#options.stock(url);
    const { contentType, chunks } = openUrlSync(url);
    const unwrapper = new Unwrapper(url);
    const pieces = Array.from(chunks, (chunk) => this.#hold(unwrapper.push(chunk), url)).flat();
    const bytes = concatBytes([...pieces, ...this.#hold(unwrapper.end(), url)]);
    return { uri: url, contentType, bytes };
  }

  async #request(url: string): Promise<Resource> {
    if (url.startsWith('file:')) checkRegularFile(url);
    const checkRedirect = (target: string): void =>
      this.#checkAllowed(target, `its redirect to ${quote(target)}`);
    const opened = await openUrl(url, { ...this.#options, checkRedirect });
    const uri = opened.uri?.split('#', 1)[0] ?? url;
    const unwrapper = new Unwrapper(uri);
    const pieces: Uint8Array[][] = [];
    for await (const chunk of opened.chunks) pieces.push(this.#hold(unwrapper.push(chunk), uri));
    pieces.push(this.#hold(unwrapper.end(), uri));
    return { uri, contentType: opened.contentType, bytes: concatBytes(pieces.flat()) };
  }

  #hold(pieces: Iterable<Uint8Array>, uri: string): Uint8Array[] {
    return Array.from(pieces, (piece) => {
      this.#options.signal?.throwIfAborted();
      this.#bytesHeld += piece.length;
      if (this.#bytesHeld <= this.#limits.documentBytes) return piece;
      throw new LimitError('documentBytes', this.#limits, { uri });
    });
  }

  #decode(resource: Resource, { kind, referrerEncoding }: TextReferenceOptions): TextResource {
    const readings = this.#decoded.get(resource) ?? new Map<string, TextResource>();
    const key = `${kind} ${referrerEncoding}`;
    const known = readings.get(key);
    if (known !== undefined) return known;
    const { uri, contentType, bytes } = resource;
    const protocolEncoding = charsetOf(contentType);
    const options = { ...this.#options, uri, kind, protocolEncoding, referrerEncoding };
    const reading = { uri, contentType, byteLength: bytes.length, ...decodeBytes(bytes, options) };
    this.#decoded.set(resource, readings.set(key, reading));
    return reading;
  }

  #reportFailure(
    error: unknown,
    reference: string,
    { position }: ReferenceOptions,
    report = this.#options.report,
  ): undefined {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    const message = `${quote(reference)} is not loaded: ${error.message}`;
    report?.({ code: error.code, message, uri: this.#options.uri, ...position });
    return undefined;
  }
}

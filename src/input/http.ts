import { quote } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { DEFAULT_LIMITS, LimitError, type Limits } from '../core/limits.js';
import { parseUrl } from './file-url.js';
import { unlessAborted } from './streams.js';

/** Makes one request, as `fetch` does. Redirects that it returns are followed for it. */
export type Loader = (url: string, init: RequestInit) => Promise<Response>;

export interface RequestOptions {
  readonly loader?: Loader;
  readonly signal?: AbortSignal;
  readonly limits?: Limits;
  /** Throws if a redirect may not lead to this URL. */
  readonly checkRedirect?: (url: string) => void;
}

export interface Download {
  /** The URL after redirects. */
  readonly uri: string;
  readonly contentType: string | undefined;
  readonly chunks: AsyncIterable<Uint8Array>;
}

/** As in https://fetch.spec.whatwg.org/#http-redirect-fetch */
const MOST_REDIRECTS = 20;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
/** A longer delay would overflow `setTimeout`, and fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function isHttpUrl(url: string): boolean {
  return /^https?:/.test(url);
}

/** One request, from its first redirect to the last byte of its body. */
export class HttpRequest {
  readonly #options: RequestOptions;
  readonly #limits: Limits;
  readonly #controller = new AbortController();
  #url: string;
  #timeLeft: number;

  constructor(url: string, options: RequestOptions) {
    this.#url = url;
    this.#options = options;
    this.#limits = options.limits ?? DEFAULT_LIMITS;
    this.#timeLeft = this.#limits.requestTime;
  }

  async open(): Promise<Download> {
    try {
      const response = await this.#followRedirects();
      if (!response.ok) {
        const status = `${response.status} ${response.statusText}`.trim();
        throw this.#error('http-status', `the server answered ${status}`);
      }
      const contentType = mediaTypeIn(response.headers.get('content-type'));
      return { uri: this.#url, contentType, chunks: this.#read(response) };
    } catch (error) {
      this.#controller.abort();
      throw error;
    }
  }

  async #followRedirects(): Promise<Response> {
    for (let count = 0; count <= MOST_REDIRECTS; count++) {
      const response = await this.#send('manual');
      if (response.type === 'opaqueredirect') return this.#followHiddenRedirect();
      const location = response.headers.get('location');
      if (location === null || !REDIRECT_STATUSES.has(response.status)) return response;
      response.body?.cancel().catch(() => undefined);
      this.#moveTo(escapeRawBytes(location));
    }
    throw this.#error('bad-redirect', `there are more than ${MOST_REDIRECTS} redirects`);
  }

  /** A browser does not tell where a redirect leads before it has gone there. */
  #followHiddenRedirect(): Promise<Response> {
    if (this.#options.checkRedirect === undefined) return this.#send('follow');
    const message = 'a browser hides where a redirect leads, so the allow option cannot be checked';
    throw this.#error('bad-redirect', message);
  }

  async #send(redirect: RequestRedirect): Promise<Response> {
    const { loader = fetch } = this.#options;
    const { signal } = this.#controller;
    const response = await this.#wait(() => loader(this.#url, { redirect, signal }));
    if (response.redirected) this.#moveTo(response.url);
    return response;
  }

  #moveTo(location: string): void {
    const url = parseUrl(location, this.#url)?.href;
    if (url === undefined || !isHttpUrl(url)) {
      throw this.#error(
        'bad-redirect',
        `a redirect leads to ${quote(location)}, which is not HTTP`,
      );
    }
    this.#options.checkRedirect?.(url);
    this.#url = url;
  }

  async *#read(response: Response): AsyncGenerator<Uint8Array> {
    const reader = response.body?.getReader();
    if (reader === undefined) return;
    try {
      for (;;) {
        const result = await this.#wait(() => reader.read());
        if (result.done) return;
        yield result.value;
      }
    } finally {
      reader.cancel().catch(() => undefined);
    }
  }

  /** Only time spent waiting for the server counts, so a slow consumer causes no time-out. */
  async #wait<T>(start: () => Promise<T>): Promise<T> {
    const { signal } = this.#options;
    signal?.throwIfAborted();
    const started = performance.now();
    const timer = setTimeout(() => this.#timeOut(), Math.min(this.#timeLeft, LONGEST_DELAY));
    try {
      return await unlessAborted(unlessAborted(start(), this.#controller.signal), signal);
    } catch (cause) {
      signal?.throwIfAborted();
      this.#controller.signal.throwIfAborted();
      throw this.#error('network-error', `the request failed: ${describe(cause)}`, cause);
    } finally {
      clearTimeout(timer);
      this.#timeLeft = Math.max(this.#timeLeft - (performance.now() - started), 0);
    }
  }

  #timeOut(): void {
    this.#controller.abort(new LimitError('requestTime', this.#limits, { uri: this.#url }));
  }

  #error(code: string, message: string, cause?: unknown): SaccadeError {
    return new SaccadeError(code, message, { uri: this.#url, cause });
  }
}

/** A header that is sent twice arrives as a list: https://fetch.spec.whatwg.org/#concept-header-extract-mime-type */
function mediaTypeIn(header: string | null): string | undefined {
  const essenceOf = (type: string): string => type.split(';', 1)[0].trim().toLowerCase();
  const all = header?.match(/(?:"(?:\\.|[^"\\])*"?|[^",])+/g) ?? [];
  const valid = all.filter((type) => /^(?!\*\/\*$)[^\s/]+\/[^\s/]+$/.test(essenceOf(type)));
  const last = valid.at(-1);
  if (last === undefined) return header ?? undefined;
  const repeats = valid.slice(
    valid.findLastIndex((type) => essenceOf(type) !== essenceOf(last)) + 1,
  );
  return (repeats.findLast((type) => /;\s*charset=/i.test(type)) ?? last).trim();
}

/** Each character of a header is one byte, which a URL would take for Latin-1 and encode again. */
function escapeRawBytes(header: string): string {
  return header.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause instanceof Error && error.cause.message) || error.message;
}

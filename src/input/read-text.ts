import type { Reporter } from '../core/diagnostics.js';
import type { Limits } from '../core/limits.js';
import type { InputSource } from './input-source.js';

/** Makes one request, as `fetch` does. Redirects that it returns are followed for it. */
export type Loader = (url: string, init: RequestInit) => Promise<Response>;

export interface ReadOptions {
  /** Which declaration of an encoding to look for: `@charset` or `<?xml encoding?>`. */
  readonly kind: 'css' | 'xml';
  /** The encoding of the document or sheet that refers to this one. */
  readonly referrerEncoding?: string;
  /** Whether to guess at undeclared bytes that are not UTF-8. The default is true. */
  readonly guessEncoding?: boolean;
  readonly loader?: Loader;
  readonly signal?: AbortSignal;
  readonly limits?: Limits;
  readonly report?: Reporter;
}

/** Where text came from. */
export interface TextOrigin {
  /** The absolute URL, after redirects. */
  readonly uri: string | undefined;
  /** The WHATWG name in lower case; undefined if the source gave characters. */
  readonly encoding: string | undefined;
}

export interface DecodedText extends TextOrigin {
  readonly text: string;
}

/** Chunks of text. `uri` holds from the first chunk on, and `encoding` after the last. */
export interface TextStream extends TextOrigin, AsyncIterable<string> {}
export interface SyncTextStream extends TextOrigin, Iterable<string> {}

/** Reads a source of any length, a chunk at a time. Nothing is opened before the first chunk. */
export declare function streamText(source: InputSource, options: ReadOptions): TextStream;

/** Like {@link streamText}, for text, bytes, synchronous iterables, files and `data:` URLs. */
export declare function streamTextSync(source: InputSource, options: ReadOptions): SyncTextStream;

/** Reads a whole source, of at most `limits.documentBytes`. */
export declare function readText(source: InputSource, options: ReadOptions): Promise<DecodedText>;
export declare function readTextSync(source: InputSource, options: ReadOptions): DecodedText;

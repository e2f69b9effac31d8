import { SaccadeError } from '../core/errors.js';
import { DEFAULT_LIMITS, LimitError } from '../core/limits.js';
import { slices } from './bytes.js';
import { StreamDecoder, type DecodeOptions } from './decode.js';
import type { RequestOptions } from './http.js';
import type { InputSource } from './input-source.js';
import {
  absoluteUriOf,
  charsetOf,
  openSource,
  openSourceSync,
  type Chunk,
  type Opened,
} from './open.js';
import { Unwrapper } from './unwrap.js';

export { decodeBytes } from './decode.js';
export type { Loader } from './http.js';

export type ReadOptions = Omit<DecodeOptions, 'protocolEncoding' | 'uri'> &
  Omit<RequestOptions, 'checkRedirect'> & {
    /** Told how many bytes have been decompressed so far, or how many characters read. */
    readonly onProgress?: (loaded: number) => void;
  };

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

/** Where chunks of text come from. `encoding` holds after the last, and the rest from the first. */
export interface StreamOrigin extends TextOrigin {
  /** The chunks are without it. */
  readonly hasByteOrderMark: boolean;
}
export interface TextStream extends StreamOrigin, AsyncIterable<string> {}
export interface SyncTextStream extends StreamOrigin, Iterable<string> {}

/** Reads a source of any length, a chunk at a time. Nothing is opened before the first chunk. */
export function streamText(source: InputSource, options: ReadOptions): TextStream {
  return new TextReader(source, options, Infinity);
}

/** Like {@link streamText}, for text, bytes, synchronous iterables, files and `data:` URLs. */
export function streamTextSync(source: InputSource, options: ReadOptions): SyncTextStream {
  return new TextReader(source, options, Infinity);
}

/** Reads a whole source, of at most `limits.documentBytes`. */
export async function readText(source: InputSource, options: ReadOptions): Promise<DecodedText> {
  const reader = new TextReader(source, options, (options.limits ?? DEFAULT_LIMITS).documentBytes);
  const chunks: string[] = [];
  for await (const chunk of reader) chunks.push(chunk);
  return { text: chunks.join(''), uri: reader.uri, encoding: reader.encoding };
}

export function readTextSync(source: InputSource, options: ReadOptions): DecodedText {
  const reader = new TextReader(source, options, (options.limits ?? DEFAULT_LIMITS).documentBytes);
  const text = [...reader].join('');
  return { text, uri: reader.uri, encoding: reader.encoding };
}

const DECODED_AT_ONCE = 64 * 1024;

class TextReader implements TextStream, SyncTextStream {
  uri: string | undefined;
  readonly #source: InputSource;
  readonly #options: ReadOptions;
  readonly #mostBytes: number;
  #bytesRead = 0;
  #contentType: string | undefined;
  #unwrapper: Unwrapper | undefined;
  #decoder: StreamDecoder | undefined;
  #isAtStart = true;
  #hasMark = false;

  constructor(source: InputSource, options: ReadOptions, mostBytes: number) {
    this.uri = absoluteUriOf(source);
    this.#source = source;
    this.#options = options;
    this.#mostBytes = mostBytes;
  }

  get encoding(): string | undefined {
    return this.#decoder?.encoding;
  }

  get hasByteOrderMark(): boolean {
    return this.#decoder?.hasByteOrderMark ?? this.#hasMark;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    this.#options.signal?.throwIfAborted();
    const chunks = this.#begin(await openSource(this.#source, this.#options));
    for await (const chunk of chunks) yield* this.#push(chunk);
    yield* this.#end();
  }

  *[Symbol.iterator](): Generator<string> {
    this.#options.signal?.throwIfAborted();
    for (const chunk of this.#begin(openSourceSync(this.#source))) yield* this.#push(chunk);
    yield* this.#end();
  }

  #begin<Chunks>({ uri, contentType, chunks }: Opened<Chunks>): Chunks {
    this.uri = uri;
    this.#contentType = contentType;
    return chunks;
  }

  *#push(chunk: Chunk): Generator<string> {
    if (typeof chunk === 'string') {
      if (chunk !== '') yield this.#passText(chunk);
    } else if (ArrayBuffer.isView(chunk)) {
      this.#unwrapper ??= new Unwrapper(this.uri);
      for (const bytes of this.#unwrapper.push(chunk)) yield* this.#decode(bytes);
    } else {
      const message = 'a stream must give strings or Uint8Arrays';
      throw new SaccadeError('invalid-source', message, { uri: this.uri });
    }
  }

  *#end(): Generator<string> {
    for (const bytes of this.#unwrapper?.end() ?? []) yield* this.#decode(bytes);
    const text = this.#decoder?.end();
    if (text) yield text;
  }

  /** Text that Node read from a file still has its byte-order mark. */
  #passText(text: string): string {
    this.#spend(text.length);
    const hasMark = this.#isAtStart && text.startsWith('\uFEFF');
    this.#isAtStart = false;
    this.#hasMark ||= hasMark;
    return hasMark ? text.slice(1) : text;
  }

  *#decode(bytes: Uint8Array): Generator<string> {
    this.#decoder ??= new StreamDecoder({
      ...this.#options,
      uri: this.uri,
      protocolEncoding: this.#source.getEncoding() ?? charsetOf(this.#contentType),
    });
    for (const slice of slices(bytes, DECODED_AT_ONCE)) {
      this.#spend(slice.length);
      const text = this.#decoder.write(slice);
      if (text !== '') yield text;
    }
  }

  #spend(length: number): void {
    const { signal, limits = DEFAULT_LIMITS } = this.#options;
    signal?.throwIfAborted();
    this.#bytesRead += length;
    if (this.#bytesRead > this.#mostBytes)
      throw new LimitError('documentBytes', limits, { uri: this.uri });
    this.#options.onProgress?.(this.#bytesRead);
  }
}

import { pathToFileUrl } from './file-url.js';

/** Chunks from a Node stream, a web stream, or any iterable. A Node stream of bytes is one too. */
export type ChunkStream<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk> | ReadableStream<Chunk>;

/** Text, whole or in chunks. */
export type CharacterStream = string | ChunkStream<string>;

/** Bytes, whole or in chunks. */
export type ByteStream = Uint8Array | ChunkStream<Uint8Array>;

export interface InputSourceOptions {
  /** Where the input is from: the base of its references, and its name in messages. */
  readonly uri?: string | URL;
  /** A label of the WHATWG Encoding standard. Only a byte-order mark overrides it. */
  readonly encoding?: string;
  readonly title?: string;
  /** A media query list. */
  readonly media?: string;
}

/**
 * SAC's description of one input. A reader takes the character stream, else the byte stream, else
 * opens the URI. It never changes the source, and closes only what it opened itself.
 */
export class InputSource {
  #uri: string | null = null;
  #byteStream: ByteStream | null = null;
  #characterStream: CharacterStream | null = null;
  #encoding: string | null = null;
  #title: string | null = null;
  #media: string | null = null;

  /** A string is a URI or a path. For text, see {@link InputSource.fromText}. */
  constructor(source?: string | URL | ChunkStream<string>) {
    if (typeof source === 'string' || source instanceof URL) this.setURI(source);
    else if (source !== undefined) this.setCharacterStream(source);
  }

  static fromText(text: CharacterStream, options: InputSourceOptions = {}): InputSource {
    const source = InputSource.#describedBy(options);
    source.setCharacterStream(text);
    return source;
  }

  static fromBytes(bytes: ByteStream | ArrayBuffer, options: InputSourceOptions = {}): InputSource {
    const source = InputSource.#describedBy(options);
    source.setByteStream(bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes);
    return source;
  }

  /** A string is always a path here, even if it looks like a URL. */
  static fromFile(path: string | URL, options: Omit<InputSourceOptions, 'uri'> = {}): InputSource {
    const uri = typeof path === 'string' ? pathToFileUrl(path) : path;
    return InputSource.#describedBy({ ...options, uri });
  }

  static #describedBy({ uri, encoding, title, media }: InputSourceOptions): InputSource {
    const source = new InputSource(uri);
    source.setEncoding(encoding ?? null);
    source.setTitle(title ?? null);
    source.setMedia(media ?? null);
    return source;
  }

  getURI(): string | null {
    return this.#uri;
  }

  /** Takes a URL or a path. */
  setURI(uri: string | URL | null): void {
    this.#uri = uri instanceof URL ? uri.href : uri;
  }

  getByteStream(): ByteStream | null {
    return this.#byteStream;
  }

  setByteStream(bytes: ByteStream | null): void {
    this.#byteStream = bytes;
  }

  getCharacterStream(): CharacterStream | null {
    return this.#characterStream;
  }

  setCharacterStream(text: CharacterStream | null): void {
    this.#characterStream = text;
  }

  getEncoding(): string | null {
    return this.#encoding;
  }

  setEncoding(encoding: string | null): void {
    this.#encoding = encoding;
  }

  getTitle(): string | null {
    return this.#title;
  }

  setTitle(title: string | null): void {
    this.#title = title;
  }

  getMedia(): string | null {
    return this.#media;
  }

  setMedia(media: string | null): void {
    this.#media = media;
  }
}

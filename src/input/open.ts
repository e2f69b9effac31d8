import { SaccadeError } from '../core/errors.js';
import { readDataUrl } from './data-url.js';
import { toAbsoluteUrl } from './file-url.js';
import { readFileChunks, readFileChunksSync } from './files.js';
import { HttpRequest, isHttpUrl, type RequestOptions } from './http.js';
import type { ChunkStream, InputSource } from './input-source.js';
import { borrowChunks, borrowChunksSync } from './streams.js';

/** A Node stream gives text or bytes as it was set up, whichever kind of stream it was given as. */
export type Chunk = string | Uint8Array;

export interface Opened<Chunks> {
  readonly uri: string | undefined;
  readonly contentType?: string;
  readonly chunks: Chunks;
}

export function absoluteUriOf(source: InputSource): string | undefined {
  const uri = source.getURI();
  return uri === null ? undefined : toAbsoluteUrl(uri);
}

export async function openSource(
  source: InputSource,
  options: RequestOptions,
): Promise<Opened<AsyncIterable<Chunk> | Iterable<Chunk>>> {
  const uri = absoluteUriOf(source);
  const stream = streamOf(source);
  if (stream !== null) return { uri, chunks: borrowChunks(stream, options.signal) };
  return openUrl(requireUri(uri), options);
}

export function openSourceSync(source: InputSource): Opened<Iterable<Chunk>> {
  const uri = absoluteUriOf(source);
  const stream = streamOf(source);
  if (stream === null) return openUrlSync(requireUri(uri));
  if (Symbol.iterator in stream) return { uri, chunks: borrowChunksSync(stream) };
  throw new SaccadeError('needs-async', 'a stream can be read only asynchronously', { uri });
}

export async function openUrl(
  uri: string,
  options: RequestOptions,
): Promise<Opened<AsyncIterable<Uint8Array> | Iterable<Uint8Array>>> {
  if (uri.startsWith('file:')) return { uri, chunks: readFileChunks(uri) };
  if (uri.startsWith('data:')) return openUrlSync(uri);
  if (isHttpUrl(uri) || uri.startsWith('blob:') || options.loader !== undefined) {
    return new HttpRequest(uri, options).open();
  }
  const message = `${new URL(uri).protocol} URLs can be read only with the loader option`;
  throw new SaccadeError('unsupported-url', message, { uri });
}

export function openUrlSync(uri: string): Opened<Iterable<Uint8Array>> {
  if (uri.startsWith('file:')) return { uri, chunks: readFileChunksSync(uri) };
  if (!uri.startsWith('data:')) {
    throw new SaccadeError('needs-async', 'this URL can be read only asynchronously', { uri });
  }
  const { contentType, bytes } = readDataUrl(uri);
  return { uri, contentType, chunks: [bytes] };
}

/** The `charset` parameter of a media type. */
export function charsetOf(contentType: string | undefined): string | undefined {
  return /;\s*charset="?([^";]+)/i.exec(contentType ?? '')?.[1];
}

function streamOf(source: InputSource): ChunkStream<Chunk> | null {
  const stream = source.getCharacterStream() ?? source.getByteStream();
  if (typeof stream === 'string' || ArrayBuffer.isView(stream)) return [stream];
  if (stream === null || isStream(stream)) return stream;
  throw new SaccadeError('invalid-source', 'the input is not text, bytes or a stream of them');
}

function isStream(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value || 'getReader' in value;
}

function requireUri(uri: string | undefined): string {
  if (uri !== undefined) return uri;
  throw new SaccadeError('invalid-source', 'the InputSource has no stream and no URI');
}

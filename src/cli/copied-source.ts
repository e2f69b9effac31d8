import { InputSource } from '../input/input-source.js';
import type { RequestOptions } from '../input/http.js';
import { charsetOf, type Chunk, openSource } from '../input/open.js';
import { Unwrapper } from '../input/unwrap.js';
import { print, type Streams } from './terminal.js';

/**
 * The same input, whose decompressed bytes go to standard output as it is read. Decoding loses
 * invalid bytes, and some characters have two spellings in one encoding, so text could not give
 * them back.
 */
export async function copiedToOutput(
  source: InputSource,
  options: RequestOptions,
  streams: Streams,
): Promise<InputSource> {
  const { uri, contentType, chunks } = await openSource(source, options);
  const copy = async function* (): AsyncGenerator<Uint8Array> {
    for await (const bytes of decompressed(chunks, uri)) {
      await print(streams, bytes);
      yield bytes;
    }
  };
  const encoding = source.getEncoding() ?? charsetOf(contentType);
  return InputSource.fromBytes(copy(), { uri, encoding });
}

async function* decompressed(
  chunks: AsyncIterable<Chunk> | Iterable<Chunk>,
  uri: string | undefined,
): AsyncGenerator<Uint8Array> {
  const unwrapper = new Unwrapper(uri);
  for await (const chunk of chunks) yield* unwrapper.push(Buffer.from(chunk));
  yield* unwrapper.end();
}

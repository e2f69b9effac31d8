import type { ChunkStream } from './input-source.js';

/** Settles as the promise does, unless the signal aborts first. */
export async function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (signal === undefined) return promise;
  const listening = new AbortController();
  const aborted = new Promise<void>((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener('abort', () => resolve(), { signal: listening.signal });
  });
  try {
    await Promise.race([promise, aborted]);
    signal.throwIfAborted();
    return await promise;
  } finally {
    listening.abort();
  }
}

interface Borrowed<Chunk> {
  next(): Promise<IteratorResult<Chunk, unknown> | ReadableStreamReadResult<Chunk>>;
  giveBack(): void;
}

interface NodeStream<Chunk> {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Chunk>;
}

/** The chunks of a caller's stream, which stays open, and usable, if reading stops early. */
export async function* borrowChunks<Chunk>(
  stream: ChunkStream<Chunk>,
  signal?: AbortSignal,
): AsyncGenerator<Chunk> {
  const borrowed = borrow(stream);
  try {
    for (;;) {
      const result = await unlessAborted(borrowed.next(), signal);
      if (result.done) return;
      yield result.value;
    }
  } finally {
    borrowed.giveBack();
  }
}

/** Hides `return`, with which a loop that stops early would end the caller's generator. */
export function borrowChunksSync<Chunk>(chunks: Iterable<Chunk>): Iterable<Chunk> {
  const iterator = chunks[Symbol.iterator]();
  return { [Symbol.iterator]: () => ({ next: () => iterator.next() }) };
}

function borrow<Chunk>(stream: ChunkStream<Chunk>): Borrowed<Chunk> {
  if ('getReader' in stream) {
    const reader = stream.getReader();
    return { next: () => reader.read(), giveBack: () => reader.releaseLock() };
  }
  if (isNodeStream<Chunk>(stream)) {
    const iterator = stream.iterator({ destroyOnReturn: false });
    return { next: () => iterator.next(), giveBack: () => void iterator.return?.() };
  }
  const iterator =
    Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  return { next: async () => iterator.next(), giveBack: () => undefined };
}

function isNodeStream<Chunk>(stream: object): stream is NodeStream<Chunk> {
  return 'pipe' in stream && 'iterator' in stream && typeof stream.iterator === 'function';
}

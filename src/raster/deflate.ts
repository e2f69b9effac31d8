import { isNode, nodeZlib } from '../core/platform.js';

/** Packs bytes as zlib does. In Node the work is done before this returns, so that it can be timed. */
export async function deflate(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  if (isNode) return nodeZlib().deflateSync(bytes);
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

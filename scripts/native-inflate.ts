/**
 * Takes the place of fflate in unicode-trie, since Node's own decoder unpacks a table many times sooner.
 * It does without src/core/platform.ts, because all that it imports would then start on need too.
 */
import { loadInflaters } from '../src/input/load-inflaters.cjs';

export function inflateSync(packed: Uint8Array): Uint8Array {
  const zlib = (globalThis.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.(
    'node:zlib',
  );
  // The table is read in words, so it must start its buffer.
  return zlib ? new Uint8Array(zlib.inflateRawSync(packed)) : loadInflaters().inflateSync(packed);
}

/** Keeps the headers of the system's fonts in one file, so that later runs need not open each font. */

import { fileSystem, nodePath } from '../../core/platform.js';
import type { FontFile } from './font-folders.js';
import { readFaceHeaders, type FaceHeader } from './font-header.js';
import { StoredFace } from './stored-face.js';

/** By the key of each file. */
type FontIndex = Record<string, readonly FaceHeader[] | undefined>;

/** The number changes with `FaceHeader`. */
const INDEX_NAME = 'fonts-1.index';

/** The index only saves time: the result is the same if it is missing, stale, damaged or read-only. */
export function indexedFaces(files: readonly FontFile[], folder: string | undefined): StoredFace[] {
  const path = folder && nodePath().join(folder, INDEX_NAME);
  const known = path ? readIndex(path) : {};
  const current: FontIndex = {};
  let isStale = false;
  const faces = files.flatMap((file) => {
    const { key } = file;
    const headers = known[key] ?? headersIfReadable(file.path);
    current[key] = headers;
    isStale ||= headers !== known[key];
    return (headers ?? []).map((header) => new StoredFace(file, header));
  });
  if (path && isStale) writeIndex(path, current);
  return faces;
}

function headersIfReadable(path: string): FaceHeader[] | undefined {
  try {
    return readFaceHeaders(path);
  } catch {
    return undefined;
  }
}

/** FNV-1a, which tells an index that was damaged from one that we wrote. */
function checksumOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return String(hash >>> 0);
}

function readIndex(path: string): FontIndex {
  try {
    const [checksum, json] = fileSystem().readFileSync(path, 'utf8').split('\n');
    return checksum === checksumOf(json) ? (JSON.parse(json) as FontIndex) : {};
  } catch {
    return {};
  }
}

/** Of two processes that write at once, one wins, or the checksum fails and the next run mends it. */
function writeIndex(path: string, index: FontIndex): void {
  const json = JSON.stringify(index);
  try {
    fileSystem().mkdirSync(nodePath().dirname(path), { recursive: true });
    fileSystem().writeFileSync(path, `${checksumOf(json)}\n${json}`);
  } catch {
    // The next run reads the headers again.
  }
}

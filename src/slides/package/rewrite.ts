import type { XmlDocument } from '../../xml/tree.js';
import { writeXml } from '../../xml/writer.js';
import { repack } from './repack.js';
import type { ZipArchive } from './zip.js';

/** The file with these documents as its entries. A flat file is its one document. */
export function rewrite(
  archive: ZipArchive | undefined,
  documents: Iterable<readonly [string, XmlDocument]>,
): Uint8Array {
  const parts = [...documents].map(
    ([name, document]) => [name, new TextEncoder().encode(writeXml(document))] as const,
  );
  return archive ? repack(archive, new Map(parts)) : parts[0][1];
}

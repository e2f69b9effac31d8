/** Makes of a face a file that a page can carry. It needs Node. */

import { nodeZlib } from '../../core/platform.js';
import { concatBytes } from '../../input/bytes.js';
import { rethrowLimit } from './allowance.js';
import { viewOf } from './container.js';
import type { FaceOrigin } from './opentype-face.js';
import { subsetTables } from './subset.js';

/** https://learn.microsoft.com/typography/opentype/spec/os2#fstype */
const [USAGE, RESTRICTED, NO_SUBSETTING, BITMAPS_ONLY] = [0xe, 0x2, 0x100, 0x200];
/** A signature would no longer hold, and browsers ignore the others. */
const NEEDLESS = ['DSIG', 'hdmx', 'LTSH', 'VDMX', 'EBDT', 'EBLC'];
const [HEADER, ENTRY] = [44, 20];

function embeddingFlagsOf({ font }: FaceOrigin): number {
  const os2 = font.stream.table('OS/2');
  return os2 !== undefined && os2.byteLength >= 10 ? os2.getUint16(8) : 0;
}

/** Whether its licence lets it travel in a document that is only looked at. */
export function mayEmbed(origin: FaceOrigin): boolean {
  const flags = embeddingFlagsOf(origin);
  return (flags & USAGE) !== RESTRICTED && (flags & BITMAPS_ONLY) === 0;
}

function padded(bytes: Uint8Array): Uint8Array {
  return concatBytes([bytes, new Uint8Array(-bytes.length & 3)]);
}

function checksumOf(table: Uint8Array): number {
  const view = viewOf(table);
  let sum = 0;
  for (let at = 0; at < table.length; at += 4) sum = (sum + view.getUint32(at)) >>> 0;
  return sum;
}

/** https://www.w3.org/TR/WOFF/#OverallStructure */
function writeWoff(tables: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const header = new Uint8Array(HEADER + ENTRY * tables.size);
  const view = viewOf(header);
  const writeTag = (tag: string, at: number): void => header.set(new TextEncoder().encode(tag), at);
  let [end, plainSize] = [header.length, 12];
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const bodies = sorted.map(([tag, table], index) => {
    const deflated = nodeZlib().deflateSync(table);
    const stored = deflated.length < table.length ? deflated : table;
    const [at, plain, body] = [HEADER + ENTRY * index, padded(table), padded(stored)];
    writeTag(tag, at);
    [end, stored.length, table.length, checksumOf(plain)].forEach((value, field) =>
      view.setUint32(at + 4 + 4 * field, value),
    );
    end += body.length;
    plainSize += 16 + plain.length;
    return body;
  });
  writeTag(tables.has('CFF ') || tables.has('CFF2') ? 'wOFFOTTO' : 'wOFF\0\x01\0\0', 0);
  view.setUint32(8, end);
  view.setUint16(12, tables.size);
  view.setUint32(16, plainSize);
  return concatBytes([header, ...bodies]);
}

/** A file that can show the characters. Undefined if its tables exceed `mostBytes`, or cannot be taken out. */
export function webFontOf(
  origin: FaceOrigin,
  codePoints: Iterable<number>,
  mostBytes: number,
): Uint8Array | undefined {
  const { font, woff2 } = origin;
  if (woff2 !== undefined) return woff2.length > mostBytes ? undefined : woff2;
  const tables = new Map<string, Uint8Array>();
  for (const record of Object.values(font.stream.tables)) {
    if (record === undefined || NEEDLESS.includes(record.tag)) continue;
    const { tag, offset, length, transformed } = record;
    if (transformed) return undefined;
    if (/^[ -~]+$/.test(tag)) tables.set(tag, font.stream.buffer.subarray(offset, offset + length));
  }
  try {
    const mayCut = (embeddingFlagsOf(origin) & NO_SUBSETTING) === 0;
    for (const entry of mayCut ? subsetTables(font, tables, codePoints) : []) tables.set(...entry);
  } catch (error) {
    // A font that cannot be cut goes whole.
    rethrowLimit(error);
  }
  const size = [...tables.values()].reduce((sum, { length }) => sum + length, 0);
  return size > mostBytes ? undefined : writeWoff(tables);
}

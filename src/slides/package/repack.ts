/** https://pkware.cachefly.net/webdocs/casestudies/APPNOTE.TXT, section 4.3 */

import { deflateSync } from 'fflate';
import { SaccadeError } from '../../core/errors.js';
import { concatBytes } from '../../input/bytes.js';
import { crcOf, type ZipArchive, type ZipEntry } from './zip.js';

type Field = readonly [width: 2 | 4, value: number];

const STORED = 0;
const DEFLATED = 8;
const VERSION = 20;
const UTF8_NAME = 1 << 11;
const MOST_ENTRIES = 0xffff;

/**
 * The archive with new contents for some entries. The others are copied without being unpacked.
 * Programs tell the kind of file from `mimetype`, which must be first and stored.
 */
export function repack(archive: ZipArchive, contents: ReadonlyMap<string, Uint8Array>): Uint8Array {
  const entries = [...archive.entries.values()].map((entry) => {
    const isMimetype = entry.name === 'mimetype';
    const content = isMimetype ? archive.read(entry.name) : contents.get(entry.name);
    if (content === undefined) return entry;
    const [method, packed] = isMimetype ? [STORED, content] : [DEFLATED, deflateSync(content)];
    return { ...entry, method, packed, size: content.length, crc: crcOf(content) };
  });
  const rank = ({ name }: ZipEntry): number => (name === 'mimetype' ? 0 : 1);
  return writeZip(entries.sort((a, b) => rank(a) - rank(b)));
}

function writeZip(entries: readonly ZipEntry[]): Uint8Array {
  if (entries.length > MOST_ENTRIES) {
    const message = `a deck with more than ${MOST_ENTRIES} entries cannot be saved`;
    throw new SaccadeError('unsupported-archive', message);
  }
  const body: Uint8Array[] = [];
  const headers: Uint8Array[] = [];
  let offset = 0;
  for (const entry of entries) {
    const name = new TextEncoder().encode(entry.name);
    const fields = sharedFields(entry, name);
    const local = record([4, 0x04034b50], ...fields);
    const [commentAndDisk, attributes]: Field[][] = [
      [
        [2, 0],
        [2, 0],
      ],
      [
        [2, 0],
        [4, 0],
      ],
    ];
    body.push(local, name, entry.packed);
    headers.push(
      record([4, 0x02014b50], [2, VERSION], ...fields, ...commentAndDisk, ...attributes, [
        4,
        offset,
      ]),
      name,
    );
    offset += local.length + name.length + entry.packed.length;
  }
  const directory = concatBytes(headers);
  const count: Field = [2, entries.length];
  const end = record(
    [4, 0x06054b50],
    [4, 0],
    count,
    count,
    [4, directory.length],
    [4, offset],
    [2, 0],
  );
  return concatBytes([...body, directory, end]);
}

/** What an entry's own header and that in the directory both say. */
function sharedFields(entry: ZipEntry, name: Uint8Array): Field[] {
  return [
    [2, VERSION],
    [2, UTF8_NAME | Number(entry.isEncrypted)],
    [2, entry.method],
    [4, entry.modified],
    [4, entry.crc],
    [4, entry.packed.length],
    [4, entry.size],
    [2, name.length],
    [2, 0],
  ];
}

function record(...fields: Field[]): Uint8Array {
  return Uint8Array.from(
    fields.flatMap(([width, value]) =>
      Array.from({ length: width }, (_, byte) => value >>> (8 * byte)),
    ),
  );
}

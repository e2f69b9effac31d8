import { checkLeadingBytes } from '../package/file-kinds.js';
import { isZip, ZipArchive } from '../package/zip.js';
import type { DeckFormat } from '../restyle/rebranding.js';
import { openPackage } from './package.js';
import { readDeck } from './tree.js';
import { odfMentionsOf } from './write/mentions.js';
import { readOdfRecord, writeOdfRecord } from './write/record.js';
import { ODF_WRITER } from './write/save.js';

export const ODF_FORMAT: DeckFormat = {
  read(content, options) {
    const { data, uri } = content;
    const isZipped = typeof data !== 'string' && isZip(data);
    if (!isZipped) checkLeadingBytes(data, uri);
    const archive = isZipped ? new ZipArchive(data, uri, options.limits) : undefined;
    return readDeck(openPackage(content, archive, options));
  },
  writer: ODF_WRITER,
  mentionsOf: odfMentionsOf,
  readRecord: readOdfRecord,
  writeRecord: writeOdfRecord,
};

import { ZipArchive } from '../package/zip.js';
import type { DeckFormat } from '../restyle/rebranding.js';
import { pptxMentionsOf } from './mentions.js';
import { PptxPackage } from './package.js';
import { readPptxRecord, writePptxRecord } from './record.js';
import { readPptxDeck } from './tree.js';
import { PPTX_WRITER } from './write/save.js';

export const POWERPOINT_FORMAT: DeckFormat = {
  read({ data, uri }, options) {
    if (typeof data === 'string') throw new TypeError('a PowerPoint deck is never text');
    const archive = new ZipArchive(data, uri, options.limits);
    return readPptxDeck(new PptxPackage(data, archive, uri, options));
  },
  writer: PPTX_WRITER,
  mentionsOf: pptxMentionsOf,
  readRecord: readPptxRecord,
  writeRecord: writePptxRecord,
};

/** Tells what a file is when it is not a presentation that can be read. */
import { SaccadeError } from '../../core/errors.js';
import { byteString } from '../../input/bytes.js';
import type { ZipArchive } from './zip.js';

const SIGNATURES: readonly (readonly [start: string, kind: string])[] = [
  ['%PDF', 'a PDF file'],
  ['\xd0\xcf\x11\xe0', 'an old or encrypted Microsoft Office file, such as .ppt'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
];

export const USUAL_MAIN_PART = 'ppt/presentation.xml';

const TELLING_ENTRIES: ReadonlyMap<string, string> = new Map([
  ['word/document.xml', 'a Word document (.docx)'],
  ['xl/workbook.xml', 'an Excel workbook (.xlsx)'],
]);

/** Markup in any encoding, after any byte-order mark and white space; or a compressed stream. */
const POSSIBLE_XML = /^(?:[^!-~]*(?:<|$)|.\x8b|x[^ -~])/s;
const LEADING_BYTES = 256;

export function otherKind(kind: string, uri: string | undefined): SaccadeError {
  const message = `not a presentation: it is ${kind}`;
  return new SaccadeError('not-presentation', message, { uri });
}

export function checkLeadingBytes(data: Uint8Array | string, uri: string | undefined): void {
  if (data.length === 0) throw otherKind('an empty file', uri);
  const start = typeof data === 'string' ? data : byteString(data.subarray(0, LEADING_BYTES));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known !== undefined) throw otherKind(known[1], uri);
  if (!POSSIBLE_XML.test(start)) throw otherKind('neither a zip archive nor XML', uri);
}

export function checkForOffice(archive: ZipArchive, uri: string | undefined): void {
  for (const [name, kind] of TELLING_ENTRIES) {
    if (archive.entries.has(name)) throw otherKind(kind, uri);
  }
}

export function isOfficePackage({ entries }: ZipArchive): boolean {
  const isOffice = entries.has('[Content_Types].xml') || entries.has(USUAL_MAIN_PART);
  return isOffice && !entries.has('content.xml');
}

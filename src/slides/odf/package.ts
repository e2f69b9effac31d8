/** https://docs.oasis-open.org/office/OpenDocument/v1.3/os/part2-packages/ */
import type { Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import type { Limits } from '../../core/limits.js';
import { byteString, percentDecode } from '../../input/bytes.js';
import type { XmlDocument } from '../../xml/tree.js';
import { checkForOffice, otherKind } from '../package/file-kinds.js';
import { readPart, readXml, type FileContent, type ReadingOptions } from '../package/parts.js';
import { encrypted, type ZipArchive } from '../package/zip.js';
import { childNamed, nameOf } from './names.js';

/** The files of a presentation. A flat one has no archive, and one document for both parts. */
export interface OdfPackage {
  readonly uri: string | undefined;
  /** The whole file, as it was read. */
  readonly data: Uint8Array | string;
  readonly archive: ZipArchive | undefined;
  readonly content: XmlDocument;
  /** The same as `content` if there is no `styles.xml`. */
  readonly styles: XmlDocument;
  readonly limits: Limits;
  readonly report: Reporter;
}

const BODIES: ReadonlyMap<string, string> = new Map([
  ['office:text', 'a text document (.odt)'],
  ['office:spreadsheet', 'a spreadsheet (.ods)'],
  ['office:drawing', 'a drawing (.odg)'],
  ['office:chart', 'a chart (.odc)'],
]);

export function openPackage(
  file: FileContent,
  archive: ZipArchive | undefined,
  options: ReadingOptions,
): OdfPackage {
  const { uri, data } = file;
  const { limits, report } = options;
  const [content, styles = content] = archive
    ? readParts(archive, uri, options)
    : [readXml(file, options)];
  checkRoot(content, uri);
  return { uri, data, archive, content, styles, limits, report };
}

/** The entry that an `xlink:href` names. A link that leaves the package names none. */
export function readEntry({ archive }: OdfPackage, href: string): Uint8Array | undefined {
  const path = href.replace(/^#?(\.\/)*/, '');
  return archive?.read(path) ?? archive?.read(new TextDecoder().decode(percentDecode(path)));
}

function readParts(
  archive: ZipArchive,
  uri: string | undefined,
  options: ReadingOptions,
): XmlDocument[] {
  const manifest = archive.read('META-INF/manifest.xml');
  if (manifest && /[<:]encryption-data[\s>/]/.test(byteString(manifest))) throw encrypted(uri);
  checkPackage(archive, uri);
  if (!archive.entries.has('content.xml')) {
    throw new SaccadeError('damaged-file', 'the file is damaged: it has no "content.xml"', { uri });
  }
  return ['content.xml', 'styles.xml'].flatMap(
    (name) => readPart(archive, name, uri, options) ?? [],
  );
}

function checkPackage(archive: ZipArchive, uri: string | undefined): void {
  if (archive.entries.has('content.xml')) return;
  checkForOffice(archive, uri);
  const type = archive.read('mimetype');
  if (type && byteString(type).includes('opendocument.presentation')) return;
  throw otherKind('a zip archive of other files', uri);
}

function checkRoot({ root }: XmlDocument, uri: string | undefined): void {
  const body = childNamed(root, 'office:body');
  if (childNamed(body, 'office:presentation') !== undefined) return;
  if (root.localName === 'svg') throw otherKind('an SVG picture', uri);
  const content = body?.firstElementChild;
  const kind = content ? BODIES.get(nameOf(content)) : undefined;
  throw otherKind(kind ?? `XML with the root <${root.tagName}> and no slides`, uri);
}

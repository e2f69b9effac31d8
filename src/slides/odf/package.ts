/** https://docs.oasis-open.org/office/OpenDocument/v1.3/os/part2-packages/ */
import type { LoadOptions } from '../../cascade/options.js';
import type { Reporter } from '../../core/diagnostics.js';
import { SaccadeError } from '../../core/errors.js';
import { LimitError, type Limits } from '../../core/limits.js';
import { byteString, percentDecode } from '../../input/bytes.js';
import { InputSource } from '../../input/input-source.js';
import { readTextSync } from '../../input/read-text.js';
import { parseXml } from '../../xml/reader.js';
import type { XmlDocument } from '../../xml/tree.js';
import { checkLeadingBytes, checkPackage, checkRoot } from './file-kinds.js';
import { childNamed } from './names.js';
import { encrypted, isZip, ZipArchive } from '../zip.js';

export interface FileContent {
  readonly uri: string | undefined;
  readonly data: Uint8Array | string;
  /** The label that the caller or the protocol gave. */
  readonly encoding?: string;
}

export interface ReadingOptions extends LoadOptions {
  readonly limits: Limits;
  readonly report: Reporter;
}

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

export function openPackage(file: FileContent, options: ReadingOptions): OdfPackage {
  const { uri, data } = file;
  const { limits, report } = options;
  const archive =
    typeof data !== 'string' && isZip(data) ? new ZipArchive(data, uri, limits) : undefined;
  if (archive === undefined) checkLeadingBytes(data, uri);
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

/** The deck shows without its `meta.xml`, so damage to that is only reported. */
export function readTitle({
  archive,
  content,
  uri,
  limits,
  report,
}: OdfPackage): string | undefined {
  try {
    const document = archive ? readPart(archive, 'meta.xml', uri, { limits, report }) : content;
    const title = childNamed(childNamed(document?.root, 'office:meta'), 'dc:title');
    return title?.textContent.trim() || undefined;
  } catch (error) {
    if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
    const message = `the title cannot be read from "meta.xml": ${error.message}`;
    report({ code: 'damaged-file', message, uri });
    return undefined;
  }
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

function readPart(
  archive: ZipArchive,
  name: string,
  uri: string | undefined,
  options: ReadingOptions,
): XmlDocument | undefined {
  const data = archive.read(name);
  return data && readXml({ data, uri: uri === undefined ? name : `${uri}/${name}` }, options);
}

function readXml({ uri, data, encoding }: FileContent, options: ReadingOptions): XmlDocument {
  const source =
    typeof data === 'string' ? InputSource.fromText(data) : InputSource.fromBytes(data);
  if (encoding !== undefined) source.setEncoding(encoding);
  const report: Reporter = (diagnostic) => options.report({ ...diagnostic, uri });
  const decoded = readTextSync(source, { ...options, kind: 'xml', report });
  return parseXml(decoded.text, { ...options, uri, encoding: decoded.encoding });
}

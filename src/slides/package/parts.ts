/** Reading the XML of a deck, be it the whole file or an entry of its archive. */
import type { LoadOptions } from '../../cascade/options.js';
import type { Reporter } from '../../core/diagnostics.js';
import type { Limits } from '../../core/limits.js';
import { InputSource } from '../../input/input-source.js';
import { readTextSync } from '../../input/read-text.js';
import { parseXml } from '../../xml/reader.js';
import type { XmlDocument } from '../../xml/tree.js';
import type { ZipArchive } from './zip.js';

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

export function readPart(
  archive: ZipArchive,
  name: string,
  uri: string | undefined,
  options: ReadingOptions,
): XmlDocument | undefined {
  const data = archive.read(name);
  return data && readXml({ data, uri: uri === undefined ? name : `${uri}/${name}` }, options);
}

export function readXml(
  { uri, data, encoding }: FileContent,
  options: ReadingOptions,
): XmlDocument {
  const source =
    typeof data === 'string' ? InputSource.fromText(data) : InputSource.fromBytes(data);
  if (encoding !== undefined) source.setEncoding(encoding);
  const report: Reporter = (diagnostic) => options.report({ ...diagnostic, uri });
  const decoded = readTextSync(source, { ...options, kind: 'xml', report });
  return parseXml(decoded.text, { ...options, uri, encoding: decoded.encoding });
}

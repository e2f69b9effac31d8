import { DiagnosticLog } from '../core/diagnostics.js';
import type { SourcePosition } from '../core/errors.js';
import { resolveLimits } from '../core/limits.js';
import type { InputSource } from '../input/input-source.js';
import { readText, readTextSync, type DecodedText, type ReadOptions } from '../input/read-text.js';
import type { Resources } from '../input/resources.js';
import { parseXml } from '../xml/reader.js';
import { SvgDocument, type SvgOptions } from './document.js';
import type { DocumentStore } from './external-documents.js';

/** Makes documents with the same options, and keeps those that have a URL. */
export class DocumentSet implements DocumentStore {
  readonly documents = new Map<string, SvgDocument>();

  constructor(protected readonly options: SvgOptions) {}

  /** Reads a source that the caller named, without loading its references. */
  async open(source: InputSource): Promise<SvgDocument> {
    const log = new DiagnosticLog();
    return this.#add(await readText(source, this.#readOptions(log)), log);
  }

  openSync(source: InputSource): SvgDocument {
    const log = new DiagnosticLog();
    return this.#add(readTextSync(source, this.#readOptions(log)), log);
  }

  find(url: string, referrer: SvgDocument): SvgDocument | undefined {
    const document = this.documents.get(url);
    return document && referrer.resources.allows(url) ? document : undefined;
  }

  async read(
    href: string,
    referrer: SvgDocument,
    position: SourcePosition,
  ): Promise<SvgDocument | undefined> {
    const { resources, uri: base } = referrer;
    const resource = await resources.load(href, { kind: 'xml', base, position });
    if (resource === undefined) return undefined;
    const document =
      this.documents.get(resource.uri) ?? this.#add(resource, new DiagnosticLog(), resources);
    this.documents.set(resources.resolve(href, base) ?? resource.uri, document);
    return document;
  }

  #readOptions({ report }: DiagnosticLog): ReadOptions {
    return { ...this.options, kind: 'xml', limits: resolveLimits(this.options.limits), report };
  }

  #add(
    { text, uri: address, encoding }: DecodedText,
    log: DiagnosticLog,
    resources?: Resources,
  ): SvgDocument {
    const { options } = this;
    const uri = address?.split('#', 1)[0];
    const limits = resolveLimits(options.limits);
    const xml = parseXml(text, { uri, encoding, limits, report: log.report });
    const document = new SvgDocument(xml, { options, log, store: this, resources });
    if (uri !== undefined) this.documents.set(uri, document);
    return document;
  }
}

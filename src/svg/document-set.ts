import { DiagnosticLog, quote } from '../core/diagnostics.js';
import { SaccadeError, type SourcePosition } from '../core/errors.js';
import { LimitError, resolveLimits } from '../core/limits.js';
import type { InputSource } from '../input/input-source.js';
import { readText, readTextSync, type DecodedText, type ReadOptions } from '../input/read-text.js';
import { Stopwatch } from '../core/stopwatch.js';
import type { Resources } from '../input/resources.js';
import { parseXml } from '../xml/reader.js';
import { SvgDocument, type SvgOptions } from './document.js';
import type { DocumentStore } from './external-documents.js';
import { isNamedUrl, NAME_SCHEME } from './href.js';

/** What happens to a document on its way in. Each `loadstart` ends in a `load` or an `error`. */
export interface LoadEvents {
  loadstart: { readonly uri: string };
  /** `loaded` counts bytes after decompression, or the characters of a text. */
  progress: { readonly uri: string; readonly loaded: number };
  load: { readonly uri: string; readonly document: SvgDocument };
  error: { readonly uri: string; readonly error: unknown };
}

type Emit = <Type extends keyof LoadEvents>(type: Type, event: LoadEvents[Type]) => void;

export function uriOfName(name: string): string {
  const path = name.replace(/^\/+/, '').replace(/[#?]/g, encodeURIComponent);
  return new URL(`${NAME_SCHEME}/${path}`).href;
}

/** A referenced document that is no SVG is done without. Only a limit or a fault of ours is thrown. */
export function reportNotLoaded(
  error: unknown,
  href: string,
  referrer: SvgDocument,
  position: SourcePosition,
): void {
  if (!(error instanceof SaccadeError) || error instanceof LimitError) throw error;
  const message = `${quote(href)} is not loaded: ${error.message}`;
  referrer.log.report({ code: error.code, message, ...position });
}

/** Makes documents with the same options, and keeps those that have a URL. */
export class DocumentSet implements DocumentStore {
  readonly documents = new Map<string, SvgDocument>();

  constructor(
    private readonly options: SvgOptions,
    private readonly emit: Emit = () => undefined,
  ) {}

  /** Loads a source that the caller named, and its references, to be kept under `uri`. */
  async load(source: InputSource, uri = ''): Promise<SvgDocument> {
    return (
      this.documents.get(uri) ??
      this.#track(uri, async () => {
        const log = new DiagnosticLog();
        const onProgress = (loaded: number): void => this.emit('progress', { uri, loaded });
        const decoded = await readText(source, { ...this.#readOptions(log), onProgress });
        return this.add(isNamedUrl(uri) ? { ...decoded, uri } : decoded, log);
      })
    );
  }

  parse(source: InputSource): SvgDocument {
    const log = new DiagnosticLog();
    return this.add(readTextSync(source, this.#readOptions(log)), log);
  }

  /** Named documents see each other. Any other reference is subject to the allow list. */
  find(url: string, referrer: SvgDocument): SvgDocument | undefined {
    const document = this.documents.get(url);
    if (document === undefined || this.options.allow === false) return undefined;
    const areNamed = isNamedUrl(url) && isNamedUrl(referrer.uri ?? '');
    return areNamed || referrer.resources.allows(url) ? document : undefined;
  }

  async loadReferenced(
    href: string,
    referrer: SvgDocument,
    position: SourcePosition,
  ): Promise<void> {
    const { resources, uri: base } = referrer;
    const uri = resources.resolve(href, base) ?? href;
    try {
      await this.#track(uri, async () => {
        const resource = await resources.read(href, { kind: 'xml', base, position });
        this.emit('progress', { uri, loaded: resource.byteLength });
        return (
          this.documents.get(resource.uri) ?? this.add(resource, new DiagnosticLog(), resources)
        );
      });
    } catch (error) {
      reportNotLoaded(error, href, referrer, position);
    }
  }

  /** A document is kept before its references are followed, since they may lead back to it. */
  async #track(uri: string, open: () => Promise<SvgDocument>): Promise<SvgDocument> {
    this.emit('loadstart', { uri });
    let document: SvgDocument | undefined;
    try {
      document = await open();
      this.documents.set(uri, document);
      await document.loadReferences();
    } catch (error) {
      for (const [key, kept] of this.documents) if (kept === document) this.documents.delete(key);
      this.emit('error', { uri, error });
      throw error;
    }
    this.emit('load', { uri, document });
    return document;
  }

  #readOptions({ report }: DiagnosticLog): ReadOptions {
    return { ...this.options, kind: 'xml', limits: resolveLimits(this.options.limits), report };
  }

  /** Parses a text that has been read, and follows none of its references. */
  add(decoded: DecodedText, log: DiagnosticLog, resources?: Resources): SvgDocument {
    const { options } = this;
    const { text, encoding } = decoded;
    const uri = decoded.uri?.split('#', 1)[0];
    const limits = resolveLimits(options.limits);
    const stopwatch = new Stopwatch(limits, uri);
    const document = stopwatch.time(() => {
      const xml = parseXml(text, { uri, encoding, limits, report: log.report });
      return new SvgDocument(xml, { options, log, store: this, resources, stopwatch });
    });
    if (uri !== undefined) this.documents.set(uri, document);
    return document;
  }
}

import { quote, type Diagnostic, type Reporter } from '../../core/diagnostics.js';
import { LimitError, type Limits } from '../../core/limits.js';
import { obtain } from '../../core/maps.js';
import type { InputSource } from '../../input/input-source.js';
import { readText, readTextSync, type DecodedText } from '../../input/read-text.js';
import { Resources, type ResourcesOptions, type TextResource } from '../../input/resources.js';
import { parseSheet, type SheetSource } from './sheet-builder.js';
import type { ImportRule, StyleSheet } from './style-sheet.js';

/** An `@import`, a `<link>` or an `xml-stylesheet` instruction. */
export type SheetReference = Pick<ImportRule, 'href' | 'baseUrl' | 'encoding' | 'position'>;

/** A sheet that the caller gives in an option. */
export type GivenSheet = string | InputSource;

export interface LibraryOptions extends ResourcesOptions {
  readonly limits: Limits;
  readonly report: Reporter;
}

/** A stream can be read only once, and the same options may serve many documents. */
const streamedTexts = new WeakMap<object, Promise<DecodedText>>();

/** The sheets of one document, each read and parsed once. */
export class SheetLibrary {
  /** By URL. A sheet that could not be read is here too, so that it is reported only once. */
  readonly #referenced = new Map<string, StyleSheet | undefined>();
  readonly #given = new Map<GivenSheet, StyleSheet>();
  /** The imports of a given sheet may reach that sheet's own folder. */
  readonly #resourcesOfImports = new WeakMap<SheetReference, Resources>();

  constructor(
    private readonly resources: Resources,
    private readonly options: LibraryOptions,
  ) {}

  parse(source: SheetSource): StyleSheet {
    return parseSheet(source, this.options.limits);
  }

  /** A referenced sheet that has been loaded, or is in a `data:` URL. */
  readonly find = (reference: SheetReference): StyleSheet | undefined => {
    const key = this.#keyOf(reference);
    if (!this.#referenced.has(key)) {
      const resources = this.#resourcesFor(reference);
      const resource = resources.loadSync(reference.href, requestFor(reference));
      this.#referenced.set(key, this.#parseResource(resource, reference, resources));
    }
    return this.#referenced.get(key);
  };

  given(source: GivenSheet): StyleSheet {
    return obtain(this.#given, source, () =>
      typeof source === 'string'
        ? this.#parseGiven({ text: source, uri: undefined, encoding: undefined })
        : this.#parseGiven(readTextSync(source, { ...this.options, kind: 'css' })),
    );
  }

  /** Loads a referenced sheet and all that it imports. */
  async load(reference: SheetReference, seen: Set<string>, depth = 0): Promise<void> {
    const { limits } = this.options;
    const key = this.#keyOf(reference);
    if (seen.has(key)) return;
    seen.add(key);
    if (depth > limits.importDepth) throw new LimitError('importDepth', limits, reference.position);
    let sheet = this.#referenced.get(key);
    if (sheet === undefined) {
      const resources = this.#resourcesFor(reference);
      const resource = await resources.load(reference.href, requestFor(reference));
      this.#referenced.set(key, (sheet = this.#parseResource(resource, reference, resources)));
    }
    if (sheet !== undefined) await this.loadImports(sheet, seen, depth);
  }

  async loadImports(sheet: StyleSheet, seen: Set<string>, depth = 0): Promise<void> {
    for (const rule of sheet.imports) await this.load(rule, seen, depth + 1);
  }

  async loadGiven(source: GivenSheet, seen: Set<string>): Promise<void> {
    if (typeof source !== 'string' && !this.#given.has(source)) {
      const read = (): Promise<DecodedText> => readText(source, { ...this.options, kind: 'css' });
      const stream = source.getCharacterStream() ?? source.getByteStream();
      const isStream = typeof stream === 'object' && stream !== null && !ArrayBuffer.isView(stream);
      const text = await (isStream ? obtain(streamedTexts, stream, read) : read());
      this.#given.set(source, this.#parseGiven(text));
    }
    await this.loadImports(this.given(source), seen);
  }

  /** The diagnostics of some sheets and of those they import, each sheet once. */
  diagnosticsOf(sheets: readonly StyleSheet[]): Diagnostic[] {
    const all = new Set(sheets);
    for (const sheet of all) {
      for (const rule of sheet.imports) {
        const imported = this.#referenced.get(this.#keyOf(rule));
        if (imported !== undefined) all.add(imported);
      }
    }
    return [...all].flatMap((sheet) => sheet.findDiagnostics());
  }

  #keyOf({ href, baseUrl }: SheetReference): string {
    return this.resources.resolve(href, baseUrl) ?? href;
  }

  #resourcesFor(reference: SheetReference): Resources {
    return this.#resourcesOfImports.get(reference) ?? this.resources;
  }

  #parseGiven({ text, uri, encoding }: DecodedText): StyleSheet {
    const resources = uri === undefined ? this.resources : new Resources({ ...this.options, uri });
    return this.#parseFile({ text, uri, encoding }, uri ?? this.options.uri, resources);
  }

  #parseResource(
    resource: TextResource | undefined,
    { href, position, baseUrl }: SheetReference,
    resources: Resources,
  ): StyleSheet | undefined {
    if (resource === undefined) return undefined;
    const { contentType, uri } = resource;
    if (contentType !== undefined && !/^\s*text\/css\s*(;|$)/i.test(contentType)) {
      const message = `${quote(href)} is not used: its type is ${quote(contentType)}, not text/css`;
      this.options.report({ code: 'not-css', message, ...position });
      return undefined;
    }
    return this.#parseFile(resource, uri.startsWith('data:') ? baseUrl : uri, resources);
  }

  #parseFile(
    { text, uri, encoding }: DecodedText,
    baseUrl: string | undefined,
    resources: Resources,
  ): StyleSheet {
    const sheet = this.parse({
      text,
      baseUrl,
      encoding,
      locate: (line, column) => ({ uri, line, column }),
    });
    for (const rule of sheet.imports) this.#resourcesOfImports.set(rule, resources);
    return sheet;
  }
}

function requestFor({
  baseUrl,
  encoding,
  position,
}: SheetReference): Parameters<Resources['load']>[1] {
  return { kind: 'css', base: baseUrl, referrerEncoding: encoding, position };
}

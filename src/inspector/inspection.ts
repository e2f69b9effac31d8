import type { Diagnostic } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { resolveLimits } from '../core/limits.js';
import { flatten } from '../flatten/flatten.js';
import { needsFonts } from '../flatten/text/needs-fonts.js';
import type { Size } from '../geometry/box.js';
import { InputSource } from '../input/input-source.js';
import { readTextSync } from '../input/read-text.js';
import type { Resource } from '../input/resources.js';
import type { SvgDocument } from '../svg/document.js';
import { loadSvg } from '../svg/load.js';
import { viewportBox } from '../svg/viewport.js';
import type { Fonts } from '../text/fonts.js';
import { parseXml } from '../xml/reader.js';
import { fileNameOf, stockOf, type Parcel, type ParcelText } from './parcel.js';
import { defuse } from './preview/defuse.js';
import { Links, type LinkSupply } from './preview/links.js';

export type ResultKind = 'flattened' | 'portable';

export interface InspectionResult {
  readonly svg: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface InspectedSource extends ParcelText {
  readonly name: string;
}

export interface InspectionHost {
  readonly fonts: Fonts;
  readonly publish: LinkSupply['publish'];
}

const sourceOf = ({ text, uri }: ParcelText): InputSource => InputSource.fromText(text, { uri });

/** One file under inspection, with all that the page can ask of saccade. It needs no DOM. */
export class Inspection {
  readonly doc: SvgDocument;
  readonly name: string;
  readonly #parcel: Parcel;
  readonly #host: InspectionHost;
  readonly #stock: (url: string) => Resource;
  readonly #givenCss: readonly InputSource[];
  #extra: ParcelText;

  private constructor(
    doc: SvgDocument,
    parcel: Parcel,
    host: InspectionHost,
    stock: (url: string) => Resource,
  ) {
    this.doc = doc;
    this.name = fileNameOf(doc.uri);
    this.#parcel = parcel;
    this.#host = host;
    this.#stock = stock;
    this.#givenCss = parcel.css.map(sourceOf);
    // This URL names the sheet in diagnostics, and resolves references as the document's own does.
    this.#extra = { uri: `${doc.uri ?? 'about:blank'}?extra-css`, text: '' };
  }

  static async open(parcel: Parcel, host: InspectionHost): Promise<Inspection> {
    const stock = stockOf(parcel);
    const [css, userCss] = [parcel.css.map(sourceOf), parcel.userCss.map(sourceOf)];
    const options = { ...parcel.options, css, userCss, stock };
    const doc = await loadSvg(sourceOf(parcel.source), options);
    doc.setTime(parcel.time);
    return new Inspection(doc, parcel, host, stock);
  }

  /** The size of the window that the pictures are shown in. */
  get size(): Size {
    const { width, height } = this.doc.options.viewport ?? viewportBox(this.doc.rootNode);
    return { width, height };
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#parcel.notes, ...this.doc.diagnostics];
  }

  /** The file, and then each text that a position can lie in. */
  get sources(): InspectedSource[] {
    const { source, css, userCss, files } = this.#parcel;
    const texts = Object.values(files).flatMap((file) => ('text' in file ? [file] : []));
    const named = [source, ...texts, ...userCss, ...css].map(({ uri, text }) => {
      return { uri, text, name: fileNameOf(uri) };
    });
    return this.#extra.text === '' ? named : [...named, { ...this.#extra, name: 'extra CSS' }];
  }

  restyle(isDark: boolean, extraCss: string): void {
    this.#extra = { ...this.#extra, text: extraCss };
    const css = [...this.#givenCss, sourceOf(this.#extra)];
    this.doc.setOptions({ colorScheme: isDark ? 'dark' : 'light', css });
  }

  /** What `saccade flatten` writes for the present state. */
  result(kind: ResultKind): InspectionResult {
    const diagnostics: Diagnostic[] = [];
    const portable = kind === 'portable';
    const fonts = needsFonts(this.doc, { portable }) ? this.#host.fonts : undefined;
    const onDiagnostic = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
    return { svg: flatten(this.doc, { portable, fonts, onDiagnostic }), diagnostics };
  }

  /** The file as a browser may safely be given it, under the present options. */
  previewOfOriginal(): string {
    const { css, userCss, options } = this.#parcel;
    const authorSheets = this.#extra.text === '' ? css : [...css, this.#extra];
    return defuse(this.doc.xml, this.#links(), { ...options, authorSheets, userSheets: userCss });
  }

  previewOf({ svg }: InspectionResult): string {
    const { uri, tree } = this.doc;
    // The limits have held the writer, whose result may have more elements than its input.
    const limits = { ...tree.limits, elements: Infinity };
    return defuse(parseXml(svg, { uri, limits }), this.#links());
  }

  #links(): Links {
    const find = (url: string): Resource => this.#stock(url);
    return new Links({ find, publish: this.#host.publish }, this.doc.options);
  }
}

/** The parcel for a file that is dropped on the page. One of the same name keeps the files beside it. */
export function parcelWithFile(parcel: Parcel, name: string, bytes: Uint8Array): Parcel {
  const isSame = name === fileNameOf(parcel.source.uri);
  const uri = isSame ? parcel.source.uri : `dropped://file/${encodeURIComponent(name)}`;
  if (bytes.length === 0) throw new SaccadeError('not-svg', 'the file is empty');
  const notes: Diagnostic[] = [];
  const { text } = readTextSync(InputSource.fromBytes(bytes, { uri }), {
    kind: 'xml',
    guessEncoding: parcel.options.guessEncoding,
    limits: resolveLimits(parcel.options.limits),
    report: (note) => void notes.push(note),
  });
  if (!/^\s*</.test(text)) throw new SaccadeError('not-svg', 'it is not an SVG file');
  return { ...parcel, source: { uri, text }, notes, time: 0 };
}

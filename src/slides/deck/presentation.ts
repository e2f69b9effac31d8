import type { LoadOptions, StyleOptions } from '../../cascade/options.js';
import type { SheetLink } from '../../cascade/sheets/sheet-set.js';
import { StyledDocument } from '../../cascade/styled-document.js';
import type { TreeSource } from '../../cascade/tree/style-tree.js';
import type { Diagnostic, DiagnosticLog } from '../../core/diagnostics.js';
import { resolveLimits } from '../../core/limits.js';
import type { Stopwatch } from '../../core/stopwatch.js';
import type { Size } from '../../geometry/box.js';
import { reviewTheme } from '../restyle/theme-review.js';
import { deckThemeProperties, followThemeProperties } from '../restyle/theming.js';
import type { Palette } from '../restyle/palette.js';
import type { Rebranding } from '../restyle/rebranding.js';
import type { RestylingReport } from '../restyle/report.js';
import { DECK_ADAPTER, deckDialect } from './dialect.js';
import type { DeckElement } from './element.js';
import { originOf, placeOwnStyles } from './own-styles.js';
import { Slide } from './slide.js';
import type { DeckFile } from './source.js';

export interface PresentationOptions extends StyleOptions, LoadOptions {
  /** Font files, or folders of them, to use beside the system's. */
  readonly fonts?: readonly string[];
  /** New colours by old ones, in any CSS notation. They are replaced everywhere, before any sheet applies. */
  readonly replaceColors?: Readonly<Record<string, string>>;
  /** New font families by old ones, which are replaced likewise. */
  readonly replaceFonts?: Readonly<Record<string, string>>;
}

/** @internal Writes computed styles back in the format that was read. */
export interface DeckWriter {
  readonly save: (presentation: Presentation) => Uint8Array;
  /** What of the style sheets saving would lose, or has no effect. */
  readonly diagnosticsOf: (presentation: Presentation) => Diagnostic[];
}

/** @internal */
export interface PresentationSetup {
  readonly uri: string | undefined;
  readonly options: PresentationOptions;
  readonly log: DiagnosticLog;
  readonly writer: DeckWriter;
  readonly stopwatch?: Stopwatch;
  /** The copies that saving makes have none. */
  readonly rebranding?: Rebranding;
  /** One whose loaded sheets this shares. */
  readonly sheetsFrom?: Presentation;
}

/** @internal 28 by 21 centimetres, for a deck that states no size. */
export const DEFAULT_SLIDE_SIZE: Size = { width: (28 * 96) / 2.54, height: (21 * 96) / 2.54 };

/** A deck of slides with its styles. `loadPresentation` makes these. */
export class Presentation extends StyledDocument<DeckElement> {
  readonly slides: readonly Slide[];
  readonly masters: readonly DeckElement[];
  /** @internal */
  readonly file: DeckFile;
  /** @internal */
  readonly fonts: readonly string[] | undefined;
  readonly #writer: DeckWriter;
  readonly #rebranding: Rebranding | undefined;
  #themeDiagnostics: readonly Diagnostic[] | undefined;

  /** @internal */
  constructor(
    file: DeckFile,
    { uri, options, log, writer, stopwatch, rebranding, sheetsFrom }: PresentationSetup,
  ) {
    placeOwnStyles(file.root);
    file.root.themeProperties = deckThemeProperties(file.root, options);
    const source: TreeSource<DeckElement> = {
      root: file.root,
      adapter: DECK_ADAPTER,
      dialect: deckDialect(file.slides.at(0)?.size ?? DEFAULT_SLIDE_SIZE),
      uri,
      limits: resolveLimits(options.limits),
      locate: (element, property) =>
        (property === undefined ? element : originOf(element, property)).source.locate(property),
    };
    super({ source, options, log, stopwatch, library: sheetsFrom?.library });
    this.#rebranding = rebranding;
    this.file = file;
    this.#writer = writer;
    this.fonts = options.fonts;
    this.slides = file.slides.map((outline, index) => new Slide(this, index, outline));
    this.masters = file.root.children.filter(({ localName }) => localName === 'master');
  }

  override get diagnostics(): readonly Diagnostic[] {
    this.#themeDiagnostics ??= this.timed(() => [
      ...reviewTheme(this),
      ...this.#writer.diagnosticsOf(this),
    ]);
    return [...super.diagnostics, ...this.#themeDiagnostics];
  }

  /** The bytes of the deck with its computed styles, in the format that was read. */
  save(): Promise<Uint8Array> {
    return new Promise((resolve) => resolve(this.timed(() => this.rebranding.save(this))));
  }

  /** The colours and fonts of the file, after any replacements but without the style sheets. */
  palette(): Palette {
    return this.timed(() => this.rebranding.palette(this));
  }

  /** Which slides each rule and replacement changes, and which of them need a look. */
  async restylingReport(): Promise<RestylingReport> {
    return this.timed(() => this.rebranding.report(this));
  }

  /** @internal */
  get rebranding(): Rebranding {
    if (this.#rebranding === undefined) throw new TypeError('a working copy cannot be rebranded');
    return this.#rebranding;
  }

  /** @internal Whether a rule or a replacement may change the file. */
  get isRestyled(): boolean {
    return this.styledTree.ruleSet.rules.length > 0 || this.#rebranding?.hasReplaced === true;
  }

  /** @internal */
  protected override change(edit: () => void): DeckElement[] {
    this.#themeDiagnostics = undefined;
    const changed = new Set(super.change(edit));
    const themed = this.timed(() => followThemeProperties(this.tree, this.options));
    for (const element of themed) changed.add(element);
    return themed.length === 0 ? [...changed] : this.elements.filter((each) => changed.has(each));
  }

  /** @internal */
  protected override configure(): void {
    const isFirst = !this.tree.isStyled;
    super.configure();
    if (isFirst) followThemeProperties(this.tree, this.options);
  }

  /** @internal A deck holds no CSS of its own. */
  protected sheetLinks(): SheetLink[] {
    return [];
  }
}

import type { LoadOptions, StyleOptions } from '../../cascade/options.js';
import type { SheetLink } from '../../cascade/sheets/sheet-set.js';
import { StyledDocument } from '../../cascade/styled-document.js';
import type { TreeSource } from '../../cascade/tree/style-tree.js';
import type { DiagnosticLog } from '../../core/diagnostics.js';
import { resolveLimits } from '../../core/limits.js';
import type { Size } from '../../geometry/box.js';
import { DECK_ADAPTER, deckDialect } from './dialect.js';
import type { DeckElement } from './element.js';
import { originOf, placeOwnStyles } from './own-styles.js';
import { Slide } from './slide.js';
import type { DeckFile } from './source.js';

export interface PresentationOptions extends StyleOptions, LoadOptions {
  /** Font files, or folders of them, to use beside the system's. */
  readonly fonts?: readonly string[];
}

/** @internal */
export interface PresentationSetup {
  readonly uri: string | undefined;
  readonly options: PresentationOptions;
  readonly log: DiagnosticLog;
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

  /** @internal */
  constructor(file: DeckFile, { uri, options, log }: PresentationSetup) {
    placeOwnStyles(file.root);
    const source: TreeSource<DeckElement> = {
      root: file.root,
      adapter: DECK_ADAPTER,
      dialect: deckDialect(file.slides.at(0)?.size ?? DEFAULT_SLIDE_SIZE),
      uri,
      limits: resolveLimits(options.limits),
      locate: (element, property) =>
        (property === undefined ? element : originOf(element, property)).source.locate(property),
    };
    super({ source, options, log });
    this.file = file;
    this.fonts = options.fonts;
    this.slides = file.slides.map((outline, index) => new Slide(this, index, outline));
    this.masters = file.root.children.filter(({ localName }) => localName === 'master');
  }

  /** @internal A deck holds no CSS of its own. */
  protected sheetLinks(): SheetLink[] {
    return [];
  }
}

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { SourcePosition } from '../../core/errors.js';
import type { Rgba } from '../../values/color/color.js';
import type { XmlElement } from '../../xml/tree.js';
import type { Chart } from '../charts/model.js';
import type { EffectRequest, LinkDestination, SlideEffects } from '../deck/effects.js';
import type { DeckElement, DeckElementName } from '../deck/element.js';
import type { Geometry } from '../deck/geometry.js';
import type { Decoration, NamedPaint, Picture } from '../deck/paints.js';
import type { Slide } from '../deck/slide.js';
import type { Declarations, ElementSource } from '../deck/source.js';
import type {
  CellFormat,
  ParagraphFormat,
  RunFormat,
  TableFormat,
  TextArea,
} from '../deck/text.js';
import type { DeckTheme } from '../deck/theme.js';
import { flagAt } from './attributes.js';
import { chartOf } from './chart/read.js';
import { readPptxLinks } from './effects/links.js';
import { readPptxNotes } from './effects/notes.js';
import { hasPptxEffects, readPptxEffects } from './effects/read.js';
import type { PackagePart } from './package.js';
import type { PptxPage } from './page.js';
import type { ShapeMarkup } from './placeholders.js';
import { boxStyleOf } from './shapes/box-style.js';
import { decorationOf } from './shapes/decoration.js';
import { geometryOf } from './shapes/geometry.js';
import { namedPaintOf } from './shapes/paints.js';
import { pictureOf } from './shapes/pictures.js';
import { isShownOn } from './shapes/visibility.js';
import { cellFormatOf, tableFormatOf } from './tables/format.js';
import { textAreaOf } from './text/area.js';
import { fieldTextOf } from './text/fields.js';
import { paragraphFormatOf } from './text/paragraph.js';
import { runFormatOf } from './text/run.js';
import { textStyleOf } from './text/text-style.js';

/** What a source is made of. {@link PptxSource} says what each part is. */
export interface PptxSourceParts {
  readonly type: DeckElementName;
  readonly xml: XmlElement;
  readonly part: PackagePart;
  readonly page: PptxPage;
  readonly parent?: PptxSource;
  readonly inherited?: readonly ShapeMarkup[];
  readonly place?: { readonly row: number; readonly column: number };
}

/**
 * An element of the deck as PowerPoint has it. A style sheet can change the theme, so a resolved
 * colour or font may be kept only for as long as `page.theme.values` is the same object.
 */
export class PptxSource implements ElementSource {
  readonly type: DeckElementName;
  /** Such as `p:sld`, `p:sp`, `p:pic`, `p:graphicFrame`, `a:tr`, `a:tc`, `a:p`, `a:r`, `a:br` or `a:fld`. */
  readonly xml: XmlElement;
  /** The part that holds `xml`. That is its page's, but for SmartArt. */
  readonly part: PackagePart;
  readonly page: PptxPage;
  readonly parent: PptxSource | undefined;
  /** For a placeholder, those of its layout and its master, the nearest first. */
  readonly inherited: readonly ShapeMarkup[];
  /** For a cell, counted from 0. Cells that others cover are counted, but are not in the tree. */
  readonly place: PptxSourceParts['place'];

  constructor(parts: PptxSourceParts) {
    this.type = parts.type;
    this.xml = parts.xml;
    this.part = parts.part;
    this.page = parts.page;
    this.parent = parts.parent;
    this.inherited = parts.inherited ?? [];
    this.place = parts.place;
  }

  /** The same element with the colours and fonts of another page. */
  on(page: PptxPage): PptxSource {
    const { type, xml, part, parent, inherited, place } = this;
    return new PptxSource({ type, xml, part, page, parent, inherited, place });
  }

  complain(code: string, message: string): void {
    this.part.complain(this.xml, code, message);
  }

  locate(): SourcePosition {
    return this.part.document.locate(this.xml);
  }

  boxStyle(): Declarations {
    return boxStyleOf(this);
  }

  textStyle(): Declarations {
    return textStyleOf(this);
  }

  /** No colour of PowerPoint's is left to the background. */
  textColor(node: StyleNode<DeckElement>): Rgba {
    return node.style.get('color');
  }

  theme(): DeckTheme | undefined {
    const { theme } = this.page;
    return theme.part && theme;
  }

  geometry(): Geometry {
    return geometryOf(this);
  }

  decoration(): Decoration {
    return decorationOf(this);
  }

  paintNamed(name: string): NamedPaint | undefined {
    return namedPaintOf(this, name);
  }

  picture(): Picture | undefined {
    return pictureOf(this);
  }

  chart(): Chart | undefined {
    return chartOf(this);
  }

  isShownOn(slide: DeckElement): boolean {
    return isShownOn(this, pptxSourceOf(slide));
  }

  isFilledAsPage(): boolean {
    return flagAt(this.xml, 'useBgFill') === true;
  }

  /** Shapes are stored from back to front. */
  zIndex(): undefined {
    return undefined;
  }

  textArea(): TextArea {
    return textAreaOf(this);
  }

  paragraphFormat(): ParagraphFormat {
    return paragraphFormatOf(this);
  }

  runFormat(): RunFormat {
    return runFormatOf(this);
  }

  fieldText(slide: Slide): string | undefined {
    return fieldTextOf(this, slide);
  }

  tableFormat(): TableFormat {
    return tableFormatOf(this);
  }

  cellFormat(): CellFormat {
    return cellFormatOf(this);
  }

  notes(): string[] {
    return readPptxNotes(this.part);
  }

  hasEffects(): boolean {
    return hasPptxEffects(this);
  }

  effects(request: EffectRequest): SlideEffects {
    return readPptxEffects(request);
  }

  links(request: EffectRequest): Map<DeckElement, LinkDestination> {
    return readPptxLinks(request);
  }
}

/** The source of an element that was read from a PowerPoint file. */
export function pptxSourceOf({ source }: DeckElement): PptxSource {
  if (source instanceof PptxSource) return source;
  throw new TypeError('the element is not from a PowerPoint file');
}

import type { StyleNode } from '../../cascade/tree/style-node.js';
import type { SourcePosition } from '../../core/errors.js';
import type { Rgba } from '../../values/color/color.js';
import type { XmlElement, XmlNode } from '../../xml/tree.js';
import type { Chart } from '../charts/model.js';
import type { EffectRequest, LinkDestination, SlideEffects } from '../deck/effects.js';
import type { DeckElement, DeckElementName } from '../deck/element.js';
import type { Slide } from '../deck/slide.js';
import type { Geometry } from '../deck/geometry.js';
import type { Decoration, NamedPaint, Picture } from '../deck/paints.js';
import type { Declarations, ElementSource } from '../deck/source.js';
import type {
  CellFormat,
  ParagraphFormat,
  RunFormat,
  TableFormat,
  TextArea,
} from '../deck/text.js';
import { shownColorOf } from './automatic-color.js';
import { boxStyleOf } from './box-style.js';
import { readChart } from './chart/read.js';
import { readOdfLinks } from './effects/actions.js';
import { readOdfNotes } from './effects/notes.js';
import { EffectPage } from './effects/page.js';
import { hasEffects, readEffects } from './effects/read.js';
import type { Formatting, PropertyGroup } from './formatting.js';
import { readDecoration, readNamedPaint } from './geometry/paints.js';
import { readPicture } from './geometry/pictures.js';
import { readGeometry } from './geometry/read.js';
import { sceneOutlines } from './geometry/scene.js';
import { isShownOn } from './geometry/visibility.js';
import { toPixels } from './lengths.js';
import { paintsAroundObjects } from './meta.js';
import { attributeOf } from './names.js';
import { holderOfProperty } from './origins.js';
import type { OdfPackage } from './package.js';
import type { OdfStyles } from './styles.js';
import { textStyleOf } from './text-style.js';
import { readTextArea } from './text/area.js';
import { readField } from './text/fields.js';
import { readParagraph } from './text/paragraph.js';
import { readRun } from './text/run.js';
import { readCell, readTable } from './text/table.js';

/** The place of a paragraph in a list. */
export interface ListContext {
  /** 1 in the outermost list. */
  readonly level: number;
  /** The innermost `text:list`, and its `text:list-item` or `text:list-header`. */
  readonly list: XmlElement;
  readonly item: XmlElement;
  /** The `text:list-style` that the lists name, if they do. */
  readonly style: XmlElement | undefined;
  readonly outer: ListContext | undefined;
}

/** What a source is made of. {@link OdfSource} says what each part is. */
export interface SourceParts {
  readonly type: DeckElementName;
  readonly xml: XmlElement;
  readonly formatting: Formatting;
  readonly parent?: OdfSource;
  readonly content?: XmlElement;
  readonly master?: OdfSource;
  readonly placeholder?: OdfSource;
  readonly list?: ListContext;
  readonly nodes?: readonly XmlNode[];
  readonly place?: { readonly row: number; readonly column: number };
}

/** An element of the deck as OpenDocument has it. */
export class OdfSource implements ElementSource {
  readonly type: DeckElementName;
  /** For a span, the `text:span`, `text:a` or paragraph that directly holds its `nodes`. */
  readonly xml: XmlElement;
  /** All its styles, over those of the shape and paragraph around it and the defaults. */
  readonly formatting: Formatting;
  readonly parent: OdfSource | undefined;
  /** The slide or master that it is, or is on. */
  readonly page: OdfSource | undefined;
  /** For a `draw:frame`, the child that it shows, such as `draw:image` or `table:table`. */
  readonly content: XmlElement | undefined;
  /** For a slide. */
  readonly master: OdfSource | undefined;
  /** For a shape on a slide, its master's shape with the same role. */
  readonly placeholder: OdfSource | undefined;
  /** For a paragraph in a list. */
  readonly list: ListContext | undefined;
  /** For a span, the adjacent children of `xml` that it stands for. A field is alone in its span. */
  readonly nodes: readonly XmlNode[];
  /** For a cell, counted from 0. Cells that others cover are counted, but are not in the tree. */
  readonly place: SourceParts['place'];

  constructor(
    readonly odf: OdfPackage,
    /** The styles and drawing resources that it can name. */
    readonly styles: OdfStyles,
    parts: SourceParts,
  ) {
    this.type = parts.type;
    this.xml = parts.xml;
    this.formatting = parts.formatting;
    this.parent = parts.parent;
    this.page = parts.type === 'slide' || parts.type === 'master' ? this : parts.parent?.page;
    this.content = parts.content;
    this.master = parts.master;
    this.placeholder = parts.placeholder;
    this.list = parts.list;
    this.nodes = parts.nodes ?? [];
    this.place = parts.place;
  }

  /** Of its XML element, by a name such as `svg:width`. */
  attribute(name: string): string | undefined {
    return attributeOf(this.xml, name);
  }

  /** As its styles resolve it, by a name such as `draw:fill`. */
  property(group: PropertyGroup, name: string): string | undefined {
    return this.formatting.get(group, name);
  }

  boxStyle(): Declarations {
    return boxStyleOf(this);
  }

  textStyle(): Declarations {
    return textStyleOf(this);
  }

  textColor(node: StyleNode<DeckElement>): Rgba {
    return shownColorOf(node);
  }

  locate(property?: string): SourcePosition {
    const holder = property === undefined ? undefined : holderOfProperty(this, property);
    if (holder !== undefined) return this.styles.documentOf(holder).locate(holder);
    return this.styles.document.locate(this.nodes.at(0) ?? this.xml);
  }

  geometry(): Geometry {
    const distance = toPixels(this.property('graphic', 'draw:line-distance'));
    const geometry = readGeometry(
      this.xml,
      (code, message) => this.complain(code, message),
      distance,
    );
    const isObject = this.content?.localName.startsWith('object') ?? false;
    if (isObject && !paintsAroundObjects(this.odf)) return { ...geometry, outlines: [] };
    if (this.xml.localName !== 'scene') return geometry;
    const outlines = sceneOutlines(this, geometry.size);
    if (outlines.length > 0)
      this.complain('not-drawn', 'a 3D scene is drawn in one colour, with flat faces');
    return { ...geometry, outlines };
  }

  decoration(): Decoration {
    return readDecoration(this);
  }

  paintNamed(name: string): NamedPaint | undefined {
    return readNamedPaint(this, name);
  }

  picture(): Picture | undefined {
    return readPicture(this);
  }

  chart(): Chart | undefined {
    return readChart(this);
  }

  isShownOn(slide: DeckElement): boolean {
    return isShownOn(this, odfSourceOf(slide));
  }

  zIndex(): number | undefined {
    const index = parseInt(this.attribute('draw:z-index') ?? '', 10);
    return index >= 0 ? index : undefined;
  }

  complain(code: string, message: string): void {
    this.odf.report({ code, message, ...this.locate() });
  }

  textArea(): TextArea {
    return readTextArea(this);
  }

  paragraphFormat(): ParagraphFormat {
    return readParagraph(this);
  }

  runFormat(): RunFormat {
    return readRun(this);
  }

  fieldText(slide: Slide): string | undefined {
    return readField(this, odfSourceOf(slide.element), slide);
  }

  tableFormat(): TableFormat {
    return readTable(this);
  }

  cellFormat(): CellFormat {
    return readCell(this);
  }

  notes(): string[] {
    return readOdfNotes(this.xml);
  }

  hasEffects(): boolean {
    return hasEffects(this);
  }

  effects(request: EffectRequest): SlideEffects {
    return readEffects(request);
  }

  links(request: EffectRequest): Map<DeckElement, LinkDestination> {
    return readOdfLinks(new EffectPage(request));
  }
}

/** The source of an element that was read from OpenDocument. */
export function odfSourceOf({ source }: DeckElement): OdfSource {
  if (source instanceof OdfSource) return source;
  throw new TypeError('the element is not from an OpenDocument file');
}

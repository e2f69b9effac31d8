import { quote, type Reporter } from '../../core/diagnostics.js';
import { obtain } from '../../core/maps.js';
import type { XmlDocument, XmlElement } from '../../xml/tree.js';
import { toClassName } from '../deck/element.js';
import { Formatting } from './formatting.js';
import { attributeOf, childNamed, nameOf } from './names.js';

export type StyleFamily =
  | 'graphic'
  | 'presentation'
  | 'paragraph'
  | 'text'
  | 'drawing-page'
  | 'table-cell'
  | 'table-row'
  | 'table-column';

/** The elements, other than styles of a family, that are referred to by name. */
export type ResourceKind =
  | 'draw:gradient'
  | 'svg:linearGradient'
  | 'svg:radialGradient'
  | 'draw:hatch'
  | 'draw:fill-image'
  | 'draw:marker'
  | 'draw:stroke-dash'
  | 'draw:opacity'
  | 'style:font-face'
  | 'style:page-layout'
  | 'text:list-style'
  | 'table:table-template'
  | 'number:date-style'
  | 'number:time-style';

const NAMING_ATTRIBUTES = ['style:name', 'draw:name', 'table:name', 'text:style-name'];
const LONGEST_ANCESTRY = 64;

/** The definitions in some containers, by their family or element name and then their own name. */
class Definitions {
  readonly #kinds = new Map<string, Map<string, XmlElement>>();

  constructor(root: XmlElement, containers: readonly string[]) {
    for (const container of containers) {
      for (const element of childNamed(root, container)?.children ?? []) {
        const kind = attributeOf(element, 'style:family') ?? nameOf(element);
        const name = NAMING_ATTRIBUTES.map((each) => attributeOf(element, each)).find(Boolean);
        obtain(this.#kinds, kind, () => new Map()).set(name ?? '', element);
      }
    }
  }

  /** The default style of a family has the empty name. */
  find(kind: string, name: string): XmlElement | undefined {
    return this.#kinds.get(kind)?.get(name);
  }
}

/** The styles that the elements of one document can name: its automatic ones, and the common ones. */
export class OdfStyles {
  /** No style at all, to lay others over. */
  readonly blank = new Formatting();
  readonly #automatic: Definitions;
  readonly #common: Definitions;
  readonly #ancestries = new Map<XmlElement, readonly XmlElement[]>();

  constructor(
    readonly document: XmlDocument,
    private readonly commonDocument: XmlDocument,
    private readonly report: Reporter,
  ) {
    const fonts = 'office:font-face-decls';
    this.#automatic = new Definitions(document.root, [fonts, 'office:automatic-styles']);
    this.#common = new Definitions(commonDocument.root, [fonts, 'office:styles']);
  }

  find(kind: StyleFamily | ResourceKind, name: string | undefined): XmlElement | undefined {
    if (!name) return undefined;
    return this.#automatic.find(kind, name) ?? this.#common.find(kind, name);
  }

  defaults(family: StyleFamily): Formatting {
    const style = this.#common.find(family, '');
    return style ? this.blank.with([style]) : this.blank;
  }

  /** A style after its ancestors. Empty if there is no such style. */
  ancestry(family: StyleFamily, name: string | undefined): readonly XmlElement[] {
    const style = this.find(family, name);
    return style ? obtain(this.#ancestries, style, () => this.#trace(family, style)) : [];
  }

  isAutomatic({ parentElement }: XmlElement): boolean {
    return parentElement?.localName === 'automatic-styles';
  }

  /** The value of `class` for an element with these styles, the nearest first. */
  classesOf(styles: readonly XmlElement[]): string | undefined {
    const names = styles
      .filter((style) => !this.isAutomatic(style))
      .map((style) => toClassName(displayNameOf(style)));
    return names.length === 0 ? undefined : [...new Set(names.reverse())].join(' ');
  }

  /** The document that holds an element, which is this one's or that of the common styles. */
  documentOf(element: XmlElement): XmlDocument {
    let top = element;
    while (top.parentElement !== null) top = top.parentElement;
    return top === this.document.root ? this.document : this.commonDocument;
  }

  #trace(family: StyleFamily, start: XmlElement): XmlElement[] {
    const styles: XmlElement[] = [];
    for (let style: XmlElement | undefined = start; style !== undefined;) {
      if (styles.includes(style) || styles.length === LONGEST_ANCESTRY) {
        const message = `the parents of the style ${quote(displayNameOf(start))} go in a circle, or on too long`;
        this.report({ code: 'circular-style', message, ...this.documentOf(start).locate(start) });
        break;
      }
      styles.unshift(style);
      const parent = attributeOf(style, 'style:parent-style-name');
      style = parent ? this.#common.find(family, parent) : undefined;
    }
    return styles;
  }
}

/** The name that people see. In the other, `_20_` stands for a space, and so on. */
export function displayNameOf(element: XmlElement): string {
  const name = attributeOf(element, 'style:name') ?? '';
  return (
    attributeOf(element, 'style:display-name') ??
    name.replace(/_([0-9a-f]{2,4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
  );
}

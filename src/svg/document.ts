import type { LoadOptions, StyleOptions } from '../cascade/options.js';
import type { SheetLink } from '../cascade/sheets/sheet-set.js';
import type { Locate } from '../cascade/sheets/style-sheet.js';
import type { StyleNode } from '../cascade/tree/style-node.js';
import type { TreeSource } from '../cascade/tree/style-tree.js';
import { quote, type DiagnosticLog } from '../core/diagnostics.js';
import { SaccadeError } from '../core/errors.js';
import { resolveLimits } from '../core/limits.js';
import { SVG_NAMESPACE, XLINK_NAMESPACE, XML_NAMESPACE } from '../core/namespaces.js';
import type { Stopwatch } from '../core/stopwatch.js';
import type { Resources } from '../input/resources.js';
import { leaveEditsTo } from '../xml/editors.js';
import type { XmlName } from '../xml/names.js';
import { XmlText, type XmlDocument, type XmlElement, type XmlNode } from '../xml/tree.js';
import { writeXml } from '../xml/writer.js';
import { SVG_DIALECT } from './dialect.js';
import { ExternalDocuments, type DocumentStore } from './external-documents.js';
import { linksOfInstructions } from './sheet-links.js';
import { StyledSvg } from './styled-svg.js';
import { locateInText, XML_ADAPTER } from './xml-adapter.js';

export interface SvgOptions extends StyleOptions, LoadOptions {}

/** An element of an {@link SvgDocument}, with the DOM's ways to read it and to edit attributes. */
export type SvgElement = XmlElement;

/** @internal */
export interface SvgSetup {
  readonly options: SvgOptions;
  readonly log: DiagnosticLog;
  readonly store: DocumentStore;
  readonly resources?: Resources;
  readonly stopwatch?: Stopwatch;
}

const ATTRIBUTE_NAME = /^(?:(xlink|xml):)?[\p{L}_][\p{L}\p{N}_.-]*$/u;
const PREFIXED_NAME = /^(?!xml)[\p{L}_][\p{L}\p{N}_.-]*:[\p{L}_][\p{L}\p{N}_.-]*$/u;
const NAMESPACES = { xlink: XLINK_NAMESPACE, xml: XML_NAMESPACE };

/** An SVG file with its styles. `loadSvg`, `parseSvg` and `Universe` make these. */
export class SvgDocument extends StyledSvg<SvgElement> {
  /** @internal */
  readonly xml: XmlDocument;
  /** @internal */
  readonly externals: ExternalDocuments;
  /** @internal */
  protected readonly encoding: string | undefined;

  /** @internal */
  constructor(xml: XmlDocument, { options, log, store, resources, stopwatch }: SvgSetup) {
    checkRoot(xml);
    const source: TreeSource<XmlElement> = {
      root: xml.root,
      adapter: XML_ADAPTER,
      dialect: SVG_DIALECT,
      uri: xml.uri,
      limits: resolveLimits(options.limits),
      locate: (element, name, index) =>
        name ? xml.locateAttribute(element, name, index) : xml.locate(element),
      treeAt: (url) => this.externals.find(url)?.styledTree,
    };
    super({ source, options, log, resources, stopwatch });
    this.xml = xml;
    this.encoding = xml.encoding;
    this.externals = new ExternalDocuments(this, store);
    leaveEditsTo(this, xml.root);
  }

  /** A new attribute may have the prefix `xlink` or `xml`. */
  setAttribute(element: SvgElement, name: string, value: string): SvgElement[] {
    const match = ATTRIBUTE_NAME.exec(name);
    if (name === 'xmlns' || (match === null && !element.hasAttribute(name))) refuseName(name);
    const prefix = match?.[1] as keyof typeof NAMESPACES | undefined;
    return this.changeAttributes(element, () => {
      if (prefix === undefined) element.storeAttribute(name, String(value));
      else element.storeAttributeNS(NAMESPACES[prefix], name, String(value));
    });
  }

  /** @internal */
  setAttributeNS(element: SvgElement, uri: string | null, name: string, value: string): unknown {
    if (!uri || uri === XML_NAMESPACE) return this.setAttribute(element, name, value);
    // Programs for the DOM often give XLink's `href` without its prefix.
    const written = uri === XLINK_NAMESPACE && !name.includes(':') ? `xlink:${name}` : name;
    if (!PREFIXED_NAME.test(written)) refuseName(name);
    return this.changeAttributes(element, () =>
      element.storeAttributeNS(uri, written, String(value)),
    );
  }

  removeAttribute(element: SvgElement, name: string): SvgElement[] {
    return this.changeAttributes(element, () => element.discardAttribute(name));
  }

  /** Replaces all that is inside an element with text. For a `<style>`, that replaces its sheet. */
  setTextContent(element: SvgElement, text: string): SvgElement[] {
    return this.changeContent(element, () => element.replaceChildren([new XmlText(text)]));
  }

  /** Also loads the documents that `<use>` elements refer to. */
  override async loadReferences(): Promise<SvgElement[]> {
    const restyled = await super.loadReferences();
    await this.externals.load();
    return restyled;
  }

  /** The document as XML, with any edits and with its style sheets as they are. */
  override toString(): string {
    return writeXml(this.xml);
  }

  /** @internal */
  nameOf({ element }: StyleNode<SvgElement>): XmlName {
    return element.sharedName;
  }

  /** @internal */
  childNodesOf({ element }: StyleNode<SvgElement>): readonly XmlNode[] {
    return element.childNodes;
  }

  /** @internal */
  documentAround(root: XmlElement): XmlDocument {
    const { xml } = this;
    return xml.withChildren(xml.children.map((node) => (node === xml.root ? root : node)));
  }

  /** @internal */
  protected override sheetLinks(): SheetLink[] {
    return [...linksOfInstructions(this.xml), ...super.sheetLinks()];
  }

  /** @internal */
  protected locateStyleText(style: SvgElement): Locate {
    return locateInText(this.xml, style);
  }
}

function refuseName(name: string): never {
  throw new SaccadeError('invalid-argument', `cannot set an attribute named ${quote(name)}`);
}

function checkRoot(xml: XmlDocument): void {
  const { localName, namespaceURI, tagName } = xml.root;
  if (localName === 'svg' && namespaceURI === SVG_NAMESPACE) return;
  const message =
    localName === 'svg'
      ? `not an SVG document: its namespace is ${quote(namespaceURI ?? '')}, not "${SVG_NAMESPACE}"`
      : `not an SVG document: its root element is <${tagName}>`;
  throw new SaccadeError('not-svg', message, xml.locate(xml.root));
}

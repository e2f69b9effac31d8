import type { StyleOptions } from '../../cascade/options.js';
import { enabledLinks } from '../../cascade/sheets/sheet-set.js';
import { SVG_NAMESPACE, XHTML_NAMESPACE } from '../../core/namespaces.js';
import { isCssType, linksOfInstructions } from '../../svg/sheet-links.js';
import { serializeIdent, serializeString } from '../../syntax/serialize.js';
import { elementsOf, XmlElement, XmlText, type XmlDocument } from '../../xml/tree.js';
import type { ParcelText } from '../parcel.js';
import { answerMediaList } from './css.js';
import type { Links } from './links.js';

/** What the options add to a document's own styles. */
export interface PreviewStyling extends Pick<StyleOptions, 'variables' | 'color' | 'alternate'> {
  readonly authorSheets?: readonly ParcelText[];
  readonly userSheets?: readonly ParcelText[];
}

interface OwnSheet {
  /** Undefined for an `xml-stylesheet` instruction. */
  readonly element?: XmlElement;
  readonly css: string;
  readonly media: string | null;
  readonly title: string | null;
  readonly isAlternate: boolean;
}

const importOf = (href: string, tail = ''): string => `@import ${serializeString(href)}${tail};`;

/** Makes a `<style>` of each sheet that applies to a document, however it was attached. */
export class PreviewSheets {
  readonly #xml: XmlDocument;
  readonly #links: Links;
  readonly #styling: PreviewStyling;
  readonly #enabled: readonly OwnSheet[];
  readonly #byElement: ReadonlyMap<XmlElement | undefined, OwnSheet>;

  constructor(xml: XmlDocument, links: Links, styling: PreviewStyling) {
    this.#xml = xml;
    this.#links = links;
    this.#styling = styling;
    const linked = linksOfInstructions(xml).flatMap(({ content, ...link }): OwnSheet[] =>
      'href' in content ? [{ ...link, css: importOf(content.href) }] : [],
    );
    const all = [...linked, ...elementsOf(xml.root).flatMap(sheetsOfElement)];
    this.#enabled = enabledLinks(all, styling.alternate);
    this.#byElement = new Map(this.#enabled.map((sheet) => [sheet.element, sheet]));
  }

  /** Undefined unless the element holds or links to a sheet that applies. */
  copyOf(element: XmlElement): XmlElement | undefined {
    const sheet = this.#byElement.get(element);
    return sheet && this.#ownStyle(sheet);
  }

  /** The sheets from outside go into the first and the last leaf, where they shift no `:nth-child()`. */
  addTo(root: XmlElement): void {
    const { authorSheets = [], userSheets = [] } = this.#styling;
    const [links, base] = [this.#links, this.#xml.uri];
    const elements = elementsOf(root);
    const first = elements.find((element) => element.firstElementChild === null) ?? root;
    const before = [
      ...this.#inherited(),
      // A page can add no sheet of user origin. A first layer ranks nearly as one does.
      ...userSheets.map(({ text, uri }) =>
        styleElement(importOf(links.sheetUrl(text, uri ?? base), ' layer')),
      ),
      ...this.#enabled.filter(({ element }) => !element).map((sheet) => this.#ownStyle(sheet)),
    ];
    if (before.length > 0 && first.localName === 'style') {
      before.push(styleElement(first.textContent, first.getAttribute('media')));
      first.replaceChildren([]);
      first.removeAttribute('media');
    }
    for (const style of before) first.appendChild(style);
    for (const { text, uri } of authorSheets) {
      elements.at(-1)?.appendChild(styleElement(links.css(text, uri ?? base)));
    }
  }

  #ownStyle({ css, media }: OwnSheet): XmlElement {
    const links = this.#links;
    const answered = media && answerMediaList(media, links.options);
    return styleElement(links.css(css, this.#xml.uri), answered);
  }

  /** What the root would inherit from a page around it. */
  #inherited(): XmlElement[] {
    const { variables = {}, color } = this.#styling;
    const declarations = Object.entries(variables).map(
      ([name, value]) => `${serializeIdent(name.startsWith('--') ? name : `--${name}`)}:${value}`,
    );
    if (color && !this.#xml.root.hasAttribute('color')) declarations.push(`color:${color}`);
    if (declarations.length === 0) return [];
    const css = `@layer{:root{${declarations.join(';')}}}`;
    return [styleElement(this.#links.css(css, this.#xml.uri))];
  }
}

function sheetsOfElement(element: XmlElement): OwnSheet[] {
  const { localName, namespaceURI } = element;
  if (localName !== 'style' && localName !== 'link') return [];
  const isHtml = namespaceURI === XHTML_NAMESPACE;
  if (!isCssType(element.getAttribute('type'))) return [];
  const [media, title] = [element.getAttribute('media'), element.getAttribute('title')];
  if (localName === 'style') {
    const css = element.textContent;
    const applies = isHtml || namespaceURI === SVG_NAMESPACE;
    return applies ? [{ element, css, media, title, isAlternate: false }] : [];
  }
  const relations = element.getAttribute('rel')?.toLowerCase().split(/\s+/) ?? [];
  if (!isHtml || !relations.includes('stylesheet') || element.hasAttribute('disabled')) return [];
  const css = importOf(element.getAttribute('href') ?? '');
  return [{ element, css, media, title, isAlternate: relations.includes('alternate') }];
}

function styleElement(css: string, media: string | null = null): XmlElement {
  const style = XmlElement.create(SVG_NAMESPACE, 'style');
  if (media) style.setAttribute('media', media);
  style.appendChild(new XmlText(css));
  return style;
}

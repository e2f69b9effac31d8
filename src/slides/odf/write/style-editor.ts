import { obtain } from '../../../core/maps.js';
import { XMLNS_NAMESPACE } from '../../../core/namespaces.js';
import { elementsOf, type XmlDocument, type XmlElement } from '../../../xml/tree.js';
import { copyOf } from '../../package/xml-copies.js';
import type { PropertyGroup } from '../formatting.js';
import { attributeOf, childNamed, nameOf, standardName } from '../names.js';
import type { OdfPackage } from '../package.js';
import type { OdfStyles, StyleFamily } from '../styles.js';
import type { Changes } from './facet.js';
import {
  createElement,
  ensureChild,
  ensureSection,
  removeAttribute,
  setAttribute,
} from './markup.js';
import type { Definition, Settings } from './values.js';

const NAMING_ATTRIBUTES = ['style:name', 'draw:name'];
const NAMING_SECTIONS = ['office:font-face-decls', 'office:styles', 'office:automatic-styles'];
const GROUP_ORDER = [
  'style:drawing-page-properties',
  'style:graphic-properties',
  'loext:graphic-properties',
  'style:paragraph-properties',
  'style:text-properties',
  'style:map',
];

/** Adds styles to a package and changes them. Equal ones are shared, and new names are unique. */
export class StyleEditor {
  readonly changedDocuments = new Set<XmlDocument>();
  /** Grows with every change. */
  edits = 0;
  readonly #names = new Set<string | undefined>();
  readonly #counts = new Map<string, number>();
  /** A font has one name in both documents. */
  readonly #fontNames = new Map<string, string>();
  /** For each section, the names of its definitions by their signatures. */
  readonly #indexes = new Map<XmlElement, Map<string, string | undefined>>();

  constructor(private readonly odf: OdfPackage) {
    for (const { root } of [odf.content, odf.styles]) {
      for (const section of NAMING_SECTIONS) {
        for (const each of childNamed(root, section)?.children ?? [])
          this.#names.add(ownName(each));
      }
    }
  }

  /** The name of an automatic style that is `base` with the changes. */
  derive(
    styles: OdfStyles,
    family: StyleFamily,
    base: XmlElement | undefined,
    changes: Changes,
  ): string {
    const style = base && styles.isAutomatic(base) ? copyOf(base) : childStyleOf(base, family);
    this.change(styles.document, style, changes);
    return this.addAutomatic(styles.document, style);
  }

  addAutomatic(document: XmlDocument, style: XmlElement): string {
    return this.#add(document, 'office:automatic-styles', style, 'css');
  }

  /** Changes a style that is, or will be, in the document. */
  change(document: XmlDocument, style: XmlElement, changes: Changes): void {
    for (const [{ group }, settings] of changes)
      this.set(document, holderIn(style, group), settings);
  }

  set(document: XmlDocument, holder: XmlElement, settings: Settings): void {
    this.changedDocuments.add(document);
    this.edits++;
    for (const [name, value] of Object.entries(settings)) {
      if (value !== null) {
        setAttribute(
          holder,
          name,
          typeof value === 'string' ? value : this.#define(document, value),
        );
        continue;
      }
      removeAttribute(holder, name);
      const child = childNamed(holder, name);
      if (child !== undefined) holder.removeChild(child);
    }
  }

  #define(document: XmlDocument, { kind, stem, attributes }: Definition): string {
    const element = createElement(kind, attributes);
    return kind === 'style:font-face'
      ? this.#add(document, 'office:font-face-decls', element, stem)
      : this.#add(this.odf.styles, 'office:styles', element, stem);
  }

  #add(document: XmlDocument, sectionName: string, element: XmlElement, stem: string): string {
    const section = ensureSection(document, sectionName);
    const index = obtain(this.#indexes, section, indexOf);
    const signature = signatureOf(element);
    const known = index.get(signature);
    if (known !== undefined) return known;
    const isFont = sectionName === 'office:font-face-decls';
    const name = isFont
      ? obtain(this.#fontNames, signature, () => this.#newName(stem))
      : this.#newName(stem);
    setAttribute(element, nameOf(element).startsWith('draw:') ? 'draw:name' : 'style:name', name);
    section.appendChild(element);
    index.set(signature, name);
    this.changedDocuments.add(document);
    return name;
  }

  #newName(stem: string): string {
    let count = this.#counts.get(stem) ?? 0;
    let name: string;
    do name = `${stem}${++count}`;
    while (this.#names.has(name));
    this.#counts.set(stem, count);
    this.#names.add(name);
    return name;
  }
}

function ownName(element: XmlElement): string | undefined {
  return NAMING_ATTRIBUTES.map((name) => attributeOf(element, name)).find(Boolean);
}

function childStyleOf(parent: XmlElement | undefined, family: StyleFamily): XmlElement {
  const style = createElement('style:style', { 'style:family': family });
  const name = parent && ownName(parent);
  if (name !== undefined) setAttribute(style, 'style:parent-style-name', name);
  return style;
}

/** The standard gives cells no graphic properties, so LibreOffice has them in its own namespace. */
function holderIn(style: XmlElement, group: PropertyGroup): XmlElement {
  const standard = `style:${group}-properties`;
  const isExtension = group === 'graphic' && attributeOf(style, 'style:family') === 'table-cell';
  const name = isExtension ? 'loext:graphic-properties' : standard;
  return childNamed(style, standard) ?? ensureChild(style, name, GROUP_ORDER);
}

function indexOf(section: XmlElement): Map<string, string | undefined> {
  return new Map(section.children.toReversed().map((each) => [signatureOf(each), ownName(each)]));
}

/** The same for definitions that differ only in name, prefixes, indentation and attribute order. */
function signatureOf(definition: XmlElement): string {
  const parts = elementsOf(definition).map((element) => {
    const attributes: string[] = [];
    element.forEachAttribute((localName, value, namespaceURI) => {
      const isName = NAMING_ATTRIBUTES.includes(standardName(namespaceURI, localName));
      if (namespaceURI === XMLNS_NAMESPACE || (isName && element === definition)) return;
      attributes.push(`${namespaceURI} ${localName} ${value}`);
    });
    const content = element.children.length || element.textContent.trim();
    return [element.namespaceURI, element.localName, content, attributes.sort()];
  });
  return JSON.stringify(parts);
}

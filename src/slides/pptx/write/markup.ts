/** Changing the XML of a part, with every child in its place. */
import { XmlElement } from '../../../xml/tree.js';
import { contentOf, find, PPTX_NAMESPACES, tagOf } from '../names.js';
import { placesIn } from './schema.js';

type Attributes = Readonly<Record<string, string | number>>;

/** An element that is yet to be made. It is plain data, so that two can be compared. */
export interface Markup {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Markup[];
}

/** What is to change in one element. */
export interface XmlEdit {
  /** Null takes one away. */
  readonly attributes?: Readonly<Record<string, string | number | null>>;
  /** Each replaces what stands in its place. */
  readonly children?: readonly Markup[];
  /** The tags of children to take away. */
  readonly removed?: readonly string[];
}

/** Strict Open XML spells these as `50%`, where the usual form has `50000`. */
const PERCENTAGES =
  /^(a:(alpha|spcPct) val|a:alphaModFix amt|a:ds (d|sp)|a:miter lim|\S+ baseline)$/;

export function markup(tag: string, attributes: Attributes = {}, ...children: Markup[]): Markup {
  return { tag, attributes, children };
}

function isStrict(element: XmlElement): boolean {
  const strict: readonly unknown[] = [PPTX_NAMESPACES.a[1], PPTX_NAMESPACES.p[1]];
  // The elements of SmartArt's drawing have one namespace in both forms, but their children tell.
  return [element, element.firstElementChild].some((each) => strict.includes(each?.namespaceURI));
}

/** It takes the prefix that its parent has for the same namespace. */
function newElement(parent: XmlElement, tag: string): XmlElement {
  const [prefix, localName] = tag.split(':');
  if (tagOf(parent).startsWith(`${prefix}:`)) {
    const name = parent.prefix === null ? localName : `${parent.prefix}:${localName}`;
    return XmlElement.create(parent.namespaceURI, name);
  }
  const namespaces = PPTX_NAMESPACES[prefix];
  return XmlElement.create(namespaces.at(isStrict(parent) ? -1 : 0) ?? null, tag);
}

/** Alternatives stand in the place of what they hold. */
function tagsAt(child: XmlElement): string[] {
  const isAlternative = child.localName === 'AlternateContent';
  return (isAlternative ? child.children.flatMap(contentOf) : [child]).map(tagOf);
}

/** Adds an empty child, instead of any other of the same choice. */
function place(parent: XmlElement, tag: string): XmlElement {
  const places = placesIn(tagOf(parent));
  const index = places.findIndex((choice) => choice.includes(tag));
  if (index >= 0) removeChildren(parent, places[index]);
  const later = index < 0 ? [] : places.slice(index + 1).flat();
  // The first place is also before what the schema does not know, such as an equation in a paragraph.
  const next =
    index === 0
      ? parent.firstElementChild
      : parent.children.find((child) => tagsAt(child).some((each) => later.includes(each)));
  const element = newElement(parent, tag);
  parent.insertBefore(element, next ?? null);
  return element;
}

function removeChildren(parent: XmlElement, tags: readonly string[]): void {
  for (const child of parent.children) {
    if (tagsAt(child).some((tag) => tags.includes(tag))) parent.removeChild(child);
  }
}

/** Goes down as `find` does, and adds the elements that are missing. */
export function ensure(parent: XmlElement, ...path: readonly string[]): XmlElement {
  return path.reduce((at, tag) => find(at, tag) ?? place(at, tag), parent);
}

export function applyEdit(element: XmlElement, edit: XmlEdit): void {
  for (const [name, value] of Object.entries(edit.attributes ?? {})) {
    if (value === null) element.removeAttribute(name);
    else {
      const isPercentage =
        typeof value === 'number' && PERCENTAGES.test(`${tagOf(element)} ${name}`);
      element.setAttribute(
        name,
        isPercentage && isStrict(element) ? `${value / 1000}%` : `${value}`,
      );
    }
  }
  if (edit.removed) removeChildren(element, edit.removed);
  for (const child of edit.children ?? []) applyEdit(place(element, child.tag), child);
}

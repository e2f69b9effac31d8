import type { XmlElement } from '../xml/tree.js';
import { markupOf } from './draft.js';

const SAFE_ID = /^[a-zA-Z_][\w-]{0,63}$/;

/** The filters, clipping paths and copies that flattening adds. Identical ones are added once. */
export class Definitions {
  readonly elements: XmlElement[] = [];
  readonly #idsByMarkup = new Map<string, string>();

  constructor(private readonly takenIds: Set<string>) {}

  /**
   * Gives the element's id, which starts with `stem` and ends with a hash of the markup. That keeps
   * the ids of different files apart too, when they are pasted into one web page.
   */
  add(element: XmlElement, stem = element.localName, markup = markupOf(element)): string {
    const known = this.#idsByMarkup.get(markup);
    if (known !== undefined) return known;
    const wanted = `${SAFE_ID.test(stem) ? stem : element.localName}-${hashOf(markup)}`;
    let id = wanted;
    for (let count = 2; this.takenIds.has(id); count++) id = `${wanted}-${count}`;
    this.takenIds.add(id);
    this.#idsByMarkup.set(markup, id);
    element.setAttribute('id', id);
    this.elements.push(element);
    return id;
  }
}

/** FNV-1a */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

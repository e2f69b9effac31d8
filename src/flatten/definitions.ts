import { obtain } from '../core/maps.js';
import type { XmlElement } from '../xml/tree.js';
import { markupOf } from './draft.js';

const SAFE_ID = /^[a-zA-Z_][\w-]{0,63}$/;

/** The filters, clipping paths and copies that flattening adds. Identical ones are added once. */
export class Definitions {
  readonly elements: XmlElement[] = [];
  readonly #idsByMarkup = new Map<string, string>();
  readonly #findTakenIds: () => Set<string>;
  #takenIds: Set<string> | undefined;

  /** The ids are found on first need, since most documents get no new definition. */
  constructor(findTakenIds: () => Set<string>) {
    this.#findTakenIds = findTakenIds;
  }

  /** Gives the id of the element, or of an identical one that was added before. */
  add(element: XmlElement, stem = element.localName, markup = markupOf(element)): string {
    return obtain(this.#idsByMarkup, markup, () => {
      this.elements.push(element);
      return this.name(element, stem, markup);
    });
  }

  /** Removes some elements, which the caller places by itself. */
  take(isWanted: (element: XmlElement) => boolean): XmlElement[] {
    const taken: XmlElement[] = [];
    for (const element of this.elements.splice(0)) {
      (isWanted(element) ? taken : this.elements).push(element);
    }
    return taken;
  }

  /**
   * Gives an element a new id, which starts with `stem` and ends with a hash of the markup. That
   * keeps the ids of different files apart too, when they are pasted into one web page.
   */
  name(element: XmlElement, stem: string, markup = markupOf(element)): string {
    const wanted = `${SAFE_ID.test(stem) ? stem : element.localName}-${hashOf(markup)}`;
    const taken = (this.#takenIds ??= this.#findTakenIds());
    let id = wanted;
    for (let count = 2; taken.has(id); count++) id = `${wanted}-${count}`;
    taken.add(id);
    element.setAttribute('id', id);
    return id;
  }
}

/** FNV-1a */
export function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

import { checkStyleOptions } from '../cascade/options.js';
import { obtain } from '../core/maps.js';
import { toAbsoluteUrl } from '../input/file-url.js';
import { InputSource } from '../input/input-source.js';
import { DocumentSet, uriOfName, type LoadEvents } from './document-set.js';
import type { SvgDocument, SvgElement, SvgOptions } from './document.js';
import { fontsOf, isFamily, type FontDefinition } from './fonts.js';
import { parseTarget } from './href.js';
import { toInputSource } from './load.js';
import { checkedTime } from './animations.js';

export type UniverseEvents = LoadEvents;

/** An element, with the document that can give its style. */
export interface FoundElement {
  readonly document: SvgDocument;
  readonly element: SvgElement;
}

type Listener<Type extends keyof UniverseEvents> = (event: UniverseEvents[Type]) => void;

/** Documents that can refer to each other. Each is loaded once, and all have the same options. */
export class Universe {
  readonly #options: SvgOptions;
  readonly #listeners = new Map<keyof UniverseEvents, Set<Listener<never>>>();
  #set: DocumentSet;
  #loads = new Map<string, Promise<SvgDocument>>();
  #unnamed = 0;
  #seconds = 0;

  constructor(options: SvgOptions = {}) {
    checkStyleOptions(options);
    this.#options = options;
    this.#set = this.#newSet();
  }

  /** In the order they were read in, with those that others refer to. */
  get documents(): SvgDocument[] {
    return [...new Set(this.#set.documents.values())];
  }

  /**
   * Loads a document and those it refers to, unless its URL is already there. With a `name`, such
   * as `maps/canada`, its URL is `saccade:/maps/canada`, and other named documents can refer to it.
   */
  async load(source: string | URL | InputSource, name?: string): Promise<SvgDocument> {
    const input = toInputSource(source);
    const address = name === undefined ? input.getURI() : uriOfName(name);
    const uri = address === null ? uriOfName(`.unnamed/${++this.#unnamed}`) : documentUrl(address);
    const loads = this.#loads;
    try {
      return await obtain(loads, uri, () => this.#set.load(input, uri));
    } catch (error) {
      loads.delete(uri);
      throw error;
    }
  }

  /** The URL of the document that is, or will be, loaded under a name. */
  uriOf(name: string): string {
    return uriOfName(name);
  }

  /** A document that has been loaded, by its URL or path. */
  getDocument(uri: string | URL): SvgDocument | null {
    return this.#set.documents.get(documentUrl(uri)) ?? null;
  }

  /** The element that a URL's fragment names, or else the root, if its document has been loaded. */
  getElement(uri: string | URL): FoundElement | null {
    const { address, id } = splitFragment(uri);
    const document = this.getDocument(address);
    const element = id === '' ? document?.root : document?.getElementById(id);
    return document && element ? { document, element } : null;
  }

  /** Like {@link getElement}, after loading the document if that is needed. */
  async loadElement(uri: string | URL): Promise<FoundElement | null> {
    await this.load(new InputSource(splitFragment(uri).address));
    return this.getElement(uri);
  }

  /** The first font of a family that any document defines. */
  getFont(family: string): FontDefinition | null {
    return this.documents.flatMap(fontsOf).find((font) => isFamily(font, family)) ?? null;
  }

  /** In seconds. It is 0 at first. */
  get time(): number {
    return this.#seconds;
  }

  /** Takes every document to a moment, and those that are loaded later too. */
  setTime(seconds: number): void {
    this.#seconds = checkedTime(seconds);
    for (const document of this.documents) document.setTime(seconds);
  }

  /** Forgets every document. Those that the caller still holds keep working. */
  clear(): void {
    this.#set = this.#newSet();
    this.#loads = new Map();
  }

  /** Adds a listener, and gives the function that removes it. */
  on<Type extends keyof UniverseEvents>(type: Type, listener: Listener<Type>): () => void {
    const listeners = obtain(this.#listeners, type, () => new Set());
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  #newSet(): DocumentSet {
    return new DocumentSet(this.#options, (type, event) => {
      if ('document' in event && this.#seconds > 0) event.document.setTime(this.#seconds);
      for (const listener of [...(this.#listeners.get(type) ?? [])]) listener(event as never);
    });
  }
}

function documentUrl(uri: string | URL): string {
  return toAbsoluteUrl(uri).split('#', 1)[0];
}

/** The last `#` starts the fragment, so a path may hold others. */
function splitFragment(uri: string | URL): { address: string; id: string } {
  const text = uri.toString();
  const hash = text.lastIndexOf('#');
  if (hash < 0) return { address: text, id: '' };
  return { address: text.slice(0, hash), id: parseTarget(text.slice(hash), undefined)?.id ?? '' };
}

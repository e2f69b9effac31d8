import type { Declarations, ElementSource } from './source.js';

export type DeckElementName =
  | 'deck'
  | 'master'
  | 'slide'
  | 'group'
  | 'shape'
  | 'image'
  | 'table'
  | 'row'
  | 'cell'
  | 'p'
  | 'span';

/** Against `limits.elements`. With its source, its styles and the copies that saving makes, it takes the room of several. */
export const ELEMENT_WEIGHT = 16;

const NO_DECLARATIONS: Declarations = new Map();

/** A part of a presentation that selectors can match, with the reading half of the DOM's interface. */
export class DeckElement {
  readonly localName: DeckElementName;
  /** @internal */
  readonly source: ElementSource;
  /** @internal The deck's own styles, as they enter the cascade. */
  presentationAttributes = NO_DECLARATIONS;
  /** @internal The custom properties of its theme that it does not inherit. */
  themeProperties = NO_DECLARATIONS;
  readonly #attributes = new Map<string, string>();
  readonly #children: DeckElement[] = [];
  readonly #text: string;
  #parent: DeckElement | null = null;

  /** @internal Only a span has text. Attributes without a value are left out. */
  constructor(
    localName: DeckElementName,
    source: ElementSource,
    attributes: Readonly<Record<string, string | undefined>> = {},
    text = '',
  ) {
    this.localName = localName;
    this.source = source;
    this.#text = text;
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined) this.#attributes.set(name, value);
    }
  }

  get parentElement(): DeckElement | null {
    return this.#parent;
  }

  get children(): readonly DeckElement[] {
    return this.#children;
  }

  /** A line break is `\n` and a tab `\t`. Paragraphs, and all larger parts, are joined by `\n`. */
  get textContent(): string {
    if (this.localName === 'span') return this.#text;
    const paragraphs = descendantsOf(this).filter(({ localName }) => localName === 'p');
    return paragraphs.map((p) => p.#children.map((span) => span.#text).join('')).join('\n');
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(name);
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  /** @internal */
  get attributes(): ReadonlyMap<string, string> {
    return this.#attributes;
  }

  /** @internal Before the tree is styled. */
  markAsTitle(): void {
    this.#attributes.set('role', 'title').set('inferred', '');
  }

  /** @internal */
  append(child: DeckElement): void {
    child.#parent = this;
    this.#children.push(child);
  }
}

/** An element and all inside it, in document order. */
export function descendantsOf(root: DeckElement): DeckElement[] {
  const elements: DeckElement[] = [];
  const pending = [root];
  for (let element = pending.pop(); element !== undefined; element = pending.pop()) {
    elements.push(element);
    for (const child of element.children.toReversed()) pending.push(child);
  }
  return elements;
}

/** A style's name as a class that needs no escape in a selector: "Title (dark)" is `Title-dark`. */
export function toClassName(name: string): string {
  const safe = name.replace(/[^\p{L}\p{M}\p{N}_]+/gu, '-').replace(/^-|-$/g, '');
  return /^(\d|$)/.test(safe) ? `_${safe}` : safe;
}

/** The characters of a `<text>` after white space is dealt with, and the elements that hold them. */

import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { passesConditions } from '../../svg/conditions.js';
import { contentOf, transformCase } from '../../svg/text-content.js';
import type { TextWork } from '../../text/work.js';

export type TextElement = StyleNode;

/** A `<text>`, or an element inside it. */
export interface Span {
  readonly node: TextElement;
  readonly parent: Span | undefined;
  /** The `<textPath>` that it is or lies in. */
  readonly pathNode: TextElement | undefined;
  /** The range of characters in it and its descendants. */
  start: number;
  end: number;
}

export interface TextContent {
  /** In document order, from the `<text>` itself. */
  readonly spans: readonly Span[];
  /** Code points, each of which takes one entry of a list such as `x`. */
  readonly characters: readonly string[];
  /** The same, joined. */
  readonly text: string;
  /** For each character, the innermost span. */
  readonly owners: readonly Span[];
}

/** Up to this many characters, what layout holds for a while does not matter. */
const SHORT_TEXT = 10_000;

export function readContent(text: TextElement, work: TextWork): TextContent {
  return new ContentReader(text, work);
}

class ContentReader implements TextContent {
  readonly spans: Span[] = [];
  readonly characters: string[] = [];
  readonly owners: Span[] = [];
  readonly text: string;
  readonly #work: TextWork;
  #collapsesSpace = true;

  constructor(text: TextElement, work: TextWork) {
    this.#work = work;
    this.#readElement(text, undefined);
    if (this.#collapsesSpace) this.#dropLastSpace();
    this.text = this.characters.join('');
  }

  #dropLastSpace(): void {
    this.characters.pop();
    this.owners.pop();
    for (const span of this.spans) {
      span.start = Math.min(span.start, this.characters.length);
      span.end = Math.min(span.end, this.characters.length);
    }
  }

  #readElement(node: TextElement, parent: Span | undefined): void {
    const pathNode = node.localName === 'textPath' ? node : parent?.pathNode;
    const span: Span = { node, parent, pathNode, start: this.characters.length, end: 0 };
    this.spans.push(span);
    this.#work.spend(1 + node.children.length, 'step');
    for (const child of contentOf(node)) {
      if (typeof child === 'string') this.#readText(child, span);
      else if (isShown(child, span)) this.#readElement(child, span);
    }
    span.end = this.characters.length;
  }

  /** https://drafts.csswg.org/css-text-3/#white-space-phase-1, where no line ever breaks. */
  #readText(data: string, span: Span): void {
    const isShort = this.characters.length + data.length <= SHORT_TEXT;
    this.#work.spend(data.length, isShort ? 'character' : 'heldCharacter');
    const collapse = span.node.style.get('white-space-collapse');
    const isPreserved = collapse === 'preserve' || collapse === 'break-spaces';
    const spaced = data.replace(/[\t\n\r]/g, ' ');
    for (const character of transformCase(spaced, span.node, this.characters.slice(-2).join(''))) {
      const isCollapsible = character === ' ' && !isPreserved;
      if (isCollapsible && this.#collapsesSpace) continue;
      this.#collapsesSpace = isCollapsible;
      this.characters.push(character);
      this.owners.push(span);
    }
  }
}

function isShown(node: TextElement, parent: Span): boolean {
  return (
    node.namespaceURI === SVG_NAMESPACE &&
    mayContain(parent, node.localName) &&
    node.style.get('display') !== 'none' &&
    passesConditions(node, node.tree.language)
  );
}

function mayContain({ node, parent }: Span, name: string): boolean {
  if (name === 'a') return node.localName !== 'a';
  if (name !== 'textPath') return name === 'tspan' || name === 'altGlyph';
  return parent === undefined || (node.localName === 'a' && parent.parent === undefined);
}

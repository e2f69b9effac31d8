/** The parts that a shape can be taken apart into. */

import { obtain } from '../../../core/maps.js';
import { SVG_NAMESPACE } from '../../../core/namespaces.js';
import { continuesCluster } from '../../../text/clusters.js';
import type { SvgDocument } from '../../../svg/document.js';
import { elementsOf, XmlElement } from '../../../xml/element.js';
import { XmlText, type XmlNode } from '../../../xml/nodes.js';

/** From the largest to the smallest. */
export const UNITS = ['background', 'text', 'paragraph', 'word', 'character'] as const;

export type TreeUnit = (typeof UNITS)[number];

/** A part of a shape. A word or a character has the spaces that follow it. */
export interface TreeNode {
  readonly unit: TreeUnit;
  /** Among those of its unit, in the whole shape. */
  readonly index: number;
  readonly text: string;
  /** @internal */
  readonly elements: readonly XmlElement[];
}

/** Finds the parts of one element of a deck, each unit when it is first asked for. */
export class TreeNodeSupplier {
  readonly #nodes = new Map<TreeUnit, readonly TreeNode[]>();

  constructor(
    private readonly group: XmlElement,
    private readonly document: SvgDocument,
  ) {}

  nodesOf(unit: TreeUnit): readonly TreeNode[] {
    return obtain(this.#nodes, unit, () => {
      if (unit === 'paragraph') return this.#paragraphs();
      const parts = this.#partsOf(unit).filter((elements) => elements.length > 0);
      return parts.map((elements, index) => treeNode(unit, index, elements));
    });
  }

  /** A paragraph that is drawn twice, as for a shadow, is one paragraph. */
  #paragraphs(): TreeNode[] {
    const paragraphs = new Map<number, XmlElement[]>();
    for (const element of elementsOf(this.group).filter(isParagraph)) {
      obtain(paragraphs, Number(element.getAttribute('data-paragraph')), () => []).push(element);
    }
    return [...paragraphs].map(([index, elements]) => treeNode('paragraph', index, elements));
  }

  #partsOf(unit: Exclude<TreeUnit, 'paragraph'>): (readonly XmlElement[])[] {
    const paragraphs = this.nodesOf('paragraph').flatMap(({ elements }) => elements);
    if (unit === 'background') return [this.group.children.flatMap(withoutParagraphs)];
    if (unit === 'text') return [paragraphs];
    const parts = paragraphs.flatMap((paragraph) => this.#divide(paragraph, unit));
    this.document.tree.restyle();
    return parts;
  }

  /** The bullet and the highlights go with the first part, so that they do not show before it. */
  #divide(paragraph: XmlElement, unit: 'word' | 'character'): XmlElement[][] {
    const { children } = paragraph;
    const lines = children.filter(isLine);
    const [first = [], ...rest] = lines.flatMap((line) =>
      groupSpans(this.#charactersOf(line), unit),
    );
    return [[...children.filter((child) => !isLine(child)), ...first], ...rest];
  }

  #charactersOf(line: XmlElement): XmlElement[] {
    if (!elementsOf(line).some(isCharacter)) {
      for (const element of elementsOf(line)) {
        element.replaceChildren(element.childNodes.flatMap(splitIntoCharacters));
      }
      this.document.tree.updateContent(this.document.nodeOf(line));
    }
    return elementsOf(line).filter(isCharacter);
  }
}

function treeNode(unit: TreeUnit, index: number, elements: readonly XmlElement[]): TreeNode {
  return { unit, index, text: elements.map((each) => each.textContent).join(''), elements };
}

function isParagraph(element: XmlElement): boolean {
  return element.hasAttribute('data-paragraph');
}

function isLine(element: XmlElement): boolean {
  return element.localName === 'text' && !element.hasAttribute('data-marker');
}

function isCharacter(element: XmlElement): boolean {
  return element.hasAttribute('data-character');
}

function withoutParagraphs(element: XmlElement): XmlElement[] {
  if (isParagraph(element)) return [];
  return elementsOf(element).some(isParagraph)
    ? element.children.flatMap(withoutParagraphs)
    : [element];
}

function splitIntoCharacters(node: XmlNode): XmlNode[] {
  if (node.kind !== 'text') return [node];
  const clusters: string[] = [];
  for (const character of node.data) {
    const last = clusters.at(-1);
    const joins = last !== undefined && (/\s/.test(character) || continuesCluster(last, character));
    if (joins) clusters[clusters.length - 1] += character;
    else clusters.push(character);
  }
  return clusters.map((cluster) => {
    const span = XmlElement.create(SVG_NAMESPACE, 'tspan');
    span.setAttribute('data-character', '');
    span.appendChild(new XmlText(cluster));
    return span;
  });
}

/** A span of spaces alone, as at the start of a run, goes with what is before it. */
function groupSpans(spans: readonly XmlElement[], unit: 'word' | 'character'): XmlElement[][] {
  const groups: XmlElement[][] = [];
  spans.forEach((span, index) => {
    const mayBreak = unit === 'character' || /\s$/.test(spans[index - 1]?.textContent);
    if (index === 0 || (mayBreak && span.textContent.trim() !== '')) groups.push([]);
    groups[groups.length - 1].push(span);
  });
  return groups;
}

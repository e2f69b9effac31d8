/** HTML as a tree of blocks, each of which holds blocks and stretches of inline content. */

import type { FontSet } from '../../text/font-set.js';
import type { Run } from '../../text/paragraph.js';
import { isInlineLevel } from '../../cascade/computed/adjust.js';
import type { StyleNode } from '../../cascade/tree/style-node.js';
import { SVG_NAMESPACE } from '../../core/namespaces.js';
import { transformCase } from '../../svg/text-content.js';
import type { SvgElement } from '../../svg/document.js';
import { htmlStyleOf, type HtmlStyle } from '../../svg/html-style.js';
import type { Display } from '../../values/display.js';
import { pixelsOf, textStyleOf, type TextStyle } from './text-style.js';

type HtmlNode = StyleNode<SvgElement>;

interface Styled {
  readonly node: HtmlNode;
  readonly display: Display;
  readonly html: HtmlStyle;
  readonly text: TextStyle;
}

export interface Block extends Styled {
  /** Only an anonymous block has runs, and it has no children. */
  readonly runs: readonly Run<Inline>[];
  readonly children: readonly Block[];
  /** For a list item, its number. */
  readonly ordinal?: number;
}

/** Text, unless it is an inline block, or the gap that a margin or a padding leaves. */
export interface Inline {
  readonly text: TextStyle;
  readonly block?: Block;
  readonly gap?: number;
}

const OBJECT = '\ufffc';
const SPACES_PER_TAB = 8;
/** Layout recurses, so a block nested deeper than this only adds its words to the one around it. */
const DEEPEST_BLOCK = 128;

/** The content of a `foreignObject`, in a block that has no box of its own. */
export function readBlocks(node: HtmlNode, fonts: FontSet): Block {
  const html = htmlStyleOf(node);
  const root: Styled = {
    node,
    display: 'flow-root',
    html,
    text: textStyleOf(node, html, fonts, undefined),
  };
  return { ...new BlockReader(root, fonts).read(), html: withoutBox(html) };
}

export function isAnonymous({ runs }: Block): boolean {
  return runs.length > 0;
}

function withoutBox(html: HtmlStyle): HtmlStyle {
  return {
    ...html,
    width: undefined,
    height: undefined,
    minWidth: undefined,
    maxWidth: undefined,
    maxHeight: undefined,
    margin: [0, 0, 0, 0],
    padding: [0, 0, 0, 0],
    border: [undefined, undefined, undefined, undefined],
  };
}

class BlockReader {
  readonly #children: Block[] = [];
  #runs: Run<Inline>[] = [];
  /** The last character of the runs. */
  #previous = '\n';
  #listItems = 0;

  constructor(
    private readonly block: Styled,
    private readonly fonts: FontSet,
    private readonly depth = 0,
  ) {}

  read(): Block {
    this.#readContent(this.block);
    this.#endRuns();
    return { ...this.block, runs: [], children: this.#children };
  }

  #readContent(parent: Styled): void {
    let elements = 0;
    for (const child of parent.node.element.childNodes) {
      if (child.kind === 'text' || child.kind === 'cdata') this.#readText(child.data, parent);
      const node = child.kind === 'element' ? parent.node.children.at(elements++) : undefined;
      if (node !== undefined && node.namespaceURI !== SVG_NAMESPACE)
        this.#readElement(node, parent);
    }
  }

  #readElement(node: HtmlNode, parent: Styled): void {
    const display = node.style.get('display');
    if (display === 'none') return;
    if (node.localName === 'br') return this.#add('\n', parent);
    if (node.localName === 'wbr') return this.#add('\u200b', parent);
    const html = htmlStyleOf(node, parent.html);
    const own = { node, display, html, text: textStyleOf(node, html, this.fonts, parent.text) };
    const isBoxless = display === 'inline' || display === 'contents' || display.endsWith('-group');
    if (isBoxless || this.depth === DEEPEST_BLOCK) {
      this.#addGap(html.margin[3], parent);
      this.#addGap(html.padding[3], own);
      this.#readContent(own);
      this.#addGap(html.padding[1], own);
      this.#addGap(html.margin[1], parent);
      return;
    }
    const block = new BlockReader(own, this.fonts, this.depth + 1).read();
    if (isInlineLevel(display)) return this.#add(OBJECT, parent, block);
    this.#endRuns();
    this.#children.push(display === 'list-item' ? { ...block, ordinal: ++this.#listItems } : block);
  }

  /** https://drafts.csswg.org/css-text-3/#white-space-phase-1 */
  #readText(data: string, parent: Styled): void {
    const { style } = parent.node;
    const collapse = style.get('white-space-collapse');
    let text = data.replaceAll(OBJECT, '');
    if (collapse === 'preserve' || collapse === 'break-spaces') {
      text = text.replaceAll('\t', ' '.repeat(SPACES_PER_TAB));
    } else {
      text = text.replace(collapse === 'collapse' ? /[ \t\r\n]+/g : /[ \t\r]+/g, ' ');
      text = text.replaceAll('\n ', '\n');
      if (text.startsWith(' ') && ' \n'.includes(this.#previous)) text = text.slice(1);
    }
    if (text !== '') this.#add(transformCase(text, parent.node, this.#previous), parent);
  }

  #add(text: string, parent: Styled, block?: Block): void {
    this.#previous = text.slice(-1);
    this.#runs.push({
      text,
      style: { text: parent.text, block },
      noWrap: parent.node.style.get('text-wrap-mode') === 'nowrap',
      breaksWords: parent.html.breaksWords,
      keepsSpaces: parent.node.style.get('white-space-collapse') === 'break-spaces',
    });
  }

  #addGap(length: unknown, { text }: Styled): void {
    const gap = pixelsOf(length);
    if (gap !== 0) this.#runs.push({ text: '', style: { text, gap } });
  }

  #endRuns(): void {
    if (this.#runs.some(({ text }) => text !== '')) {
      const html = withoutBox(this.block.html);
      this.#children.push({
        ...this.block,
        display: 'block',
        html,
        runs: this.#runs,
        children: [],
      });
    }
    this.#runs = [];
    this.#previous = '\n';
  }
}

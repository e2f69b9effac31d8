/** Gathers the content of one box, and wraps each stretch of inline content in a box of lines. */

import type { StyleNode } from '../../../cascade/tree/style-node.js';
import { transformCase } from '../../../svg/text-content.js';
import { OBJECT } from '../../../text/line-breaks.js';
import { anonymousBox, isInFlow, type HtmlBox, type InlineBox, type InlineItem } from './boxes.js';
import type { Dimensions } from './dimensions.js';

/** Layout gives line feeds and tabs their own meaning, so each is an item. */
const FEED_OR_TAB = /([\n\t])/;

export class ContentList {
  readonly owner: Pick<HtmlBox, 'node' | 'isTurned'>;
  /** Whether each element in it is a box of its own, as in a flex container. */
  readonly holdsItems: boolean;
  readonly #children: HtmlBox[] = [];
  #items: InlineItem[] = [];
  #inline: InlineBox | undefined;
  /** The end of the text so far, which tells whether a word begins. */
  #preceding = '';
  #dropsSpace = true;

  constructor(owner: Pick<HtmlBox, 'node' | 'isTurned'>, holdsItems = false) {
    this.owner = owner;
    this.holdsItems = holdsItems;
  }

  finish(): HtmlBox[] {
    this.#endLines();
    return this.#children;
  }

  /** https://drafts.csswg.org/css-text-3/#white-space-phase-1 */
  addText(data: string, node: StyleNode): void {
    const { style } = node;
    const collapse = style.get('white-space-collapse');
    const collapses = collapse === 'collapse' || collapse === 'preserve-breaks';
    let text = data.replaceAll(OBJECT, '');
    if (style.get('hyphens') === 'none') text = text.replaceAll('\u00ad', '');
    if (collapses) {
      text = text.replace(collapse === 'collapse' ? /[ \t\r\n]+/g : /[ \t\r]+/g, ' ');
      text = text.replaceAll('\n ', '\n');
      if (this.#dropsSpace && text.startsWith(' ')) text = text.slice(1);
    }
    if (text === '') return;
    this.addVerbatim(transformCase(text.replaceAll('\r', ''), node, this.#preceding), node, false);
    this.#dropsSpace ||= collapses && text.endsWith(' ');
  }

  addVerbatim(text: string, node: StyleNode, isPreformatted: boolean): void {
    const inline = this.#inline;
    for (const part of text.split(FEED_OR_TAB)) {
      if (part !== '') this.#items.push({ kind: 'text', text: part, node, inline, isPreformatted });
    }
    this.#preceding = (this.#preceding + text).slice(-2);
    this.#dropsSpace = text.endsWith('\n');
  }

  addBullet(shape: string, node: StyleNode, isOutside: boolean): void {
    this.#items.push({ kind: 'bullet', shape, isOutside, node, inline: this.#inline });
  }

  addInline(node: StyleNode, dimensions: Dimensions, addContent: () => void): void {
    const inline = (this.#inline = { node, dimensions, parent: this.#inline });
    this.#items.push({ kind: 'open', node, inline });
    addContent();
    this.#items.push({ kind: 'close', node, inline });
    this.#inline = inline.parent;
  }

  addBox(box: HtmlBox, isInlineLevel: boolean): void {
    const joinsLine = isInFlow(box) ? isInlineLevel : this.#items.length > 0 && !this.holdsItems;
    if (!joinsLine) {
      this.#endLines();
      this.#children.push(this.#inline ? { ...box, interrupts: this.#inline } : box);
      return;
    }
    this.#items.push({ kind: 'box', box, node: box.node, inline: this.#inline });
    if (isInFlow(box)) [this.#preceding, this.#dropsSpace] = ['', false];
  }

  #endLines(): void {
    const items = this.#items;
    if (items.some(takesRoom)) {
      const lines = anonymousBox('lines', this.owner, []);
      const isIndented = this.holdsItems || !this.#children.some(isInFlow);
      this.#children.push({ ...lines, items, isIndented });
    }
    [this.#items, this.#preceding, this.#dropsSpace] = [[], '', true];
  }
}

export function takesRoom(item: InlineItem): boolean {
  if (item.kind !== 'open' && item.kind !== 'close') return true;
  const { margin, border, padding } = item.inline.dimensions;
  const side = item.kind === 'open' ? 3 : 1;
  return [margin, border, padding].some((sides) => sides[side] !== 0 && sides[side] !== 'auto');
}

/** Whether a box holds nothing but white space, which is dropped between items and table parts. */
export function isBlank({ items }: HtmlBox): boolean {
  const isSpace = (item: InlineItem): boolean =>
    item.kind === 'text' && item.node.localName !== 'br' && /^[ \t\n]*$/.test(item.text);
  return items?.every(isSpace) ?? false;
}

/** From elements to boxes: https://drafts.csswg.org/css-display-3/#box-generation */

import { isInlineLevel } from '../../../cascade/computed/adjust.js';
import { pseudoElementOf } from '../../../cascade/tree/pseudo-elements.js';
import type { StyleNode } from '../../../cascade/tree/style-node.js';
import type { Display } from '../../../values/display.js';
import type { LabelContext } from '../label.js';
import { anonymousBox, type BoxKind, type HtmlBox, type ReplacedContent } from './boxes.js';
import { ContentList, isBlank } from './content-list.js';
import { BULLETS } from './counter-styles.js';
import { dimensionsOf, NO_SIDES, type Dimensions } from './dimensions.js';
import { GeneratedText } from './generated-text.js';
import { replacedContentOf, turnContent } from './replaced.js';
import { isShown, shownContentOf, wordsIn } from './shown-content.js';
import { withTableParts } from './table-parts.js';
import { UnsupportedHtml, WIDGETS } from './unsupported.js';

/** Layout recurses, so an element nested deeper than this only adds its words to the one around it. */
const DEEPEST_ELEMENT = 100;

const KINDS: Partial<Record<Display, BoxKind>> = {
  flex: 'flex',
  'inline-flex': 'flex',
  '-webkit-box': 'flex',
  '-webkit-inline-box': 'flex',
  grid: 'grid',
  'inline-grid': 'grid',
  table: 'table',
  'inline-table': 'table',
  'table-row-group': 'row-group',
  'table-header-group': 'row-group',
  'table-footer-group': 'row-group',
  'table-row': 'row',
  'table-cell': 'cell',
  'table-column-group': 'column',
  'table-column': 'column',
  'table-caption': 'caption',
};

const FLOWS_WITH_TEXT: ReadonlySet<Display> = new Set([
  'inline',
  'inline list-item',
  'ruby',
  'ruby-text',
]);

export function boxTreeOf(foreignObject: StyleNode, context: LabelContext): HtmlBox {
  const root = new BoxBuilder(context).boxOf(foreignObject, 'flow-root', undefined);
  return { ...root, placement: 'flow' };
}

class BoxBuilder {
  readonly #context: LabelContext;
  readonly #unsupported: UnsupportedHtml;
  readonly #generated: GeneratedText;
  #depth = 0;

  constructor(context: LabelContext) {
    this.#context = context;
    this.#unsupported = new UnsupportedHtml(context.report);
    this.#generated = new GeneratedText(this.#unsupported, context.fonts.work);
  }

  boxOf(
    node: StyleNode,
    display: Display,
    around: ContentList | undefined,
    replaced?: ReplacedContent,
  ): HtmlBox {
    const { style } = node;
    const isTurned = around?.owner.isTurned ?? false;
    const isVertical = style.get('writing-mode') !== 'horizontal-tb';
    const kind = KINDS[display] ?? 'blocks';
    const placement = placementOf(node, around);
    const box: HtmlBox = {
      kind,
      node,
      isAnonymous: false,
      dimensions: dimensionsFor(node, kind, isTurned),
      placement,
      isIndependent:
        placement !== 'flow' || around?.holdsItems === true || isolatesFlow(node, display),
      isTurned,
      children: [],
    };
    if (replaced !== undefined) {
      const content = isTurned ? turnContent(replaced) : replaced;
      return { ...box, kind: 'replaced', isIndependent: true, replaced: content };
    }
    if (isTurned && !isVertical)
      this.#unsupported.report(node, 'horizontal text inside vertical text');
    if (isTurned || !isVertical || box.kind.startsWith('row')) return this.#filled(box);
    const inner = anonymousBox(
      box.kind === 'cell' ? 'blocks' : box.kind,
      { node, isTurned: true },
      [],
    );
    const turned = { isIndependent: true, children: [this.#filled(inner)] };
    if (box.kind !== 'cell') return { ...box, ...turned, kind: 'turned' };
    return { ...box, children: [anonymousBox('turned', box, turned.children)] };
  }

  #filled(box: HtmlBox): HtmlBox {
    const { kind, node } = box;
    const isItemized = kind === 'flex' || kind === 'grid';
    const list = new ContentList(box, isItemized);
    const marker = node.style.get('display').endsWith('list-item')
      ? this.#addMarker(node, list)
      : undefined;
    this.#addContent(node, list);
    const children = withTableParts(kind, box, list.finish());
    return {
      ...box,
      marker,
      children: isItemized ? children.filter((child) => !isBlank(child)) : children,
    };
  }

  #addContent(node: StyleNode, list: ContentList): void {
    if (node.localName.startsWith('::'))
      return list.addText(this.#generatedTextOf(node) ?? '', node);
    this.#addPseudoElement(node, 'before', list);
    for (const item of shownContentOf(node)) {
      if (typeof item === 'string') this.#addText(item, node, list);
      else this.#addElement(item, list);
    }
    this.#addPseudoElement(node, 'after', list);
  }

  #addText(text: string, node: StyleNode, list: ContentList): void {
    this.#context.fonts.work.spend(text.length, 'character');
    list.addText(text, node);
  }

  #addPseudoElement(node: StyleNode, name: string, list: ContentList): void {
    const pseudo = this.#depth > 0 ? pseudoElementOf(node, name) : undefined;
    if (pseudo === undefined) return;
    if (typeof pseudo.style.get('content') === 'string') this.#unsupported.checkContent(pseudo);
    else this.#addElement(pseudo, list);
  }

  #generatedTextOf(pseudo: StyleNode): string | undefined {
    const content = pseudo.style.get('content');
    return typeof content === 'string' ? undefined : this.#generated.textOf(content, pseudo);
  }

  #addElement(node: StyleNode, list: ContentList): void {
    this.#context.fonts.work.spend(1);
    if (!isShown(node)) return;
    if (node.localName === 'br') return list.addVerbatim('\n', node, false);
    if (node.localName === 'wbr') return list.addVerbatim('\u200b', node, false);
    if (this.#depth === DEEPEST_ELEMENT) {
      this.#unsupported.report(node, `nesting deeper than ${DEEPEST_ELEMENT} elements`);
      return this.#addText(wordsIn(node), node, list);
    }
    this.#unsupported.check(node);
    this.#generated.enter(node);
    this.#depth++;
    this.#addBoxesOf(node, list);
    this.#depth--;
    this.#generated.leave(node);
  }

  #addBoxesOf(node: StyleNode, list: ContentList): void {
    const display = node.style.get('display');
    if (display === 'contents') return this.#addContent(node, list);
    const replaced = replacedContentOf(node, this.#context);
    const isItem = list.holdsItems && !list.owner.node.style.get('display').startsWith('-webkit-');
    const isAtomic =
      replaced !== undefined || node.localName === 'img' || WIDGETS.has(node.localName);
    if (FLOWS_WITH_TEXT.has(display) && !isAtomic && !isItem) {
      const dimensions = dimensionsOf(node.style, list.owner.isTurned);
      list.addInline(node, dimensions, () => this.#addContent(node, list));
    } else {
      list.addBox(
        this.boxOf(node, display, list, replaced),
        isInlineLevel(display) && !list.holdsItems,
      );
    }
  }

  /** Gives a marker that hangs outside, and adds any other to the item's content. */
  #addMarker(item: StyleNode, content: ContentList): HtmlBox | undefined {
    const pseudo = pseudoElementOf(item, 'marker');
    const node = pseudo ?? item;
    const type = item.style.get('list-style-type');
    const isOutside = item.style.get('list-style-position') === 'outside';
    const list = isOutside ? new ContentList(content.owner) : content;
    if (pseudo?.style.get('content') === 'none') return undefined;
    const text =
      (pseudo && this.#generatedTextOf(pseudo)) ??
      (typeof type === 'string' ? undefined : type.text);
    this.#context.fonts.work.spend(text?.length ?? 0, 'character');
    if (text !== undefined) list.addVerbatim(text, node, true);
    else if (typeof type !== 'string' || type === 'none') return undefined;
    else if (BULLETS.has(type)) list.addBullet(type, node, isOutside);
    else list.addVerbatim(`${this.#generated.numberOf(item, type)}. `, node, true);
    const marker = isOutside ? list.finish().at(0) : undefined;
    return marker && { ...marker, isIndented: false };
  }
}

function dimensionsFor({ style }: StyleNode, kind: BoxKind, isTurned: boolean): Dimensions {
  const dimensions = dimensionsOf(style, isTurned);
  if (kind === 'cell') return { ...dimensions, margin: NO_SIDES };
  // A table shares collapsed borders with its cells, so they count as part of its content.
  const collapses = kind === 'table' && style.get('border-collapse') === 'collapse';
  return collapses ? { ...dimensions, border: NO_SIDES, padding: NO_SIDES } : dimensions;
}

function placementOf({ style }: StyleNode, around: ContentList | undefined): HtmlBox['placement'] {
  const position = style.get('position');
  if (position === 'absolute' || position === 'fixed') return 'absolute';
  return style.get('float') === 'none' || around?.holdsItems ? 'flow' : 'float';
}

/** https://drafts.csswg.org/css2/#block-formatting */
function isolatesFlow({ style }: StyleNode, display: Display): boolean {
  const overflow = style.get('overflow-y');
  return (
    (display !== 'block' && display !== 'list-item') ||
    (overflow !== 'visible' && overflow !== 'clip') ||
    style.get('align-content').keyword !== 'normal'
  );
}

/** Inline content with its directions resolved and its text shaped, before it is broken into lines. */

import { obtain } from '../../../core/maps.js';
import { bidiLevelsOf, directionOfLevel, embeddingFor } from '../../../text/bidi.js';
import type { TextDirection } from '../../../text/face.js';
import type { Font } from '../../../text/font.js';
import { OBJECT } from '../../../text/line-breaks.js';
import type { ShapedCluster } from '../../../text/shaped-text.js';
import type { DocumentFonts } from '../../fonts/document-fonts.js';
import { startsOf } from '../amounts.js';
import {
  inlineChainOf,
  isInFlow,
  runsLeftward,
  type HtmlBox,
  type InlineItem,
} from '../tree/boxes.js';
import { takesRoom } from '../tree/content-list.js';

/** An item, or that part of its text which has one bidirectional level. */
export interface LeveledItem {
  readonly item: InlineItem;
  /** What the line breaker sees of it. */
  readonly text: string;
  /** Where that begins in the text of all items. */
  readonly offset: number;
  readonly level: number;
  readonly font: Font;
}

/** They tell where a line may end, and show nothing. */
const BREAK_HINTS = /^[\u00ad\u200b]+$/;

const known = new WeakMap<readonly InlineItem[], ShapedItems>();

export function shapedItemsOf(box: HtmlBox, fonts: DocumentFonts): ShapedItems {
  return obtain(known, box.items ?? [], (items) => new ShapedItems(box, items, fonts));
}

/** Text is shaped across the edges of elements, so that letters join and kern as in one word. */
export class ShapedItems {
  readonly items: readonly LeveledItem[];
  readonly direction: TextDirection;
  readonly isEstimated: boolean;
  /** Each at the offset of its first character. */
  readonly #clusters: (ShapedCluster | undefined)[];
  readonly #starts: readonly number[];

  constructor(box: HtmlBox, items: readonly InlineItem[], fonts: DocumentFonts) {
    this.direction = runsLeftward(box) ? 'rtl' : 'ltr';
    this.items = leveledItemsOf(box, items, this.direction, fonts);
    this.#clusters = stretchesOf(this.items).flatMap((stretch) => {
      const [first, text] = [stretch[0], stretch.map((each) => each.text).join('')];
      if (!isShaped(first)) return Array.from<undefined>({ length: text.length });
      return first.font
        .clusters(text, directionOfLevel(first.level))
        .flatMap((cluster) =>
          Array.from({ length: cluster.text.length }, (_, at) => (at === 0 ? cluster : undefined)),
        );
    });
    this.#starts = startsOf(
      this.#clusters.map((cluster) => (cluster && isVisible(cluster) ? cluster.advance : 0)),
      0,
    );
    this.isEstimated = this.#clusters.some((cluster) => cluster && !cluster.face.hasGlyphs);
  }

  widthOf(offset: number, length: number): number {
    return this.#starts[offset + length] - this.#starts[offset];
  }

  /** Text that begins or ends inside a ligature, or that layout has added, is shaped by itself. */
  clustersOf({ font, level }: LeveledItem, text: string, offset: number): ShapedCluster[] {
    const clusters = this.#clusters
      .slice(offset, offset + text.length)
      .filter((each) => each !== undefined);
    const isWhole = clusters.map((each) => each.text).join('') === text;
    return (isWhole ? clusters : font.clusters(text, directionOfLevel(level))).filter(isVisible);
  }
}

function isVisible({ text }: ShapedCluster): boolean {
  return !BREAK_HINTS.test(text);
}

export function isShaped({ item, text }: LeveledItem): boolean {
  return item.kind === 'text' && text !== '\n' && text !== '\t';
}

function stretchesOf(items: readonly LeveledItem[]): LeveledItem[][] {
  const stretches: LeveledItem[][] = [];
  let open: LeveledItem[] | undefined;
  for (const each of items) {
    if (each.text === '') {
      if (takesRoom(each.item)) open = undefined;
    } else if (isShaped(each) && open?.[0].font === each.font && open[0].level === each.level) {
      open.push(each);
    } else {
      stretches.push([each]);
      open = isShaped(each) ? stretches.at(-1) : undefined;
    }
  }
  return stretches;
}

function textOf(item: InlineItem): string {
  if (item.kind === 'text') return item.text;
  return item.kind === 'bullet' || (item.kind === 'box' && isInFlow(item.box)) ? OBJECT : '';
}

/** https://drafts.csswg.org/css-writing-modes-3/#bidi-algo */
function leveledItemsOf(
  box: HtmlBox,
  items: readonly InlineItem[],
  direction: TextDirection,
  fonts: DocumentFonts,
): LeveledItem[] {
  const controlOf = (owner: Pick<HtmlBox, 'node'>, end: 'open' | 'close'): string =>
    embeddingFor(owner.node.style.get('unicode-bidi'), runsLeftward(owner) ? 'rtl' : 'ltr')?.[
      end
    ] ?? '';
  const overrides = box.node.style.get('unicode-bidi').endsWith('override');
  const reopened = (item: InlineItem): string =>
    (overrides ? controlOf(box, 'open') : '') +
    inlineChainOf(item.kind === 'open' ? item.inline.parent : item.inline)
      .map((inline) => controlOf(inline, 'open'))
      .join('');
  let paragraph = reopened(items[0]);
  const starts = items.map((item) => {
    const start = paragraph.length;
    paragraph +=
      item.kind === 'open' || item.kind === 'close' ? controlOf(item, item.kind) : textOf(item);
    if (textOf(item) === '\n') paragraph += reopened(item);
    fonts.work.spend(paragraph.length - start, 'heldCharacter');
    return start;
  });
  const levels = bidiLevelsOf(paragraph, direction, fonts.work);
  let [offset, level] = [0, direction === 'rtl' ? 1 : 0];
  const leveled = items.flatMap((item, index) => {
    const [whole, font] = [textOf(item), fonts.fontOf(item.node)];
    const parts: LeveledItem[] = whole === '' ? [{ item, text: '', offset, level, font }] : [];
    for (let from = 0, to = 1; from < whole.length; from = to++) {
      level = levels[starts[index] + from];
      while (to < whole.length && levels[starts[index] + to] === level) to++;
      parts.push({ item, text: whole.slice(from, to), offset: offset + from, level, font });
    }
    offset += whole.length;
    return parts;
  });
  // The start of an element stays beside its first content, as its end does beside its last.
  for (let index = leveled.length - 2; index >= 0; index--) {
    if (leveled[index].item.kind === 'open')
      leveled[index] = { ...leveled[index], level: leveled[index + 1].level };
  }
  return leveled;
}

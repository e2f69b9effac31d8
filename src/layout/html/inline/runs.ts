/** Inline content as the line breaker takes it. */

import { LineFiller } from '../../../text/line-filler.js';
import type { MeasureText, Run } from '../../../text/words.js';
import type { DocumentFonts } from '../../fonts/document-fonts.js';
import { edgesOf } from '../sizes.js';
import { isInFlow, runsLeftward, type HtmlBox } from '../tree/boxes.js';
import { bulletAdvanceOf } from './bullets.js';
import type { LeveledItem, ShapedItems } from './shaped-items.js';

export interface InlineSetting {
  readonly box: HtmlBox;
  readonly shaped: ShapedItems;
  readonly fonts: DocumentFonts;
  /** What percentages measure. Undefined while the box's own width is being found. */
  readonly basis: number | undefined;
  /** With its margins. */
  widthOfBox(box: HtmlBox): number;
}

const LETTER_BREAKS = new Map<string, 'all' | 'none'>([
  ['break-all', 'all'],
  ['keep-all', 'none'],
]);

export function lineFillerFor(setting: InlineSetting): LineFiller<LeveledItem> {
  const last = setting.shaped.items.at(-1);
  setting.fonts.work.spend(last ? last.offset + last.text.length : 0, 'character');
  return new LineFiller(
    setting.shaped.items.map((item) => runOf(item, setting)),
    measurerFor(setting),
  );
}

export function measurerFor(setting: InlineSetting): MeasureText<LeveledItem> {
  return (text, { item, font }, offset) => {
    switch (item.kind) {
      case 'text':
        return offset === undefined
          ? font.measure(text)
          : setting.shaped.widthOf(offset, text.length);
      case 'box':
        return isInFlow(item.box) ? setting.widthOfBox(item.box) : 0;
      case 'bullet':
        return bulletAdvanceOf(item, font);
      default: {
        const { margin, inset } = edgesOf(item.inline.dimensions, setting.basis);
        const side = (item.kind === 'open') === runsLeftward(item) ? 1 : 3;
        return margin[side] + inset[side];
      }
    }
  };
}

function runOf(leveled: LeveledItem, setting: InlineSetting): Run<LeveledItem> {
  const { item, text } = leveled;
  const isText = item.kind === 'text';
  const { style } = isText || item.kind === 'bullet' ? item.node : (item.node.parent ?? item.node);
  const run = { text, style: leveled, noWrap: style.get('text-wrap-mode') === 'nowrap' };
  if (text === '') return { ...run, clingsTo: item.kind === 'open' ? 'next' : 'previous' };
  if (!isText) return { ...run, noWrap: run.noWrap || item.kind === 'bullet' };
  if (item.node.localName === 'wbr') return { ...run, noWrap: false };
  if (item.isPreformatted) return { ...run, noWrap: true, keepsSpaces: true };
  const [collapse, wordBreak, wrap] = [
    style.get('white-space-collapse'),
    style.get('word-break'),
    style.get('overflow-wrap'),
  ];
  return {
    ...run,
    // `overflow-wrap: break-word` alone does not make a box any narrower.
    breaksWords:
      wordBreak === 'break-word' ||
      wrap === 'anywhere' ||
      (wrap === 'break-word' && setting.basis !== undefined),
    letterBreaks: LETTER_BREAKS.get(wordBreak),
    keepsSpaces: collapse === 'break-spaces' || (collapse === 'preserve' && run.noWrap),
    keepsLastSpaces: collapse === 'preserve',
    widthAt: text === '\t' ? tabWidthFor(leveled) : undefined,
  };
}

/** https://drafts.csswg.org/css-text-3/#tab-size-property */
function tabWidthFor({ item, font }: LeveledItem): (x: number) => number {
  const { size, unit } = item.node.style.get('tab-size');
  const space = font.measure(' ');
  const interval = unit === 'px' ? size : size * space;
  return (x) => {
    if (interval <= 0) return 0;
    const distance = interval - (x % interval);
    return distance < space / 2 ? distance + interval : distance;
  };
}

/** https://drafts.csswg.org/css-overflow-3/#text-overflow */

import { WIDTH_SLACK } from '../../../text/line-filler.js';
import { clusterPiecesOf, type LinePiece } from '../../../text/words.js';
import type { HtmlBox } from '../tree/boxes.js';
import { measurerFor, type InlineSetting } from './runs.js';
import { isShaped, type LeveledItem } from './shaped-items.js';

const ELLIPSIS = '…';

/** A flex container or the like does not hand `text-overflow` on to its anonymous items. */
export function endsWithEllipsis({ node: { style } }: HtmlBox): boolean {
  return (
    style.get('text-overflow') === 'ellipsis' &&
    style.get('overflow-x') !== 'visible' &&
    !/flex|grid/.test(style.get('display'))
  );
}

/** Keeps what fits before an ellipsis in the block's font, and the first character in any case. */
export function withEllipsis(
  pieces: readonly LinePiece<LeveledItem>[],
  room: number,
  setting: InlineSetting,
): LinePiece<LeveledItem>[] {
  const { node } = setting.box;
  const font = setting.fonts.fontOf(node);
  const width = font.measure(ELLIPSIS);
  const measure = measurerFor(setting);
  const kept: LinePiece<LeveledItem>[] = [];
  let [used, hasText] = [width, false];
  const isCuttable = (piece: LinePiece<LeveledItem>): boolean =>
    piece.kind === 'text' && isShaped(piece.run.style);
  for (const piece of pieces.flatMap((each) =>
    isCuttable(each) ? clusterPiecesOf(each, measure) : each,
  )) {
    used += piece.width;
    if (used > room + WIDTH_SLACK && hasText) break;
    kept.push(piece);
    hasText ||= piece.kind === 'text';
  }
  const item = { kind: 'text', text: ELLIPSIS, node, inline: undefined } as const;
  const style = {
    item,
    text: ELLIPSIS,
    offset: 0,
    level: setting.shaped.direction === 'rtl' ? 1 : 0,
    font,
  };
  return [
    ...kept,
    { kind: 'text', run: { text: ELLIPSIS, style }, offset: 0, text: ELLIPSIS, width },
  ];
}

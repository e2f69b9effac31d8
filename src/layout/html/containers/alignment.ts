/** https://drafts.csswg.org/css-align-3/ */

import type { AlignmentKeyword, BoxAlignment } from '../../../values/box/alignment.js';
import type { Widths } from '../frames.js';
import { pixelsOf } from '../sizes.js';
import { ownValue, type HtmlBox } from '../tree/boxes.js';

export type BoxAxis = keyof typeof SIDES_ALONG;

/** The indices of the sides at the start and at the end of each axis. */
export const SIDES_ALONG = { width: [3, 1], height: [0, 2] } as const;

export const NO_WIDTHS: Widths = { least: 0, most: 0 };

/** How much of the spare room lies before a thing, counted from where its flex line begins. */
export function shareOfSpare(keyword: AlignmentKeyword, isReversed = false): number {
  switch (keyword) {
    case 'center':
    case 'space-around':
    case 'space-evenly':
      return 0.5;
    case 'flex-end':
    case 'last baseline':
      return 1;
    case 'end':
    case 'self-end':
    case 'right':
      return isReversed ? 0 : 1;
    case 'start':
    case 'self-start':
    case 'left':
      return isReversed ? 1 : 0;
    default:
      return 0;
  }
}

export function alignedOffset(
  { keyword, overflow }: BoxAlignment,
  spare: number,
  isReversed = false,
): number {
  const isSafe = overflow === 'safe' || keyword.startsWith('space-');
  return spare * shareOfSpare(isSafe && spare < 0 ? 'start' : keyword, isReversed);
}

/** The room before the first of some things, and that which is added between each two. */
export function spreadOut(
  alignment: BoxAlignment,
  spare: number,
  count: number,
  isReversed = false,
): { first: number; between: number } {
  const { keyword } = alignment;
  if (spare > 0 && keyword === 'space-around')
    return { first: spare / count / 2, between: spare / count };
  if (spare > 0 && keyword === 'space-evenly')
    return { first: spare / (count + 1), between: spare / (count + 1) };
  if (keyword === 'space-between')
    return { first: 0, between: Math.max(0, spare) / Math.max(1, count - 1) };
  return { first: alignedOffset(alignment, spare, isReversed), between: 0 };
}

export function selfAlignmentOf(
  item: HtmlBox,
  container: HtmlBox,
  way: 'align' | 'justify',
): BoxAlignment {
  const own = ownValue(item, `${way}-self`);
  return own.keyword === 'auto' ? container.node.style.get(`${way}-items`) : own;
}

export function isStretching({ keyword }: BoxAlignment): boolean {
  return keyword === 'normal' || keyword === 'stretch';
}

/** Whether an item grows to fill its line or its cell along an axis. */
export function stretchesAlong(item: HtmlBox, axis: BoxAxis, alignment: BoxAlignment): boolean {
  return (
    isStretching(alignment) &&
    item.dimensions[axis].size === 'auto' &&
    autoMarginShare(item, axis) === undefined
  );
}

/** How much of the spare room its `auto` margins put on its left or above it, if it has any. */
export function autoMarginShare(
  { dimensions: { margin } }: HtmlBox,
  axis: BoxAxis,
): number | undefined {
  const [before, after] = SIDES_ALONG[axis].map((side) => margin[side] === 'auto');
  if (before) return after ? 0.5 : 1;
  return after ? 0 : undefined;
}

export function gapAlong({ node }: HtmlBox, axis: BoxAxis, basis?: number): number {
  return Math.max(0, pixelsOf(node.style.get(axis === 'width' ? 'column-gap' : 'row-gap'), basis));
}

/** The children that a flex or grid container arranges, by their `order`. */
export function orderedItemsOf({ children }: HtmlBox): HtmlBox[] {
  return children
    .filter(({ placement }) => placement !== 'absolute')
    .sort((first, second) => ownValue(first, 'order') - ownValue(second, 'order'));
}

import { obtain } from '../../core/maps.js';
import { unionBoxes, type Box } from '../../geometry/box.js';
import type { TextWork } from '../../text/work.js';
import type { Span } from './content.js';
import type { PlacedFragment, TextLayout } from './layout.js';

/** What an element holds, in order: the elements inside it, and runs of its own text. */
export type SpanPart = Span | PlacedFragment[];

/** A span without characters has no entry. */
export function partsOf({ fragments }: TextLayout): Map<Span, SpanPart[]> {
  const parts = new Map<Span, SpanPart[]>();
  const partsIn = (span: Span): SpanPart[] =>
    obtain(parts, span, () => {
      if (span.parent !== undefined) partsIn(span.parent).push(span);
      return [];
    });
  for (const placed of fragments) {
    const own = partsIn(placed.fragment.span);
    const last = own.at(-1);
    if (Array.isArray(last)) last.push(placed);
    else own.push([placed]);
  }
  return parts;
}

/** The box around the cells of all characters, which `objectBoundingBox` units measure. */
export function cellsBoxOf({ fragments }: Pick<TextLayout, 'fragments'>): Box | undefined {
  return fragments.length === 0 ? undefined : fragments.map(({ box }) => box).reduce(unionBoxes);
}

/** Each shadow is a copy of the text, in a group of its own. */
export function spendOnShadows(
  count: number,
  fragments: readonly PlacedFragment[],
  work: TextWork,
): void {
  if (count === 0) return;
  work.spend(count);
  for (const { fragment } of fragments) {
    work.spend(count * fragment.shaped.runs.length);
    work.spend(count * fragment.text.length, 'character');
  }
}
